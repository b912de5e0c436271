import type { Level, Slot } from '../model/level.js'
import { spell } from '../model/param.js'
import { sourcesOf } from '../model/source.js'
import { redact } from '../text/url.js'
import type { Flag } from '../typing/param.js'

/** Where a file is: a path, an `http(s)` URL, or a flag whose value is one. */
export type Location = string | Flag

const isFlag = (location: Location): location is Flag => (location as Flag | undefined)?._tag === 'Flag'

/** A location as help and docs show it. */
export const describeLocation = (location: Location): string =>
  isFlag(location) ? spell(location.name) : redact(String(location))

const nearest = (level: Level | undefined, name: string): Slot | undefined =>
  level && (level.named.get(name) ?? nearest(level.parent, name))

/** The declared flag that a location stands for: the nearest of its name, from the slot's command up. */
export const flagOf = (location: Location, slot: Slot): Slot | undefined =>
  isFlag(location) ? nearest(slot.level, location.name) : undefined

/** The locations that a slot reads. A flag never reads the file that it names. */
export const locationsFor = (locations: ReadonlyArray<Location>, slot: Slot): ReadonlyArray<Location> =>
  locations.filter((location) => flagOf(location, slot) !== slot)

/** The flags that have to be read before a slot can read these locations. */
export const neededFlags = (locations: ReadonlyArray<Location>, slot: Slot): ReadonlyArray<Slot> =>
  locationsFor(locations, slot).flatMap((location) => flagOf(location, slot) ?? [])

const leadsTo = (start: Slot, goal: Slot): boolean => {
  // A Set also visits what is added during the loop.
  const reached = new Set([start])
  for (const slot of reached)
    for (const source of sourcesOf(slot)) for (const next of source.needs?.(slot) ?? []) reached.add(next)
  return reached.has(goal)
}

/** The definition mistakes in reading a slot from these locations. */
export const locationProblems = (locations: ReadonlyArray<Location>, slot: Slot): ReadonlyArray<string> =>
  locationsFor(locations, slot).flatMap((location) => {
    if (typeof location === 'string') return []
    if (!isFlag(location)) return 'a location must be a path, a URL or a flag'
    const flag = flagOf(location, slot)
    if (!flag) return `a source reads the file named by ${describeLocation(location)}, which is not declared`
    if (flag.param.repeated || flag.param.mode !== 'word')
      return `${flag.label} names a file, so it must take one value`
    const pair = [flag.label, slot.label].sort().join(' and ')
    return leadsTo(flag, slot)
      ? `${pair} depend on each other through the files that they name: move the sources to a subcommand or to single flags`
      : []
  })
