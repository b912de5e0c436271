import type { Option } from 'fp-ts/lib/Option.js'
import type { Value } from '../model/value.js'
import type { FlagLadder, FlagValueLadder } from '../typing/ladder.js'
import * as values from '../value/values.js'
import { buildParam } from './amend.js'

/** The constructors of flags. Each takes a name, then options. */
export const flag: {
  /** A flag that takes a word and decodes it with any value or io-ts codec: `Option<A>` in the input. */
  readonly new: FlagValueLadder
  /** A flag that takes any word. */
  readonly string: FlagLadder<Option<string>, 'optional'>
  /** A flag that takes a whole number. */
  readonly integer: FlagLadder<Option<number>, 'optional'>
  /** A flag that takes a finite number. */
  readonly number: FlagLadder<Option<number>, 'optional'>
  /** A flag that takes no word: true when given, else false. */
  readonly boolean: FlagLadder<boolean, 'switch'>
  /** A flag that counts how often it is given: `-vvv` is 3. */
  readonly count: FlagLadder<number, 'switch' | 'count'>
} = {
  new: (name: string, value: Value<unknown>, ...options: Array<unknown>) =>
    buildParam('Flag', 'word', name, value, options),
  string: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'word', name, values.string, options),
  integer: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'word', name, values.integer, options),
  number: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'word', name, values.number, options),
  boolean: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'switch', name, values.boolean, options),
  count: (name: string, ...options: Array<unknown>) => buildParam('Flag', 'count', name, values.integer, options),
}
