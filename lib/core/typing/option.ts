import type { Context } from '../model/context.js'
import type { CommandParts } from './command.js'
import type { CommandChanges } from './command-changes.js'
import type { Mistake } from './mistake.js'
import type { Flat, IsUnion, Known, Signed, Spelling } from './name.js'
import type { Param } from './param.js'
import type { ParamChanges } from './param-changes.js'

type CommandChange = keyof CommandChanges<never, never>
type ParamChange = keyof ParamChanges<never, never>
type OptionKind = CommandChange | ParamChange

/**
 * The type of a definition after one option. It is exported so that declaration files can name an option kept in a
 * `const`; do not write it.
 */
export type Amended<T, Kind extends OptionKind, P = never> = Changed<T, Kind, P> extends infer Result ? Result : never

// `Amended` hides these branches behind an `infer`. If the compiler could see them, it would work out each one for an
// unknown `T` at every use, and `InPlace` would infer from them inside `flow`.
type Changed<T, Kind, P> = unknown extends T
  ? Misapplied<Kind, P>
  : T extends CommandParts
    ? CommandChanges<T, P>[Kind extends CommandChange ? Kind : 'misplaced']
    : T extends Param
      ? ParamChanges<T, P>[Kind extends ParamChange ? Kind : 'misplaced']
      : Misapplied<Kind, P>

// The compiler compares two options by putting `any` for `T`. This result keeps them distinct then. Otherwise
// `yes ? withFlag(a) : withFlag(b)` would get the type of its first branch.
type Misapplied<Kind, P> = { readonly misapplied: [Kind, P] }

/** An option that fits any definition, in place, in a `const` or in `flow`. A constraint on `T` would break `flow`. */
export type Amendment<Kind extends OptionKind, P = never> = <T>(self: T) => Amended<T, Kind, P>

/**
 * An option whose parameters are typed from the definition that it is written in, and that is checked again when it is
 * applied, so that it also works in a `const`. `Place` and those after it are inferred from that definition.
 */
export type InPlace<
  Kind extends OptionKind,
  P,
  Place,
  Input,
  Traits = unknown,
  Failures = unknown,
  Result = unknown,
> = <T>(self: Surrounding<T, Place, Input, Traits, Failures, Result>) => Amended<T, Kind, P>

/**
 * Always `T`. The branch that is never taken lets the compiler infer `Place`, `Input` and the others from the
 * definition that the option is about to receive.
 */
type Surrounding<T, Place, Input, Traits, Failures, Result> =
  NoInfer<Place> extends unknown
    ? T
    : // Apart, as nothing would be inferred from a flag, which lacks the last two.
      { readonly _tag: Place; readonly _input: Input; readonly _traits: Traits } & {
        readonly _failures: Failures
        readonly _result: Result
      }

/** The default of `Place`, which it keeps when an option is written outside any definition, as in a `const`. */
export type Unplaced = 'unplaced'

/** Anything at all. The first member only gives a Reader written in place the type of its parameter. */
// biome-ignore lint/suspicious/noConfusingVoidType: an action may return nothing
export type Effect = ((context: Context) => unknown) | NonNullable<unknown> | null | undefined | void

/** A function of a command's input. Outside a command its parameter may be annotated with any object type. */
export type Handler<Place, Input, Given = Context> = Place extends Unplaced
  ? { method(input: object, context: Context): Effect }['method']
  : (input: Flat<Input>, context: Given) => Effect

/** The spellings that these options would add to a flag. */
export type SpellingsFrom<Option> =
  Option extends Amendment<infer Kind, infer P>
    ? Kind extends 'spelling'
      ? Known<P[keyof P & number]> & Signed
      : Spelling<Known<Kind extends 'short' ? P : Kind extends 'alias' | 'formerName' ? P[keyof P & number] : never>>
    : never

type IsSpread<Options extends ReadonlyArray<unknown>> = number extends Options['length'] ? true : IsUnion<Options>

type IsTooLong<Options, Rungs extends number> = `${Rungs}` extends keyof Options ? true : false

/** `true` for a text, flag, command or source that stands where an option should, and needs an option around it. */
type IsBare<Given> = unknown extends Given ? false : Given extends string | { readonly _tag: string } ? true : false

type Wrapping<Option> = Option extends (self: Param) => unknown
  ? 'put a text in withSummary(…), a source in withSources(…)'
  : 'put a flag in withFlag(…), a positional in withArg(…), a subcommand in withCommand(…)'

/**
 * The options of a constructor's last overload. The overloads before it form a ladder, with one rung for each number of
 * options. The last one takes a spread array, more options than there are rungs, or a list with something that is no
 * option. For any other call it asks for the wrong number of options. The compiler then leaves it out of its error, and
 * reports only the rung that the call belongs to.
 */
export type Beyond<Options extends ReadonlyArray<unknown>, Rungs extends number, Option> = true extends
  | IsSpread<Options>
  | IsTooLong<Options, Rungs>
  | IsBare<Options[number]>
  ? ReadonlyArray<Option | Mistake<Wrapping<Option>>>
  : // No length is -1: this branch is only where `Options` is inferred.
    Options['length'] extends -1
    ? Options
    : Options['length'] extends 0
      ? [never]
      : []

/** The fault of more options than a ladder has rungs, unless they are spread from an array. */
export type TooMany<Options extends ReadonlyArray<unknown>, Rungs extends number> =
  IsSpread<Options> extends true
    ? never
    : IsTooLong<Options, Rungs> extends true
      ? `more than ${Rungs} options: group them, as in withFlag(a, b, c), or continue with pipe`
      : never
