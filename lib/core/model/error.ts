import type { Origin, Place } from './origin.js'
import type { Tagged } from './tagged.js'
import type { Warning } from './warning.js'

type Words = ReadonlyArray<string>

/** Flags that have no value, with the `places` where they could get one, if there are any besides argv. */
export type Lacking = { names: Words; labels: Words; places?: ReadonlyArray<Place> }

/**
 * One problem with a command line, as plain data. `command` is a path of real names, `name` is as declared, `label` is
 * how a message writes it (`--env`, `<target>`), and `index` counts in argv.
 */
export type ParseError = (
  | Tagged<
      'UnknownFlag',
      {
        actual: string
        index: number
        suggestions: Words
        /** The path of the parent or subcommand that has this flag. */
        owner?: string
        /** The command below the `owner` was entered as its default command, so no word names it. */
        implied?: true
        /** The word has spaces, so it is likely a positional that needs `--` before it. */
        positional?: true
        /** The word is the start of each of the `suggestions`. */
        ambiguous?: true
      }
    >
  | Tagged<'UnknownCommand', { actual: string; index: number; suggestions: Words; ambiguous?: true }>
  /** With `next`, `actual` is a `--`, and `next` is the command or flag after it, which it made an argument. */
  | Tagged<'UnexpectedArg', { actual: string; index: number; next?: string }>
  /** `next` is the word that was not taken as the value, because it is `--` or a flag. A tuple has a `count`. */
  | Tagged<'MissingValue', { name: string; label: string; index: number; next?: string; count?: number }>
  | Tagged<'MissingFlag', { name: string; label: string; places: ReadonlyArray<Place> }>
  | Tagged<'MissingArg', { name: string; label: string; places: ReadonlyArray<Place> }>
  /**
   * `expected` completes "must be …", unless `verbatim` marks it as a codec's own sentence. A secret has no `actual`.
   */
  | Tagged<
      'InvalidValue',
      {
        name: string
        label: string
        actual?: string
        expected: string
        verbatim?: true
        origin: Origin
        suggestions: Words
      }
    >
  | Tagged<'Conflict', { names: Words; labels: Words; origins: ReadonlyArray<Origin> }>
  | Tagged<'MissingOneOf', Lacking>
  | Tagged<'MissingDependency', { name: string; label: string } & Lacking>
  | Tagged<'CheckFailed', { message: string }>
  | Tagged<'InvalidDefinition', { message: string }>
  /** `source` is a path, a URL without credentials, or the id of a custom source. */
  | Tagged<'SourceFailed', { source: string; message: string; line?: number }>
) & {
  /** On the first error only: the warnings about files, since a mistyped key or a guessed encoding may be the cause. */
  readonly warnings?: ReadonlyArray<Warning>
}

/** A mistake in a definition: the program's fault, not its user's. */
export type InvalidDefinition = Extract<ParseError, { readonly _tag: 'InvalidDefinition' }>

/**
 * The index in argv of the word that an error is about. An error that is about no word gets a number beyond any index,
 * so that it sorts last.
 */
export const positionOf = (error: ParseError): number => {
  if ('index' in error) return error.index
  return error._tag === 'InvalidValue' && error.origin._tag === 'Argv' ? error.origin.index : 2 ** 53
}

/** The error for a mistake in the definition of the command at a path. */
export const invalidDefinition = (command: string, message: string): InvalidDefinition => ({
  _tag: 'InvalidDefinition',
  command,
  message,
})

/** The path of the deepest command that some errors are about. */
export const deepestCommand = (errors: ReadonlyArray<ParseError>): string =>
  errors.reduce((deepest, { command }) => (command.length > deepest.length ? command : deepest), '')
