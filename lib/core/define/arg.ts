import type { Value } from '../model/value.js'
import type { ArgConstructors } from '../typing/ladder.js'
import { type Decoder, toValue } from '../value/decoder.js'
import * as values from '../value/values.js'
import { buildParam } from './amend.js'

/** The constructors of positionals. Each takes a name, then options. */
export const arg: ArgConstructors = {
  new: (name: string, value: Value<unknown> | Decoder<unknown>, ...options: Array<unknown>) =>
    buildParam('Arg', 'word', name, toValue(value), options),
  string: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'word', name, values.string, options),
  integer: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'word', name, values.integer, options),
  number: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'word', name, values.number, options),
  rest: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'rest', name, values.string, options),
}
