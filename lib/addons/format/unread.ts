// Sorts the keys of a file into those that a program reads and those that it does not.

import type { Inquiry } from '../../core/internal.js'
import { type Datum, isUnreadable, type Table } from './datum.js'
import { fold, isSubcommand } from './keys.js'
import { type KeyPart, step } from './known-keys.js'

/** A table of the file in which the program reads some keys. */
export interface KnownTable {
  /** Its key, as the file spells it. */
  readonly trail: ReadonlyArray<string>
  readonly parts: ReadonlyArray<KeyPart>
  /** The folded names in it that the program knows, and those that it does not. */
  readonly known: Set<string>
  readonly unknown: Set<string>
}

/** A key that nothing reads. */
export interface UnreadKey {
  /** The last table on its way that the program knows. */
  readonly section: KnownTable
  /** The names of the key below that table. There are none if the key is the table's own, and holds no table. */
  readonly rest: ReadonlyArray<string>
  readonly datum: Datum
  /** It lies in a table that some flag reads as a whole. */
  readonly isInValue: boolean
}

/** What a file has of the keys that a program knows, and what else it has. */
export interface Survey {
  readonly top: KnownTable
  readonly unread: ReadonlyArray<UnreadKey>
  /** The folded keys that the file has, and that the program knows. */
  readonly present: ReadonlySet<string>
}

/** Makes the test of whether a command that is not loaded may read in a table: in its own, and in those of its parents. */
const lazyTables = (inquiry: Inquiry): ((trail: ReadonlyArray<string>) => boolean) => {
  const tables = new Set<string>()
  for (const { chain } of inquiry.levels().filter(({ node }) => node.load)) {
    let paths = ['']
    tables.add('')
    for (const { node } of chain.slice(1)) {
      paths = paths.flatMap((path) => [node.name, ...(node.formerNames ?? [])].map((name) => `${path} ${fold(name)}`))
      for (const path of paths) tables.add(path)
    }
  }
  return (trail) => {
    if (tables.size === 0) return false
    const depth = trail.findIndex((_, at) => !isSubcommand(trail.slice(0, at + 1), inquiry))
    return tables.has(['', ...trail.slice(0, depth < 0 ? undefined : depth).map(fold)].join(' '))
  }
}

/** Goes through a file beside the tree of the keys that are read. It leaves out what a lazy command might read. */
export const surveyOf = (file: Table, root: ReadonlyArray<KeyPart>, inquiry: Inquiry): Survey => {
  const unread: Array<UnreadKey> = []
  const present = new Set<string>()
  const sections = new Map<string, KnownTable>()
  const mayBeRead = lazyTables(inquiry)
  const sectionAt = (trail: ReadonlyArray<string>, parts: ReadonlyArray<KeyPart>): KnownTable => {
    const id = JSON.stringify(trail)
    const section = sections.get(id) ?? { trail, parts, known: new Set(), unknown: new Set() }
    sections.set(id, section)
    return section
  }
  const visit = (section: KnownTable, [name, ...rest]: ReadonlyArray<string>, datum: Datum, inValue: boolean): void => {
    const { trail, parts } = section
    const isRead = parts.some(({ read }) => read)
    const isInValue = inValue || isRead
    if (name !== undefined) {
      const next = step(parts, name)
      section[next.length > 0 ? 'known' : 'unknown'].add(fold(name))
      if (next.length > 0) {
        present.add(fold([...trail, name].join('.')))
        visit(sectionAt([...trail, name], next), rest, datum, isInValue)
      } else if (!mayBeRead(trail)) unread.push({ section, rest: [name, ...rest], datum, isInValue })
    } else if (parts.some(({ below }) => below.size > 0)) {
      if (datum instanceof Map) for (const [key, item] of datum) visit(section, key.split('.'), item, isInValue)
      else if (datum !== null && !isUnreadable(datum) && !isRead && !mayBeRead(trail.slice(0, -1)))
        unread.push({ section, rest: [], datum, isInValue })
    }
  }
  const top = sectionAt([], root)
  visit(top, [], file, false)
  return { top, unread, present }
}
