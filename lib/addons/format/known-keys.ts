// The tree of the keys that a program reads from one document.

import type { Inquiry, Level, Lookup, Slot } from '../../core/internal.js'
import { fold, keyPathsFor } from './keys.js'

/** A node in the tree of the keys that a program reads. The key `db.host` has the parts `db` and `host`. */
export interface KeyPart {
  readonly name: string
  /** The program spelled it out, as it does for a file whose layout is somebody else's. */
  readonly exact: boolean
  /** The next parts. One that must be spelled exactly is under `=name`, and any other under `~` and its folded name. */
  readonly below: Map<string, KeyPart>
  /** A flag that is not hidden reads this or something below it. */
  listed: boolean
  /** A flag reads this very key. */
  read?: true
  /** That flag is a boolean. */
  isSwitch?: boolean
}

/** One way in which a flag or positional reads a file of a document's format, under one command. */
export interface KeyUse {
  readonly level: Level
  readonly slot: Slot
  readonly lookup: Lookup
  /** Whether its keys may be suggested. */
  readonly listed: boolean
}

/** Whether a flag names a config file, as `--config` does. No such file sets it. */
const namesFile = ({ sources, label }: Slot): boolean => sources.some(({ lookup }) => lookup?.location === label)

/** All the ways in which the whole tree of commands may read a document's file. */
export const usesOf = ({ format, location, within, flat }: Lookup, inquiry: Inquiry): Array<KeyUse> =>
  inquiry.levels().flatMap((level) =>
    [...level.named.values()].flatMap((slot) =>
      slot.sources.flatMap(({ lookup }) => {
        if (!lookup || (lookup.format ?? format) !== format) return []
        // Another document may turn out to be in this file, so its keys are not strays; nor are they suggested.
        const isOwn = lookup.location === location && lookup.within === within && !namesFile(slot)
        return { level, slot, lookup: { ...lookup, flat }, listed: isOwn && !slot.param.hidden && !level.node.hidden }
      }),
    ),
  )

/** The parts directly below these that a name matches, exactly or in another spelling. */
export const step = (parts: ReadonlyArray<KeyPart>, name: string): Array<KeyPart> =>
  parts.flatMap(({ below }) => [below.get(`=${name}`) ?? [], below.get(`~${fold(name)}`) ?? []].flat())

/** The parts directly below these that may be suggested. */
export const listedBelow = (parts: ReadonlyArray<KeyPart>): Array<KeyPart> =>
  parts.flatMap(({ below }) => [...below.values()]).filter(({ listed }) => listed)

const descend = (from: KeyPart, names: ReadonlyArray<string>, exact: boolean, listed: boolean): KeyPart =>
  names.reduce(({ below }, name) => {
    const id = exact ? `=${name}` : `~${fold(name)}`
    const next = below.get(id) ?? { name, exact, below: new Map(), listed }
    next.listed ||= listed
    below.set(id, next)
    return next
  }, from)

const tableOf = ({ within }: Lookup): Array<string> => (within ? within.split('.') : [])

/** The parts that stand for the top table of a document. */
export const knownKeys = (document: Lookup, uses: ReadonlyArray<KeyUse>): Array<KeyPart> => {
  const file: KeyPart = { name: '', exact: false, below: new Map(), listed: true }
  for (const { level, slot, lookup, listed } of uses) {
    const table = descend(file, tableOf(lookup), true, listed)
    for (const { segments, exact, current } of keyPathsFor(lookup, slot, level.path)) {
      const key = descend(table, segments, exact, listed && !current)
      key.read = true
      key.isSwitch ||= slot.param.mode === 'switch'
    }
  }
  return tableOf(document).reduce(step, [file])
}
