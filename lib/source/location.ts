import { spell } from '../define/param.js'
import type { Flag } from '../typing/param.js'
import { redact } from './address.js'
import type { LevelView, Subject } from './source.js'

/** Where a file is: a path, an `http(s)` URL, or a flag whose value is one. */
export type Location = string | Flag

const isFlag = (location: Location): location is Flag => (location as Flag | undefined)?._tag === 'Flag'

/** A location as help and docs show it. */
export const describeLocation = (location: Location): string =>
  isFlag(location) ? spell(location.name) : redact(String(location))

const nearest = (level: LevelView | undefined, name: string): Subject | undefined =>
  level && (level.named.get(name) ?? nearest(level.parent, name))

/** The declared flag that a location stands for: the nearest of its name, from the subject's command up. */
export const flagOf = (location: Location, subject: Subject): Subject | undefined =>
  isFlag(location) ? nearest(subject.level, location.name) : undefined

/** The locations that a subject reads. A flag never reads the file that it names. */
export const locationsFor = (locations: ReadonlyArray<Location>, subject: Subject): ReadonlyArray<Location> =>
  locations.filter((location) => flagOf(location, subject) !== subject)

/** The flags that have to be read before a subject can read these locations. */
export const neededFlags = (locations: ReadonlyArray<Location>, subject: Subject): ReadonlyArray<Subject> =>
  locationsFor(locations, subject).flatMap((location) => flagOf(location, subject) ?? [])

const leadsTo = (start: Subject, goal: Subject): boolean => {
  // A Set also visits what is added during the loop.
  const reached = new Set([start])
  for (const subject of reached)
    for (const source of subject.sources) for (const next of source.needs?.(subject) ?? []) reached.add(next)
  return reached.has(goal)
}

/** The definition mistakes in reading a subject from these locations. */
export const locationProblems = (locations: ReadonlyArray<Location>, subject: Subject): ReadonlyArray<string> =>
  locationsFor(locations, subject).flatMap((location) => {
    if (typeof location === 'string') return []
    if (!isFlag(location)) return 'a location must be a path, a URL or a flag'
    const flag = flagOf(location, subject)
    if (!flag) return `a source reads the file named by ${describeLocation(location)}, which is not declared`
    if (flag.param.repeated || flag.param.mode !== 'word')
      return `${flag.label} names a file, so it must take one value`
    const pair = [flag.label, subject.label].sort().join(' and ')
    return leadsTo(flag, subject)
      ? `${pair} depend on each other through the files that they name: move the sources to a subcommand or to single flags`
      : []
  })
