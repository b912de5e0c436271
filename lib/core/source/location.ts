import type { Level, Slot } from '../model/level.js'
import { spell } from '../model/param.js'
import type { Inquiry, SourceNode } from '../model/source.js'
import { redact } from '../text/url.js'
import type { Flag } from '../typing/param.js'

/** Where a file is: a path, an `http(s)` URL, a flag whose values are those, or what `nearest` or `userFile` gives. */
export type Location = string | Flag

/** A file or response that exists. */
export interface Content {
  /** It may hold credentials, so it is never shown. */
  readonly address: string
  /** How origins and messages name it. */
  readonly path: string
  readonly text: string
}

/** Why a search should pass over a file, if it should. */
export type Objection = (content: Content, inquiry: Inquiry) => string | undefined

/**
 * A location that searches for its file, as `nearest` does. It carries its own `find`, so only the programs that use a
 * search bundle one. It is not a member of the type `Location`, since programs use `typeof` to tell the two members of
 * that type apart.
 */
export interface Search {
  readonly _tag: 'Search'
  /** How help and docs show it. */
  readonly name: string
  readonly problems: ReadonlyArray<string>
  readonly find: (inquiry: Inquiry, objection?: Objection) => ReadonlyArray<Content> | 'failed'
}

/** The search that a location is, if it is one. */
export const searchOf = (location: unknown): Search | undefined =>
  (location as Search | undefined)?._tag === 'Search' ? (location as Search) : undefined

/**
 * A `.env` file, for the variables that the environment lacks. It is listed among a command's sources, but gives no
 * value by itself: the sources that read variables ask it.
 */
export interface EnvFile extends SourceNode {
  readonly location: Location
  readonly variable: NonNullable<SourceNode['variable']>
}

/** The `.env` files in which a slot's variables are looked for, those of the nearest command first. */
export const envFilesOf = ({ level }: Slot): ReadonlyArray<EnvFile> =>
  level.sources.filter((source): source is EnvFile => !!source.variable)

const isFlag = (location: Location): location is Flag => (location as Flag | undefined)?._tag === 'Flag'

/** A location as help and docs show it. */
export const describeLocation = (location: Location): string =>
  isFlag(location) ? spell(location.name) : (searchOf(location)?.name ?? redact(String(location)))

const nearest = (level: Level | undefined, name: string): Slot | undefined =>
  level && (level.named.get(name) ?? nearest(level.parent, name))

/** The declared flag that a location stands for: the nearest of its name, from the slot's command up. */
export const flagOf = (location: Location, slot: Slot): Slot | undefined =>
  isFlag(location) ? nearest(slot.level, location.name) : undefined

const namesEnvFile = (slot: Slot): boolean => envFilesOf(slot).some(({ location }) => flagOf(location, slot) === slot)

/**
 * Those of the locations that a slot may read. A flag never reads the file that it names itself. A flag that names a
 * `.env` file reads no file that any other flag names, since the other flag may get its value from that `.env` file.
 */
export const locationsFor = (locations: ReadonlyArray<Location>, slot: Slot): ReadonlyArray<Location> =>
  locations.filter((location) => flagOf(location, slot) !== slot && !(isFlag(location) && namesEnvFile(slot)))

/** The flags that have to be read before a slot can read these locations. */
export const neededFlags = (locations: ReadonlyArray<Location>, slot: Slot): ReadonlyArray<Slot> =>
  locationsFor(locations, slot).flatMap((location) => flagOf(location, slot) ?? [])

/** These slots, and all the flags that have to be read before them. */
export const withNeeded = (slots: ReadonlyArray<Slot>): ReadonlySet<Slot> => {
  // A Set also visits what is added during the loop.
  const reached = new Set(slots)
  for (const slot of reached)
    for (const source of slot.sources) for (const next of source.needs?.(slot) ?? []) reached.add(next)
  return reached
}

/** The definition mistakes in reading a slot from these locations. */
export const locationProblems = (locations: ReadonlyArray<Location>, slot: Slot): ReadonlyArray<string> =>
  locationsFor(locations, slot).flatMap((location) => {
    if (typeof location === 'string') return []
    if (!isFlag(location)) return searchOf(location)?.problems ?? 'a location must be a path, a URL or a flag'
    const flag = flagOf(location, slot)
    if (!flag) return `a source reads the file named by ${describeLocation(location)}, which is not declared`
    if (flag.param.mode !== 'word') return `${flag.label} names a file, so it must take one value`
    const pair = [flag.label, slot.label].sort().join(' and ')
    return withNeeded([flag]).has(slot)
      ? `${pair} depend on each other through the files that they name: move the sources to a subcommand or to single flags`
      : []
  })
