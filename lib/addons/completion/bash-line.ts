// Bash cuts a line at `=` and `:`, leaves its quotes in, and inserts a candidate as it is. So words have to be split
// and escaped for it. That is done here, because a later release could not mend a script that is already installed.
import { escapeSingleQuotes } from '../../core/internal.js'

/** The quote that is open, if any. */
type Quote = '' | "'" | '"'

/** A command line up to the cursor. */
interface TypedLine {
  /** Without their quotes, and with nothing expanded. The last is the one being typed. */
  readonly words: ReadonlyArray<string>
  readonly quote: Quote
  /** Whether the last word is the file of a redirection. */
  readonly redirected: boolean
}

const pieces =
  /\\(.?)|'([^']*)('?)|"((?:\\.?|[^"\\])*)("?)|([ \t\n]+)|\$\([^)]*\)|`[^`]*`|[<>]\([^)]*\)|((?:(?<= )\d+|&)?[<>][<>&|]* *)|./gs

/** Splits a line as bash would, leaving out redirections. */
export const readLine = (line: string): TypedLine => {
  const words: Array<string> = []
  let word: string | undefined
  let quote: Quote = ''
  let redirected = false
  for (const [piece, escaped, single, singleEnd, double, doubleEnd, space, redirection] of line.matchAll(pieces)) {
    if (space || redirection) {
      if (word !== undefined && !redirected) words.push(word)
      word = undefined
      redirected = !!redirection
    } else if (escaped !== '\n') {
      word = (word ?? '') + (escaped ?? single ?? double?.replace(/\\(?:([$`"\\])|\n|$)/g, '$1') ?? piece)
      quote = singleEnd === '' ? "'" : doubleEnd === '' ? '"' : ''
    }
  }
  return { words: [...words, word ?? ''], quote, redirected }
}

const cutTail = (line: string, wordBreaks: string): string => {
  let start = 0
  for (const { 0: piece, 3: singleEnd, 5: doubleEnd, 6: space, 7: redirection, index } of line.matchAll(pieces)) {
    if (singleEnd === '' || doubleEnd === '') start = index + 1
    else if (space || redirection) start = index + piece.length
    // Readline counts the `@` of a host and the `$` of a variable as part of the word.
    else if (piece.length === 1 && wordBreaks.includes(piece)) start = '@$'.includes(piece) ? index : index + 1
  }
  return line.slice(start)
}

/**
 * The tail of the line, which is the part that readline replaces with a candidate. Bash itself gives that as `passed`.
 * After `sudo` and its like, bash-completion gives the last of COMP_WORDS instead, which may keep an open quote, reach
 * past the cursor, or be only the `=` that ends a word. The script then sends `wordBreaks`, and the tail is cut here.
 * The script of release 1.0 never sends them, so `passed` is also distrusted where it cannot be readline's tail.
 */
export const tailOf = (line: string, passed: string, wordBreaks: string | undefined): string => {
  const isCutOff = /^[=:]+$/.test(passed) && /[^\s=:]$/.test(line.slice(0, -passed.length))
  const isTrusted = wordBreaks === undefined && line.endsWith(passed) && !isCutOff && !readLine(line).quote
  return isTrusted ? passed : cutTail(line, wordBreaks ?? '=:')
}

/** Text as it has to be typed where this quote is open. */
export const escapeIn = (quote: Quote, text: string): string => {
  if (!quote) return text.replace(/[^\w%+,./:=@\u0080-\uffff-]/g, '\\$&')
  // No backslash hides `!` from history expansion between double quotes.
  const escaped = quote === "'" ? escapeSingleQuotes(text) : text.replace(/[$`"\\]/g, '\\$&').replaceAll('!', '"\\!"')
  // If the text starts with the open quote, readline drops one of the two, so it is doubled.
  return escaped[0] === quote ? quote + escaped : escaped
}

/**
 * Like `escapeIn`, for text that finishes a word. Readline adds the closing quote unless the text already ends with
 * that character, so in that case it is added here.
 */
export const finishIn = (quote: Quote, text: string): string => {
  const escaped = escapeIn(quote, text)
  return escaped.endsWith(quote) ? escaped + quote : escaped
}
