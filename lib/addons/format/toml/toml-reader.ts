import { parse, TomlError } from 'smol-toml'
import { type Datum, depthLimit, type Reader, tooDeep, Unreadable } from '../datum.js'
import { numberLiterals } from './toml-literals.js'

const parseToml = (text: string): unknown => {
  try {
    return parse(text, { integersAsBigInt: 'asNeeded', maxDepth: depthLimit })
  } catch (thrown) {
    if (!(thrown instanceof TomlError)) throw thrown
    // The lines after the first quote the file.
    const [, cause = ''] = /: (.*)/.exec(thrown.message) ?? []
    throw new Unreadable(cause.includes('excessively nested') ? tooDeep : `invalid TOML: ${cause}`, thrown.line)
  }
}

/** The parser leaves dates to `Date`, which takes February 30 for a day in March. */
const isImpossibleDate = (literal: string): boolean =>
  /^\d{4}-/.test(literal) && new Date(literal.slice(0, 10)).getUTCDate() !== Number(literal.slice(8, 10))

const convert = (value: unknown, written: (value: unknown) => string, depth: number): Datum => {
  if (typeof value === 'string') return value
  if (typeof value !== 'object') {
    const text = written(value)
    return /^\d+[-:]/.test(text) ? text : { text }
  }
  if (depth > depthLimit) throw new Unreadable(tooDeep)
  if (Array.isArray(value)) return value.map((item) => convert(item, written, depth + 1))
  return new Map(Object.entries(value as object).map(([key, item]) => [key, convert(item, written, depth + 1)]))
}

/** Reads TOML 1.1. */
export const readToml: Reader = (text) => {
  const { text: numbered, literals, offsets } = numberLiterals(text)
  // `String` gives plain integers and booleans back as they were written, so the numbered copy need not be parsed.
  if (literals.every((literal) => /^(0|-?[1-9]\d*|true|false)$/.test(literal)))
    return { top: convert(parseToml(text), String, 1) }
  // Only the document as it was written shows whether its literals are valid.
  parseToml(text)
  const impossible = offsets[literals.findIndex(isImpossibleDate)]
  if (impossible !== undefined)
    throw new Unreadable('invalid TOML: invalid date', text.slice(0, impossible).split('\n').length)
  return { top: convert(parseToml(numbered), (index) => literals[index as number] as string, 1) }
}
