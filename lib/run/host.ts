import type { Writer } from '../model/context.js'
import type { Outside } from '../model/world.js'

/** An output stream of a host. */
export interface HostStream extends Writer {
  readonly isTTY?: boolean | undefined
  readonly columns?: number | undefined
}

/** All that the runner touches. An object literal can fake it: only `stdout` and `stderr` are needed. */
export interface Host extends Outside {
  readonly stdout: HostStream
  readonly stderr: HostStream
  readonly stdin?: AsyncIterable<Uint8Array> | undefined
  /** Aborts to interrupt the run. Only a program that can shut down cleanly reads it. */
  readonly signal?: AbortSignal | undefined
  /** Aborts when standard output takes no more. The action's `signal` follows it, but the run goes on. */
  readonly outputClosed?: AbortSignal | undefined
  /** Called after an answer to Tab: ends the process if unfinished work would keep it alive. */
  readonly abandon?: (() => void) | undefined
  /** Called last, with the exit code: waits for the output and gives the final code. */
  readonly finish?: ((code: number) => Promise<number>) | undefined
}

/** Whether to colour a stream: `FORCE_COLOR`, then `NO_COLOR`, then whether it is a capable terminal. */
export const usesColor = ({ env = {} }: Host, stream: HostStream): boolean =>
  env.FORCE_COLOR === undefined
    ? !env.NO_COLOR && !!stream.isTTY && env.TERM !== 'dumb'
    : !/^(0|false)$/.test(env.FORCE_COLOR)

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
