// Runs one action on a host: gives it a context, watches over it, and reports how it ended.
import * as E from 'fp-ts/lib/Either.js'
import { type Context, type RunContext, themed } from '../model/context.js'
import { isFailure } from '../model/failure.js'
import type { Job, Program, Stage, Staging } from '../model/job.js'
import { close, newOwner } from './owner.js'
import { notice, report, tell } from './report.js'
import type { Runner } from './runner.js'
import { stop } from './scope.js'
import { runStages } from './stages.js'
import { attempt, faultsOf } from './steps.js'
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
  stdout: writerOf(host, 'stdout', (error) => stop(watch.scope, error)),
  stderr: writerOf(host, 'stderr'),
  get signal() {
    return watch.fieldsFor(watch.scope).signal
  },
  [themed]: options.theme,
})

/** Lets each staging change the stages, runs them, prints every failure, and gives the exit code of the first. */
export const runJob = async (
  program: Program,
  about: About,
  stages: ReadonlyArray<Stage>,
  stagings: ReadonlyArray<Staging> = [],
): Promise<number> => {
  const { host, options, guard } = program
  const watch = startWatch(program, stages)
  const { scope } = watch
  const thrown = new Set<unknown>()
  let strayCode = 0
  let isOver = false

  const repeatLastLine = (): unknown => job.lastLine && tell(host, job.lastLine)
  const print = (error: unknown): Promise<number> => report(host, error, thrown.has(error), options)
  const warn = async (...lines: ReadonlyArray<string>): Promise<void> => {
    await tell(host, notice(host, 'Warning', lines, options))
    await repeatLastLine()
  }
  const strays = async (errors: ReadonlyArray<unknown>): Promise<void> => {
    for (const error of errors) {
      const code = await print(error)
      strayCode ||= code
      if (isOver) guard?.fail(code)
      await repeatLastLine()
    }
  }
  const job: Job = {
    context: contextOf(program, about, watch),
    thrown,
    perform: (start, environment) => {
      const site = runner.sites.get(environment) ?? root
      return attempt(runner, {
        role: 'a recovery',
        scope: site.scope,
        environment,
        start,
        isReceived: () => site.isReceived,
      })
    },
    isFault: (outcome, environment) =>
      E.isLeft(outcome) && !watch.isEcho((environment && runner.sites.get(environment)?.scope) ?? scope, outcome.left),
    isGivenUp: (environment) => !!runner.sites.get(environment)?.scope.interruption?.isByWrap,
    report: print,
    warn,
  }
  const runner: Runner = { program, job, watch, warn, strays, ofCleanUp: new Set(), sites: new WeakMap() }
  const staged = stagings.reduce((before, staging) => staging(before, job), stages)
  const root = { scope, owner: newOwner(undefined), isReceived: !!staged[0]?.takesResult }

  const outcome = await runStages(runner, root, staged, [options.deps]).catch(E.left)
  const late = await close(runner, root.owner)
  watch.end()
  const faults = faultsOf(runner, scope, outcome)
  // A program that sets `grace` handles signals itself, so its own failure counts, and the process does not die by one.
  if (options.grace !== undefined && isFailure(faults[0])) guard?.absorb()
  // Without a fault, a `Left` only repeats why the work was stopped. A reader that has closed the pipe is no failure.
  let code = E.isLeft(outcome) && faults.length === 0 && scope.interruption ? 130 : 0
  for (const error of faults) {
    const own = await print(error)
    code ||= own
  }
  await strays(late)
  isOver = true
  return code || strayCode
}
