// The values that cannot do what their program means them to. A program's own functions are looked at but not called,
// as one may read a file or standard input. Schemas are tried on a few words.

import * as E from 'fp-ts/lib/Either.js'
import { isAsync } from '../model/thrown.js'
import type { Decoded, Hints, Value } from '../model/value.js'
import { hintsOf } from '../value/hints.js'
import { refuseAsync } from '../value/refusal.js'
import { schema } from '../value/schema.js'
import { readWord } from '../value/word.js'

const samples = ['1', 'a', 'true', 'false', '{}', 'a@example.com', 'https://example.com', '2025-01-31']

const makersOf = ({ makers = [], paired, parts = [], members = [] }: Hints): Array<unknown> => [
  ...makers,
  ...[...(paired ? [paired] : []), ...parts, ...members].flatMap(makersOf),
]

const faultIn = (result: Decoded<unknown>): Array<string> =>
  E.isLeft(result) && result.left.fault ? [result.left.expected] : []

const makerAdvice = (maker: unknown): Array<string> => {
  if (isAsync(maker)) return faultIn(refuseAsync('function'))
  if (!Object(maker)['~standard']) return []
  const value = schema(maker as Parameters<typeof schema>[0])
  const read = (word: string): Decoded<unknown> => readWord(value, word, {})
  const isTrue = (word: string): boolean => E.exists((typed) => typed === true)(read(word))
  const faults = [...samples, ...(hintsOf(value).choices ?? [])].map(read).flatMap(faultIn)
  return isTrue('false') && isTrue('true') ? ['has a schema that reads "false" as true: use value.boolean'] : faults
}

// The collections of io-ts-types show what they are only by their names.
const takesOnlyLists = (value: Value<unknown>): boolean =>
  /^(Readonly)?(NonEmptyArray|Set|Map)</.test(value.name) &&
  samples.every((word) => E.isLeft(readWord(value, word, {}))) &&
  samples.some((word) => E.isRight(readWord(value, [word] as unknown as string, {})))

/** What is wrong with a value. Each text is to follow the name of its flag. */
export const valueAdvice = (value: Value<unknown>): Array<string> => [
  ...new Set([...makersOf(hintsOf(value)), value.validate].flatMap(makerAdvice)),
  ...(takesOnlyLists(value) ? [`has the codec ${value.name}, which takes a list and no word: use asRepeated`] : []),
]
