import type { Params } from './fields.js'
import type { Key, Known, Listed } from './name.js'
import type { Param } from './param.js'

/** A fault, if the command has that trait. */
export type If<Trait, Traits, Fault> = [Trait & Listed<Traits>] extends [never] ? never : Fault

type IsRequired<Traits> = 'default' extends Traits
  ? false
  : 'required' extends Traits
    ? true
    : [Traits & ('optional' | 'repeated')] extends [never]
      ? true
      : false

type Kinds<Traits> = 'after dashes' extends Traits
  ? never
  : 'rest' extends Traits
    ? 'has rest' | 'has repeated'
    : 'repeated' extends Traits
      ? 'has repeated'
      : never

type Standing<Name extends string, Traits> =
  'leading' extends Listed<Traits>
    ? never
    : 'has positionals' | (IsRequired<Traits> extends true ? `needs <${Name}>` : never)

/** What a positional adds to the traits of its command. */
export type ArgTraits<A extends Param> = A extends unknown
  ? Standing<Known<A['name']>, A['_traits']> | `<${Known<A['name']>}>` | Kinds<A['_traits']>
  : never

/** The keys of a group's input that have no value when a subcommand runs. */
export type Unfilled<Traits> = Traits extends `needs <${infer Name}>` ? Key<Name> : never

/** The fault of reading these positionals of a group where a subcommand may run. */
export type Unread<Label extends string> =
  `${Label} has no value when a subcommand runs: declare hooks, providers and derived fields before it, or make it optional or leading`

// A positional that comes after `--` competes with no other. Unknown traits, which are `string`, also take this first
// branch, so they give no fault.
type Misplaced<Label extends string, Traits, Before> = 'after dashes' extends Traits
  ? never
  : ['repeated', 'has repeated'] extends [Traits, Before]
    ? `${Label} is a second repeated positional`
    : 'has rest' extends Before
      ? `${Label} follows a positional that takes all the rest`
      : IsRequired<Traits> extends true
        ? never
        : If<'has repeated', Before, `the optional ${Label} follows a repeated positional`>

/** The faults in the order of some positionals. `Before` holds the traits that the earlier ones gave the command. */
export type OrderFaults<List, Before, Found = never> = List extends readonly [
  infer Head extends Param,
  ...infer Tail extends Params,
]
  ? OrderFaults<
      Tail,
      Before | ArgTraits<Head>,
      Found | Misplaced<`<${Head['name'] & string}>`, Head['_traits'], Before>
    >
  : Found
