import { parse } from 'dotenv'
import type { Doubt, Reader } from './datum.js'

const settingStart = /^\s*(?:export\s+)?([\w.-]+)(?:\s*=|:(?=\s|$))/

// The default pattern takes quadratic time on blank lines.
const parseDotenv = (text: string): Record<string, string> => parse(text, { fast: true })

/**
 * The value on each line that is not blank, a comment or inside quotes, by the line's index. dotenv tells no positions, so
 * it is given a copy in which every line is a setting with its index for a name. Those that come back were not in quotes.
 */
const valuesByLine = (lines: ReadonlyArray<string>): Record<string, string> => {
  const copy = [...lines]
  const quotedBelow = new Map<number, number>()
  let empty: number | undefined
  lines.forEach((line, index) => {
    const first = line.trimStart()[0]
    if (!first) return
    const start = settingStart.exec(line)?.[0]
    const rest = start ? line.slice(start.length) : `#${line}`
    // dotenv also takes a quoted value from the line after its name.
    if (empty !== undefined && '"\'`'.includes(first)) quotedBelow.set(empty, index)
    else if (first !== '#') copy[index] = `${index}=${rest}`
    empty = rest.trim() ? undefined : index
  })
  const values = parseDotenv(copy.join('\n'))
  for (const [above, index] of quotedBelow) if (values[above] === '') values[index] = ''
  return values
}

/** Whether a line needs no closer look, inside quotes or not. */
const isPlain = (line: string): boolean => /^\s*(#|$|[\w.-]+=[^#\\]*$)/.test(line)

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
  const lines = text.split('\n')
  const values = lines.every(isPlain) ? {} : valuesByLine(lines)
  const skipped: Array<number> = []
  const doubts = new Map<string, Doubt>()
  const mended = lines.map((line, index) => {
    const value = values[index]
    if (value === undefined) return line
    const [start, key] = settingStart.exec(line) ?? []
    if (!start || !key) {
      skipped.push(index + 1)
      return line
    }
    const cause = surprise(line.slice(start.length), value)
    const message = `the value of ${key} ${cause}; put it in single quotes to keep it as it is written`
    if (cause) doubts.set(key, { line: index + 1, message })
    else doubts.delete(key)
    // dotenv would take the line end for the space after a colon, and the next line for the value.
    return start === line ? `${line} ` : line
  })
  return { top: new Map(Object.entries(parseDotenv(mended.join('\n')))), skipped, doubts }
}
