// Rebuilds a value from what `toJson` says of it. That is enough to run a built-in value again, but tells little of a
// program's own.

import * as E from 'fp-ts/lib/Either.js'
import { anywhere, hintsOf, joinParts, readWord } from '../../../core/internal.js'
import { type Value, value as values } from '../../../index.js'
import type { FlagReference, ParamReference } from '../../docs/reference.js'

// Words that each built-in value takes: a usual one, then those that a similar value would refuse or read otherwise.
const builtIn: ReadonlyArray<readonly [Value<unknown>, ...Array<string>]> = [
  [values.string, 'x', 'y', '(', '', '~'],
  [values.symbol, 'x', 'y', '('],
  [values.boolean, 'true', 'false'],
  [values.integer, '1', '2', '10', '-1', '9007199254740991', '-9007199254740991'],
  [values.bigint, '1', '2', '10', '-1', '9007199254740993', '-9007199254740993'],
  [values.number, '1', '2', '1.5', '10', '-1', '1e308', '-1e308'],
  [values.truncatedInteger, '1', '2', '1.5', '10', '-1', '9007199254740991', '-9007199254740991'],
  [values.binary, '0b1', '0b10', '10', '0', `0b${'1'.repeat(53)}`],
  [values.octal, '0o755', '0o644', '10', '0', '0o377777777777777777'],
  [values.hex, '0xff', '0x10', '10', '0', '0x1fffffffffffff'],
  [values.duration, '1s', '2s', '0', '100000d'],
  [values.bytes, '1kB', '2kB', '0', '9PB'],
  [values.port, '8080', '8081', '0', '65535'],
  [values.time, '2025-01-31', '2025-02-01', '1000-01-01', '9999-12-31'],
  [values.path, 'x', 'y', '('],
  [values.url, 'https://example.com/', 'https://example.org/'],
  [values.regexp, 'x', 'y'],
  [values.json(), '1', '2', '{}'],
]

/** A value that can be run, with words that it takes. */
interface Sampled {
  readonly value: Value<unknown>
  readonly words: ReadonlyArray<string>
}

const named = (type: string): Sampled | undefined => {
  const [, outer, name = ''] = /^(range|pair)\((.*)\)$/.exec(type) ?? []
  const inner = outer ? named(name) : undefined
  if (inner && outer === 'pair')
    return { value: values.pair(inner.value), words: inner.words.map((word) => `key=${word}`) }
  if (inner) return { value: values.range(inner.value), words: inner.words.map((word) => `${word}..${word}`) }
  const [value, ...words] = builtIn.find(([one]) => one.name === type) ?? []
  return value && { value, words }
}

/** The words of a tuple, or undefined for any other value. */
export const partsOf = (param: ParamReference): FlagReference['parts'] => (param as Partial<FlagReference>).parts

const oneOf = (choices: ReadonlyArray<string>): Sampled => ({ value: values.oneOf(...choices), words: choices })

const tupleOf = (type: string, parts: NonNullable<FlagReference['parts']>): Sampled => {
  const types = type.slice('tuple('.length, -1).split(', ')
  const all = parts.map(
    ({ choices }, at) =>
      ((choices ? oneOf(choices) : types.length === parts.length && named(types[at] as string)) ||
        named('string')) as Sampled,
  )
  const usual = all.map(({ words }) => words[0] as string)
  return {
    value: values.tuple(...(all.map(({ value }) => value) as [Value<unknown>])),
    words: all.flatMap(({ words }, at) =>
      words.map((word) => joinParts(usual.map((other, part) => (part === at ? word : other)))),
    ),
  }
}

const takes = (value: Value<unknown>, word: string): boolean => E.isRight(readWord(value, word, anywhere))

const bounded = (
  { value: inner, words }: Sampled,
  { min, max }: NonNullable<ParamReference['bounds']>,
): Sampled | undefined => {
  const [low, high] = [min, max].map((bound, at) => {
    const result = bound === null ? undefined : readWord(inner, String(bound), anywhere)
    // An integer may have a bound that is no integer, such as 0.5. The value refuses that word, so the number is used.
    return result && E.isRight(result)
      ? result.right
      : typeof bound === 'number'
        ? bound
        : result
          ? undefined
          : at
            ? Infinity
            : -Infinity
  })
  if (low === undefined || high === undefined) return undefined
  const value = values.between(inner as Value<number>, low as number, high as number)
  const inside = [min, max, Number(min) + 0.5, Number(max) - 0.5, Math.ceil(Number(min)), Math.floor(Number(max))].map(
    String,
  )
  return { value, words: [...new Set([...words, ...inside])].filter((word) => takes(value, word)) }
}

