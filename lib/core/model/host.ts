// The machine that a run takes place on, real or fake.
import type { Context, Writer } from './context.js'
import type { World } from './world.js'

/**
 * The part of a host that a World is gathered from. If a host leaves a field out, such as `readFile`, nothing of that
 * kind is found.
 */
export interface Outside {
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
  readonly cwd?: string | undefined
  readonly home?: string | undefined
  /** The clock, in milliseconds since 1970. */
  readonly now?: (() => number) | undefined
  readonly timeZone?: string | undefined
  /** Reads an absolute path: undefined if there is no such file, a rejection for any other failure. */
  readonly readFile?: ((path: string) => Promise<string | Uint8Array | undefined>) | undefined
  /** What is at an absolute path, following links: undefined if nothing is, a rejection if it cannot be told. */
  readonly kindOf?: ((path: string) => Promise<'file' | 'directory' | undefined>) | undefined
  /** Reads an `http(s)` URL: undefined for 404, a rejection for any other failure. */
  readonly readUrl?: ((url: string) => Promise<string | Uint8Array | undefined>) | undefined
}

/** Bytes from the real host. They go into the World as they are, so that a parse can warn of the `doubt` about them. */
export type Body = Uint8Array & {
  /** Why they may not be all that was sent. */
  readonly doubt?: string
  /** Their `Content-Type`, which may declare a charset. */
  readonly type?: string
}

/** An output stream of a host. Its `color`, if it has one, comes before all variables. */
export interface HostStream extends Writer {}

/** All that the runner touches. An object literal can fake it: only `stdout` and `stderr` are needed. */
export interface Host extends Outside {
  readonly stdout: HostStream
  readonly stderr: HostStream
  readonly stdin?: Context['stdin'] | undefined
  /** Aborts to interrupt the run. Only a program that can shut down cleanly reads it. */
  readonly signal?: AbortSignal | undefined
  /** Aborts when standard output takes no more. The action's `signal` follows it, but the run goes on. */
  readonly outputClosed?: AbortSignal | undefined
  /** Called after an answer to Tab: ends the process if unfinished work would keep it alive. */
  readonly abandon?: (() => void) | undefined
  /** Called last, with the exit code: waits for the output and gives the final code. */
  readonly finish?: ((code: number) => Promise<number>) | undefined
}

/**
 * A host with the parts that are not public. The fake host of `capture` has `answers`, and the `failures` and `modules`
 * of the World that it was given. Only the real process has a `runtime`.
 */
export interface FullHost extends Host, Pick<World, 'failures' | 'modules'> {
  /** The replies that stand in for a person at a prompt. */
  readonly answers?: Readonly<Record<string, string | ReadonlyArray<string>>> | undefined
  /** The real file system. On a host without it, a search knows of no links, pipes or owners. */
  readonly disk?: (() => Disk) | undefined
  readonly runtime?: {
    /** Whether a variable can be read without the runtime asking the user for permission, as Deno may. */
    readonly mayRead: (variable: string) => boolean
    /** Calls `stall` if the process has nothing left to do, until the function that it gives is called. */
    readonly onStall: (stall: (error: Error) => void) => () => void
    readonly guard: () => Guard
  }
}

/** What the file system tells of a path. */
export interface FileStatus {
  readonly uid: number
  readonly mode: number
  readonly rdev: number
}

/** The functions of `node:fs` that a search asks, and the user that the process acts as, on systems that have one. */
export interface Disk {
  readonly fs: {
    readonly statSync: (path: string, options: { throwIfNoEntry: false }) => FileStatus | undefined
    readonly lstatSync: (path: string, options: { throwIfNoEntry: false }) => FileStatus | undefined
    readonly realpathSync: (path: string) => string
  }
  /** The host's own reader. A copy of the host may have another, which need not read this disk. */
  readonly readFile: Outside['readFile']
  readonly user: (() => number) | undefined
}

/** Keeps a process alive while some job may be waiting only for a signal. */
export type Vigil = (job: object, state: 'listening' | 'cleaning' | undefined) => void

/** A step of a run, as the real process sees it. */
export interface Pending {
  /** Whether it knows when the run is being stopped: it is clean-up, or the program has read its signal. */
  readonly isAware?: () => boolean
  /** Whether it may be waiting for a signal. */
  readonly isPatient: () => boolean
  /** Is called if the process has nothing left to do that could end the step. */
  readonly stall: (error: Error) => void
}

/** What the real process does for one run. */
export interface Guard {
  /** Handles signals until the run ends, and gives a signal that aborts on the first one. */
  readonly signal: () => AbortSignal
  /** Holds back uncaught errors until the run ends, and gives a signal that aborts on the first one. */
  readonly crashed: (releases: boolean) => AbortSignal
  /**
   * Lets a signal be heard that came during synchronous work, and then gives the reason of any signal so far. It gives
   * no promise while the process has no handlers.
   */
  readonly poll: () => Promise<unknown> | undefined
  /** Notes a step until `done`. After a signal, `nested` settles when the runs that began during it have ended. */
  readonly expect: (step: Pending) => { readonly done: () => void; readonly nested: () => Promise<unknown> }
  readonly vigil: Vigil
  /** Makes the process end with its exit code, where it would otherwise die by a signal that it has received. */
  readonly absorb: () => void
  /** Gives the process this exit code if it has none, for a failure that comes after the run. */
  readonly fail: (code: number) => void
  readonly close: () => void
}
