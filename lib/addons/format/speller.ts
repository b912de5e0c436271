import { suggest } from '../../core/internal.js'
import { fold } from './keys.js'

/** Gives the known names that are close to a word. */
export type Speller = (word: string) => Array<string>

/** The set of a word's characters as bits: one for each small letter, and one that all other characters share. */
const charactersOf = (word: string): number => {
  let bits = 0
  for (let at = 0; at < word.length; at++) bits |= 1 << Math.min(30, (word.charCodeAt(at) - 97) >>> 0)
  return bits
}

/** Whether at most `limit` bits are set. */
const isFew = (bits: number, limit: number): boolean =>
  bits === 0 || (limit >= 1 && isFew(bits & (bits - 1), limit - 1))

/** Makes the speller for some names. A file may hold thousands of other keys, so each is dismissed cheaply. */
export const speller = (known: ReadonlyArray<string>, limit: number): Speller => {
  const names = new Map(known.map((name) => [fold(name), name]))
  const options = [...names.keys()].map((folded) => ({ folded, characters: charactersOf(folded) }))
  const alike = new Map<number, Array<string>>()
  return (word) => {
    // No-break spaces that were pasted as indentation become part of a YAML key.
    const typed = fold(word.trim())
    const own = charactersOf(typed)
    // Each character that only one of two words has costs an edit. Counting those rules out most names far more cheaply
    // than the edit distance does.
    const candidates =
      alike.get(own) ??
      options
        .filter(({ characters }) => isFew(own & ~characters, limit) && isFew(characters & ~own, limit))
        .map(({ folded }) => folded)
    alike.set(own, candidates)
    // A short word is allowed only one edit, because two turn it into another word, such as `host` into `port`.
    return suggest(typed, candidates, typed.length > 4 ? limit : Math.min(limit, 1)).map(
      (folded) => names.get(folded) as string,
    )
  }
}
