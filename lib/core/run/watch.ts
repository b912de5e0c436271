// Watches for what can end a job early: a signal, a closed pipe, or a crash of the process.
import { interrupted, type RunContext } from '../model/context.js'
import { failure } from '../model/failure.js'
import type { Program, Stage } from '../model/job.js'
import { newVigil } from './event-loop.js'
import { follow } from './follow.js'
import { cutOffOf, interrupt, newScope, type Scope, signalOf, stop } from './scope.js'
import { isClosedPipe } from './streams.js'

/** Joins one job to what happens outside it. */
export interface Watch {
  /** The scope of the whole job. */
  readonly scope: Scope
  /** The milliseconds that interrupted work gets. */
  readonly grace: number
  /** The fields of a context that tell the work in a scope to stop. */
  readonly fieldsFor: (scope: Scope) => Pick<RunContext, 'signal' | typeof interrupted>
  /** Whether an error is an echo, which only repeats why the work in a scope was stopped. */
  readonly isEcho: (scope: Scope, error: unknown) => boolean
  /** How often the program has read a signal of its context. */
  readonly reads: () => number
  /** Whether a signal would be waited for: the job has clean-up, or has read one. */
  readonly isGraceful: () => boolean
  /** Whether the job's work, or its clean-up, may be waiting only for a signal. If so, it has not stalled. */
  readonly heeds: (isCleanUp: boolean) => boolean
  /** Waits for clean-up, which no signal is expected to end, so that the host can tell if it stalls. */
  readonly unheeding: <A>(start: () => Promise<A>) => Promise<A>
  /** Lets a signal be heard that came during synchronous work. It gives no promise if there can be none. */
  readonly poll: () => Promise<void> | undefined
  /** Removes all listeners and timers. */
  readonly end: () => void
}

/**
 * Starts to watch over one job. Reading the host's signal installs signal handlers, so it is read only if the job has
 * clean-up to do or if its work asks for the signal.
 */
export const startWatch = ({ host, options, guard }: Program, stages: ReadonlyArray<Stage>): Watch => {
  const { grace = 5000, signals = true } = options
  const releases = stages.some(({ node }) => node.providers?.some(({ release }) => release))
  const cleansUp = releases || stages.some(({ node }) => node.afters)
  const root = newScope()
  const vigil = guard?.vigil ?? newVigil()
  const cutOffRead = failure('interrupted', 130)
  const unheeded = new Set<object>()
  const atEnd: Array<() => void> = []
  const followed: Array<AbortSignal> = []
  let reads = 0
  let ended = false

  const isListening = (): boolean => reads > 0 && signals && !root.interruption && !ended
  const keepVigil = (): void => vigil(root, unheeded.size > 0 ? 'cleaning' : isListening() ? 'listening' : undefined)
  const interruptBy = (signal: AbortSignal | undefined, patience: number): void => {
    if (!signal) return
    followed.push(signal)
    atEnd.push(follow(signal, (reason) => interrupt(root, { reason, patience })))
  }
  const halt = (reason: unknown): void => {
    if (reason && !root.interruption) interrupt(root, { reason, patience: Infinity })
  }
  const followSignals = (): void => {
    if (signals) for (const signal of new Set([host.signal, guard?.signal()])) interruptBy(signal, grace)
  }
  const ask = (scope: Scope): AbortSignal => {
    if (reads === 0 && !ended) {
      const { outputClosed } = host
      if (!cleansUp) followSignals()
      if (outputClosed) atEnd.push(follow(outputClosed, (reason) => stop(root, reason)))
    }
    reads++
    // Clean-up that reads the signal may be waiting for it after all.
    if (!scope.interruption) unheeded.clear()
    keepVigil()
    return signalOf(scope)
  }

  root.listeners.add(keepVigil)
  if (cleansUp) {
    followSignals()
    // A crash is held back only so that the clean-up can run. The action itself gets no grace time.
    interruptBy(guard?.crashed(releases), 0)
  }
  return {
    scope: root,
    grace,
    fieldsFor: (scope) => ({
      get signal() {
        return ask(scope)
      },
      get [interrupted]() {
        return cutOffOf(scope, cutOffRead)
      },
    }),
    isEcho: ({ reasons }, error) =>
      reasons.has(error) ||
      error === cutOffRead ||
      (reads > 0 && reasons.size > 0 && (error as Error | undefined)?.name === 'AbortError') ||
      (!!host.outputClosed?.aborted && (isClosedPipe(error) || error === host.outputClosed.reason)),
    reads: () => reads,
    isGraceful: () => cleansUp || reads > 0,
    heeds: (isCleanUp) => isListening() && !(isCleanUp && unheeded.size > 0),
    unheeding: (start) => {
      const mark = {}
      unheeded.add(mark)
      keepVigil()
      return start().finally(() => {
        unheeded.delete(mark)
        keepVigil()
      })
    },
    poll: () => {
      // A wrap may start work after the job has ended, when its signals are no longer followed.
      halt(followed.find(({ aborted }) => aborted)?.reason)
      // A job that follows no signal still starts nothing more once the handlers of another run have heard one.
      return guard?.poll()?.then((reason) => halt(signals && reason))
    },
    end: () => {
      ended = true
      for (const undo of atEnd) undo()
      keepVigil()
    },
  }
}
