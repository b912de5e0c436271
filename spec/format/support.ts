import { type Flag, type ParseError, type ParseResult, parse, source } from 'clip-ts'
import type { yaml } from 'clip-ts/yaml'
import { errorsOf, holding, ran, reading } from '../source/support.js'

/** `json`, `yaml`, `toml` or `dotenv`. */
export type Format = typeof yaml

/** Parses an empty command line whose flags read this text from the file `/a`. */
export const from = (format: Format, text: string, ...flags: Array<Flag>): ParseResult =>
  parse(reading(source.config(format('a')), ...flags), [], holding('a', text))

/** The value of one flag, out of its Option. */
export const valueFrom = (format: Format, text: string, flag: Flag): unknown => {
  const [value] = Object.values(ran(from(format, text, flag)).input) as Array<{ _tag?: string; value?: unknown }>
  return value?._tag === 'Some' || value?._tag === 'None' ? value.value : value
}

/** What the only error of a parse says. */
export const causeOf = (result: ParseResult): string => {
  const describe = (error: ParseError): string =>
    error._tag === 'InvalidValue'
      ? `must be ${error.expected}`
      : error._tag === 'SourceFailed'
        ? [error.line ?? [], error.message].flat().join(': ')
        : error._tag
  return errorsOf(result).map(describe).join(' and ')
}
