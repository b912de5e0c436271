// Tells a mistyped variable from the variable of another program that shares the `.env` file.

import { suggest, variableName } from '../../core/internal.js'

const wordsOf = (name: string): Array<string> => variableName(name).split('_').filter(Boolean)

const digitsOf = (word: string): string => word.replace(/\D/g, '')

const isSwap = (typed: string, meant: string): boolean => [...typed].sort().join() === [...meant].sort().join()

/** Whether one word of a name is a mistyping of another, and not a word of its own. */
const isWordSlip = (typed: string, meant: string, isLast: boolean, isPrefix: boolean): boolean => {
  // A number tells one thing from another, as in `DB2`, and so does the S of `HTTPS`.
  if (digitsOf(typed) !== digitsOf(meant) || /^HTTPS? HTTPS?$/.test(`${typed} ${meant}`)) return false
  // The first of several words names a program or a service, and many differ by a letter, as `MSSQL` and `MYSQL` do.
  const lacksLetter = typed.length < meant.length && !meant.startsWith(typed)
  if (isPrefix && !isSwap(typed, meant) && !lacksLetter) return false
  const [shorter, length] = [Math.min(typed.length, meant.length), Math.max(typed.length, meant.length)]
  // Two edits make `GITLAB` of `GITHUB`, which is as long, and of `GITEA`, which is short.
  if (suggest(typed, [meant], 1).length === 0)
    return shorter > 5 && shorter < length && typed.slice(0, 3) === meant.slice(0, 3)
  if (isSwap(typed, meant)) return length > 2
  // Another first letter makes `GID` of `UID`. A short word that is not the last names a service, as `SES` and `SMS` do.
  return (typed[0] === meant[0] || length > 5) && length > (isLast ? 2 : 3)
}

/**
 * Whether a variable that is close to another is likely a mistyping of it. Names are compared word by word, since
 * `DB_PORT` is as close to `PORT`, and `CACHE_HOST` to `CACHE_PORT`, as `RETRYS` is to `RETRIES`.
 */
export const isSlip = (typed: string, meant: string): boolean => {
  const [ours, theirs] = [wordsOf(meant), wordsOf(typed)]
  if (ours.join('') === theirs.join('')) return true
  return (
    ours.length === theirs.length &&
    theirs.every(
      (word, at) =>
        word === ours[at] || isWordSlip(word, ours[at] as string, at === ours.length - 1, at === 0 && ours.length > 1),
    )
  )
}
