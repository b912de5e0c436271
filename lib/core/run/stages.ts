// Runs an action inside the providers and hooks of each command from the root inward.

import type { Context } from '../model/context.js'
import { right } from '../model/data.js'
import type { Action, CommandNode } from '../model/node.js'
import type { RunContext } from './effects.js'
import { environmentOf, type Outcome } from './perform.js'

/** A command on the selected path, with its own input. */
export interface Stage {
  readonly node: Partial<CommandNode>
  readonly input: unknown
  /** Runs around all of the stage, its clean-up included, with the dependencies from above. */
  readonly around?: (run: () => Promise<Outcome>, environment: Context) => Promise<Outcome>
}

/** How an option changes a run. It applies once, however many commands on the path have it. */
export type Staging = (stages: ReadonlyArray<Stage>, job: Job) => ReadonlyArray<Stage>

/** One run of an action. */
export interface Job {
  readonly context: RunContext
  /** The errors that were thrown rather than returned. */
  readonly thrown: Set<unknown>
  /** Runs an effect. One that can never end is a failure. */
  readonly perform: (start: () => unknown, environment: Context) => Promise<Outcome>
  /** The failure of all that an interruption cuts short, once there has been one. */
  interruption?: Outcome
  /** Settles when an interrupted action has had its time. */
  readonly deadline: Promise<Outcome>
  /** Whether an outcome has something to report: a failure that is more than the echo of an aborted signal. */
  readonly isFault: (outcome: Outcome) => boolean
}

const done: Outcome = /* @__PURE__ */ right(undefined)

/** Work is not started after an interruption, and not waited for past the deadline. Clean-up always is. */
const work = (job: Job, start: () => unknown, environment: Context): Promise<Outcome> => {
  const { interruption, perform, deadline } = job
  // Through a timer, or a wrap that retries without pause would keep the deadline from ever coming.
  if (interruption) return new Promise((resolve) => setTimeout(resolve, 0, interruption))
  return Promise.race([perform(start, environment), deadline])
}

const wrapped = (
  job: Job,
  { node, input }: Stage,
  environment: Context,
  inner: () => Promise<Outcome>,
): Promise<Outcome> =>
  (node.wraps ?? []).reduceRight<() => Promise<Outcome>>(
    (next, wrap) => async () => {
      const started: Array<Promise<Outcome>> = []
      const tracked = (): Promise<Outcome> => {
        const inside = next()
        started.push(inside)
        return inside
      }
      const outcome = await work(job, () => wrap(tracked, input, environment), environment)
      // The deadline ends the wrap and what it started at once; the clean-up inside still comes first.
      if (job.interruption) await Promise.all(started)
      return outcome
    },
    inner,
  )()

const runStage = async (
  job: Job,
  stage: Stage,
  below: ReadonlyArray<Stage>,
  outer: ReadonlyArray<unknown>,
): Promise<Outcome> => {
  const { node, input } = stage
  const deps = [...outer]
  const cleanUps: Array<() => Promise<Outcome>> = []
  let environment = environmentOf(job.context, deps)
  const cleanUp =
    (action: Action, value: unknown, around = environment): (() => Promise<Outcome>) =>
    () =>
      job.perform(() => action(value, around), around)
  const call = (action: Action): Promise<Outcome> => work(job, () => action(input, environment), environment)

  let outcome = done
  for (const { acquire, release } of node.providers ?? []) {
    outcome = await call(acquire)
    if (outcome._tag === 'Left') break
    deps.push(outcome.right)
    environment = environmentOf(job.context, deps)
    if (release) cleanUps.unshift(cleanUp(release, outcome.right))
  }
  if (outcome._tag === 'Right' && !job.interruption)
    cleanUps.unshift(...(node.afters ?? []).map((after) => cleanUp(after, input)))
  for (const before of node.befores ?? []) if (outcome._tag === 'Right') outcome = await call(before)
  if (outcome._tag === 'Right')
    outcome = await wrapped(job, stage, environment, () =>
      below.length > 0 ? runStages(job, below, deps) : call(node.action as Action),
    )
  for (const run of cleanUps) {
    const result = await run()
    if (!job.isFault(outcome) && job.isFault(result)) outcome = result
  }
  return outcome
}

/** Runs the first stage around the others, or around its action if it is the last. The first failure is the outcome. */
export const runStages = (
  job: Job,
  [stage, ...below]: ReadonlyArray<Stage>,
  outer: ReadonlyArray<unknown>,
): Promise<Outcome> => {
  const run = (): Promise<Outcome> => runStage(job, stage as Stage, below, outer)
  return stage?.around ? stage.around(run, environmentOf(job.context, outer)) : run()
}
