export * as value from './value/values.js'
