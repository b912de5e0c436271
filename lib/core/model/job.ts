// A job is one run of an action. These types are shared by the runner and by the `stagings` hook, which changes a job.

import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Context, RunContext } from './context.js'
import type { ParseError } from './error.js'
import type { FullHost, Guard } from './host.js'
import type { CommandNode } from './node.js'
import type { Look, Theme } from './screen.js'

/** The options of a run, without the types of its dependencies. */
export interface RunSettings {
  readonly deps?: unknown
  /** The program's name, where it differs from the root's. */
  readonly name?: string
  /** The words that `main` parses, in place of those of the process. For `execute`, those that were parsed. */
  readonly argv?: ReadonlyArray<string> | undefined
  /**
   * The milliseconds that work gets to end after a signal, or once a wrap gives up on it: 5,000 by default, and
   * it may be `Infinity`. Where it is given, a `failure` after a signal sets the exit code, in place of the signal.
   */
  readonly grace?: number | undefined
  /** `false` installs no signal handler, and leaves signals to the program. */
  readonly signals?: boolean | undefined
  /** Replaces the colours of some roles in help, errors and warnings. */
  readonly theme?: Partial<Theme> | undefined
  /** Words the errors of a parse; the text goes to standard error. */
  readonly renderErrors?: (
    errors: ReadonlyNonEmptyArray<ParseError>,
    options: Look & { readonly color: boolean },
  ) => string
  /** Words a failure that is not a string, an `Error` or a `failure`. By default it is shown as JSON. */
  readonly renderFailure?: (failure: unknown) => string
}

/** A program as it is being run. The library's own actions receive it. */
export interface Program {
  /** The root, with the lazy commands on the selected path loaded. */
  readonly app: CommandNode
  readonly host: FullHost
  readonly name: string
  readonly options: RunSettings
  readonly guard?: Guard | undefined
}

/** How an effect ended. */
export type Outcome = Either<unknown, unknown> & {
  /** The failures that came after the one in the `Left`, such as that of a release. */
  readonly others?: ReadonlyArray<unknown>
  /** Set where the runner stopped waiting, so the `Left` is not the effect's own. */
  readonly isUnfinished?: boolean
}

/** A command on the selected path, with its own input. */
export interface Stage {
  readonly node: Partial<CommandNode>
  readonly input: unknown
  /**
   * Runs around the whole stage, its clean-up included. The `environment` holds only the dependencies from the commands
   * above, and not those that this command provides.
   */
  readonly around?: (run: () => Promise<Outcome>, environment: Context) => Promise<Outcome>
  /** Whether `around` has a use for a successful result. */
  readonly takesResult?: boolean
}

/** Changes the stages of a job before they run. */
export type Staging = (stages: ReadonlyArray<Stage>, job: Job) => ReadonlyArray<Stage>

/**
 * One run of an action, as a staging sees it. A plugin's staging may be run by an earlier release, which lacks the
 * optional members.
 */
export interface Job {
  /** What all steps share of their context. Its signal is that of the whole job. */
  readonly context: RunContext
  /** The errors that were thrown rather than returned. */
  readonly thrown: Set<unknown>
  /** Runs an effect, even after an interruption. The outcome is a failure if it outlasts the grace or can never end. */
  readonly perform: (start: () => unknown, environment: Context) => Promise<Outcome>
  /**
   * Whether an outcome is a failure to report. One that only repeats why the work with this environment was stopped,
   * such as the `AbortError` of its signal, is not.
   */
  readonly isFault: (outcome: Outcome, environment?: Context) => boolean
  /** Whether a wrap further out has given up on the wrap that has this environment. */
  readonly isGivenUp?: (environment: Context) => boolean
  /** Prints a failure, and gives its exit code. */
  readonly report?: (error: unknown) => Promise<number>
  /** Prints a warning. */
  readonly warn?: (...lines: ReadonlyArray<string>) => Promise<void>
  /** A line that has to stay last on standard error. The runner repeats it after anything that it prints later. */
  lastLine?: string
}
