import * as values from './values.js'

// Not `export * as`: bundlers keep the call that builds a namespace, and with it every value, even if none is used.
/** The built-in values, each an io-ts codec from and to a word. */
export const value: typeof values = {
  bigint: values.bigint,
  binary: values.binary,
  boolean: values.boolean,
  custom: values.custom,
  duration: values.duration,
  hex: values.hex,
  integer: values.integer,
  json: values.json,
  number: values.number,
  octal: values.octal,
  oneOf: values.oneOf,
  pair: values.pair,
  path: values.path,
  range: values.range,
  refine: values.refine,
  regexp: values.regexp,
  schema: values.schema,
  string: values.string,
  symbol: values.symbol,
  time: values.time,
  transform: values.transform,
  truncatedInteger: values.truncatedInteger,
  tuple: values.tuple,
  url: values.url,
}
