// What one word is, given the flags that a level accepts. The matcher decides what to do about it.
import type { Level, Lexer, Slot, Token } from '../model/level.js'
import { defaultOf } from '../plan/tree.js'

/**
 * Whether a word is a negative number, and so is data although it starts with a dash. A range that starts with one,
 * such as `-5..-1`, counts too.
 */
export const isNegative = (level: Level, word: string): boolean =>
  !level.flags.has(word.slice(0, 2)) && /^-(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?($|\.\.)/i.test(word)

/** Cuts `name=value` at its first `=`. */
export const cut = (word: string): [name: string, attached: string | undefined] => {
  const at = word.indexOf('=')
  return at < 0 ? [word, undefined] : [word.slice(0, at), word.slice(at + 1)]
}

/** A whole word as one flag, with any text after its `=`. */
export const lexWhole = (level: Level, word: string): [Token] => {
  const [spelling, attached] = cut(word)
  return [{ spelling, slot: level.flags.get(spelling), attached }]
}

/** The letters of `-xvf`, up to the first that takes the rest of the word or that is not known. */
export const lexCluster = (level: Level, word: string): Array<Token> => {
  const tokens: Array<Token> = []
  for (let at = 1; at < word.length; ) {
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

/** The flag that has exactly this spelling, here or in the default command. */
export const holderOf = (level: Level | undefined, spelling: string): Slot | undefined =>
  level && (level.flags.get(spelling) ?? holderOf(defaultOf(level), spelling))

/** The flags in a word; undefined if it is data. */
export const lex: Lexer = (level, word) => {
  const { lexers, singleDash } = level.grammar
  if (lexers)
    for (const lexer of lexers) {
      const tokens = lexer(level, word)
      if (tokens) return tokens
    }
  if (word[0] !== '-' || word.length < 2) return undefined
  const whole = lexWhole(level, word)
  if (word[1] === '-' || holderOf(level, whole[0].spelling)) return whole
  if (isNegative(level, word)) return undefined
  return singleDash ? whole : lexCluster(level, word)
}

/** Whether the level accepts every flag in a word. */
export const isAccepted = (tokens: ReadonlyArray<Token> | undefined): boolean => !!tokens?.[tokens.length - 1]?.slot

/** The level that accepts a word as flags: this one, or the default command that it would enter. */
export const acceptorOf = (level: Level | undefined, word: string): Level | undefined =>
  level && (level.flags.has(word) || ((word[0] === '-' || word[0] === '+') && isAccepted(lex(level, word))))
    ? level
    : level && acceptorOf(defaultOf(level), word)

/** Whether a flag that needs a value leaves this word alone. */
export const stopsValue = (level: Level, word: string): boolean => word === '--' || !!acceptorOf(level, word)

/** Whether a word has a space where the name of a flag would be, as `"- buy milk"` has. */
export const isProse = (word: string): boolean => /^[^=]*\s/.test(word)
