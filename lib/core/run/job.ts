// Runs one action on a host: gives it a context, watches over it, and reports how it ended.
import * as E from 'fp-ts/lib/Either.js'
import { type Context, interrupted, type RunContext, themed } from '../model/context.js'
import { isFailure } from '../model/failure.js'
import type { Job, Program, Stage, Staging } from '../model/job.js'
import { perform, waitFor } from './perform.js'
import { report } from './report.js'
import { runStages } from './stages.js'
import { writerOf } from './streams.js'
import { startWatch, type Watch } from './watch.js'

/** The fields of a context that come from the parse. */
type About = Pick<Context, 'command' | 'parents' | 'origins'>

async function* noBytes(): AsyncIterable<Uint8Array> {}

const contextOf = ({ host, options }: Program, about: About, watch: Watch): RunContext => ({
  ...about,
  get stdin() {
    return host.stdin ?? noBytes()
  },
  stdout: writerOf(host, 'stdout', watch.stop),
  stderr: writerOf(host, 'stderr'),
  get signal() {
    return watch.signal()
  },
  [themed]: options.theme,
  [interrupted]: watch.cutOff,
})

/** Lets each staging change the stages, runs them, prints any failure, and gives the exit code. */
export const runJob = async (
  program: Program,
  about: About,
  stages: ReadonlyArray<Stage>,
  stagings: ReadonlyArray<Staging> = [],
): Promise<number> => {
  const { host, options } = program
  const cleansUp = stages.some(({ node }) => node.afters || node.providers?.some(({ release }) => release))
  const watch = startWatch(program, cleansUp)
  const thrown = new Set<unknown>()
  const job: Job = {
    context: contextOf(program, about, watch),
    thrown,
    perform: (start, environment) => waitFor(host, () => perform(start, environment, thrown)).catch(E.left),
    interruption: watch.interruption,
    deadline: watch.deadline,
    isFault: (outcome) => E.isLeft(outcome) && !watch.isEcho(outcome.left),
  }
  const staged = stagings.reduce((before, staging) => staging(before, job), stages)
  const outcome = await runStages(job, staged, [options.deps]).finally(watch.end)
  if (E.isRight(outcome)) return 0
  // The action only repeats why it was stopped. A reader that has closed the pipe is no failure.
  if (!job.isFault(outcome)) return watch.interruption() ? 130 : 0
  // A program that sets `grace` handles signals itself, so its own failure counts, and the process does not die by one.
  if (options.grace !== undefined && isFailure(outcome.left)) host.supervisor?.absorb()
  return report(host, outcome.left, thrown.has(outcome.left), options)
}
