// Words to the typed value of one flag or positional.

import { invalidDefinition } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import type { Match, Occurrence, Use } from '../model/match.js'
import type { Reading } from '../model/node.js'
import type { Origin } from '../model/origin.js'
import { isPath, thaw } from '../model/param.js'
import type { Found, Inquiry } from '../model/source.js'
import type { Surroundings } from '../model/value.js'
import { fits } from '../plan/problems.js'
import { locationsOf } from '../plan/tree.js'
import { hintsOf } from '../value/hints.js'
import { string } from '../value/text.js'
import { readWord } from '../value/word.js'
import { readDeclared } from './declared.js'
import { invalidValue } from './invalid-value.js'
import { indexOf, useOf, wordOf } from './match.js'

/**
 * Whether the empty word turns off the file that a flag names. A list drops that word, and a single path keeps it, so
 * its type has to be that of any string.
 */
const turnsOff = (level: Level, slot: Slot): boolean => {
  const { param } = slot
  return isPath(param) && (!!param.repeated || !hintsOf(param.value).makers) && locationsOf(level).has(slot)
}

/** The value of one word. If the word is refused, it adds an error to the inquiry and gives undefined. */
const decodeWord = (
  match: Match,
  inquiry: Inquiry,
  slot: Slot,
  word: string,
  origin: Origin,
  surroundings: Surroundings,
): unknown => {
  const { value, mode } = slot.param
  const result = readWord(value, word, surroundings)
  if (result._tag === 'Right' && !(mode === 'count' && (result.right as number) < 0)) return result.right
  if (word === '' && turnsOff(match.level, slot)) return word
  const refusal = result._tag === 'Left' ? result.left : { expected: 'a count of 0 or more' }
  inquiry.errors.push(
    refusal.fault
      ? invalidDefinition(slot.command, `${slot.label} ${refusal.expected}`)
      : invalidValue(match.level, slot, word, origin, refusal),
  )
  return undefined
}

/** The items of a list, less the empty words that only turn a file off. */
const listOf = ({ param }: Slot, items: Array<unknown>): Array<unknown> =>
  isPath(param) && !fits(param, '') ? items.filter((item) => item !== '') : items

const originOf = (one: Occurrence): Origin => ({ _tag: 'Argv', index: indexOf(one) })

const decodeOccurrence = (match: Match, inquiry: Inquiry, slot: Slot, one: Occurrence): unknown => {
  const { implicit, value } = slot.param
  const word = wordOf(match, one)
  if (word === true && implicit)
    return readDeclared(match, inquiry, slot, { value: thaw(implicit.value), origin: originOf(one), failed: false })
      .value
  if (typeof word !== 'string') return word
  // The commonest value has nothing to decode.
  if (value === string) return word
  const typed = decodeWord(match, inquiry, slot, word, originOf(one), inquiry.world)
  return (one as Use).negated ? !typed : typed
}

/** One use for each item of a list, be that given whole or as a word with separators. */
const itemsOf = (use: Use, separator: string | undefined): ReadonlyArray<Use> => {
  const words = use.items ?? (separator && typeof use.word === 'string' ? use.word.split(separator) : [use.word])
  return words.map((word) => ({ ...use, word }))
}

/** The value that argv gives. A repeated slot collects all its words, a count adds up, and otherwise the last wins. */
export const decodeArgv = (
  match: Match,
  inquiry: Inquiry,
  slot: Slot,
  occurrences: ReadonlyArray<Occurrence>,
): Reading => {
  const { mode, repeated, separator } = slot.param
  const before = inquiry.errors.length
  let value: unknown
  if (repeated) {
    const isSplit = separator || (occurrences[0] as Use).items
    const items = isSplit ? occurrences.flatMap((one) => itemsOf(useOf(match, one), separator)) : occurrences
    value = listOf(
      slot,
      items.map((one) => decodeOccurrence(match, inquiry, slot, one)),
    )
  } else
    for (let at = 0; at < occurrences.length; at++) {
      const one = occurrences[at] as Occurrence
      value =
        mode === 'count' && (one as Use).word === true
          ? ((value as number | undefined) ?? 0) + 1
          : decodeOccurrence(match, inquiry, slot, one)
    }
  const origin = originOf(occurrences[repeated ? 0 : occurrences.length - 1] as Occurrence)
  const reading = { value, origin, failed: inquiry.errors.length > before }
  // Only the empty words of a location leave a list with nothing, unless it was given whole.
  return repeated && (value as Array<unknown>).length === 0 && !(occurrences[0] as Use).items
    ? { ...reading, off: true }
    : reading
}

/** The value that a source gives. */
export const decodeFound = (match: Match, inquiry: Inquiry, slot: Slot, found: Found): Reading => {
  const { origin, words, listed, folder } = found
  const { repeated, separator } = slot.param
  const before = inquiry.errors.length
  // This inherits from the World, since a copy would read every field. Under `load`, reading a fact such as the time
  // zone makes it a need.
  const surroundings: Surroundings = Object.create(inquiry.world, { folder: { value: folder } })
  const pieces = separator && !listed ? words.flatMap((word) => word.split(separator)) : words
  const items = pieces.map((word) => decodeWord(match, inquiry, slot, word, origin, surroundings))
  return { value: repeated ? listOf(slot, items) : items[0], origin, failed: inquiry.errors.length > before, found }
}
