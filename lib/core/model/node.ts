// The untyped tree behind `Command`, `Flag` and `Arg`. A field that no option has set is left out.

import type { Context } from './context.js'
import type { ParseError } from './error.js'
import type { Hooks } from './hooks.js'
import type { Outcome, Program } from './job.js'
import type { Syntax } from './level.js'
import type { Match } from './match.js'
import type { Origin, Place } from './origin.js'
import type { Inquiry, SourceNode } from './source.js'
import type { Value } from './value.js'

/** The values of one command, by key. */
export type Input = Record<string, unknown>

/** An action, a before- or after-hook, or a provider. It gives any effect. */
export type Action = (input: unknown, context: Context) => unknown

/** Runs in place of a command, without its required values, its providers and its before- and after-hooks. */
export type Trigger = (value: unknown, context: Context, program: Program) => unknown

/** Works out, inside the parse, the value that a trigger is given. */
export type Inspector<A = unknown> = (match: Match, inquiry: Inquiry) => A

/** What commands, flags and positionals have in common. */
interface BaseNode {
  readonly name: string
  readonly aliases?: ReadonlyArray<string>
  /** Unlisted names that still work, with a warning. */
  readonly formerNames?: ReadonlyArray<string>
  readonly summary?: string
  readonly description?: string
  readonly section?: string
  readonly hidden?: boolean
  readonly advanced?: boolean
  readonly deprecation?: string
  readonly sources?: ReadonlyArray<SourceNode>
  readonly syntaxes?: ReadonlyArray<Syntax>
  /** Mistakes that an option noticed; constructors do not throw. */
  readonly faults?: ReadonlyArray<string>
}

/** A flag or positional. */
export interface ParamNode extends BaseNode {
  readonly _tag: 'Flag' | 'Arg'
  readonly value: Value<unknown>
  /** A `switch` or `count` never reads the next word; `rest` takes every word that follows. */
  readonly mode: 'word' | 'switch' | 'count' | 'rest'
  /** `optional` wraps a single value in an Option. A positional that is neither is required unless it is repeated. */
  readonly presence?: 'optional' | 'required' | undefined
  readonly repeated?: boolean
  readonly separator?: string
  readonly fallback?: { readonly value: unknown }
  readonly implicit?: { readonly value: unknown }
  readonly negatable?: boolean
  readonly shorts?: ReadonlyArray<string>
  readonly placeholder?: string
  /** What help shows in place of the default. */
  readonly defaultText?: string
  readonly secret?: boolean
  /** It takes no source from its command: a file that is found must not be able to say `--yes`. */
  readonly unshared?: boolean
  readonly completer?: (prefix: string, input: Input) => unknown
  readonly scope?: 'global' | 'inherited'
  /** Where in the input a rule puts the value, in place of the usual key. */
  readonly path?: ReadonlyArray<string>
  /** Its rule decides whether it is missing, because it belongs to a variant or an optional struct. */
  readonly conditional?: boolean
  /** The tag of the variant that it belongs to. */
  readonly variant?: string
  /** Makes it an action flag. */
  readonly action?: Trigger
  /** With it, the action is given what this returns, in place of the flag's value. */
  readonly inspect?: Inspector
  /** Marks the `--json` of `withOutput` and the flags of `withColorFlag`, which only say how output looks. */
  readonly role?: 'json' | 'color'
  /** Makes it the version flag. */
  readonly version?: string
  /** The library added it, so its name gives way to a declared one. */
  readonly builtin?: boolean
  /** The subcommand that a group gets for a built-in flag. */
  readonly command?: CommandNode
  /** A group gets only that subcommand, and not the flag. */
  readonly leafOnly?: boolean
}

