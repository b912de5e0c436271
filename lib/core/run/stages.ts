// Runs an action inside the providers, the before- and after-hooks and the wraps of each command, from the root inward.

import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import type { Outcome, Stage } from '../model/job.js'
import type { Action } from '../model/node.js'
import { environmentOf, overlaid } from './forward.js'
import { adopt, close, newOwner, openFrom } from './owner.js'
import type { Role } from './results.js'
import type { Runner, Site } from './runner.js'
import { cleanUp, faultsOf, followedBy, type Step, warnOfAbandoned, work } from './steps.js'
import { type Work, wrapped } from './wraps.js'

const succeeded: Outcome = /* @__PURE__ */ E.right(undefined)

const environmentAt = ({ job, watch }: Runner, { scope }: Site, deps: ReadonlyArray<unknown>): Context =>
  environmentOf(deps, job.context, watch.fieldsFor(scope))

const runStage = async (
  runner: Runner,
  outside: Site,
  [{ node, input }, ...below]: readonly [Stage, ...ReadonlyArray<Stage>],
  outer: ReadonlyArray<unknown>,
): Promise<Outcome> => {
  // Most commands above the action have no hooks, and an environment for each would show in the time to start.
  if (below.length > 0 && !(node.providers || node.befores || node.wraps || node.afters))
    return runStages(runner, outside, below, outer)
  const { providers = [], befores = [], wraps = [], afters = [] } = node
  const owner = newOwner(
    outside.owner,
    providers.some(({ release }) => release),
  )
  const site = { ...outside, owner }
  const { scope } = site
  const { watch } = runner
  const deps = [...outer]
  const cleanUps: Array<Step> = []
  let environment = environmentAt(runner, site, deps)
  const step = (role: Role, action: Action, value: unknown, given = environment): Step => ({
    role,
    scope,
    environment: given,
    start: () => action(value, given),
  })

  // Clean-up gets the signal of the whole job. A time-out that ends the work must not end its release as well.
  const cleaning = (role: Role, action: Action, value: unknown, given = environment): Step =>
    step(role, action, value, scope === watch.scope ? given : overlaid(given, watch.fieldsFor(watch.scope)))

  let outcome = succeeded
  for (const { acquire, release } of providers) {
    const onLate = (late: Outcome): unknown => {
      if (E.isLeft(late) || !release) return warnOfAbandoned(runner, faultsOf(runner, scope, late))
      const releasing = cleaning('a release', release, late.right, environmentAt(runner, site, [...deps, late.right]))
      return adopt(runner, openFrom(owner), cleanUp(runner, releasing))
    }
    outcome = await work(runner, { ...step('a provider', acquire, input), onLate })
    if (E.isLeft(outcome)) break
    deps.push(outcome.right)
    environment = environmentAt(runner, site, deps)
    if (release) cleanUps.unshift(cleaning('a release', release, outcome.right))
  }
  if (E.isRight(outcome) && !scope.interruption)
    cleanUps.unshift(...afters.map((after) => cleaning('an after-hook', after, input)))
  for (const before of befores)
    if (E.isRight(outcome)) outcome = await work(runner, step('a before-hook', before, input))
  if (E.isRight(outcome)) {
    const innermost: Work = (at, given) =>
      below.length > 0
        ? runStages(runner, at, below, deps)
        : work(runner, {
            ...step('the action', node.action as Action, input, given),
            scope: at.scope,
            isReceived: () => at.isReceived,
          })
    const all = wraps.reduceRight<Work>(
      (inner, wrap) => wrapped(runner, (next, given) => wrap(next, input, given), inner),
      innermost,
    )
    outcome = await all(site, environment)
  }
  outcome = followedBy(runner, scope, outcome, await close(runner, owner))
  for (const one of cleanUps) outcome = followedBy(runner, scope, outcome, await cleanUp(runner, one))
  return outcome
}

/** Runs the first stage around the others, or around its action if it is the last. */
export const runStages = (
  runner: Runner,
  site: Site,
  stages: ReadonlyArray<Stage>,
  outer: ReadonlyArray<unknown>,
): Promise<Outcome> => {
  const run = (): Promise<Outcome> => runStage(runner, site, stages as [Stage], outer)
  const around = stages[0]?.around
  if (!around) return run()
  const environment = environmentAt(runner, site, outer)
  runner.sites.set(environment, site)
  return around(run, environment)
}
