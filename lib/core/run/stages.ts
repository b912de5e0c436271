// Runs an action inside the providers, the before- and after-hooks and the wraps of each command, from the root inward.

import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import type { Job, Outcome, Stage } from '../model/job.js'
import type { Action } from '../model/node.js'
import { environmentOf } from './forward.js'

const succeeded: Outcome = /* @__PURE__ */ E.right(undefined)

/**
 * Runs anything but clean-up. It starts nothing after an interruption, and stops waiting at the deadline. Clean-up does
 * not come through here, since that is always started and always waited for.
 */
const work = (job: Job, start: () => unknown, environment: Context): Promise<Outcome> => {
  const interruption = job.interruption()
  // The failure comes through a timer. Otherwise a wrap that retries without a pause would never let the deadline come.
  if (interruption) return new Promise((resolve) => setTimeout(resolve, 0, interruption))
  return Promise.race([job.perform(start, environment), job.deadline])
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
      // The deadline ends the wrap and the stages inside it at the same moment. Waiting for those stages lets their
      // clean-up run before this stage's own.
      if (job.interruption()) await Promise.all(started)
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
  // Most commands above the action have no hooks, and an environment for each would show in the time to start.
  if (below.length > 0 && !(node.providers || node.befores || node.wraps || node.afters))
    return runStages(job, below, outer)
  const deps = [...outer]
  const cleanUps: Array<() => Promise<Outcome>> = []
  let environment = environmentOf(job.context, deps)
  const cleanUp =
    (action: Action, value: unknown, given = environment): (() => Promise<Outcome>) =>
    () =>
      job.perform(() => action(value, given), given)
  const call = (action: Action): Promise<Outcome> => work(job, () => action(input, environment), environment)

  let outcome = succeeded
  for (const { acquire, release } of node.providers ?? []) {
    outcome = await call(acquire)
    if (E.isLeft(outcome)) break
    deps.push(outcome.right)
    environment = environmentOf(job.context, deps)
    if (release) cleanUps.unshift(cleanUp(release, outcome.right))
  }
  if (E.isRight(outcome) && !job.interruption())
    cleanUps.unshift(...(node.afters ?? []).map((after) => cleanUp(after, input)))
  for (const before of node.befores ?? []) if (E.isRight(outcome)) outcome = await call(before)
  if (E.isRight(outcome))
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
