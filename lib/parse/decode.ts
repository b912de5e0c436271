// Words to the typed value of one flag or positional.
import type { ParseError } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import type { Reading } from '../model/node.js'
import type { Origin } from '../model/origin.js'
import { thaw } from '../model/param.js'
import type { Found } from '../model/source.js'
import type { Refusal, Surroundings } from '../model/value.js'
import { suggest } from '../text/suggest.js'
import { hintsOf } from '../value/hints.js'
import { string } from '../value/text.js'
import { readWord } from '../value/word.js'
import { indexOf, type Occurrence, type Scan, type Use, wordOf } from './scan-state.js'

/** What decoding needs of the parse around it. */
export interface Decoding {
  readonly scan: Scan
  /** The selected command. */
  readonly level: Level
  readonly world: Surroundings
  readonly errors: Array<ParseError>
}

const invalidValue = (
  level: Level,
  { param, label }: Slot,
  actual: string,
  origin: Origin,
  refusal: Refusal,
): ParseError => {
  const { expected, choices } = hintsOf(param.value)
  const error = { _tag: 'InvalidValue', command: level.path, name: param.name, label, origin } as const
  // A codec's own message may repeat the word, and choices or a suggestion would spell the right one.
  const discreet = choices ? 'a valid choice' : refusal.verbatim ? expected : refusal.expected
  if (param.secret) return { ...error, expected: discreet, suggestions: [] }
  return { ...error, actual, ...refusal, suggestions: suggest(actual, choices ?? [], level.distance) }
}

/** The value of one word. For a word that is refused there is an error, and what it gives is never used. */
const decodeWord = (
  decoding: Decoding,
  slot: Slot,
  word: string,
  origin: Origin,
  surroundings: Surroundings,
): unknown => {
  const { value, mode } = slot.param
  const result = readWord(value, word, surroundings)
  if (result._tag === 'Right' && !(mode === 'count' && (result.right as number) < 0)) return result.right
  const refusal = result._tag === 'Left' ? result.left : { expected: 'a count of 0 or more' }
  decoding.errors.push(invalidValue(decoding.level, slot, word, origin, refusal))
  return undefined
}

const originOf = (one: Occurrence): Origin => ({ _tag: 'Argv', index: indexOf(one) })

const decodeOccurrence = (decoding: Decoding, slot: Slot, one: Occurrence): unknown => {
  const { implicit, value } = slot.param
  const word = wordOf(decoding.scan, one)
  if (typeof word !== 'string') return word && implicit ? thaw(implicit.value) : word
  // The commonest value has nothing to decode.
  if (value === string) return word
  const typed = decodeWord(decoding, slot, word, originOf(one), decoding.world)
  return (one as Use).negated ? !typed : typed
}

const splitting = (decoding: Decoding, occurrences: ReadonlyArray<Occurrence>, separator: string): Array<Occurrence> =>
  occurrences.flatMap<Occurrence>((one) => {
    const word = wordOf(decoding.scan, one)
    const use = typeof one === 'number' ? { index: one } : one
    return typeof word === 'string' ? word.split(separator).map((piece) => ({ ...use, word: piece })) : one
  })

/** The value that argv gives. The last word wins, or all are collected, or they are counted. */
export const decodeArgv = (decoding: Decoding, slot: Slot, occurrences: ReadonlyArray<Occurrence>): Reading => {
  const { mode, repeated, separator } = slot.param
  const before = decoding.errors.length
  let value: unknown
  if (repeated)
    value = (separator ? splitting(decoding, occurrences, separator) : occurrences).map((one) =>
      decodeOccurrence(decoding, slot, one),
    )
  else
    for (let at = 0; at < occurrences.length; at++) {
      const one = occurrences[at] as Occurrence
      value =
        mode === 'count' && (one as Use).word === true
          ? ((value as number | undefined) ?? 0) + 1
          : decodeOccurrence(decoding, slot, one)
    }
  const origin = originOf(occurrences[repeated ? 0 : occurrences.length - 1] as Occurrence)
  return { value, origin, failed: decoding.errors.length > before }
}

/** The value that a source gives. */
export const decodeFound = (decoding: Decoding, slot: Slot, { origin, words, listed, folder }: Found): Reading => {
  const { repeated, separator } = slot.param
  const before = decoding.errors.length
  // Not a copy: while `load` runs, the World reads the host for each field that is touched.
  const surroundings: Surroundings = Object.create(decoding.world, { folder: { value: folder } })
  const pieces = separator && !listed ? words.flatMap((word) => word.split(separator)) : words
  const items = pieces.map((word) => decodeWord(decoding, slot, word, origin, surroundings))
  return { value: repeated ? items : items[0], origin, failed: decoding.errors.length > before }
}
