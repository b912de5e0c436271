// The format of `toJson`. Files in it are stored, so a field may be added but never removed, renamed or redefined.
import type { Place } from '../../index.js'

/** A whole program as JSON data. An optional field is there only where it applies; any other is `null` if it is not set. */
export interface Reference {
  readonly formatVersion: 1
  /** The program's name. */
  readonly name: string
  /** The root's `withVersion`. */
  readonly version: string | null
  /** The mistakes in the definition, by command path. With any, `commands` holds nothing but an empty root. */
  readonly errors: ReadonlyArray<{ readonly command: string; readonly message: string }>
  /** The root, then every command below it, each followed by its own subcommands. */
  readonly commands: readonly [CommandReference, ...Array<CommandReference>]
}

/** What commands, flags and positionals have in common. */
export interface Described {
  /** As declared, without dashes. */
  readonly name: string
  readonly summary: string | null
  readonly description: string | null
  /** The title that it is listed under. */
  readonly section: string | null
  /** The advice for its users, which may be empty. It is deprecated unless this is `null`. */
  readonly deprecation: string | null
  readonly advanced: boolean
  /** Whether the library added it. */
  readonly builtin: boolean
  /** Unlisted names that still work, with a warning. */
  readonly formerNames?: ReadonlyArray<string>
  /** Only `toJson` with the option `hidden` has such things. */
  readonly hidden?: true
}

/** One command, with all that is needed to call it. */
export interface CommandReference extends Described {
  /** Real names joined by spaces and `''` for the root, as `command` in the result of `parse`. */
  readonly path: string
  readonly aliases: ReadonlyArray<string>
  readonly usage: string
  /** The text that ends its help. */
  readonly footer?: string
  /** False for a group that only leads to its subcommands. */
  readonly runs: boolean
  /** The paths of the commands directly below it. */
  readonly subcommands: ReadonlyArray<string>
  /** The path of the subcommand that runs when none is named. */
  readonly defaultCommand: string | null
  /** Whether it has the built-in `help` subcommand, which has no entry of its own. */
  readonly helpCommand: boolean
  /** Whether it accepts `name=value` for `--name=value`. */
  readonly keyValueSyntax: boolean
  /** Whether its first positional ends its flags. */
  readonly flagsFirst: boolean
  /** Whether a first word without a dash is a cluster of letters. */
  readonly dashlessFlags: boolean
  /** Each name takes one dash or two, and letters are never joined. */
  readonly singleDash?: true
  /** An unknown flag is a positional. */
  readonly unknownFlags?: true
  /** A unique start of a name stands for it. */
  readonly abbreviations?: true
  /** On the root: `@path` stands for the words in that file. */
  readonly responseFiles?: true
  readonly args: ReadonlyArray<ArgReference>
  /** Its own flags, then the global ones from above. */
  readonly flags: ReadonlyArray<FlagReference>
  readonly rules: ReadonlyArray<RuleReference>
  readonly examples: ReadonlyArray<ExampleReference>
}

/** What flags and positionals have in common. */
export interface ParamReference extends Described {
  /** Where its value is in the input, with dots between nested keys; `null` if it is not in the input. */
  readonly key: string | null
  /** Its spellings and its value: `-e, --env <env>`. Dots follow one that may be repeated. */
  readonly label: string
  /** `oneOf` for a fixed list of words, otherwise the name of the codec: `integer`, `range(number)`. */
  readonly type: string
  /** Completes "must be …". */
  readonly expected: string
  readonly choices: ReadonlyArray<string> | null
  /** The least and the greatest value, both allowed: a number, or the word for any other value. `null` leaves a side open. */
  readonly bounds?: { readonly min: number | string | null; readonly max: number | string | null }
  /** Whether argv or a source always has to give it. */
  readonly required: boolean
  /** Whether it has to be given once any flag of its variant, or of its optional struct, is. */
  readonly requiredInSet: boolean
  /** Whether it collects a list. */
  readonly repeated: boolean
  readonly separator: string | null
  readonly secret: boolean
  /** True also where `default` cannot be told, as it is secret or has no word. */
  readonly hasDefault: boolean
  /** The default as the word that a user would type, or as a list of words when `repeated`. */
  readonly default: string | ReadonlyArray<string> | null
  /** For a default that is written as words which do not read back: a digest of them, by which a change shows. */
  readonly defaultDigest?: string
  /** What to show in place of `default`; if it is empty, nothing. */
  readonly defaultText?: string
  /** Where it is looked for after argv, in order. */
  readonly sources: ReadonlyArray<Place>
  /** The places that follow from a former name, its own or a command's. */
  readonly formerSources?: ReadonlyArray<Place>
}

/** A flag or a positional. */
export type FlagOrArg = ArgReference | FlagReference

/** One positional. */
export interface ArgReference extends ParamReference {
  /** `rest` takes every word from its first on, flags included. `afterDashes` takes the words after `--`. */
  readonly mode: 'value' | 'rest' | 'afterDashes'
  /** It stands before the name of a subcommand. */
  readonly leading?: true
}

/** One flag, as a command accepts it. */
export interface FlagReference extends ParamReference {
  /** An `optionalValue` has to be attached, as in `--color=never`, unless it is `greedy`. A `switch` or `count` stands alone. */
  readonly mode: 'value' | 'optionalValue' | 'switch' | 'count'
  /** As they are typed, letters first. One that ends in `:`, `.` or `,` takes the rest of its word. */
  readonly spellings: ReadonlyArray<string>
  /** Whether `-5` gives it the value 5. */
  readonly numberShorthand: boolean
  readonly negatable: boolean
  /** The spellings that set it to false: `--no-cache`. */
  readonly negations: ReadonlyArray<string>
  /** The word that an `optionalValue` stands for when it has none. */
  readonly implicit: string | null
  /** Whether it is also accepted below the command that declares it. */
  readonly global: boolean
  /** The path of the command that declares it. */
  readonly declaredBy: string
  /** Whether it does something in place of the command, as `--help` does. */
  readonly action: boolean
  /** It takes the next word although its value is optional, and if `repeated` all words up to the next flag. */
  readonly greedy?: true
  /** It takes the next word whatever that is. */
  readonly verbatim?: true
  /** It is the `--yes` of a confirmation, without which a script cannot run the command, always or for some inputs. */
  readonly confirms?: 'always' | 'sometimes'
  /** For a tuple, each of its words. */
  readonly parts?: ReadonlyArray<{ readonly expected: string; readonly choices: ReadonlyArray<string> | null }>
}

/** A constraint across flags and positionals. With `Requires`, the first of `names` needs the others. */
export type RuleReference = {
  readonly names: ReadonlyArray<string>
  /** Its line in help. */
  readonly text: string
} & (
  | { readonly kind: 'Exclusive' | 'AtLeastOne' | 'Requires' }
  | {
      readonly kind: 'Variants'
      /** Where the chosen variant is in the input. */
      readonly key: string
      /** One without `names` is chosen by giving none of the others. */
      readonly variants: ReadonlyArray<{ readonly tag: string; readonly names: ReadonlyArray<string> }>
    }
)

/** One way to call a command. */
export interface ExampleReference {
  /** The words after the command's name. */
  readonly argv: ReadonlyArray<string>
  /** The whole line, quoted for a POSIX shell. */
  readonly line: string
  readonly summary: string | null
}
