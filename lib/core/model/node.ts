// The untyped tree behind `Command`, `Flag` and `Arg`. A field that no option has set is left out.

import type { Context } from './context.js'
import type { ParseError } from './error.js'
import type { Origin, Place } from './origin.js'
import type { Value } from './value.js'

/** The values of one command, by key. */
export type Input = Record<string, unknown>

/** An action, hook or provider. The third parameter is a `Program`, for the library's own action flags only. */
export type Action = (input: unknown, context: Context, program?: unknown) => unknown

interface Described {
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
  readonly sources?: ReadonlyArray<Source>
  readonly syntaxes?: ReadonlyArray<Syntax>
  /** Mistakes that an option noticed; constructors do not throw. */
  readonly faults?: ReadonlyArray<string>
}

/** A flag or positional. */
export interface ParamNode extends Described {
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
  readonly action?: Action
  /** Gives an action flag's action, in place of the flag's value, what this makes of the `Match` and the `Inquiry`. */
  readonly inspect?: (match: never, inquiry: never) => unknown
  /** Makes it the version flag. */
  readonly version?: string
  /** The library added it, so its name gives way to a declared one. */
  readonly builtin?: boolean
  /** The subcommand that a group gets for a built-in flag. */
  readonly command?: CommandNode
  /** On a group, only that subcommand exists. */
  readonly leafOnly?: boolean
}

/** A command, with all below it. */
export interface CommandNode extends Described {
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
  readonly wraps?: ReadonlyArray<(next: () => Promise<unknown>, input: unknown, context: Context) => unknown>
  readonly providers?: ReadonlyArray<{ readonly acquire: Action; readonly release: Action | undefined }>
  /** Each handler, with the command as it was before it. */
  readonly recovers?: ReadonlyArray<{ readonly handler: Action; readonly before: CommandNode }>
  readonly toText?: (result: unknown) => string
  /** The runner's `Staging` functions: options carry their own, so a program bundles only those that it uses. */
  readonly stagings?: ReadonlyArray<unknown>
  readonly rules?: ReadonlyArray<Rule>
  readonly usage?: string
  readonly footer?: string
  /** A `HelpLayout`, for this command and those below. */
  readonly layout?: unknown
  /** The `ColorChoice` of `withColorFlag`, which only its users bundle. */
  readonly colorChoice?: unknown
  readonly examples?: ReadonlyArray<{ readonly argv: ReadonlyArray<string>; readonly summary: string | undefined }>
  readonly withoutHelp?: 'here' | 'anywhere'
  readonly suggestionDistance?: number
  /** The library added it. It prints its `version`, or its one positional is an action flag. */
  readonly builtin?: boolean
  readonly version?: string
}

/** Somewhere to look for a value that argv does not give. The functions of `source` make them. */
export interface Source {
  readonly _tag: 'Source'
}

/** A way of writing words beyond the usual grammar, as those who only describe it see it. */
export interface Syntax {
  readonly _tag:
    | 'KeyValue'
    | 'NumberShorthand'
    | 'AfterDashes'
    | 'FlagsFirst'
    | 'DashlessFlags'
    | 'Spelling'
    | 'SingleDash'
    | 'FormerName'
    | 'Greedy'
    | 'Verbatim'
    | 'UnknownFlags'
    | 'Leading'
    | 'Abbreviations'
    | 'ResponseFiles'
    | 'Tool'
    | 'Mcp'
    | 'ToolCall'
  /** That of a `subcommand` makes its entries in the level above. */
  readonly on: 'command' | 'subcommand' | 'param'
  /** What help puts before the label of its flag or positional, or among the rules of its command. */
  readonly text?: string
}

/** What one flag or positional came to, before any Option is put around it. */
export interface Reading {
  readonly value: unknown
  readonly origin: Origin
  /** An error about it is already reported, so it has no value and causes no other error. */
  failed: boolean
  /** A count of none, which says as little as a false boolean. */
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
