// The law that `lint` reports each mistake that the compiler refuses and that can be seen at run time.
import assert from 'node:assert/strict'
import * as clip from 'clip-ts'
import { transformSync } from 'esbuild'
import { left, right } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { test } from 'uvu'
import { definitions, given, uses } from '../types/mistakes.js'

// What only types show, by the compiler's words. Every other case has to be reported.
const invisible: Array<[why: string, words: RegExp]> = [
  [
    'only a call of the function would show it',
    /asks for input|named like a field|throw it|Either<string, unknown>|does not take|has to be a string/,
  ],
  ['it is about the call of a runner', /a Reader needs|'db'|not assignable to type 'string'|await progress/],
  ['the definition is right, and only its types are lost', /add `as const`|more than \d+ options|loses the types/],
]

// A runner stands for the definition that it is given.
const first = (app: unknown) => app
const names = { ...clip, left, right, pipe, main: first, parse: first }

/** What a case comes to when it is run as JavaScript, as a program. */
const programOf = async (code: string) => {
  const script = transformSync(`${given}\n${code}`, { loader: 'ts' }).code
  const made = new Function(...Object.keys(names), 'script', 'return eval(script)')(...Object.values(names), script)
  const { command, withArg, withCommand, withFlag } = clip
  const option = { Flag: withFlag, Arg: withArg, Command: withCommand }[made._tag]?.(made) ?? made
  return clip.loadCommands(command.new('app', option))()
}

const cases = [...definitions, ...uses]
for (const [code, words] of cases)
  if (!invisible.some(([, pattern]) => pattern.test(words)))
    test(`lint reports ${code.slice(0, 150)}`, async () => {
      const messages = clip.lint(await programOf(code)).map(({ message }) => message)
      assert.notDeepEqual(messages, [], words)
      assert.doesNotMatch(messages.join(), /Cannot |is not a function(?! from)|is not defined/)
    })

test('what the cases share has no mistake of its own', async () => {
  for (const code of ['force', 'leaf', 'group', 'needy']) assert.deepEqual(clip.lint(await programOf(code)), [])
})

test('each excuse is needed', () => {
  for (const [why, pattern] of invisible)
    assert.ok(
      cases.some(([, words]) => pattern.test(words)),
      why,
    )
})

test.run()
