import type { Option, Some } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Dashed, Key, Known, Malformed, Mistake, Spelling, Twice } from './name.js'

/**
 * A flag whose type in a command's input is `Input`. `Flag` alone is any flag.
 * `Traits` is the compiler's own note of spellings and options; do not write it.
 */
export interface Flag<out Name extends string = string, out Input = unknown, out Traits extends string = string> {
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
export interface Arg<out Name extends string = string, out Input = unknown, out Traits extends string = string> {
  readonly _tag: 'Arg'
  readonly name: Name
  /** For the compiler only. */
  readonly _input: Input
  /** For the compiler only. */
  readonly _traits: Traits
}

export type Param = Flag | Arg

/** Any option of a flag or positional, for an array of options that is built at run time. */
// biome-ignore lint/suspicious/noExplicitAny: an option of unknown place must fit every flag and positional
export type ParamOption = (self: any) => unknown

export type ParamKind = 'flag' | 'boolean' | 'count' | 'arg' | 'rest'

/** What a constructor makes before any option. */
export type NewParam<Kind extends ParamKind, Name extends string, A> = [Malformed<Name>] extends [never]
  ? NewParams<Name, A>[Kind]
  : Mistake<Malformed<Name>>

interface NewParams<Name extends string, A> {
  flag: Flag<Name, Option<A>, Spelling<Known<Name>> | 'optional'>
  boolean: Flag<Name, A, Spelling<Known<Name>> | 'switch'>
  count: Flag<Name, A, Spelling<Known<Name>> | 'switch' | 'count'>
  arg: Arg<Name, A, never>
  rest: Arg<Name, ReadonlyArray<A>, 'repeated'>
}

export type LooseParam<Kind extends ParamKind, Name extends string> = Kind extends 'arg' | 'rest'
  ? Arg<Name>
  : Flag<Name>

/** The type of a value that was given, which is also the type of a default. */
export type Present<Input, Traits> = string extends Traits
  ? unknown
  : 'optional' extends Traits
    ? Unwrapped<Input>
    : Input

/** The type of one word's value. */
export type Single<Input, Traits> = 'repeated' extends Traits ? Element<Input> : Present<Input, Traits>

type Unwrapped<Input> = Input extends Some<infer A> ? A : never
type Element<Input> = Input extends ReadonlyArray<infer A> ? A : unknown

type Same<Tag, Name extends string, Input, Traits extends string> = Tag extends 'Flag'
  ? Flag<Name, Input, Traits>
  : Arg<Name, Input, Traits>

type Respelled<Name extends string, Input, Traits extends string, Added extends string> = [Added & Traits] extends [
  never,
]
  ? Flag<Name, Input, Traits | Added>
  : Mistake<Twice<Added & Traits>>

type Aliased<Name extends string, Input, Traits extends string, Alias extends string> = [Malformed<Alias>] extends [
  never,
]
  ? Respelled<Name, Input, Traits, Spelling<Known<Alias>>>
  : Mistake<Malformed<Alias>>

/** What each option makes of a flag or positional, where `P` is the type of its parameter. */
export interface ParamChanges<Tag, Name extends string, Input, Traits extends string, P> {
  param: Same<Tag, Name, Input, Traits>
  default: [P] extends [Present<Input, Traits>]
    ? Same<Tag, Name, Present<Input, Traits>, Exclude<Traits, 'optional'> | 'default'>
    : Mistake<`the default of '${Name}' does not have the type of its value`>
  required: 'repeated' extends Traits
    ? Same<Tag, Name, ReadonlyNonEmptyArray<Element<Input>>, Traits | 'required'>
    : Same<Tag, Name, Present<Input, Traits>, Exclude<Traits, 'optional'> | 'required'>
  optional: 'repeated' extends Traits
    ? Same<Tag, Name, ReadonlyArray<Element<Input>>, Exclude<Traits, 'required'>>
    : Same<Tag, Name, Option<Present<Input, Traits>>, Exclude<Traits, 'required'> | 'optional'>
  repeated: 'repeated' extends Traits
    ? Same<Tag, Name, Input, Traits>
    : 'default' extends Traits
      ? Mistake<`'${Name}' must be repeated before it has a default: put withDefault([…]) last`>
      : 'count' extends Traits
        ? Mistake<`'${Name}' is a count, which cannot also be repeated`>
        : Same<
            Tag,
            Name,
            'required' extends Traits
              ? ReadonlyNonEmptyArray<Present<Input, Traits>>
              : ReadonlyArray<Present<Input, Traits>>,
            Exclude<Traits, 'optional'> | 'repeated'
          >
  short: Tag extends 'Arg'
    ? Mistake<`'${Name}' is a positional, which has no short spelling`>
    : [Exclude<Spelling<Known<P & string>>, `-${Dashed}`>] extends [never]
      ? [Known<P & string>] extends [never]
        ? Flag<Name, Input, Traits>
        : Mistake<`withShort takes one letter without a dash, not '${P & string}'`>
      : Aliased<Name, Input, Traits, P & string>
  alias: Tag extends 'Arg'
    ? Mistake<`'${Name}' is a positional, which has no alias`>
    : Aliased<Name, Input, Traits, P & string>
  negatable: [Tag, Single<Input, Traits>] extends ['Flag', boolean]
    ? Flag<Name, Input, Traits>
    : Mistake<`'${Name}' is not a boolean flag, so it cannot be negatable`>
  implicit: [Tag, P, Traits & 'switch'] extends ['Flag', Single<Input, Traits>, never]
    ? Flag<Name, Input, Traits>
    : Mistake<`'${Name}' is not a flag that takes a value of the type given to withImplicit`>
}

/** The fields that some flags or positionals add to an input. An array built at run time may lack any of its members. */
export type Fields<Params extends ReadonlyArray<Param>> = number extends Params['length']
  ? Params extends readonly [infer Head extends Param, ...infer Tail extends ReadonlyArray<Param>]
    ? Fields<[Head]> & Fields<Tail>
    : string extends Params[number]['name']
      ? Record<string, Params[number]['_input']>
      : { [P in Params[number] as Key<P['name']>]?: P['_input'] }
  : { [P in Params[number] as Key<P['name']>]: P['_input'] }

/** The spellings of a flag, as far as the compiler knows them. */
export type Spellings<P> = P extends { readonly _traits: infer Traits }
  ? string extends Traits
    ? never
    : Traits & Dashed
  : never

/** All that a flag or positional claims for itself in a command: its spellings and its key. */
export type Claims<P> = P extends { readonly name: infer Name extends string } ? Spellings<P> | Key<Known<Name>> : never

/** The claims that are made twice, among the parameters or with those seen before. */
export type Repeats<Params, Seen, Found = never> = Params extends readonly [infer Head, ...infer Tail]
  ? Repeats<Tail, Seen | Claims<Head>, Found | (Claims<Head> & Seen)>
  : Found
