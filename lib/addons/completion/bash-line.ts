// Bash cuts a line at `=` and `:`, leaves its quotes in, and inserts a candidate as it is. So its words are read and
// written here, and not in the script, where no later release could mend them.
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
    // Readline keeps the sign that starts a host or a variable.
    else if (piece.length === 1 && wordBreaks.includes(piece)) start = '@$'.includes(piece) ? index : index + 1
  }
  return line.slice(start)
}

/**
 * The end of the line that readline replaces. Bash passes just that, but after `sudo` and its like bash-completion passes
 * the last of COMP_WORDS, which keeps an open quote, lies past the cursor, or is only the `=` that ends a word. Then the
 * script sends `wordBreaks`. That of release 1.0 does not, so a tail that cannot be readline's has to give it away.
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
  // Readline lets a quote at the start replace the one that is open.
  return escaped[0] === quote ? quote + escaped : escaped
}

/** The same for the end of a word. Readline closes the quote, unless the text ends with one. */
export const finishIn = (quote: Quote, text: string): string => {
  const escaped = escapeIn(quote, text)
  return escaped.endsWith(quote) ? escaped + quote : escaped
}
