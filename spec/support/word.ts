import assert from 'node:assert/strict'
import {
  asRequired,
  command,
  flag,
  type ParseResult,
  parse,
  source,
  type Value,
  type World,
  withFlag,
  withSources,
} from 'clip-ts'
import { json } from 'clip-ts/json'

/** The World of a word, and the folder of the config file that holds it, if it is not on argv. */
export type Surroundings = World & { readonly folder?: string }

const parseWord = (value: Value<unknown>, word: string, { folder, ...world }: Surroundings): ParseResult => {
  const app = command.new('app', withFlag(flag.new('word', value, asRequired)))
  if (folder === undefined) return parse(app, [`--word=${word}`], world)
  const files = { 'config.json': JSON.stringify({ word }) }
  return parse(withSources(source.config(json('config.json')))(app), [], { ...world, cwd: folder, files })
}

/** What a word gives as the value of a flag. The test fails if the word is refused. */
export const read = <A>(value: Value<A>, word: string, surroundings: Surroundings = {}): A => {
  const result = parseWord(value, word, surroundings)
  if (result._tag === 'Left') assert.fail(`${value.name} refused a word: ${JSON.stringify(result.left)}`)
  assert.ok(result.right._tag === 'Run')
  return result.right.input.word as A
}

/** How the error for a word goes on after the flag's name. The test fails if the word is accepted. */
export const refusal = (value: Value<unknown>, word: string, surroundings: Surroundings = {}): string => {
  const result = parseWord(value, word, surroundings)
  assert.ok(result._tag === 'Left', `${value.name} accepted ${JSON.stringify(word)}`)
  const [error, ...others] = result.left
  assert.ok(error._tag === 'InvalidValue' && others.length === 0, result.left.map(({ _tag }) => _tag).join())
  return `${error.verbatim ? 'is not valid:' : 'must be'} ${error.expected}`
}
