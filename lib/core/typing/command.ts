import type { Proven, Widened } from './mistake.js'
import type { Flat, NoFields } from './name.js'

// The traits of a command are a union of strings in which the compiler notes what has been declared:
// - the spellings of each flag, and `<name>` for each positional
// - `global X` and `inherited X` for each spelling and key of such a flag
// - `member X` for a flag of a variant or struct
// - `command X` for each name of a subcommand, and `alias X` for the command's own aliases
// - `spelled X` for a spelling that is not a name
// - `needs <name>` for a required positional that is not leading
// - `reads <name>` once a before- or after-hook, wrap, provider or derived field follows that positional
// - `derived X` for a computed key, and `has X` for the rest.
// No trait looks like a key of the input. If the traits are `string`, nothing is known of them.

/**
 * A command whose action receives `Input`. `Command` alone is any command without a definition mistake.
 * The other parameters are the compiler's own notes; do not write them. `Faults` lists the mistakes in plain words.
 */
export interface Command<
  out Name extends string = string,
  out Input = Record<string, unknown>,
  out Children = unknown,
  out Traits = string,
  out Deps = unknown,
  out Faults = never,
  out Failures = unknown,
  out Result = unknown,
> {
  readonly _tag: 'Command'
  readonly name: Name
  /** For the compiler only. */
  readonly _input: Input
  /** For the compiler only. */
  readonly _children: Children
  /** For the compiler only. */
  readonly _traits: Traits
  /** For the compiler only. */
  readonly _deps: Deps
  /** For the compiler only. */
  readonly _faults: Faults
  /** For the compiler only. */
  readonly _failures: Failures
  /** For the compiler only. */
  readonly _result: Result
}

/** Any command, also one with mistakes. */
export type AnyCommand = Command<string, unknown, unknown, string, unknown, unknown>

/**
 * Any command. It puts no constraint on the fields, so the compiler can tell that a command extends it even inside a
 * generic function, where the fields are type parameters.
 */
export interface CommandParts {
  readonly _tag: 'Command'
  readonly name: unknown
  readonly _input: unknown
  readonly _children: unknown
  readonly _traits: unknown
  readonly _deps: unknown
  readonly _faults: unknown
  readonly _failures: unknown
  readonly _result: unknown
}

/** Any option of a command, for an array of options that is built at run time. */
export type CommandOption = (self: Command) => unknown

/** What `command.new` makes before any option. */
export type NewCommand<Name extends string> = Command<Name, NoFields, never, never, never, never, never, never>

/**
 * The one fault that a later option can mend, by adding the subcommand. So `command.new` lets it pass as long as the
 * command has no subcommands.
 */
export type NoSuchDefault<Name> = `the default command '${Name & string}' is not a subcommand`

/** The faults that `command.new` refuses in the result of its options. */
export type CommandFaults<Result> = Result extends CommandParts
  ? string extends Result['_traits']
    ? Widened
    : Exclude<Result['_faults'], 'has subcommands' extends Result['_traits'] ? never : NoSuchDefault<string>>
  : Result extends (self: never) => unknown
    ? 'an option that takes parameters is not called: write it with (…)'
    : 'an option did not return a command'

/**
 * The same command with its input flattened. That is not done after each option, as it deepens the type.
 * The action's result is left out, since a user's declaration file may have no way to name it.
 */
export type Finished<T> = T extends CommandParts
  ? Command<
      T['name'] & string,
      Flat<T['_input']>,
      T['_children'],
      T['_traits'],
      T['_deps'],
      Proven<T['_faults']>,
      T['_failures']
    >
  : never

/** The input that a command declares: what its action receives. */
export type InputOf<C> = C extends { readonly _input: infer Input } ? Flat<Input> : never

/** The union of every `Left` that the actions, hooks and providers of a tree can give, less what is recovered. */
export type FailureOf<C> = C extends { readonly _failures: infer Failures } ? Failures : never
