// Finds the keys that nothing reads and that look like a slip.
import type { Inquiry } from '../model/source.js'
import type { Table } from './datum.js'
import { fold, isSubcommand, type KeyPath, keyPathsFor, type Lookup } from './keys.js'
import { type Speller, speller } from './speller.js'

/** A key that no flag reads, with the nearest ones that are read. */
interface Stray {
  readonly key: string
  readonly suggestions: ReadonlyArray<string>
}

/** One part of the keys that a program reads. */
interface Known {
  readonly name: string
  /** By `=` and the name for an exact key, by `~` and its fold for a derived one. */
  readonly below: Map<string, Known>
  /** A flag that is not hidden reads this or something below it. */
  listed: boolean
  /** A flag reads this very key. */
  read?: true
}

// A file with more near misses than this was not written for this program.
const mostStrays = 20

const addKey = (top: Known, { segments, exact }: KeyPath, listed: boolean): void => {
  let known = top
  for (const name of segments) {
    const id = exact ? `=${name}` : `~${fold(name)}`
    const next = known.below.get(id) ?? { name, below: new Map(), listed }
    next.listed ||= listed
    known.below.set(id, next)
    known = next
  }
  known.read = true
}

const knownKeys = ({ format, location }: Lookup, inquiry: Inquiry): Known => {
  const top: Known = { name: '', below: new Map(), listed: true }
  for (const { named, path, node } of inquiry.levels())
    for (const slot of named.values())
      for (const source of slot.sources) {
        // Only a config source has one.
        const { lookup } = source as { lookup?: Lookup }
        if (lookup?.format !== format) continue
        // Another location may turn out to be this file, so its keys are not strays; nor are they suggested.
        const listed = lookup.location === location && !slot.param.hidden && !node.hidden
        for (const key of keyPathsFor(lookup, slot, path)) addKey(top, key, listed)
      }
  return top
}

/** The parts that a name stands for: a derived one, an exact one, or both. */
const step = (parts: ReadonlyArray<Known>, name: string): Array<Known> =>
  parts.flatMap(({ below }) => [below.get(`=${name}`) ?? [], below.get(`~${fold(name)}`) ?? []].flat())

const listedNames = (reached: ReadonlyArray<Known>): Array<string> =>
  reached.flatMap(({ below }) => [...below.values()]).flatMap(({ name, listed }) => (listed ? name : []))

/** The keys of a document that no flag in the whole tree reads, and that are close to one that is read. */
export const strayKeys = (top: Table, document: Lookup, inquiry: Inquiry): Array<Stray> => {
  const limit = inquiry.levels().find(({ path }) => path === inquiry.command)?.distance ?? 0
  const root = knownKeys(document, inquiry)
  const strays: Array<Stray> = []
  const spellers = new Map<Known | undefined, Speller>()
  const nearest = (parts: ReadonlyArray<Known>, word: string): Array<string> => {
    const spell = spellers.get(parts[0]) ?? speller(listedNames(parts), limit)
    spellers.set(parts[0], spell)
    return spell(word)
  }
  /** The same name further up, where a key was put under a command although a parent declares its flag. */
  const above = (trail: ReadonlyArray<string>, word: string): Array<string> => {
    if (limit < 0 || !isSubcommand(trail, inquiry)) return []
    return trail.flatMap((_, length) => {
      const path = trail.slice(0, length)
      const flags = step(path.reduce(step, [root]), word).filter(({ listed, below }) => listed && below.size === 0)
      return flags.map(({ name }) => [...path, name].join('.'))
    })
  }
  const visit = (table: Table, parts: ReadonlyArray<Known>, prefix: ReadonlyArray<string>): void => {
    for (const [key, datum] of table) {
      if (strays.length === mostStrays) return
      const names = [...prefix, ...key.split('.')]
      let reached = parts
      for (let at = prefix.length; at < names.length && reached.length > 0; at++) {
        const [trail, word] = [names.slice(0, at), names[at] as string]
        const next = step(reached, word)
        if (next.length === 0) {
          const near = nearest(reached, word).map((meant) => [...trail, meant, ...names.slice(at + 1)].join('.'))
          const suggestions = near.length > 0 || at === 0 ? near : above(trail, word)
          if (suggestions.length > 0) strays.push({ key: names.join('.'), suggestions })
        }
        reached = next
      }
      if (!reached.some(({ below }) => below.size > 0)) continue
      if (datum instanceof Map) visit(datum, reached, names)
      else if (datum !== null && limit >= 0 && !reached.some(({ read }) => read) && isSubcommand(names, inquiry)) {
        // A command's section that is not a table, as `retries:3` without its space makes it in YAML.
        const suggestions = listedNames(reached)
          .slice(0, 3)
          .map((name) => [...names, name].join('.'))
        if (suggestions.length > 0) strays.push({ key: names.join('.'), suggestions })
      }
    }
  }
  visit(top, [root], [])
  return strays
}
