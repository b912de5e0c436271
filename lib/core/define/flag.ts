import type { Value } from '../model/value.js'
import type { FlagConstructors } from '../typing/ladder.js'
import { type Decoder, toValue } from '../value/decoder.js'
import * as values from '../value/values.js'
import { buildParam } from './amend.js'

/** The constructors of flags. Each takes a name, then options. */
export const flag: FlagConstructors = {
  new: (name: string, value: Value<unknown> | Decoder<unknown>, ...options: Array<unknown>) =>
    buildParam('Flag', 'word', name, toValue(value), options),
  string: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'word', name, values.string, options),
  integer: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'word', name, values.integer, options),
  number: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'word', name, values.number, options),
  boolean: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'switch', name, values.boolean, options),
  count: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'count', name, values.integer, options),
}
