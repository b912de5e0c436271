// One run of an action, as the runner and the hooks that change it see it.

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
  /** Runs around all of the stage, its clean-up included, with the dependencies from above. */
  readonly around?: (run: () => Promise<Outcome>, environment: Context) => Promise<Outcome>
}

/** Changes the stages of a job before they run. */
export type Staging = (stages: ReadonlyArray<Stage>, job: Job) => ReadonlyArray<Stage>

/** One run of an action. */
export interface Job {
  readonly context: RunContext
  /** The errors that were thrown rather than returned. */
  readonly thrown: Set<unknown>
  /** Runs an effect. One that can never end is a failure. */
  readonly perform: (start: () => unknown, environment: Context) => Promise<Outcome>
  /** The failure of all that an interruption cuts short, once there has been one. */
  readonly interruption: () => Outcome | undefined
  /** Settles when an interrupted action has had its time. */
  readonly deadline: Promise<Outcome>
  /** Whether an outcome has something to report: a failure that is more than the echo of an aborted signal. */
  readonly isFault: (outcome: Outcome) => boolean
}
