import type { Option } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Broken, Known, Listed, Long, Malformed, Repeats, Signed, Spelling, Twice } from './name.js'
import type { Arg, Flag, Param, Present, Single } from './param.js'

/** The same flag or positional with another input and other traits. */
type Retyped<Self extends Param, Input, Traits> = Self['_tag'] extends 'Flag'
  ? Flag<Self['name'] & string, Input, Traits>
  : Arg<Self['name'] & string, Input, Traits>

/** The same with more traits. */
type Marked<Self extends Param, Traits> = Retyped<Self, Self['_input'], Self['_traits'] | Traits>

/** The trait that records a misuse. */
type Misuse<Why> = `mistake: ${Why & string}`

/** The type in the input, given that of one word's value and the traits. */
type Shaped<A, Traits> = string extends Traits
  ? unknown
  : 'repeated' extends Traits
    ?
        | ('required' extends Traits ? ReadonlyNonEmptyArray<A> : ReadonlyArray<A>)
        | ('unset' extends Traits ? undefined : never)
    : 'optional' extends Traits
      ? Option<A>
      : A

/** The same with traits that decide how its values are wrapped. */
type Reshaped<Self extends Param, Traits> = Retyped<
  Self,
  Shaped<Single<Self['_input'], Self['_traits']>, Traits>,
  Traits
>

/**
 * A literal's type without `readonly`. A literal that was inferred on its own is read-only, although it would also have
 * fitted a mutable type. This has to be exported: otherwise the compiler unrolls it into users' declaration files, and
 * never finishes checking them.
 */
export type Thawed<Literal> = Literal extends ReadonlyArray<unknown> | Record<string, unknown>
  ? { -readonly [K in keyof Literal]: Thawed<Literal[K]> }
  : Literal

// The types are compared inside arrays, not tuples, since the compiler can then give an answer even where both are the
// same type parameter.
type Unfit<Literal, Expected, Why> =
  ReadonlyArray<Literal> extends ReadonlyArray<Expected>
    ? never
    : [Thawed<Literal>] extends [Expected]
      ? never
      : Misuse<Why>

type Having<Trait, Traits, Why> = [Trait & Listed<Traits>] extends [never] ? never : Misuse<Why>

type Unless<Trait, Traits, Added> = Trait extends Traits ? never : Added

type Short<Letter extends string, Traits> = Letter extends Long
  ? Misuse<`withShort takes one letter without a dash, not '${Letter}'`>
  : `-${Letter}` | Misuse<Malformed<Letter> | Twice<`-${Letter}` & Listed<Traits>>>

type Aliases<Names, Traits> =
  Names extends ReadonlyArray<unknown>
    ?
        | Spelling<Known<Names[number]>>
        | Misuse<
            Malformed<Names[number]> | Twice<Repeats<{ [I in keyof Names]: Spelling<Known<Names[I]>> }, Listed<Traits>>>
          >
    : never

type Unspellable<Word> = Word extends Broken | '--'
  ? `'${Word}' is not a valid spelling: it is one word, without spaces or '='`
  : never

type Exact<Words, Traits> =
  Words extends ReadonlyArray<unknown>
    ?
        | (Known<Words[number]> & Signed)
        | `spelled ${Known<Words[number]>}`
        | Misuse<
            | Unspellable<Words[number]>
            | Twice<Repeats<{ [I in keyof Words]: Known<Words[I]> }, Listed<Traits> & Signed>>
          >
    : never

/** The misuse that `asRepeated` or `withImplicit` mends when it follows. */
type IdleGreed = 'mistake: asGreedy needs asRepeated or withImplicit'

/** `Traits` if this is a flag that takes a word, and otherwise the misuse `Why`. */
type ForWord<Self extends Param, Traits, Why> = [Self['_tag'], Listed<Self['_traits']> & 'switch'] extends [
  'Flag',
  never,
]
  ? Traits
  : Misuse<Why>

