import type { Context } from '../define/context.js'
import { left } from '../value/data.js'
import { isInterrupted, type Job, runSteps, type Step } from './hooks.js'
import type { Host } from './host.js'
import type { Outcome } from './perform.js'

const graceMilliseconds = 5000

/** How a job ended. It is `quiet` if its failure is only the echo of an aborted signal. */
export interface Ending {
  readonly outcome: Outcome
  readonly thrown: boolean
  readonly quiet: boolean
  readonly interrupted: boolean
}

async function* noBytes(): AsyncIterable<Uint8Array> {}

/** Runs the steps on a host. Its signal is left alone unless there is clean-up to do or an action asks for it. */
export const runJob = async (
  host: Host,
  steps: ReadonlyArray<Step>,
  about: Pick<Context, 'command' | 'parents' | 'origins'>,
  deps: unknown,
): Promise<Ending> => {
  let expire: (outcome: Outcome) => void
  let timer: ReturnType<typeof setTimeout> | undefined
  const onAbort = (): void => {
    if (isInterrupted(job)) timer = setTimeout(() => expire(left(job.signal?.reason)), graceMilliseconds)
  }
  const watch = (): AbortSignal => {
    if (!job.signal) {
      job.signal = host.signal ?? new AbortController().signal
      job.signal.addEventListener('abort', onAbort)
      onAbort()
    }
    return job.signal
  }
  const job: Job = {
    context: {
      ...about,
      get stdin() {
        return host.stdin ?? noBytes()
      },
      stdout: { write: (text) => host.stdout.write(text) },
      stderr: { write: (text) => host.stderr.write(text) },
      get signal() {
        return watch()
      },
    },
    thrown: new Set(),
    signal: undefined,
    deadline: new Promise((resolve) => {
      expire = resolve
    }),
  }
  if (steps.some(({ node }) => node.afters || node.providers?.some(({ release }) => release))) watch()
  const outcome = await runSteps(job, steps, [deps])
  clearTimeout(timer)
  job.signal?.removeEventListener('abort', onAbort)
  const error = outcome._tag === 'Left' ? outcome.left : undefined
  const quiet =
    !!job.signal?.aborted && (error === job.signal.reason || (error as Error | undefined)?.name === 'AbortError')
  return { outcome, thrown: job.thrown.has(error), quiet, interrupted: isInterrupted(job) }
}
