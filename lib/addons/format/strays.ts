// Finds the strays in a config file: keys that nothing reads and that look like typing mistakes.

import type { Inquiry, Lookup } from '../../core/internal.js'
import { type Datum, isUnreadable, type Table, textOf } from './datum.js'
import { fold, isSubcommand, type KeyPath, keyPathsFor } from './keys.js'
import { type Speller, speller } from './speller.js'

/** A key that no flag reads, with the nearest ones that are read. */
export interface Stray {
  readonly key: string
  readonly suggestions: ReadonlyArray<string>
}

/** A node in the tree of the keys that a program reads. The key `db.host` has the parts `db` and `host`. */
interface KeyPart {
  readonly name: string
  /** The next parts. One that must be spelled exactly is under `=name`, and any other under `~` and its folded name. */
  readonly below: Map<string, KeyPart>
  /** A flag that is not hidden reads this or something below it. */
  listed: boolean
  /** A flag reads this very key. */
  read?: true
  /** That flag is a boolean. */
  isSwitch?: boolean
}

/** A file with more near misses than this was not written for this program. */
export const mostStrays = 20

// The most keys to keep as suspects. It is far above `mostStrays`, since many are cleared in the end, but it spares a
// huge file from being spell-checked in full.
const mostSuspects = 1000

const addKey = (top: KeyPart, { segments, exact }: KeyPath, listed: boolean, isSwitch: boolean): void => {
  let known = top
  for (const name of segments) {
    const id = exact ? `=${name}` : `~${fold(name)}`
    const next = known.below.get(id) ?? { name, below: new Map(), listed }
    next.listed ||= listed
    known.below.set(id, next)
    known = next
  }
  known.read = true
  known.isSwitch ||= isSwitch
}

const knownKeys = ({ format, location, within, flat }: Lookup, inquiry: Inquiry): KeyPart => {
  const top: KeyPart = { name: '', below: new Map(), listed: true }
  for (const { named, path, node } of inquiry.levels())
    for (const slot of named.values())
      for (const { lookup } of slot.sources) {
        if (lookup?.within !== within || (lookup.format ?? format) !== format) continue
        // Another location may turn out to be this file, so its keys are not strays; nor are they suggested.
        const listed = lookup.location === location && !slot.param.hidden && !node.hidden
        for (const key of keyPathsFor({ ...lookup, flat }, slot, path))
          addKey(top, key, listed && !key.current, slot.param.mode === 'switch')
      }
  return top
}

/** The parts directly below these that a name matches, exactly or in another spelling. */
const step = (parts: ReadonlyArray<KeyPart>, name: string): Array<KeyPart> =>
  parts.flatMap(({ below }) => [below.get(`=${name}`) ?? [], below.get(`~${fold(name)}`) ?? []].flat())

const listedNames = (reached: ReadonlyArray<KeyPart>): Array<string> =>
  reached.flatMap(({ below }) => [...below.values()]).flatMap(({ name, listed }) => (listed ? name : []))

const negation = /^(?:[nN][oO][-_]|[nN]o(?=[A-Z]|[a-z]{3}))/

/** The booleans that mean the opposite of a name: `color` for `no-color`, and `no-cache` for `cache`. */
const opposites = (parts: ReadonlyArray<KeyPart>, word: string): Array<string> =>
  (negation.test(word)
    ? step(parts, word.replace(negation, ''))
    : step(parts, `no-${word}`).filter(({ name }) => /^no[-_]/i.test(name))
  ).flatMap(({ name, listed, isSwitch }) => (listed && isSwitch ? name : []))

const negated = (datum: Datum): boolean => /^(false|no|off|0)$/i.test(textOf(datum) ?? '')

/** A key that looks like a stray. It is cleared if the rest of the file turns out to have the suggested keys too. */
interface Suspect extends Stray {
  /** Text to put after each suggested key, such as `: false` to suggest `color: false` for `no-color: true`. */
  readonly value?: string
  /** It is a stray even if the file also has the suggested key. */
  readonly certain?: boolean
}

