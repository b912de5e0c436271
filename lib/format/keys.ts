// Which keys a flag reads, and where a table has them.

import type { Slot } from '../model/level.js'
import { isInStruct } from '../model/param.js'
import type { Inquiry } from '../model/source.js'
import { variableName } from '../source/env.js'
import { perRun } from '../source/inquiry.js'
import { type Datum, isUnreadable, type Table } from './datum.js'

/** How one config source finds its key. */
export interface Lookup {
  readonly format: string
  /** As it is declared. */
  readonly location: string
  /** Undefined to derive it from the flag. */
  readonly key: string | undefined
  readonly flat: boolean
}

/** A key to try. One that the program spelled out is `exact`. */
export interface KeyPath {
  readonly segments: ReadonlyArray<string>
  readonly exact: boolean
}

/** A value, with its dotted key as the file spells it. */
export interface Match {
  readonly key: string
  readonly datum: Datum
}

/** What the kebab, camel and snake spellings of a name have in common, in any letter case. */
export const fold = (name: string): string => name.replace(/[-_]/g, '').toLowerCase()

/** The keys that a slot tries under a command, the most specific first. */
export const keyPathsFor = ({ key, flat }: Lookup, { param }: Slot, command: string): Array<KeyPath> => {
  if (key !== undefined) return [{ segments: key.split('.'), exact: true }]
  if (flat) return [{ segments: [variableName(param.name)], exact: false }]
  const names = [param.name.split('.')]
  // A field of a nested struct is also found where the input has it.
  const { path = [] } = param
  if (isInStruct(param) && path.length > 1) names.push([...path])
  const commands = command ? command.split(' ') : []
  return [...commands, ''].flatMap((_, dropped) =>
    names.map((name) => ({ segments: [...commands.slice(0, commands.length - dropped), ...name], exact: false })),
  )
}

/** Whether a key is also the path of a command, whose own keys a table there holds. */
export const isSubcommand = (segments: ReadonlyArray<string>, inquiry: Inquiry): boolean =>
  perRun(inquiry, 'commands', () => {
    const declared = inquiry.levels().filter(({ node }) => !node.builtin)
    return new Set(declared.map(({ path }) => fold(path)))
  }).has(fold(segments.join(' ')))

/** The keys of a table that fold to the same as a name. Each table is indexed once, so a flag costs the same in any file. */
const spellings = (table: Table, name: string, inquiry: Inquiry): ReadonlyArray<string> => {
  const indexes = perRun(inquiry, 'indexes', () => new Map<Table, Map<string, Array<string>>>())
  let index = indexes.get(table)
  if (!index) {
    index = new Map()
    for (const key of table.keys()) {
      const folded = fold(key)
      const keys = index.get(folded)
      if (keys) keys.push(key)
      else index.set(folded, [key])
    }
    indexes.set(table, index)
  }
  return index.get(fold(name)) ?? []
}

/** Every place where a table has a key, as nested tables or with dots in one name. A null is not there; what cannot be read may hold it. */
export const findKey = (top: Table, { segments, exact }: KeyPath, slot: Slot, inquiry: Inquiry): Array<Match> => {
  // `-v` and `-V` fold alike, but each keeps its own key.
  const isTaken = (key: string): boolean => (slot.level.named.get(key) ?? slot) !== slot
  const children = (datum: Datum, name: string): Array<[string, Datum | undefined]> => {
    if (Array.isArray(datum)) return exact && /^\d+$/.test(name) ? [[name, datum[Number(name)]]] : []
    if (!(datum instanceof Map)) return []
    const keys = exact ? [name] : spellings(datum, name, inquiry).filter((key) => key === name || !isTaken(key))
    return keys.map((key) => [key, datum.get(key)])
  }
  const search = (datum: Datum | undefined, start: number, trail: ReadonlyArray<string>): Array<Match> => {
    if (datum === undefined || datum === null) return []
    if (start === segments.length || isUnreadable(datum)) return [{ key: trail.join('.'), datum }]
    return segments
      .slice(start)
      .flatMap((_, extra) =>
        children(datum, segments.slice(start, start + extra + 1).join('.')).flatMap(([key, child]) =>
          search(child, start + extra + 1, [...trail, key]),
        ),
      )
  }
  return search(top, 0, [])
}
