// The types that the parts of a running job share.
import type { Context } from '../model/context.js'
import type { Job, Program } from '../model/job.js'
import type { Scope } from './scope.js'
import type { Watch } from './watch.js'

/** All that the steps of one job share. */
export interface Runner {
  readonly program: Program
  readonly job: Job
  readonly watch: Watch
  /** The errors that clean-up gave. They count even where a wrap has given up on the work around them. */
  readonly ofCleanUp: Set<unknown>
  readonly warn: NonNullable<Job['warn']>
  /** The site of each environment that a staging may ask about. */
  readonly sites: WeakMap<Context, Site>
  /** Prints failures that no outcome can carry any more. */
  readonly strays: (errors: ReadonlyArray<unknown>) => Promise<void>
}

/** What one wrap or stage has to see ended. */
export interface Owner {
  readonly outer: Owner | undefined
  /** Whether it has something to release once it is closed. */
  readonly releases: boolean
  /** What is running, each with the scope to interrupt, if there is one. */
  readonly running: Map<Promise<unknown>, Scope | undefined>
  /** The failures that its work has left, and that no wrap has been given. */
  readonly failures: Array<unknown>
  isOpen: boolean
}

/** Where in a job some work runs. */
export interface Site {
  readonly scope: Scope
  readonly owner: Owner
  /** Whether something further out has a use for the result. */
  readonly isReceived: boolean
}
