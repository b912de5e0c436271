// Cases that read a command line.
import { deepStrictEqual, strictEqual } from 'node:assert'
import * as cli from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { withStruct } from 'clip-ts/struct'
import t from 'io-ts'
import { commands, giving, half, holds, namesOf, printing, program, running, strings } from './support.mjs'

/** @typedef {import('./support.mjs').Trial} Trial */

/** @param {cli.Command} app @param {string[]} argv @param {(run: any) => void} check @returns {Trial} */
const parsing = (app, argv, check) => ({ work: () => cli.parse(app, argv), check: ({ right }) => check(right) })

/** @param {cli.Command} app @param {string[]} argv @param {string} tag @param {number} count @returns {Trial} */
const refusing = (app, argv, tag, count) => ({
  work: () => cli.parse(app, argv),
  check: ({ left }) => strictEqual(left.filter(({ _tag }) => _tag === tag).length, count),
})

/** @param {cli.Command} app @param {string[]} words @param {number} count @returns {Trial} */
const completing = (app, words, count) => ({
  work: complete(app, words),
  check: (candidates) => strictEqual(candidates.length, count),
})

/** @param {string[]} names @param {(first: string, second: string) => any} rule @returns {any[]} */
const inPairs = (names, rule) => half(names).map((name, index) => rule(name, names[2 * index + 1]))

/** @type {import('./support.mjs').Cases} */
export const lines = {
  'parse: flags, all given': (count, names = namesOf(count)) =>
    parsing(program(strings(names)), giving(names), ({ input }) => holds(input, names)),
  'parse: commands': (count, names = namesOf(count)) =>
    parsing(program(commands(names)), [names.at(-1)], ({ command }) => strictEqual(command, names.at(-1))),
  'parse: commands, and a mistyped one': (count) =>
    refusing(program(commands(namesOf(count))), ['iten000001'], 'UnknownCommand', 1),
  'parse: wrong flags': (count) =>
    refusing(program(strings(namesOf(20))), giving(namesOf(count, 'iten')), 'UnknownFlag', count),
  'parse: wrong flags, beside as many right ones': (count) =>
    refusing(program(strings(namesOf(count))), giving(namesOf(count, 'iten')), 'UnknownFlag', count),
  'parse: wrong values': (count, names = namesOf(count)) =>
    refusing(
      program(cli.withFlag(...names.map((name) => cli.flag.integer(name)))),
      giving(names),
      'InvalidValue',
      count,
    ),
  'parse: missing flags': (count) =>
    refusing(program(strings(namesOf(count), cli.asRequired)), [], 'MissingFlag', count),
  'parse: negated flags': (count, names = namesOf(count)) =>
    parsing(
      program(cli.withFlag(...names.map((name) => cli.flag.boolean(name, cli.asNegatable, cli.withDefault(true))))),
      names.map((name) => `--no-${name}`),
      ({ input }) => deepStrictEqual(Object.values(input), Array(count).fill(false)),
    ),
  'parse: secrets, and as many stray words': (count, names = namesOf(count)) =>
    refusing(
      program(strings(names, cli.asSecret)),
      [...giving(names), ...namesOf(count, '--stray')],
      'UnknownFlag',
      count,
    ),
  'parse: a rule for each two flags': (count, names = namesOf(count)) =>
    parsing(program(strings(names), ...inPairs(names, cli.withExclusive)), giving(half(names)), ({ input }) =>
      holds(input, half(names)),
    ),
  'parse: one rule over all flags': (count, names = namesOf(count)) =>
    parsing(program(strings(names), cli.withExclusive(...names)), giving([names[0]]), ({ input }) =>
      holds(input, [names[0]]),
    ),
  'parse: variants': (count, names = namesOf(count)) =>
    parsing(
      program(cli.withVariants('kind', Object.fromEntries(names.map((name) => [name, [cli.flag.string(name)]])))),
      giving(names.slice(-1)),
      ({ input }) => strictEqual(input.kind._tag, names.at(-1)),
    ),
  'withStruct: fields, defined and parsed': (count, names = namesOf(count)) => {
    const codec = t.type(Object.fromEntries(names.map((name) => [name, t.string])))
    return {
      work: () => cli.parse(program(withStruct(codec)), giving(names)),
      check: ({ right }) => deepStrictEqual(Object.values(right.input), names),
    }
  },
  'response files': (count, names = namesOf(count)) =>
    running(
      program(cli.withResponseFiles, strings(names), printing),
      names.map((name) => `@${name}`),
      { files: Object.fromEntries(names.map((name) => [name, `--${name} "${name}"\n`])) },
      (input) => holds(input, names),
    ),
  'complete: flags, half of them given': (count, names = namesOf(count)) =>
    completing(program(strings(names)), [...giving(half(names)), '--item'], count / 2),
  'complete: flags under one rule': (count, names = namesOf(count)) =>
    completing(program(strings(names), cli.withExclusive(...names)), ['--item'], count),
  'complete: commands': (count) => completing(program(commands(namesOf(count))), ['item'], count),
}
