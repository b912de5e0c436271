// What one word is, given the flags that a level accepts. The scanner decides what to do about it.
import type { Level, Slot } from '../model/level.js'
import { defaultOf } from '../plan/tree.js'

/** One flag in a word, with the text attached to it. It has no slot if the level does not accept it. */
export interface Token {
  readonly spelling: string
  readonly slot: Slot | undefined
  readonly attached: string | undefined
}

// Also the start of a range: `-5..-1`.
const negativeNumber = /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?($|\.\.)/i

/** Cuts `name=value` at its first `=`. */
export const cut = (word: string): [name: string, attached: string | undefined] => {
  const at = word.indexOf('=')
  return at < 0 ? [word, undefined] : [word.slice(0, at), word.slice(at + 1)]
}

/** The letters of `-xvf`, up to the first that takes the rest of the word or that is not known. */
export const lexCluster = (level: Level, word: string, start: number): Array<Token> => {
  const tokens: Array<Token> = []
  for (let at = start; at < word.length; ) {
    const letter = String.fromCodePoint(word.codePointAt(at) as number)
    at += letter.length
    const spelling = `-${letter}`
    const slot = level.flags.get(spelling)
    const last = !slot || slot.param.mode === 'word' || word[at] === '='
    const attached = last && at < word.length ? word.slice(word[at] === '=' ? at + 1 : at) : undefined
    tokens.push({ spelling, slot, attached })
    if (last) break
  }
  return tokens
}

/** The flags in a word that starts with a dash; undefined if the word is data. */
export const lexDashed = (level: Level, word: string): Array<Token> | undefined => {
  if (word[0] !== '-' || word.length < 2) return undefined
  if (word[1] !== '-')
    return !level.flags.has(word.slice(0, 2)) && negativeNumber.test(word)
      ? level.numbered && [{ spelling: word, slot: level.numbered, attached: word.slice(1) }]
      : lexCluster(level, word, 1)
  const [spelling, attached] = cut(word)
  return [{ spelling, slot: level.flags.get(spelling), attached }]
}

/** The flag that `name=value` sets under the key-value syntax. */
export const lexKeyValue = (level: Level, word: string): Array<Token> | undefined => {
  if (!level.keyValue) return undefined
  const [name, attached] = cut(word)
  if (attached === undefined || name[0] === '-') return undefined
  const spelling = level.flags.has(`--${name}`) ? `--${name}` : `-${name}`
  const slot = level.flags.get(spelling)
  return slot && !slot.param.builtin ? [{ spelling, slot, attached }] : undefined
}

/** Whether the level accepts every flag in a word. Only the last of them can be unknown. */
export const isAccepted = (tokens: ReadonlyArray<Token> | undefined): boolean => !!tokens?.[tokens.length - 1]?.slot

/** Whether a flag that needs a value leaves this word alone. A group also accepts its default command's flags. */
export const stopsValue = (level: Level | undefined, word: string | undefined): boolean =>
  word === undefined ||
  (!!level &&
    word[0] === '-' &&
    (word === '--' || isAccepted(lexDashed(level, word)) || stopsValue(defaultOf(level), word)))