const sampledOf = (param: ParamReference): Sampled | undefined => {
  const { type, choices, bounds } = param
  const parts = partsOf(param)
  if (parts) return tupleOf(type, parts)
  if (choices) return oneOf(choices)
  const sampled = named(/^(file|directory)$/.test(type) ? 'path' : type)
  return (sampled && bounds && bounded(sampled, bounds)) || sampled
}

/** A value that takes all that this one does, and more if this one is refined or the program's own. */
export const widest = (param: ParamReference): Value<unknown> => sampledOf(param)?.value ?? values.string

/** Whether `widest` gives exactly this value. A refined value has the name of its base, so `expected` has to tell. */
export const isExact = (param: ParamReference): boolean => {
  const sampled = sampledOf(param)
  return !!sampled && hintsOf(sampled.value).expected === param.expected
}

/** What `diff` works out about a flag or positional, beyond what its reference says. */
export interface Shown {
  /** The words that examples give it. */
  readonly shown?: ReadonlyArray<string>
  /** It names a file that has to be there, so no word is sure to do. */
  readonly needsFile?: boolean
}

/** Words that a value is sure to take. */
export const samplesOf = (param: ParamReference): ReadonlyArray<string> => {
  const { default: fallback, implicit, shown, needsFile } = param as ParamReference & Shown & Partial<FlagReference>
  if (needsFile) return []
  return isExact(param) ? (sampledOf(param)?.words ?? []) : [fallback ?? [], implicit ?? [], shown ?? []].flat()
}

/** A value that takes only what this one surely does. */
export const narrowest = (param: ParamReference): Value<unknown> => {
  const samples = samplesOf(param)
  if (isExact(param) && samples.length > 0) return widest(param)
  const texts = partsOf(param)?.map(() => values.string) as [Value<string>] | undefined
  return texts
    ? values.refine(values.tuple(...texts), (words) => samples.includes(joinParts(words)), '')
    : values.refine(values.string, (word) => samples.includes(word), '')
}

/** Whether a value may be a word that looks like a flag or a command. */
export const takesText = ({ type, choices }: ParamReference): boolean =>
  !choices && !/^(boolean|integer|number|bigint|truncatedInteger|binary|octal|hex|duration|port|bytes)$/.test(type)

/** A value as text in which `1` and `'1'` are the same, as they are to whoever types them. */
export const meaningOf = (typed: unknown): string =>
  JSON.stringify(typed, (_, part) => (typeof part === 'object' && !(part instanceof RegExp) ? part : String(part)))

const read = (param: ParamReference, word: string): string | undefined => {
  const result = readWord(widest(param), word, anywhere)
  return E.isRight(result) ? meaningOf(result.right) : undefined
}

/** Whether two values are the same, as far as a reference tells. */
export const isSameValue = (before: ParamReference, after: ParamReference): boolean =>
  before.type === after.type && before.expected === after.expected

/** The words of the old value that the new one surely refuses, or reads as something else. */
export const lostWords = (before: ParamReference, after: ParamReference): Array<string> => {
  // The words just outside the new bounds say the most.
  const { min, max } = after.bounds ?? {}
  const outside = [typeof min === 'number' ? [`${min - 1}`] : [], typeof max === 'number' ? [`${max + 1}`] : []].flat()
  const samples = [
    ...outside.filter((word) => isExact(before) && before.type === after.type && takes(widest(before), word)),
    ...samplesOf(before),
  ]
  // Meanings are compared only without choices, since the program may map a choice to anything.
  const canTell = isExact(before) && isExact(after) && !before.choices && !after.choices
  return samples.filter(
    (word) => read(after, word) === undefined || (canTell && read(before, word) !== read(after, word)),
  )
}

/** Whether the new value surely takes every word that the old one took. */
export const isWidened = (before: ParamReference, after: ParamReference): boolean =>
  isExact(after) &&
  partsOf(before)?.length === partsOf(after)?.length &&
  lostWords(before, after).length === 0 &&
  ((isExact(before) && samplesOf(before).length > 0) ||
    after.type === 'string' ||
    (after.type === 'path' && /^(file|directory)$/.test(before.type)) ||
    (!after.choices && !after.bounds && after.type === before.type))
