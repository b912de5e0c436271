// The values that cannot do what their program means them to. A program's own functions are looked at but not called,
// as one may read a file or standard input. Schemas are tried on a few words.

import * as E from 'fp-ts/lib/Either.js'
import type { ParamNode } from '../model/node.js'
import { isInStruct } from '../model/param.js'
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
  const results = [...samples, ...(hintsOf(value).choices ?? [])].map(read)
  if (isTrue('false') && isTrue('true')) return ['has a schema that reads "false" as true: use value.boolean']
  const faults = results.flatMap(faultIn)
  const takesData = (): boolean => [new Date(0), [], {}].some((data) => E.isRight(read(data as string)))
  return faults.length === 0 && results.every(E.isLeft) && takesData()
    ? ['has a schema that does not seem to take text']
    : faults
}

/** The members of an io-ts union, or the value of a literal. */
interface Literals {
  readonly _tag?: string
  readonly value?: unknown
  readonly types?: ReadonlyArray<Literals>
}

const takesNoText = ({ _tag, value, types }: Literals): boolean =>
  _tag === 'UnionType' ? !!types?.every(takesNoText) : _tag === 'LiteralType' && typeof value !== 'string'

// The collections of io-ts-types show what they are only by their names.
const takesOnlyLists = (value: Value<unknown>): boolean =>
  /^(Readonly)?(NonEmptyArray|Set|Map)</.test(value.name) &&
  samples.every((word) => E.isLeft(readWord(value, word, {}))) &&
  samples.some((word) => E.isRight(readWord(value, [word] as unknown as string, {})))

/** What is wrong with the value of a flag or positional. Each text is to follow its name. */
export const valueAdvice = (param: ParamNode): Array<string> => {
  const { value } = param
  const codec = `has the codec ${value.name}, which`
  return [
    ...new Set([...makersOf(hintsOf(value)), value.validate].flatMap(makerAdvice)),
    // A struct gives its own advice on such a field.
    ...(!isInStruct(param) && takesOnlyLists(value) ? [`${codec} takes a list and no word: use asRepeated`] : []),
    ...(takesNoText(value as Literals) ? [`${codec} does not read text: use value.oneOf`] : []),
  ]
}
