export type { Value, ValueCodec } from './value/value.js'
export * as value from './value/values.js'
