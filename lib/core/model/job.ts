// A job is one run of an action. These types are shared by the runner and by the `stagings` hook, which changes a job.

import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Context, RunContext } from './context.js'
import type { ParseError } from './error.js'
import type { FullHost } from './host.js'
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
   * The milliseconds that an interrupted action gets to end: 5,000 by default, and it may be `Infinity`.
   * Where it is given, a `failure` that the action then ends with sets the exit code, in place of the signal.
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
}

/** How an effect ended. */
export type Outcome = Either<unknown, unknown>

/** A command on the selected path, with its own input. */
export interface Stage {
  readonly node: Partial<CommandNode>
  readonly input: unknown
  /**
   * Runs around the whole stage, its clean-up included. The `environment` holds only the dependencies from the commands
   * above, and not those that this command provides.
   */
  readonly around?: (run: () => Promise<Outcome>, environment: Context) => Promise<Outcome>
}

/** Changes the stages of a job before they run. */
export type Staging = (stages: ReadonlyArray<Stage>, job: Job) => ReadonlyArray<Stage>

/** One run of an action. */
export interface Job {
  readonly context: RunContext
  /** The errors that were thrown rather than returned. */
  readonly thrown: Set<unknown>
  /** Runs an effect. If the host can tell that it will never end, the outcome is a failure. */
  readonly perform: (start: () => unknown, environment: Context) => Promise<Outcome>
  /** Undefined until the job is interrupted. From then on, the failure to give for any work that is cut short. */
  readonly interruption: () => Outcome | undefined
  /** Settles with that failure when the grace time after an interruption is over. */
  readonly deadline: Promise<Outcome>
  /**
   * Whether an outcome is a failure to report. One that only repeats why the job was stopped, such as the `AbortError`
   * of its signal, is not.
   */
  readonly isFault: (outcome: Outcome) => boolean
}
