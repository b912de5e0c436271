// The untyped tree behind `Command`, `Flag` and `Arg`. A field that no option has set is left out.

import type { Context } from './context.js'
import type { ParseError } from './error.js'
import type { Hooks, Masking } from './hooks.js'
import type { Outcome, Program } from './job.js'
import type { Slot, Syntax } from './level.js'
import type { Match } from './match.js'
import type { Origin, Place } from './origin.js'
import type { Found, Inquiry, SourceNode } from './source.js'
import type { Value } from './value.js'

/** The values of one command, by key. */
export type Input = Record<string, unknown>

/** An action, a before- or after-hook, or a provider. It gives any effect. */
export type Action = (input: unknown, context: Context) => unknown

/**
 * The function of an action flag or of a built-in command. It runs in place of the selected command, so no required
 * value is asked for, and no provider, before-hook or after-hook runs.
 */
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
  /** Masks the values of secrets. Each option that makes a secret brings it, and it serves the whole tree. */
  readonly masking?: (match: Match, inquiry: Inquiry) => Masking
  /** Mistakes that `lint` reports although they do not stop `parse`. */
  readonly advice?: ReadonlyArray<string>
  /** Mistakes that an option noticed; constructors do not throw. */
  readonly faults?: ReadonlyArray<string>
}

/** A flag or positional. */
export interface ParamNode extends BaseNode {
  readonly _tag: 'Flag' | 'Arg'
  readonly value: Value<unknown>
  /** A `switch` or `count` never reads the next word; `rest` takes every word that follows. */
  readonly mode: 'word' | 'switch' | 'count' | 'rest'
  /**
   * `optional` wraps a single value in an Option. Where this is not set, a positional is required unless it is repeated
   * or has a default.
   */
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
  /** It does not use the sources of its command. A config file that happens to be found must not say `--yes`. */
  readonly unshared?: boolean
  readonly completer?: (prefix: string, input: Input) => unknown
  readonly scope?: 'global' | 'inherited'
  /**
   * The keys under which a rule puts the value in the input, such as `['db', 'host']`. The value then has no key of its
   * own, so it stays out of the input unless a rule puts it there.
   */
  readonly path?: ReadonlyArray<string>
  /** It belongs to a variant or an optional struct, so the rule of that decides whether it is missing. */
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
  /** The subcommand that comes with a built-in flag on a group, as `version` comes with `--version`. */
  readonly command?: CommandNode
  /** On a group, only the subcommand in `command` is added, and not this flag. */
  readonly leafOnly?: boolean
}

/** A command, with all below it. */
export interface CommandNode extends BaseNode, Hooks {
  readonly _tag: 'Command'
  /** Flags and positionals, in order of declaration. */
  readonly params: ReadonlyArray<ParamNode>
  readonly commands?: ReadonlyArray<CommandNode>
  /** Loads the module of a lazy command. A node that has it is only a stand-in for the command in that module. */
  readonly load?: () => Promise<unknown>
  readonly defaultCommand?: string
  readonly action?: Action
  readonly befores?: ReadonlyArray<Action>
  readonly afters?: ReadonlyArray<Action>
  readonly wraps?: ReadonlyArray<(next: () => Promise<Outcome>, input: unknown, context: Context) => unknown>
  readonly providers?: ReadonlyArray<{ readonly acquire: Action; readonly release: Action | undefined }>
  /** Each handler of `withRecover`, with the command as it was before that option. */
  readonly recovers?: ReadonlyArray<{ readonly handler: Action; readonly before: CommandNode }>
  /** The flags and positionals that are declared before its last hook, wrap or provider. */
  readonly hooked?: ReadonlyArray<ParamNode> | undefined
  /** For a lazy command that is loaded, the command as its module gave it. */
  readonly loaded?: CommandNode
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
  /** The names of the options, such as `withMcp`, that it was given and that are a mistake anywhere but on the root. */
  readonly rootOnly?: ReadonlyArray<string>
  /**
   * The library added it. Such a command does one of three things: it prints its `version`, it runs its `task`, or it
   * runs the `action` of its one positional.
   */
  readonly builtin?: boolean
  readonly version?: string
  /** What a built-in command does. It runs as an action flag does, but only if the command line has no error. */
  readonly task?: Required<Pick<ParamNode, 'action' | 'inspect'>>
}

/** Somewhere to look for a value that argv does not give. The functions of `source` make them. */
export interface Source {
  readonly _tag: 'Source'
}

/** The value that was found for one flag or positional, and its origin. No Option has been put around it yet. */
export interface Reading {
  readonly value: unknown
  readonly origin: Origin
  /** An error about it is already reported, so it has no value and causes no other error. */
  failed: boolean
  /** Marks a count of 0, or a list of files that `--config=` has turned off. Rules treat that as not given, as they treat a false boolean. */
  readonly off?: true
  /** For a value from a source or a prompt, the words that it was read from. */
  readonly found?: Found
  readonly source?: SourceNode
}

/** A rule across flags. It carries its own behaviour, so a program bundles only the rules that it uses. */
export interface Rule {
  readonly _tag: 'Exclusive' | 'AtLeastOne' | 'Requires' | 'Variants' | 'Check' | 'Struct'
  /** The declared names that it is about. */
  readonly names: ReadonlyArray<string>
  /**
   * Sets of flag names that exclude each other. When a flag of one set is on argv, the flags of the other sets take no
   * value from their sources.
   */
  readonly rivals?: ReadonlyArray<ReadonlyArray<string>>
  /**
   * Whether the value that a slot's sources give has to give way to that of a rival's sources. `sides` has the number of
   * each flag's set, `sourced` gives what a flag's sources say, and `read` its final value.
   */
  readonly silences?: (
    slot: Slot,
    sides: ReadonlyMap<Slot, number>,
    sourced: (slot: Slot) => Reading | undefined,
    read: Inquiry['read'],
  ) => boolean
  /** The tag of each of the `rivals`, where they are variants. */
  readonly tags?: ReadonlyArray<string>
  /**
   * The keys that it adds to the input. A `Check` has one only if `withDerived` made it: that value is computed, so no
   * command line states it.
   */
  readonly keys?: ReadonlyArray<string>
  /** Mistakes that `lint` reports although they do not stop `parse`. */
  readonly advice?: ReadonlyArray<string>
  /** The flags and positionals that are declared before it. */
  readonly after?: ReadonlyArray<ParamNode> | undefined
  /** Its line in help. `label` gives the way that a name is written there, such as `--env`. */
  readonly describe?: (label: (name: string) => string) => string
  readonly judge: (values: RuleView) => void
}

/** What a rule sees of one command's values, and where it leaves its verdict. */
export interface RuleView {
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

/** The node behind a typed command. It is the same object: the fields that only the type has are for the compiler. */
export const nodeOf = (command: { readonly _tag: 'Command' }): CommandNode => command as CommandNode
