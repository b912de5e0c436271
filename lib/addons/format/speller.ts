import { suggest } from '../../core/internal.js'
import { fold } from './keys.js'

/** Gives the known names that are close to a word. */
export type Speller = (word: string) => Array<string>

/** One bit for each small letter that a word has, and one for all other characters. */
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
    // Each character that only one side has takes an edit, which rules out most pairs at a fraction of the cost.
    const candidates =
      alike.get(own) ??
      options
        .filter(({ characters }) => isFew(own & ~characters, limit) && isFew(characters & ~own, limit))
        .map(({ folded }) => folded)
    alike.set(own, candidates)
    // Two edits turn one short word into another, such as `host` into `port`.
    return suggest(typed, candidates, typed.length > 4 ? limit : Math.min(limit, 1)).map(
      (folded) => names.get(folded) as string,
    )
  }
}
