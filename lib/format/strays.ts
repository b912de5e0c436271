// Finds the keys that nothing reads and that look like a slip.
import { suggest } from '../define/suggest.js'
import type { Inquiry } from '../source/source.js'
import type { Table } from './datum.js'
import { fold, isSubcommand, keyPathsFor, type Lookup } from './keys.js'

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
}

// A file with more near misses than this was not written for this program.
const mostStrays = 20

const knownKeys = (document: string, inquiry: Inquiry): Known => {
  const top: Known = { name: '', below: new Map(), listed: true }
  for (const { named, path, node } of inquiry.levels())
    for (const subject of named.values())
      for (const source of subject.sources) {
        const { lookup } = source as { lookup?: Lookup }
        if (lookup?.document !== document) continue
        for (const { segments, exact } of keyPathsFor(lookup, subject, path)) {
          let known = top
          for (const name of segments) {
            const id = exact ? `=${name}` : `~${fold(name)}`
            const next = known.below.get(id) ?? { name, below: new Map(), listed: false }
            next.listed ||= !subject.param.hidden && !node.hidden
            known.below.set(id, next)
            known = next
          }
        }
      }
  return top
}

/** The parts that a name stands for: a derived one, an exact one, or both. */
const step = (level: ReadonlyArray<Known>, name: string): Array<Known> =>
  level.flatMap(({ below }) => [below.get(`=${name}`) ?? [], below.get(`~${fold(name)}`) ?? []].flat())

/** One bit for each small letter that a word has, and one for all other characters. */
const charactersOf = (word: string): number => {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << Math.min(30, (word.charCodeAt(at) - 97) >>> 0)
  return bits
}

/** Whether at most `limit` bits are set. */
const isFew = (bits: number, limit: number): boolean =>
  bits === 0 || (limit >= 1 && isFew(bits & (bits - 1), limit - 1))

/** Makes the function that gives the names close to a word, among those read in one table. */
const speller = (level: ReadonlyArray<Known>, limit: number): ((word: string) => Array<string>) => {
  const listed = level.flatMap(({ below }) => [...below.values()]).filter((known) => known.listed)
  const names = new Map(listed.map(({ name }) => [fold(name), name]))
  const options = [...names.keys()].map((folded) => ({ folded, characters: charactersOf(folded) }))
  const alike = new Map<number, Array<string>>()
  return (word) => {
    // No-break spaces that were pasted as indentation become part of a YAML key.
    const typed = fold(word.trim())
    const own = charactersOf(typed)
    // Each character that only one side has takes an edit, which rules out most pairs at a fraction of the cost.
    const candidates =
      alike.get(own) ??
      options
        .filter(({ characters }) => isFew(own & ~characters, limit) && isFew(characters & ~own, limit))
        .map(({ folded }) => folded)
    alike.set(own, candidates)
    return suggest(typed, candidates, limit).map((folded) => names.get(folded) as string)
  }
}

/** The keys of a document that no flag in the whole tree reads, and that are close to one that is read. */
export const strayKeys = (top: Table, document: string, inquiry: Inquiry): Array<Stray> => {
  const limit = inquiry.levels().find(({ path }) => path === inquiry.command)?.distance ?? 0
  const root = knownKeys(document, inquiry)
  const strays: Array<Stray> = []
  const spellers = new Map<Known | undefined, ReturnType<typeof speller>>()
  const nearest = (level: ReadonlyArray<Known>, word: string): Array<string> => {
    const spell = spellers.get(level[0]) ?? speller(level, limit)
    spellers.set(level[0], spell)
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
  const visit = (table: Table, level: ReadonlyArray<Known>, prefix: ReadonlyArray<string>): void => {
    for (const [key, datum] of table) {
      if (strays.length === mostStrays) return
      const names = [...prefix, ...key.split('.')]
      let reached = level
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
      if (datum instanceof Map && reached.some(({ below }) => below.size > 0)) visit(datum, reached, names)
    }
  }
  visit(top, [root], [])
  return strays
}