type Taking<Self extends Param, Manner, Rival, Also = never> = ForWord<
  Self,
  Manner | Also | Having<Rival, Self['_traits'], 'a flag is greedy or verbatim, not both'>,
  `only a flag that takes a word can be ${Manner & string}`
>

/**
 * `undefined` if the type of a default includes it and is not `any`, and otherwise never. It indexes a table because a
 * conditional type would stay undecided for a type parameter.
 */
type Unset<Literal> = { [typed: string]: Literal & undefined; no: never }[unknown extends Literal
  ? 'no'
  : undefined extends Literal
    ? string
    : 'no']

type Defaulted<Input, Traits, Literal> = string extends Traits
  ? string
  :
      | Exclude<Traits, 'optional' | 'empty' | 'unset'>
      | 'default'
      | ('repeated' extends Traits
          ? Literal extends readonly []
            ? 'empty'
            : Literal extends undefined
              ? 'unset'
              : never
          : never)
      | Unfit<Literal, Present<Input, Traits> | undefined, 'the default does not have the type of the value'>

/** What each option makes of a flag or positional, where `P` is the type of its parameters. */
export interface ParamChanges<Self extends Param, P> {
  param: Self
  misplaced: Marked<Self, Misuse<'a flag or positional is given an option that is for commands'>>
  default: Retyped<
    Self,
    Present<Self['_input'], Self['_traits']> | Unset<P>,
    Defaulted<Self['_input'], Self['_traits'], P>
  >
  required: Reshaped<
    Self,
    | Exclude<Self['_traits'], 'optional'>
    | 'required'
    | Having<'empty', Self['_traits'], 'a required list cannot have an empty default'>
  >
  optional: Reshaped<Self, Exclude<Self['_traits'], 'required'> | Unless<'repeated', Self['_traits'], 'optional'>>
  repeated: 'repeated' extends Listed<Self['_traits']>
    ? Self
    : Reshaped<
        Self,
        | Exclude<Self['_traits'], 'optional' | IdleGreed>
        | 'repeated'
        | Having<'default', Self['_traits'], 'put asRepeated or withSeparator before withDefault([…])'>
        | Having<'count', Self['_traits'], 'a count cannot also be repeated'>
      >
  short: Marked<
    Self,
    Self['_tag'] extends 'Flag' ? Short<Known<P>, Self['_traits']> : Misuse<'a positional has no short spelling'>
  >
  alias: Marked<Self, Self['_tag'] extends 'Flag' ? Aliases<P, Self['_traits']> : Misuse<'a positional has no alias'>>
  formerName: Marked<
    Self,
    Self['_tag'] extends 'Flag' ? Aliases<P, Self['_traits']> : Misuse<'a positional has no former name'>
  >
  spelling: Marked<
    Self,
    Self['_tag'] extends 'Flag' ? Exact<P, Self['_traits']> : Misuse<'a positional has no spelling'>
  >
  greedy: Marked<
    Self,
    Taking<
      Self,
      'greedy',
      'verbatim',
      [Self['_traits'] & ('repeated' | 'implicit')] extends [never] ? IdleGreed : never
    >
  >
  verbatim: Marked<Self, Taking<Self, 'verbatim', 'greedy'>>
  leading: Marked<Self, Self['_tag'] extends 'Arg' ? 'leading' : Misuse<'only a positional can be leading'>>
  afterDashes: Marked<Self, Self['_tag'] extends 'Arg' ? 'after dashes' : Misuse<'only a positional can come after --'>>
  negatable: Marked<
    Self,
    Unfit<
      [Self['_tag'], false],
      ['Flag', Single<Self['_input'], Self['_traits']>],
      'only a boolean flag can be negatable'
    >
  >
  implicit: Retyped<
    Self,
    Self['_input'],
    | Exclude<Self['_traits'], IdleGreed>
    | ForWord<
        Self,
        | 'implicit'
        | Unfit<P, Single<Self['_input'], Self['_traits']>, 'the implicit value does not have the type of the value'>,
        'only a flag that takes a word can have an implicit value'
      >
  >
}
