import type { Context } from '../model/context.js'
import { left } from '../model/data.js'
import { type Job, runStages, type Stage } from './hooks.js'
import { type Host, isClosedPipe, writeTo } from './host.js'
import type { RunOptions } from './options.js'
import type { Outcome } from './perform.js'
import { report } from './report.js'

const graceMilliseconds = 5000

async function* noBytes(): AsyncIterable<Uint8Array> {}

/**
 * Runs the stages on a host, reports how they ended and gives the exit code.
 * The host's signal is left alone unless there is clean-up to do or an action asks for it.
 */
export const runJob = async (
  host: Host,
  stages: ReadonlyArray<Stage>,
  about: Pick<Context, 'command' | 'parents' | 'origins'>,
  options: RunOptions,
): Promise<number> => {
  const cleansUp = stages.some(({ node }) => node.afters || node.providers?.some(({ release }) => release))
  const atEnd: Array<() => void> = []
  let ended = false
  let expire: (outcome: Outcome) => void
  let controller: AbortController | undefined
  // Each reason to stop that has come up. An action that fails with one of them only echoes it.
  const reasons = new Set<unknown>()

  const every = (milliseconds: number, act: () => void): void => {
    const timer = setInterval(act, milliseconds)
    atEnd.push(() => clearInterval(timer))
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
  const interrupt = (reason: unknown): void => {
    job.interruption = left(reason)
    every(graceMilliseconds, () => expire(left(reason)))
    stop(reason)
  }
  const watch = (): AbortSignal => {
    if (!controller) {
      controller = new AbortController()
      reasons.forEach(stop)
      if (!ended) {
        if (!cleansUp) follow(host.signal, interrupt)
        follow(host.outputClosed, stop)
        // A signal handler does not hold a process open, yet the action may be waiting for nothing else.
        every(2 ** 30, () => {})
      }
    }
    return controller.signal
  }
  const isEcho = (error: unknown): boolean =>
    reasons.has(error) ||
    (controller?.signal.aborted && (error as Error | undefined)?.name === 'AbortError') ||
    (!!host.outputClosed?.aborted && (isClosedPipe(error) || error === host.outputClosed.reason))

  const job: Job = {
    context: {
      ...about,
      get stdin() {
        return host.stdin ?? noBytes()
      },
      stdout: { write: (text) => writeTo(host.stdout, text, stop) },
      stderr: { write: (text) => writeTo(host.stderr, text) },
      get signal() {
        return watch()
      },
    },
    thrown: new Set(),
    deadline: new Promise((resolve) => {
      expire = resolve
    }),
    isFault: (outcome) => outcome._tag === 'Left' && !isEcho(outcome.left),
  }
  if (cleansUp) follow(host.signal, interrupt)
  const outcome = await runStages(job, stages, [options.deps]).finally(() => {
    ended = true
    for (const undo of atEnd) undo()
  })
  if (outcome._tag === 'Right') return 0
  if (job.isFault(outcome)) return report(host, outcome.left, job.thrown.has(outcome.left), options)
  return job.interruption ? 130 : 0
}
