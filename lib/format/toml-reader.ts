import { parse, TomlError } from 'smol-toml'
import { type Datum, depthLimit, tooDeep, Unreadable } from './datum.js'

const convert = (value: unknown, depth: number): Datum => {
  if (typeof value === 'string') return value
  // The build makes the parser give the source text of each number, boolean and date as a symbol.
  if (typeof value === 'symbol') {
    const text = value.description as string
    return /^\d+[-:]/.test(text) ? text : { text }
  }
  if (depth > depthLimit) throw new Unreadable(tooDeep)
  if (Array.isArray(value)) return value.map((item) => convert(item, depth + 1))
  return new Map(Object.entries(value as object).map(([key, item]) => [key, convert(item, depth + 1)]))
}

/** Reads TOML 1.1. */
export const readToml = (text: string): Datum => {
  try {
    return convert(parse(text, { integersAsBigInt: 'asNeeded', maxDepth: depthLimit }), 1)
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown
    // The lines after the first quote the file.
    const [, cause = ''] = /: (.*)/.exec(thrown.message) ?? []
    throw new Unreadable(cause.includes('excessively nested') ? tooDeep : `invalid TOML: ${cause}`, thrown.line)
  }
}
