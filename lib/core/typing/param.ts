import type { Some } from 'fp-ts/lib/Option.js'
import type { Widened } from './mistake.js'
import type { After, Known, Malformed, Signed, Spelling, Twice } from './name.js'

// The traits of a flag or positional are a union of strings in which the compiler notes its options:
// - its spellings other than its name, and `spelled X` for each one from `withSpelling`
// - `mistake: why` for each misuse of an option
// - 'optional', 'required', 'default', 'repeated', 'rest', 'after dashes', 'leading', 'switch', 'count', 'implicit',
//   'greedy' and 'verbatim'
// - 'empty' or 'unset' for a list whose default is `[]` or `undefined`.
// If the traits are `string`, nothing is known of them.

/**
 * A flag whose type in a command's input is `Input`. `Flag` alone is any flag.
 * `Traits` is the compiler's own note of spellings and options; do not write it.
 */
export interface Flag<out Name extends string = string, out Input = unknown, out Traits = string> {
  readonly _tag: 'Flag'
  readonly name: Name
  /** For the compiler only. */
  readonly _input: Input
  /** For the compiler only. */
  readonly _traits: Traits
}

/**
 * A positional whose type in a command's input is `Input`. `Arg` alone is any positional.
 * `Traits` is the compiler's own note of options; do not write it.
 */
export interface Arg<out Name extends string = string, out Input = unknown, out Traits = string> {
  readonly _tag: 'Arg'
  readonly name: Name
  /** For the compiler only. */
  readonly _input: Input
  /** For the compiler only. */
  readonly _traits: Traits
}

/**
 * Any flag or positional. It puts no constraint on the fields, so the compiler can tell that a definition extends it
 * even inside a generic function, where the fields are type parameters.
 */
export interface Param {
  readonly _tag: 'Flag' | 'Arg'
  readonly name: unknown
  readonly _input: unknown
  readonly _traits: unknown
}

/** Any option of a flag or positional, for an array of options that is built at run time. */
// biome-ignore lint/suspicious/noExplicitAny: an option of unknown place must fit every flag and positional
export type ParamOption = (self: any) => unknown

/** The misuses of options that these traits record. */
export type Misuses<Traits> = string extends Traits ? never : After<'mistake: ', Traits>

/** The spellings that options have added. */
export type OtherSpellings<Traits> = string extends Traits ? never : Traits & Signed

type OptionFaults<Traits> = string extends Traits ? Widened : Misuses<Traits>

/** The faults of the name that a constructor is given, and of the result of its options. */
export type ConstructorFaults<Name extends string, Result> = Result extends { readonly _traits: infer Traits }
  ? Malformed<Name> | OptionFaults<Traits> | Twice<Spelling<Known<Name>> & OtherSpellings<Traits>>
  : 'an option did not return a flag or positional'

/**
 * The same type, but the compiler cannot infer it from the place where the result is used. That place would be checked
 * before the options are.
 */
export type Settled<Result> = Result extends infer Same ? Same : never

/** The type of a value that was given, which is also the type of a default. */
export type Present<Input, Traits> = string extends Traits
  ? unknown
  : 'optional' extends Traits
    ? Unwrapped<Input>
    : Input

/** The type of one word's value. */
export type Single<Input, Traits> = 'repeated' extends Traits ? Element<Input> : Present<Input, Traits>

type Unwrapped<Input> = Input extends Some<infer A> ? A : never
type Element<Input> = Input extends ReadonlyArray<infer A> ? A : Input extends undefined ? never : unknown
