// Which of two values from sources comes first, where their flags exclude each other.

import type { Slot } from '../model/level.js'
import type { Reading, Rule } from '../model/node.js'
import { isGiven } from '../model/param.js'
import type { SourceNode } from '../model/source.js'

/** What two sources have in common if they look in the same place, though they were made for different flags. */
const placeOf = (source: SourceNode | undefined): unknown =>
  source?.lookup?.location ?? (source?.formerVariables ? '$' : source)

/** Whether the first of two flags has its value from a place that comes before that of the second. */
const outranks = (slots: ReadonlyArray<Slot>, one: Reading, other: Reading): boolean => {
  const [first, second] = [placeOf(one.source), placeOf(other.source)]
  let lead = 0
  for (const { sources } of slots) {
    const places = sources.map(placeOf)
    if (places.includes(first) && places.includes(second))
      lead += Math.sign(places.indexOf(second) - places.indexOf(first))
  }
  if (lead !== 0) return lead > 0
  // Where no flag reads both places, there is only the custom that a variable comes before a file.
  if (one.origin._tag === 'Env') return other.origin._tag === 'Config' || other.origin._tag === 'File'
  return other.origin._tag !== 'Env' && first === second && (one.found?.layer ?? 0) < (other.found?.layer ?? 0)
}

/** The `silences` of a rule with rivals: a flag gives way to a rival whose value is from a higher source. */
export const byPrecedence: Rule['silences'] = (slot, sides, sourced, read) => {
  const own = sourced(slot) as Reading
  for (const [rival, side] of sides) {
    const theirs = side !== sides.get(slot) && sourced(rival)
    // The rival may itself give way to a third flag, which only its final reading shows.
    if (theirs && !theirs.failed && outranks([rival, slot], theirs, own) && isGiven(read(rival))) return true
  }
  return false
}
