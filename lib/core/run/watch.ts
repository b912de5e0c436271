// Watches for what can end a job early: a signal, a closed pipe, or a crash of the process.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { type Failure, failure } from '../model/failure.js'
import type { Job, Outcome, Program } from '../model/job.js'
import { isClosedPipe } from './streams.js'

/** About the longest that a timer can wait: twelve days. */
const longest = 2 ** 30

/** What has happened to one job from outside. */
export interface Watch extends Pick<Job, 'interruption' | 'deadline'> {
  /** Gives the signal for the action. From the first call on, it follows the host's signal and a closed output. */
  readonly signal: () => AbortSignal
  /** Aborts that signal, but lets the job go on. */
  readonly stop: (reason: unknown) => void
  /**
   * Settles as soon as the job is interrupted, with the failure that a pending read of standard input then ends with.
   */
  readonly cutOff: Promise<Either<Failure, never>>
  /** Whether an error only repeats why the job was stopped. */
  readonly isEcho: (error: unknown) => boolean
  /** Removes all listeners and timers. */
  readonly end: () => void
}

/**
 * Starts to watch over one job. Reading the host's signal installs signal handlers, so it is read only if the job has
 * clean-up to do or if its action asks for the signal.
 */
export const startWatch = ({ host, options }: Program, cleansUp: boolean): Watch => {
  const { grace = 5000, signals = true } = options
  const atEnd: Array<() => void> = []
  let ended = false
  let interruption: Outcome | undefined
  let keepAlive: ReturnType<typeof setInterval> | undefined
  let controller: AbortController | undefined
  // Each reason to stop that has come up. An action that fails with one of them only echoes it.
  const reasons = new Set<unknown>()
  const cutOffRead = failure('interrupted', 130)
  let settleDeadline: (outcome: Outcome) => void
  let settleCutOff: () => void
  const deadline = new Promise<Outcome>((resolve) => {
    settleDeadline = resolve
  })
  const cutOff = new Promise<Either<Failure, never>>((resolve) => {
    settleCutOff = () => resolve(E.left(cutOffRead))
  })

  const every = (milliseconds: number, act: () => void): typeof keepAlive => {
    const timer = setInterval(act, milliseconds)
    atEnd.push(() => clearInterval(timer))
    return timer
  }
  const follow = (followed: AbortSignal | undefined, act: (reason: unknown) => void): void => {
    const listener = (): void => act(followed?.reason)
    if (followed?.aborted) listener()
    followed?.addEventListener('abort', listener)
    atEnd.push(() => followed?.removeEventListener('abort', listener))
  }
  const stop = (reason: unknown): void => {
    // Every write to a closed pipe brings a new error, and keeping them all would make the set grow without end.
    if (reasons.size === 0 || !isClosedPipe(reason)) reasons.add(reason)
    controller?.abort(reason)
  }
  const interrupt = (reason: unknown, patience = grace): void => {
    interruption = E.left(reason)
    clearInterval(keepAlive)
    if (patience <= longest) every(patience, () => settleDeadline(E.left(reason)))
    stop(reason)
    settleCutOff()
  }
  const signal = (): AbortSignal => {
    if (!controller) {
      controller = new AbortController()
      reasons.forEach(stop)
      if (!ended) {
        // A signal handler does not keep a process alive, so a timer does: the action may be waiting only for a signal.
        if (signals && !interruption) keepAlive = every(longest, () => {})
        if (signals && !cleansUp) follow(host.signal, interrupt)
        follow(host.outputClosed, stop)
      }
    }
    return controller.signal
  }
  const isEcho = (error: unknown): boolean =>
    reasons.has(error) ||
    error === cutOffRead ||
    (controller?.signal.aborted && (error as Error | undefined)?.name === 'AbortError') ||
    (!!host.outputClosed?.aborted && (isClosedPipe(error) || error === host.outputClosed.reason))

  const end = (): void => {
    ended = true
    for (const undo of atEnd) undo()
  }

  if (cleansUp) {
    if (signals) follow(host.signal, interrupt)
    // A crash is held back only so that the clean-up can run. The action itself gets no grace time.
    follow(host.supervisor?.crashed(), (reason) => interrupt(reason, 0))
  }
  return { signal, stop, interruption: () => interruption, cutOff, deadline, isEcho, end }
}
