import type { Value } from '../model/value.js'
import type { ArgLadder, ArgValueLadder } from '../typing/ladder.js'
import * as values from '../value/values.js'
import { buildParam } from './amend.js'

/** The constructors of positionals. Each takes a name, then options. */
export const arg: {
  /** A required positional, decoded with any value or io-ts codec. */
  readonly new: ArgValueLadder
  /** A required positional that is any word. */
  readonly string: ArgLadder<string, never>
  /** A required positional that is a whole number. */
  readonly integer: ArgLadder<number, never>
  /** A required positional that is a finite number. */
  readonly number: ArgLadder<number, never>
  /** Every word from its first on, untouched, flags and `--` included. */
  readonly rest: ArgLadder<ReadonlyArray<string>, 'repeated' | 'rest'>
} = {
  new: (name: string, value: Value<unknown>, ...options: Array<unknown>) =>
    buildParam('Arg', 'word', name, value, options),
  string: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'word', name, values.string, options),
  integer: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'word', name, values.integer, options),
  number: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'word', name, values.number, options),
  rest: (name: string, ...options: Array<unknown>) => buildParam('Arg', 'rest', name, values.string, options),
}