/** The keys of a document that no flag in the whole tree reads, and that are close to one that is read. */
export const strayKeys = (top: Table, document: Lookup, assign: string, inquiry: Inquiry): Array<Stray> => {
  const limit = inquiry.levels().find(({ path }) => path === inquiry.command)?.distance ?? 0
  const root = knownKeys(document, inquiry)
  const suspects: Array<Suspect> = []
  const present = new Set<string>()
  const spellers = new Map<KeyPart | undefined, Speller>()
  const nearest = (parts: ReadonlyArray<KeyPart>, word: string): Array<string> => {
    const spell = spellers.get(parts[0]) ?? speller(listedNames(parts), limit)
    spellers.set(parts[0], spell)
    return spell(word)
  }
  /**
   * The keys of this name in the tables further up, for a key that was put under a command although a parent declares
   * its flag.
   */
  const above = (trail: ReadonlyArray<string>, word: string): Array<string> => {
    if (limit < 0 || !isSubcommand(trail, inquiry)) return []
    return trail.flatMap((_, length) => {
      const path = trail.slice(0, length)
      const flags = step(path.reduce(step, [root]), word).filter(({ listed, below }) => listed && below.size === 0)
      return flags.map(({ name }) => [...path, name].join('.'))
    })
  }
  /** The suspect for a key whose name at index `at` matches nothing below `parts`, with what may have been meant. */
  const diagnose = (parts: ReadonlyArray<KeyPart>, names: ReadonlyArray<string>, at: number, datum: Datum): Suspect => {
    const [key, trail, word] = [names.join('.'), names.slice(0, at), names[at] as string]
    const keyWith = (meant: string): string => [...trail, meant, ...names.slice(at + 1)].join('.')
    const opposite = limit >= 0 && at === names.length - 1 ? opposites(parts, word) : []
    if (opposite.length > 0) return { key, suggestions: opposite.map(keyWith), value: assign + negated(datum) }
    const near = nearest(parts, word).map(keyWith)
    return near.length > 0 || at === 0
      ? { key, suggestions: near }
      : { key, suggestions: above(trail, word), certain: true }
  }
  const lazy = inquiry.levels().filter(({ node }) => node.load)
  /** Whether a command that is not loaded may read a key: it reads its own table and those of its parents. */
  const mayBeRead = (trail: ReadonlyArray<string>): boolean => {
    const depth = trail.findIndex((_, at) => !isSubcommand(trail.slice(0, at + 1), inquiry))
    const table = trail.slice(0, depth < 0 ? undefined : depth).map(fold)
    return lazy.some(({ chain }) =>
      table.every((name, at) => {
        const node = chain[at + 1]?.node
        return node && [node.name, ...(node.formerNames ?? [])].map(fold).includes(name)
      }),
    )
  }
  const suspect = (trail: ReadonlyArray<string>, found: Suspect): void => {
    if (found.suggestions.length > 0 && !mayBeRead(trail)) suspects.push(found)
  }
  const visit = (table: Table, parts: ReadonlyArray<KeyPart>, prefix: ReadonlyArray<string>): void => {
    for (const [key, datum] of table) {
      const names = [...prefix, ...key.split('.')]
      let reached = parts
      for (let at = prefix.length; at < names.length && reached.length > 0; at++) {
        const next = step(reached, names[at] as string)
        if (next.length > 0) present.add(fold(names.slice(0, at + 1).join('.')))
        else if (suspects.length < mostSuspects) suspect(names.slice(0, at), diagnose(reached, names, at, datum))
        reached = next
      }
      if (!reached.some(({ below }) => below.size > 0)) continue
      if (datum instanceof Map) visit(datum, reached, names)
      else if (datum !== null && !isUnreadable(datum) && limit >= 0 && !reached.some(({ read }) => read)) {
        // The file has a plain value where a table belongs, as YAML makes of `retries:3` without its space. A list is
        // fine there if the program reads its items by index.
        const below = listedNames(reached)
        if (document.flat || (Array.isArray(datum) && below.some((name) => /^\d+$/.test(name)))) continue
        suspect(names.slice(0, -1), {
          key: names.join('.'),
          suggestions: below.map((name) => [...names, name].join('.')),
        })
      }
    }
  }
  visit(top, [root], [])
  // A key beside the one that it resembles is another program's, as `REDIS_HOST` is beside `REDIS_PORT`.
  return suspects
    .flatMap(({ key, suggestions, value = '', certain }) => {
      const absent = suggestions.filter((meant) => !present.has(fold(meant))).slice(0, 3)
      return absent.length > 0 || certain ? { key, suggestions: absent.map((meant) => meant + value) } : []
    })
    .slice(0, mostStrays)
}
