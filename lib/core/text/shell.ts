// The quoting of a POSIX shell, and nothing else of one: `$`, `*`, `#`, `;` and `|` are ordinary characters.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'

const unclosed = (line: string, at: number): Either<string, never> => {
  const rows = line.slice(0, at).split('\n')
  const column = `column ${[...(rows.at(-1) as string)].length + 1}`
  const place = line.trimEnd().includes('\n') ? `line ${rows.length}, ${column}` : column
  return E.left(`the ${line[at] === '"' ? 'double' : 'single'} quote at ${place} is not closed`)
}

/**
 * The words of a line, by the quoting of a POSIX shell and with no expansion. A `Left` says where a quote is left open.
 */
export const splitWords = (line: string): Either<string, ReadonlyArray<string>> => {
  const words: Array<string> = []
  let word: string | undefined
  let opened: number | undefined
  for (let at = 0; at < line.length; at++) {
    const character = line.charAt(at)
    const next = line.charAt(at + 1)
    const quote = opened === undefined ? undefined : line[opened]
    if (character === '\\' && next && quote !== "'" && (!quote || '$`"\\\n'.includes(next))) {
      if (next !== '\n') word = (word ?? '') + next
      at++
    } else if (character === quote) opened = undefined
    else if (!quote && (character === '"' || character === "'")) {
      opened = at
      word ??= ''
    } else if (!quote && ' \t\n'.includes(character)) {
      if (word !== undefined) words.push(word)
      word = undefined
    } else word = (word ?? '') + character
  }
  if (opened !== undefined) return unclosed(line, opened)
  return E.right(word === undefined ? words : [...words, word])
}

/** Text as a POSIX shell needs it between single quotes. */
export const escapeSingleQuotes = (text: string): string => text.replaceAll("'", "'\\''")

// zsh expands a leading `=`.
const quoteUnless = (isPlain: boolean, word: string): string =>
  isPlain && word[0] !== '=' ? word : `'${escapeSingleQuotes(word)}'`

/** A word for a person to type. A leading `~/` is left for the shell to expand, and symbols beyond ASCII stay bare. */
export const shellWord = (word: string): string =>
  quoteUnless(/^(~\/)?[\w%+,./:=@\u00a1-\uffff-]+$/.test(word) && !/\s/.test(word), word)

// A shell takes a first word with `=` in it for an assignment, so such a word needs quotes. The expression looks for
// one bad character, as repeating a Unicode class over a long word would overflow the stack.
const standsForItself = (word: string, at: number): boolean =>
  !/^$|[^\p{L}\p{N}_%+,./:=@-]/u.test(word) && !(at === 0 && word.includes('=') && word[0] !== '-')

/** The line that `splitWords`, or a POSIX shell, reads as these words. */
export const joinWords = (words: ReadonlyArray<string>): string =>
  words.map((word, at) => quoteUnless(standsForItself(word, at), word)).join(' ')
