// The quoting of a POSIX shell, and nothing else of one: `$`, `*`, `#`, `;` and `|` are ordinary characters.
import type { Either } from 'fp-ts/lib/Either.js'
import { left, right } from '../model/data.js'
import { escapeSingleQuotes } from './words.js'

const unclosed = (line: string, at: number): Either<string, never> => {
  const rows = line.slice(0, at).split('\n')
  const column = `column ${[...(rows.at(-1) as string)].length + 1}`
  const place = line.trimEnd().includes('\n') ? `line ${rows.length}, ${column}` : column
  return left(`the ${line[at] === '"' ? 'double' : 'single'} quote at ${place} is not closed`)
}

/** The words of a line, by the quoting of a POSIX shell and with no expansion. A `Left` says where a quote is left open. */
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
  return right(word === undefined ? words : [...words, word])
}

// zsh expands a leading `=`, and every shell takes a first word with one for an assignment.
const isPlain = (word: string, at: number): boolean =>
  /^[\p{L}\p{N}_%+,./:=@-]+$/u.test(word) && !(at === 0 ? word.includes('=') && word[0] !== '-' : word[0] === '=')

/** The line that `splitWords`, or a POSIX shell, reads as these words. */
export const joinWords = (words: ReadonlyArray<string>): string =>
  words.map((word, at) => (isPlain(word, at) ? word : `'${escapeSingleQuotes(word)}'`)).join(' ')
