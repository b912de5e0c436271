import assert from 'node:assert/strict'
import { type Command, type InputOf, type Parsed, parse, renderErrors, toArgv, value } from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import { none, type Option, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, runOf } from '../support/results.js'

/** A name with or without a value. */
export type Assignment = readonly [string, Option<string>]

/** `name=text`, or a name alone. */
export const assignment = value.custom<Assignment>(
  'name[=value]',
  (word) => {
    const [name, ...others] = word.split('=')
    return name ? right([name, others.length > 0 ? some(others.join('=')) : none]) : left('the name is empty')
  },
  ([name, text]) => (text._tag === 'Some' ? `${name}=${text.value}` : name),
)

/** The value of a flag that is not given, with the whole type of its field. */
export const absent = <A = string>(): Option<A> => none

/** The same for a repeated flag. */
export const empty = <A = string>(): ReadonlyArray<A> => []

/** The same for a flag with a default. */
export const usually = <A>(fallback: A): A => fallback

/** The words that a shell makes of a line, less the program's name. It knows only spaces and quotes. */
export const wordsOf = (line: string): Array<string> =>
  (line.match(/(?:'[^']*'|"[^"]*"|\S)+/g) ?? []).slice(1).map((word) => word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'))

/** A command line, and the fields in which its input differs from the blank one. */
export type Lines<C> = ReadonlyArray<readonly [line: string, fields: Partial<InputOf<C>>]>

/** Tests that each line gives exactly its input, and that `toArgv` writes words which give the same. */
export const reads = (
  app: Command,
  path: string,
  blank: object,
  lines: ReadonlyArray<readonly [string, object]>,
): void => {
  for (const [line, fields] of lines)
    test(`reads ${line}`, () => {
      const run = runOf(app, wordsOf(line))
      assert.deepEqual([run.command, run.input, run.warnings], [path, { ...blank, ...fields }, []])
      const written = toArgv(app, run)
      assert.ok(written._tag === 'Right', JSON.stringify(written))
      const again = runOf(app, written.right)
      assert.deepEqual([again.command, again.input, again.parents], [path, run.input, run.parents])
    })
}

/** Tests that each line asks for help or the version. */
export const answers = (app: Command, lines: ReadonlyArray<readonly [string, Parsed]>): void => {
  for (const [line, parsed] of lines)
    test(`answers ${line}`, () => assert.deepEqual(parse(app, wordsOf(line)), right(parsed)))
}

/** Tests all that each line's error screen says above the usage. */
export const refuses = (app: Command, lines: ReadonlyArray<readonly [string, string, ...Array<string>]>): void => {
  for (const [line, message, ...hints] of lines)
    test(`refuses ${line}`, () => {
      const [screen] = renderErrors(app, errorsOf(app, wordsOf(line))).split('\n\n')
      assert.equal(screen, [`Error: ${message}`, ...hints].join('\n  '))
    })
}
