import type { Context } from '../define/context.js'
import type { Command } from './command.js'
import type { CommandChanges } from './command-changes.js'
import type { Flat, Mistake } from './name.js'
import type { ParamChanges } from './param.js'

type CommandChange = keyof CommandChanges<string, never, never, never, never, never, never>
type ParamChange = keyof ParamChanges<never, string, never, never, never>

/**
 * The type of a definition after one option. It is exported so that declaration files can name an option kept in a
 * `const`; do not write it.
 */
export type Amended<T, Change extends CommandChange | ParamChange, P = never> =
  T extends Command<infer Name, infer Input, infer Children, infer Traits, infer Deps, infer Faults>
    ? Change extends CommandChange
      ? CommandChanges<Name, Input, Children, Traits, Deps, Faults, P>[Change]
      : Command<
          Name,
          Input,
          Children,
          Traits,
          Deps,
          Faults | `'${Name}' is given an option that is for flags and positionals`
        >
    : T extends {
          _tag: infer Tag
          name: infer Name extends string
          _input: infer Input
          _traits: infer Traits extends string
        }
      ? Change extends ParamChange
        ? string extends Traits
          ? T
          : ParamChanges<Tag, Name, Input, Traits, P>[Change]
        : Mistake<`'${Name}' is given an option that is for commands`>
      : // `unknown` also blurs the constraint of a generic `Amended`, which keeps `InPlace` from inferring inside `flow`.
        T extends Mistake<unknown>
        ? T
        : unknown

/** An option that fits any definition, in place, in a `const` or in `flow`. A constraint on `T` would break `flow`. */
export type Amendment<Change extends CommandChange | ParamChange, P = never> = <T>(self: T) => Amended<T, Change, P>

/**
 * An option whose parameters are typed from the definition that it is written in, and that is checked again when it is
 * applied, so that it also works in a `const`.
 */
export type InPlace<Input, Traits, Change extends CommandChange | ParamChange, P> = <T>(
  self: Surrounding<Input, Traits, T>,
) => Amended<T, Change, P>

/** Always `T`, yet a site that the compiler infers from the definition which the option is about to receive. */
type Surrounding<Input, Traits, T> = [Input, Traits] extends [unknown, unknown]
  ? T
  : { readonly _input: Input; readonly _traits: Traits }

/** What `Input` and `Traits` stay where an option is written outside any definition. */
export type Unplaced = 'unplaced'

/** Anything at all. The first member only gives a Reader written in place the type of its parameter. */
// biome-ignore lint/suspicious/noConfusingVoidType: an action may return nothing
export type Effect = ((context: Context) => unknown) | NonNullable<unknown> | null | undefined | void

/** A function of a command's input. Outside a command its parameter may be annotated with any object type. */
export type Handler<Input, Traits, Result = Effect> = [Traits] extends [Unplaced]
  ? { method(input: object, context: Context): Result }['method']
  : (input: Flat<Input>, context: Context) => Result

/** The result of more options than a ladder has rungs: looser if they were spread from an array, else a complaint. */
export type Spread<
  Options extends ReadonlyArray<unknown>,
  Loose,
  Rungs extends number,
> = number extends Options['length']
  ? Loose
  : Mistake<`more than ${Rungs} options: group them, as in withFlag(a, b, c), or continue with pipe`>
