import { parse } from 'dotenv'
import type { Doubt, Reader } from '../datum.js'

const settingStart = /^(?:export\s+)?([\w.-]+)(?:\s*=|:(?=\s|$))/

// Without `fast`, dotenv takes quadratic time on blank lines.
const parseDotenv = (text: string): Record<string, string> => parse(text, { fast: true })

// The most lines without a name that are kept track of, as each costs memory. A file with more was not written by hand.
const mostNameless = 100_000

/** A suspect: a line that dotenv may skip or misread. It is harmless if it turns out to lie inside a quoted value. */
interface DoubtfulLine {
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

const suspectsIn = (text: string): Array<DoubtfulLine> => {
  const suspects: Array<DoubtfulLine> = []
  let [line, counted, nameless] = [1, 0, 0]
  let empty: number | undefined
  for (const { 0: content, index: start } of text.matchAll(/\S[^\n]*/g)) {
    for (; counted < start; counted++) if (text[counted] === '\n') line++
    const [name = '', key] = settingStart.exec(content) ?? []
    const written = content.slice(name.length)
    const above = /^["'`]/.test(content) ? empty : undefined
    empty = written.trim() ? undefined : line
    // A name of digits is a suspect too, because `valuesByLine` uses the numbers of lines as names.
    if (key ? empty || /[#\\]/.test(written) || /^\d+$/.test(key) : content[0] !== '#' && nameless++ < mostNameless)
      suspects.push({ line, start, end: start + content.length, key, written, above })
  }
  return suspects
}

const rewrite = (
  text: string,
  suspects: ReadonlyArray<DoubtfulLine>,
  lineFor: (suspect: DoubtfulLine) => string,
): string =>
  suspects.map((suspect, at) => text.slice(suspects[at - 1]?.end ?? 0, suspect.start) + lineFor(suspect)).join('') +
  text.slice(suspects.at(-1)?.end ?? 0)

/**
 * The values of the suspects, by line number. dotenv reports no positions, so it is given a copy of the text in which
 * each suspect is a setting named after its line's number. Those that come back were not inside quotes.
 */
const valuesByLine = (text: string, suspects: ReadonlyArray<DoubtfulLine>): Record<string, string> =>
  parseDotenv(
    rewrite(text, suspects, ({ line, key, written, above }) =>
      above ? written : `${line}=${key ? '' : '#'}${written}`,
    ),
  )

/** How a value differs from what its writer is likely to have meant. */
const surprise = (written: string, value: string): string | undefined => {
  const hash = written.indexOf('#')
  const before = written.slice(0, hash)
  if (hash >= 0 && value === before.trim() && /\S/.test(before.at(-1) ?? written[1] ?? ''))
    return 'ends at a #, which starts a comment'
  // A key or certificate is meant to have line ends.
  if (!written.trimStart().startsWith('"') || value.includes('-----BEGIN')) return undefined
  const [firstLine = ''] = value.split(/[\n\r]/, 1)
  const cause = /^\\[nr]/.exec(written.trimStart().slice(firstLine.length + 1))?.[0]
  return cause && `has ${cause} in double quotes, which is read as a line end`
}

/** Reads a `.env` file as the dotenv package does, except that `NAME:` at the end of a line is empty. */
export const readDotenv: Reader = (text) => {
  const suspects = suspectsIn(text)
  const values = suspects.length > 0 ? valuesByLine(text, suspects) : {}
  const outside = suspects.filter(({ line, above }) => (above ? values[above] === '' : line in values))
  // dotenv would take the line end for the space after a colon, and the next line for the value.
  const bare = outside.filter(({ written }) => !written)
  const top = new Map(Object.entries(parseDotenv(rewrite(text, bare, ({ key }) => `${key}=`))))
  const doubts = new Map<string, Doubt>()
  for (const { line, key, written } of outside) {
    const value = values[line] as string
    // A later line may have set it again.
    const cause = key && top.get(key) === value && surprise(written, value)
    if (cause)
      doubts.set(key, {
        line,
        message: `the value of ${key} ${cause}; put it in single quotes to keep it as it is written`,
      })
  }
  return { top, doubts, skipped: outside.filter(({ key }) => !key).map(({ line }) => line) }
}
