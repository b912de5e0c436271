import { parse } from 'dotenv'
import type { Assignment, Reader } from '../datum.js'
import { doubtAbout } from './dotenv-doubts.js'

const settingStart = /^(?:export\s+)?([\w.-]+)(?:\s*=|:(?=\s|$))/

// Without `fast`, dotenv takes quadratic time on blank lines.
const parseDotenv = (text: string): Record<string, string> => parse(text, { fast: true })

// The most lines without a name that are kept track of, as each costs memory. A file with more was not written by hand.
const mostNameless = 100_000

/** A line that is neither blank nor a comment. It may turn out to lie inside a quoted value. */
interface FilledLine {
  /** Its number. */
  readonly line: number
  readonly start: number
  readonly end: number
  readonly key: string | undefined
  /** What follows the `=` or `:`. */
  readonly written: string
  /**
   * Set if this line starts with a quote and follows an empty setting: the number of that setting's line. dotenv may
   * take this line for its value.
   */
  readonly above: number | undefined
}

const linesIn = (text: string): Array<FilledLine> => {
  const lines: Array<FilledLine> = []
  let [line, counted, nameless] = [1, 0, 0]
  let empty: number | undefined
  for (const { 0: content, index: start } of text.matchAll(/\S[^\n]*/g)) {
    for (; counted < start; counted++) if (text[counted] === '\n') line++
    const [name = '', key] = settingStart.exec(content) ?? []
    const written = content.slice(name.length)
    const above = /^["'`]/.test(content) ? empty : undefined
    empty = written.trim() ? undefined : line
    if (key || (content[0] !== '#' && nameless++ < mostNameless))
      lines.push({ line, start, end: start + content.length, key, written, above })
  }
  return lines
}

const rewrite = (text: string, lines: ReadonlyArray<FilledLine>, textFor: (line: FilledLine) => string): string =>
  lines.map((line, at) => text.slice(lines[at - 1]?.end ?? 0, line.start) + textFor(line)).join('') +
  text.slice(lines.at(-1)?.end ?? 0)

/**
 * The values on some lines, by line number. dotenv reports no positions, so it is given a copy of the text in which
 * each of these lines is a setting named after its number. Those that come back were not inside quotes.
 */
const valuesByLine = (text: string, lines: ReadonlyArray<FilledLine>): Record<string, string> =>
  parseDotenv(
    rewrite(text, lines, ({ line, key, written, above }) => (above ? written : `${line}=${key ? '' : '#'}${written}`)),
  )

/** Reads a `.env` file as the dotenv package does, except that `NAME:` at the end of a line is empty. */
export const readDotenv: Reader = (text) => {
  const lines = linesIn(text)
  const numbered = valuesByLine(text, lines)
  const outside = lines.filter(({ line, above }) => (above ? numbered[above] === '' : line in numbered))
  // The lines inside quotes were numbered too, which has changed the values that they are part of.
  const values = outside.length < lines.length ? valuesByLine(text, outside) : numbered
  // dotenv would take the line end for the space after a colon, and the next line for the value.
  const bare = outside.filter(({ written }) => !written)
  const top = new Map(Object.entries(parseDotenv(rewrite(text, bare, ({ key }) => `${key}=`))))
  const settings = new Map<string, Assignment>()
  for (const { line, key, written } of outside) {
    if (!key || !top.has(key)) continue
    const value = values[line] ?? ''
    settings.set(key, { line, value, doubt: doubtAbout(key, written, value), earlier: settings.get(key) })
  }
  // dotenv also reads a setting whose `=` stands on a later line than its name, and no line is known for that.
  for (const [key, value] of top) if (settings.get(key)?.value !== value) settings.set(key, { value })
  return { top, settings, skipped: outside.filter(({ key }) => !key).map(({ line }) => line) }
}
