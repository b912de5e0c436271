import type { Either } from 'fp-ts/lib/Either.js'
import type { Failure } from './failure.js'
import type { Origin } from './origin.js'
import type { Look } from './screen.js'

/** Somewhere to write text. `write` may return a promise that settles once the text has gone out. */
export interface Writer {
  readonly write: (text: string) => unknown
  /** Whether it is a terminal. */
  readonly isTTY?: boolean | undefined
  /** Its width in cells, where that is known. */
  readonly columns?: number | undefined
  /** Whether text for it should be coloured. */
  readonly color?: boolean | undefined
}

/** The context of an action. Its `origins` is known to have an entry for each key of the input. */
export type ActionContext<Input> = Context & { readonly origins: { readonly [K in keyof Input]: Origin } }

/** What every action, hook and Reader receives besides its input and dependencies. */
export interface Context {
  /** Standard input, as chunks of bytes. `isTTY` is true where a person types them at a terminal. */
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean | undefined }
  readonly stdout: Writer
  readonly stderr: Writer
  /**
   * Aborts on SIGINT, SIGTERM, SIGHUP or a closed pipe. Reading it is what asks for a clean shutdown.
   * After a signal, its `reason` is an `AbortError` whose field `signal` is the name, such as `'SIGTERM'`.
   */
  readonly signal: AbortSignal
  /** The path of the command that runs, `''` for the root. */
  readonly command: string
  /** The input of each command above it, root first. */
  readonly parents: ReadonlyArray<Readonly<Record<string, unknown>>>
  /** Where each value of its input came from. */
  readonly origins: Readonly<Record<string, Origin>>
}

/**
 * The key under which a context holds a promise that settles when the run is interrupted. Reading the context's
 * `signal` installs signal handlers, and reading this does not.
 */
export const interrupted: unique symbol = /* @__PURE__ */ Symbol.for('clip-ts.interrupted')

/** The mark on `print` and its like, by which the runner knows one that was left inside a result. */
export const ownEffect: unique symbol = /* @__PURE__ */ Symbol.for('clip-ts.effect')

/** The key of the run's theme in a context. */
export const themed: unique symbol = /* @__PURE__ */ Symbol.for('clip-ts.theme')

/** A context as the runner makes it, with two more fields that only the library reads. */
export type RunContext = Context & {
  readonly [interrupted]?: Promise<Either<Failure, never>>
  readonly [themed]?: Look['theme']
}
