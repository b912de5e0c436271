import { grouped, suggest } from '../../core/internal.js'
import { fold } from './keys.js'

/** Gives the known names that are close to a word. */
export type Speller = (word: string) => Array<string>

/** A known name, in the forms in which it is compared. */
interface KnownName {
  readonly name: string
  readonly folded: string
  readonly characters: number
}

/** The set of a word's characters as bits: one for each small letter, and one that all other characters share. */
const charactersOf = (word: string): number => {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << Math.min(30, (word.charCodeAt(at) - 97) >>> 0)
  return bits
}

/** Whether at most `limit` bits are set. */
const isFew = (bits: number, limit: number): boolean =>
  bits === 0 || (limit >= 1 && isFew(bits & (bits - 1), limit - 1))

/** A word, and the word without each of its characters. Two words that are one edit apart have one of these in common. */
const stemsOf = (word: string): Array<string> => {
  const stems = [word]
  for (let at = 0; at < word.length; at++) stems.push(word.slice(0, at) + word.slice(at + 1))
  return stems
}

/** Makes a function that gives the entries which may be one edit from a word, without going through all of them. */
const indexOf = (entries: ReadonlyArray<KnownName>): ((typed: string) => Array<KnownName>) => {
  const index = grouped(entries.flatMap((entry) => stemsOf(entry.folded).map((stem) => [stem, entry] as const)))
  const longest = entries.reduce((most, { folded }) => Math.max(most, folded.length), 0)
  return (typed) => {
    const stems = typed.length > longest + 1 ? [] : stemsOf(typed).filter((stem) => index.has(stem))
    return [...new Set(stems.flatMap((stem) => index.get(stem) ?? []))]
  }
}

/**
 * Makes the speller for some names. It suggests only those that `isLikely` accepts for the word. A file may hold
 * thousands of other keys, and a program thousands of names, so only the first words are compared with every name. For
 * the rest it is sure to find a name only if that is one edit away.
 */
export const speller = (
  known: ReadonlyArray<string>,
  limit: number,
  isLikely: (word: string, name: string) => boolean = () => true,
): Speller => {
  const names = new Map(known.map((name) => [fold(name), name]))
  const entries = [...names].map(([folded, name]) => ({ name, folded, characters: charactersOf(folded) }))
  let scansLeft = 20 + 20_000 / entries.length
  let indexed: ReturnType<typeof indexOf> | undefined
  const entriesFor = (typed: string): ReadonlyArray<KnownName> => {
    if (scansLeft-- > 0) return entries
    indexed ??= indexOf(entries)
    return indexed(typed)
  }
  return (word) => {
    // No-break spaces that were pasted as indentation become part of a YAML key.
    const typed = fold(word.trim())
    const own = charactersOf(typed)
    // Each character that only one of two words has costs an edit. Counting those rules out most names far more cheaply
    // than the edit distance does.
    const candidates = entriesFor(typed)
      .filter(({ characters }) => isFew(own & ~characters, limit) && isFew(characters & ~own, limit))
      .filter(({ name, folded }) => Math.abs(folded.length - typed.length) <= limit && isLikely(word, name))
      .map(({ folded }) => folded)
    // A short word is allowed only one edit, because two turn it into another word, such as `host` into `port`.
    return suggest(typed, candidates, typed.length > 4 ? limit : Math.min(limit, 1)).map(
      (folded) => names.get(folded) as string,
    )
  }
}
