// Which of two values from sources comes first, where their flags exclude each other.

import type { Slot } from '../model/level.js'
import { remember } from '../model/memory.js'
import type { Reading, Rule } from '../model/node.js'
import { isGiven } from '../model/param.js'
import type { SourceNode } from '../model/source.js'

/** What two sources have in common if they look in the same place, though they were made for different flags. */
const placeOf = (source: SourceNode | undefined): unknown =>
  source?.lookup?.location ?? (source?.formerVariables ? '$' : source)

/** The rank of a reading among those of one place. The environment comes before any `.env` file. */
const layerOf = ({ origin, found }: Reading): number => (origin._tag === 'Env' ? -Infinity : (found?.layer ?? 0))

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
  return first === second ? layerOf(one) < layerOf(other) : first === '$' && other.origin._tag !== 'Custom'
}

/** A flag with the value that its sources give. */
type Sourced = readonly [Slot, Reading]

const known = /* @__PURE__ */ new WeakMap<object, ReadonlyArray<ReadonlyArray<Sourced>>>()

/** The flags that could silence another, in groups by their place. An empty variable was most likely left blank. */
const byPlace = (slots: Iterable<Slot>, sourced: (slot: Slot) => Reading | undefined): Array<Array<Sourced>> => {
  const places = new Map<unknown, Map<number, Array<Sourced>>>()
  for (const slot of slots) {
    const reading = sourced(slot)
    if (!reading || reading.failed || reading.value === '') continue
    const layers = remember(places, placeOf(reading.source), () => new Map())
    remember(layers, layerOf(reading), (): Array<Sourced> => []).push([slot, reading])
  }
  return [...places.values()].flatMap((layers) => [...layers.values()])
}

/** The `silences` of a rule with rivals: a flag gives way to a rival whose value is from a higher source. */
export const byPrecedence: Rule['silences'] = (slot, sides, sourced, read) => {
  const own = sourced(slot) as Reading
  const isHere = ([, theirs]: Sourced): boolean =>
    placeOf(theirs.source) === placeOf(own.source) && layerOf(theirs) === layerOf(own)
  // The rival may itself give way to a third flag, which only its final reading shows.
  const silences = ([rival, theirs]: Sourced): boolean =>
    sides.get(rival) !== sides.get(slot) && outranks([rival, slot], theirs, own) && isGiven(read(rival))
  return remember(known, sides, () => byPlace(sides.keys(), sourced)).some(
    (group) => !isHere(group[0] as Sourced) && group.some(silences),
  )
}
