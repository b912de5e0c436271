// Words to the typed value of one flag or positional.
import type { ParseError } from '../define/error.js'
import type { Reading } from '../define/node.js'
import { thaw } from '../define/param.js'
import { suggest } from '../define/suggest.js'
import type { Origin } from '../source/origin.js'
import type { Found } from '../source/source.js'
import type { Refusal, Surroundings } from '../value/value.js'
import { hintsOf, readWord } from '../value/word.js'
import type { Level, Slot } from './level.js'
import type { Occurrence } from './scan-state.js'

/** What decoding needs of the parse around it. */
export interface Decoding {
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

const decodeInto = (
  items: Array<unknown>,
  decoding: Decoding,
  slot: Slot,
  word: string,
  origin: Origin,
  surroundings: Surroundings,
  listed?: boolean,
): void => {
  const { separator, value, mode } = slot.param
  for (const piece of separator && !listed ? word.split(separator) : [word]) {
    const result = readWord(value, piece, surroundings)
    const refusal =
      result._tag === 'Left'
        ? result.left
        : mode === 'count' && (result.right as number) < 0
          ? { expected: 'a count of 0 or more' }
          : undefined
    if (refusal) decoding.errors.push(invalidValue(decoding.level, slot, piece, origin, refusal))
    else if (result._tag === 'Right') items.push(result.right)
  }
}

const toReading = ({ param }: Slot, items: Array<unknown>, origin: Origin, failed: boolean): Reading => ({
  value: param.repeated ? items : items[items.length - 1],
  origin,
  failed,
})

/** The value that argv gives. The last word wins, or all are collected, or they are counted. */
export const decodeArgv = (decoding: Decoding, slot: Slot, occurrences: ReadonlyArray<Occurrence>): Reading => {
  const { mode, implicit, repeated } = slot.param
  const before = decoding.errors.length
  const items: Array<unknown> = []
  let origin: Origin | undefined
  for (const { index, word, negated } of occurrences) {
    const here: Origin = { _tag: 'Argv', index }
    if (!origin || !repeated) origin = here
    if (typeof word === 'string') {
      const start = items.length
      decodeInto(items, decoding, slot, word, here, decoding.world)
      if (negated) for (let at = start; at < items.length; at++) items[at] = !items[at]
    } else if (mode === 'count') items.push(((items.pop() as number | undefined) ?? 0) + 1)
    else items.push(word && implicit ? thaw(implicit.value) : word)
  }
  return toReading(slot, items, origin as Origin, decoding.errors.length > before)
}

/** The value that a source gives. */
export const decodeFound = (decoding: Decoding, slot: Slot, { origin, words, listed, folder }: Found): Reading => {
  const before = decoding.errors.length
  const items: Array<unknown> = []
  // Not a copy: while `load` runs, the World reads the host for each field that is touched.
  const surroundings: Surroundings = Object.create(decoding.world, { folder: { value: folder } })
  for (const word of words) decodeInto(items, decoding, slot, word, origin, surroundings, listed)
  return toReading(slot, items, origin, decoding.errors.length > before)
}