/** A command, with all below it. */
export interface CommandNode extends BaseNode, Hooks {
  readonly _tag: 'Command'
  /** Flags and positionals, in order of declaration. */
  readonly params: ReadonlyArray<ParamNode>
  readonly commands?: ReadonlyArray<CommandNode>
  /** Makes it the stand-in of a lazy command. */
  readonly load?: () => Promise<unknown>
  readonly defaultCommand?: string
  readonly action?: Action
  readonly befores?: ReadonlyArray<Action>
  readonly afters?: ReadonlyArray<Action>
  readonly wraps?: ReadonlyArray<(next: () => Promise<Outcome>, input: unknown, context: Context) => unknown>
  readonly providers?: ReadonlyArray<{ readonly acquire: Action; readonly release: Action | undefined }>
  /** Each handler of `withRecover`, with the command as it was before that option. */
  readonly recovers?: ReadonlyArray<{ readonly handler: Action; readonly before: CommandNode }>
  /** The function of `withOutput`. */
  readonly toText?: (result: unknown) => string
  readonly rules?: ReadonlyArray<Rule>
  readonly usage?: string
  readonly footer?: string
  readonly examples?: ReadonlyArray<{ readonly argv: ReadonlyArray<string>; readonly summary: string | undefined }>
  readonly withoutHelp?: 'here' | 'anywhere'
  readonly suggestionDistance?: number
  /** It asks for each required value that is missing, here and below. */
  readonly prompts?: true
  /** It and the commands below it run only with `--yes` or a person's consent. */
  readonly confirmation?: true
  /** `withMcp` offers it as a tool. */
  readonly tool?: true
  /** The names of those of its options that are a mistake anywhere but on the root. */
  readonly rootOnly?: ReadonlyArray<string>
  /** The library added it. It prints its `version`, or has a `task`, or its one positional is an action flag. */
  readonly builtin?: boolean
  readonly version?: string
  /** What a built-in command does. It runs as an action flag does, but only if the command line has no error. */
  readonly task?: Required<Pick<ParamNode, 'action' | 'inspect'>>
}

/** Somewhere to look for a value that argv does not give. The functions of `source` make them. */
export interface Source {
  readonly _tag: 'Source'
}

/** What one flag or positional came to, before any Option is put around it. */
export interface Reading {
  readonly value: unknown
  readonly origin: Origin
  /** An error about it is already reported, so it has no value and causes no other error. */
  failed: boolean
  /** It is a count of 0, which rules take for not given, as they do a false boolean. */
  readonly off?: true
}

/** A rule across flags. It carries its own behaviour, so a program bundles only the rules that it uses. */
export interface Rule {
  readonly _tag: 'Exclusive' | 'AtLeastOne' | 'Requires' | 'Variants' | 'Check' | 'Struct'
  /** The declared names that it is about. */
  readonly names: ReadonlyArray<string>
  /** Sets of names that exclude each other: one that is given on argv silences the sources of the others. */
  readonly rivals?: ReadonlyArray<ReadonlyArray<string>>
  /** The tag of each of the `rivals`, where they are variants. */
  readonly tags?: ReadonlyArray<string>
  /** The keys that it adds to the input. Those of a `Check` are derived, so no command line states them. */
  readonly keys?: ReadonlyArray<string>
  /** Mistakes that `lint` reports although they do not stop `parse`. */
  readonly advice?: ReadonlyArray<string>
  /** Its line in help, given how each name is written. */
  readonly describe?: (label: (name: string) => string) => string
  readonly judge: (values: Values) => void
}

/** What a rule sees of one command's values, and where it leaves its verdict. */
export interface Values {
  readonly command: string
  readonly input: Input
  readonly origins: Record<string, Origin>
  readonly errors: Array<ParseError>
  /** Whether `input` has its declared type. A rule that cannot fill its keys clears this. */
  complete: boolean
  readonly read: (name: string) => Reading
  readonly label: (name: string) => string
  readonly places: (name: string) => ReadonlyArray<Place>
  /** Reports a `conditional` flag as missing if it is required and absent, and says whether it has a usable value. */
  readonly demand: (name: string) => boolean
}

/** The tree behind a typed command, whose other fields are only for the compiler. */
export const nodeOf = (command: { readonly _tag: 'Command' }): CommandNode => command as CommandNode
