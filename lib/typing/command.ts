import type { Flat, Malformed, Mistake, NoFields } from './name.js'

/**
 * A command whose action receives `Input`. `Command` alone is any command without a definition mistake.
 * The other parameters are the compiler's own notes; do not write them. `Faults` lists the mistakes in plain words.
 */
export interface Command<
  out Name extends string = string,
  out Input = Record<string, unknown>,
  out Children = unknown,
  out Traits extends string = string,
  out Deps = unknown,
  out Faults = never,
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
}

/** Any command, also one with mistakes. */
export type AnyCommand = Command<string, unknown, unknown, string, unknown, unknown>

/** Any option of a command, for an array of options that is built at run time. */
export type CommandOption = (self: Command) => unknown

/** What `command.new` makes before any option. */
export type NewCommand<Name extends string> = Command<Name, NoFields, never, never, never, never>

/** The same command with its input flattened. That is done once, at the end, as each flattening deepens the type. */
export type Finished<T> =
  T extends Command<infer Name, infer Input, infer Children, infer Traits, infer Deps, infer Faults>
    ? Command<Name, Flat<Input>, Children, Traits, Deps, Faults>
    : Mistake<'an option of this command did not return a command'>

/** The input that a command declares: what its action receives. */
export type InputOf<C> = C extends { readonly _input: infer Input } ? Flat<Input> : never

/** The fault of a subcommand whose name or alias nobody could type. A root is named by its file, so it is free. */
export type MalformedChild<C> = C extends { readonly name: infer Name extends string } ? Malformed<Name> : never
