import type { CommandParts } from './command.js'
import type { Flat, Key, Known, Listed, NoFields, Repeats, Spelling, Sure, Twice } from './name.js'
import type { Misuses, OtherSpellings, Param } from './param.js'

/** A list of flags or positionals. */
export type Params = ReadonlyArray<Param>

/**
 * The advice for an array of flags that is spread into an option. Without `as const`, the compiler cannot tell a
 * complete array from one that was filtered.
 */
export type AsConst = 'a spread array may lack any of its flags: add `as const` to it'

// `A | undefined`, as an alias that carries advice, which the compiler shows in hovers and errors. It is not used under
// `exactOptionalPropertyTypes`, where adding `undefined` would change the type.
type Perhaps<A, _Why> = A | undefined

/** The fields of some flags or positionals, any of which may be missing when the program runs. */
type PossibleFields<Some extends Param, IsArray = false> = [Some] extends [never]
  ? NoFields
  : [Some['name']] extends [Known<Some['name']>]
    ? {
        [P in Some as Key<P['name'] & string>]?: [IsArray, { a: undefined }] extends [true, { a?: 1 }]
          ? Perhaps<P['_input'], AsConst>
          : P['_input']
      }
    : Record<string, unknown>

/** `true` for a single literal; it includes `false` for a union, `string` or a pattern. */
type IsOne<Name, All = Name> = Name extends Known<Name> ? (All extends Name ? true : false) : false

type Field<P extends Param> =
  false extends IsOne<P['name']> ? PossibleFields<P> : { [K in Key<P['name'] & string>]: P['_input'] }

type EachField<List extends Params, Found = NoFields> = [List] extends [
  readonly [infer Head extends Param, ...infer Tail extends Params],
]
  ? EachField<Tail, Found & Field<Head>>
  : [List] extends [readonly [...infer Rest extends Params, infer Last extends Param]]
    ? EachField<Rest, Found> & Field<Last>
    : Found & PossibleFields<List[number], true>

/** The fields that some flags or positionals add to an input. Only those at a fixed place are certain. */
export type Fields<List extends Params> = List['length'] extends 1 ? Field<List[0]> : Flat<EachField<List>>

/** The spellings of a flag, as far as the compiler knows them. */
export type Spellings<P extends Param> = P extends unknown
  ? Spelling<Known<P['name']>> | OtherSpellings<P['_traits']>
  : never

/** What flags add to the traits of their command. */
export type FlagTraits<P extends Param> = [P] extends [unknown]
  ? Spellings<P> | (Listed<P['_traits']> & `spelled ${string}`)
  : never

/** All that a flag or positional claims for itself in a command: its spellings and its key. */
export type Claims<P extends Param> = P['_tag'] extends 'Flag'
  ? Spellings<P> | Key<Known<P['name']>>
  : Key<Known<P['name']>>

/**
 * All the keys and spellings that are claimed in a command. Its other traits come along too, which does no harm, as
 * none of them can equal a key or a spelling.
 */
export type Taken<C extends CommandParts> = Listed<keyof C['_input']> | Listed<C['_traits']>

type Clash<Shared, Name> = [Shared] extends [never] ? never : Sure<Name, Twice<Shared>>

/** The faults of declaring some flags or positionals in a command. One alone, the usual case, takes a short cut. */
export type ParamFaults<List extends Params, Self extends CommandParts> = List['length'] extends 1
  ? Misuses<List[0]['_traits']> | Clash<Claims<List[0]> & Taken<Self>, List[0]['name']>
  :
      | Misuses<List[number]['_traits']>
      | Twice<Repeats<{ [I in keyof List]: Sure<List[I]['name'], Claims<List[I]>> }, Taken<Self>>>
