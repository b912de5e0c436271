import * as E from 'fp-ts/lib/Either.js'
import { type Context, interrupted, themed } from '../model/context.js'
import { failure, isFailure } from '../model/failure.js'
import type { Job, Outcome, Program, Stage, Staging } from '../model/job.js'
import { perform, waitFor } from './perform.js'
import { report } from './report.js'
import { runStages } from './stages.js'
import { isClosedPipe, writerOf } from './streams.js'

/** About the longest that a timer can wait: twelve days. */
const longest = 2 ** 30

async function* noBytes(): AsyncIterable<Uint8Array> {}

/**
 * Runs the stages on a host, reports how they ended and gives the exit code.
 * The host's signal is left alone unless there is clean-up to do or an action asks for it.
 */
export const runJob = async (
  { host, options }: Program,
  about: Pick<Context, 'command' | 'parents' | 'origins'>,
  stages: ReadonlyArray<Stage>,
  stagings: ReadonlyArray<Staging> = [],
): Promise<number> => {
  const { grace = 5000, signals = true } = options
  const cleansUp = stages.some(({ node }) => node.afters || node.providers?.some(({ release }) => release))
  const atEnd: Array<() => void> = []
  let ended = false
  let expire: (outcome: Outcome) => void
  let cutShort: () => void
  let hold: ReturnType<typeof setInterval> | undefined
  let controller: AbortController | undefined
  // Each reason to stop that has come up. An action that fails with one of them only echoes it.
  const reasons = new Set<unknown>()
  const thrown = new Set<unknown>()
  const unread = failure('interrupted', 130)

  const every = (milliseconds: number, act: () => void): typeof hold => {
    const timer = setInterval(act, milliseconds)
    atEnd.push(() => clearInterval(timer))
    return timer
  }
  const follow = (signal: AbortSignal | undefined, act: (reason: unknown) => void): void => {
    const listener = (): void => act(signal?.reason)
    if (signal?.aborted) listener()
    signal?.addEventListener('abort', listener)
    atEnd.push(() => signal?.removeEventListener('abort', listener))
  }
  const stop = (reason: unknown): void => {
    // Every write to a closed pipe brings a new error.
    if (reasons.size === 0 || !isClosedPipe(reason)) reasons.add(reason)
    controller?.abort(reason)
  }
  const interrupt = (reason: unknown, patience = grace): void => {
    job.interruption = E.left(reason)
    clearInterval(hold)
    if (patience <= longest) every(patience, () => expire(E.left(reason)))
    stop(reason)
    cutShort()
  }
  const watch = (): AbortSignal => {
    if (!controller) {
      controller = new AbortController()
      reasons.forEach(stop)
      if (!ended) {
        // A signal handler does not hold a process open, yet the action may be waiting for nothing else.
        if (signals && !job.interruption) hold = every(longest, () => {})
        if (signals && !cleansUp) follow(host.signal, interrupt)
        follow(host.outputClosed, stop)
      }
    }
    return controller.signal
  }
  const isEcho = (error: unknown): boolean =>
    reasons.has(error) ||
    error === unread ||
    (controller?.signal.aborted && (error as Error | undefined)?.name === 'AbortError') ||
    (!!host.outputClosed?.aborted && (isClosedPipe(error) || error === host.outputClosed.reason))

  const job: Job = {
    context: {
      ...about,
      get stdin() {
        return host.stdin ?? noBytes()
      },
      stdout: writerOf(host, 'stdout', stop),
      stderr: writerOf(host, 'stderr'),
      get signal() {
        return watch()
      },
      [themed]: options.theme,
      [interrupted]: new Promise((resolve) => {
        cutShort = () => resolve(E.left(unread))
      }),
    },
    thrown,
    perform: (start, environment) => waitFor(host, () => perform(start, environment, thrown)).catch(E.left),
    deadline: new Promise((resolve) => {
      expire = resolve
    }),
    isFault: (outcome) => E.isLeft(outcome) && !isEcho(outcome.left),
  }
  if (cleansUp) {
    if (signals) follow(host.signal, interrupt)
    // The crash would have ended the action at once.
    follow(host.supervisor?.crashed(), (reason) => interrupt(reason, 0))
  }
  const staged = stagings.reduce((before, staging) => staging(before, job), stages)
  const outcome = await runStages(job, staged, [options.deps]).finally(() => {
    ended = true
    for (const undo of atEnd) undo()
  })
  if (E.isRight(outcome)) return 0
  if (!job.isFault(outcome)) return job.interruption ? 130 : 0
  if (options.grace !== undefined && isFailure(outcome.left)) host.supervisor?.absorb()
  return report(host, outcome.left, thrown.has(outcome.left), options)
}
