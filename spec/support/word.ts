import assert from 'node:assert/strict'
import type { Value } from 'clip-ts'
import type { Surroundings } from '../../lib/value/value.js'
import { readWord } from '../../lib/value/word.js'

/** What a word gives as the value of a flag. The test fails if the word is refused. */
export const read = <A>(value: Value<A>, word: string, surroundings: Surroundings = {}): A => {
  const result = readWord(value, word, surroundings)
  if (result._tag === 'Left') assert.fail(`${value.name} refused ${JSON.stringify(word)}: ${result.left.expected}`)
  return result.right
}

/** How the error for a word goes on after the flag's name. The test fails if the word is accepted. */
export const refusal = (value: Value<unknown>, word: string, surroundings: Surroundings = {}): string => {
  const result = readWord(value, word, surroundings)
  assert.ok(result._tag === 'Left', `${value.name} accepted ${JSON.stringify(word)}`)
  return `${result.left.verbatim ? 'is not valid:' : 'must be'} ${result.left.expected}`
}
