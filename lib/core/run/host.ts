import type { Context, Writer } from '../model/context.js'
import type { Outside } from '../model/world.js'
import type { Look } from '../render/theme.js'
import { environmentOf } from './perform.js'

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

/** A host with what only the real process or `capture` has. None of it is public. */
export interface SupervisedHost extends Host {
  /** The replies that stand in for a person at a prompt. */
  readonly answers?: Readonly<Record<string, string | ReadonlyArray<string>>> | undefined
  readonly supervisor?: {
    /** Whether a variable can be read without asking the user. */
    readonly mayRead: (variable: string) => boolean
    /** The result of the work, or a rejection if it can never end. */
    readonly unlessStalled: <A>(start: () => Promise<A>) => Promise<A>
    /** Holds back an uncaught error until `finish`, and aborts on it. */
    readonly crashed: () => AbortSignal
    /** Lets the exit code stand, although a signal has come. */
    readonly absorb: () => void
  }
}

/** Waits for the program's own work. It rejects if the host can tell that the work will never end. */
export const waitFor = <A>({ supervisor }: SupervisedHost, start: () => Promise<A>): Promise<A> =>
  supervisor ? supervisor.unlessStalled(start) : start()

/** A variable that only tunes the output. One that may not be read counts as unset. */
export const tuningVariable = (host: SupervisedHost, name: string): string | undefined => {
  try {
    return host.supervisor?.mayRead(name) === false ? undefined : host.env?.[name]
  } catch {
    return undefined
  }
}

/** Whether to colour a stream: as it says itself, or the variables do, or else if it is a capable terminal. */
export const usesColor = (host: Host, stream: HostStream): boolean => {
  if (typeof stream.color === 'boolean') return stream.color
  const forced = tuningVariable(host, 'FORCE_COLOR')
  if (forced !== undefined) return !/^(0|false)$/.test(forced)
  if (tuningVariable(host, 'NO_COLOR') || tuningVariable(host, 'NODE_DISABLE_COLORS')) return false
  if ((tuningVariable(host, 'CLICOLOR_FORCE') || '0') !== '0') return true
  return !!stream.isTTY && tuningVariable(host, 'TERM') !== 'dumb' && tuningVariable(host, 'CLICOLOR') !== '0'
}

/** The width of a stream: `COLUMNS`, or else that of its terminal. */
export const columnsOf = (host: Host, stream: HostStream): number | undefined =>
  Number(tuningVariable(host, 'COLUMNS')?.match(/^\d+$/)?.[0]) || stream.columns || undefined

/** How screens are rendered for a stream. What is not known is left out. */
export const lookOf = (host: Host, stream: HostStream, { theme }: Look): Look & { readonly color: boolean } => {
  const columns = columnsOf(host, stream)
  return { color: usesColor(host, stream), ...(columns && { columns }), ...(theme && { theme }) }
}

// A copy would reach every lazy part of a host, so the fields are forwarded.
const overlaid = <A>(base: A, fields: Partial<A>): A => environmentOf(fields as never, [base]) as A

/** The same host, with colour on or off in both streams. */
export const coloring = (host: Host, color: boolean): Host =>
  overlaid(host, { stdout: overlaid(host.stdout, { color }), stderr: overlaid(host.stderr, { color }) })

/** Whether an error only says that the reader of the output has gone. */
export const isClosedPipe = (error: unknown): boolean => (error as { code?: unknown } | undefined)?.code === 'EPIPE'

/** Writes to a stream. A closed pipe is no failure, whether `write` throws it or rejects with it. */
export const writeTo = (stream: Writer, text: string, onClosed?: (error: unknown) => void): unknown => {
  const unlessClosed = (error: unknown): void => {
    if (!isClosedPipe(error)) throw error
    onClosed?.(error)
  }
  try {
    const written = stream.write(text)
    return written instanceof Promise ? written.catch(unlessClosed) : written
  } catch (error) {
    return unlessClosed(error)
  }
}

/** A host's stream as an action sees it. Each fact is found when it is read, as that opens the stream. */
export const writerOf = (host: Host, name: 'stdout' | 'stderr', onClosed?: (error: unknown) => void): Writer => ({
  write: (text) => writeTo(host[name], text, onClosed),
  get isTTY() {
    return !!host[name].isTTY
  },
  get columns() {
    return columnsOf(host, host[name])
  },
  get color() {
    return usesColor(host, host[name])
  },
})
