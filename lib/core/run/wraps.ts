// Runs a wrap. Each call of its `next` has a scope of its own, which is interrupted if the wrap ends before it.
import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import type { Outcome } from '../model/job.js'
import { overlaid } from './forward.js'
import { adopt, close, hasReleased, newOwner, openFrom } from './owner.js'
import { isEither } from './perform.js'
import type { Owner, Runner, Site } from './runner.js'
import { enter, leave, type Scope } from './scope.js'
import { faultsOf, followedBy, warnOfAbandoned, work } from './steps.js'

/** Work that can run at any site, given what its functions receive there. */
export type Work = (site: Site, environment: Context) => Promise<Outcome>

/** One call of a wrap. */
interface WrapCall {
  readonly runner: Runner
  readonly scope: Scope
  readonly owner: Owner
  /** The results that `next` has given. The wrap has seen them, so they are not vetted if it hands them on. */
  readonly results: WeakSet<object>
  /** The failures that `next` has given since it was last called. They count if the wrap never ends. */
  unanswered: Array<unknown>
  /** How the wrap ended, whether `next` was still running then, and whether it had a failure of its own. */
  ending?: { readonly outcome: Outcome; readonly gaveUp: boolean; readonly hasFailed: boolean }
  /** Whether `next` has been refused since then. */
  isRefused?: boolean
}

/**
 * Of the failures of one call of `next`, those that are left over because the wrap cannot deal with them. `isHeard` says
 * that the wrap has not given up on the call.
 */
const leftOver = async (call: WrapCall, isHeard: boolean, scope: Scope, ended: Outcome): Promise<Array<unknown>> => {
  const { runner, ending } = call
  const faults = faultsOf(runner, scope, ended)
  if (E.isRight(ended)) call.results.add(Object(ended.right))
  if (isHeard || ending?.outcome.isUnfinished) {
    // The wrap is given only the first failure, unless that is an echo.
    const given = faults.splice(0, faults.length - (ended.others?.length ?? 0))
    call.unanswered.push(...given)
    return isHeard ? faults : [...given, ...faults]
  }
  // The wrap has put its own result in place of this one. That does not excuse a lock that is still held.
  await warnOfAbandoned(
    runner,
    faults.filter((error) => !runner.ofCleanUp.has(error)),
  )
  return faults.filter((error) => runner.ofCleanUp.has(error))
}

/** A failure comes through a timer, or a wrap that retries without a pause would never let its time run out. */
const refuse = (reason: unknown): Promise<Outcome> => new Promise((resolve) => setTimeout(resolve, 0, E.left(reason)))

/**
 * What `next` gives in place of running, if it may not. A wrap that has ended may call it again, as one that watches files
 * does, unless it has failed or given up, or something that the work depends on has been released.
 */
const refusalOf = (call: WrapCall): Promise<Outcome> | undefined => {
  const { runner, scope, owner, ending } = call
  if (!ending) return scope.interruption && refuse(scope.interruption.reason)
  const { gaveUp, hasFailed } = ending
  if (!(scope.interruption || gaveUp || hasFailed || hasReleased(owner))) return undefined
  // A loop that retries without end would go on after the run, and keep the process alive.
  if (call.isRefused) return new Promise(() => {})
  call.isRefused = true
  // After a signal or a time-out, the user knows why nothing more is run.
  if (!scope.interruption && !(gaveUp && hasFailed))
    runner.warn(
      'a wrap called next after it had ended, so nothing was run',
      'Let the wrap wait until all its calls are done.',
    )
  return refuse(scope.interruption?.reason ?? new DOMException('the wrap has ended', 'AbortError'))
}

const callNext = async (call: WrapCall, inner: Work, environment: Context): Promise<Outcome> => {
  const { runner } = call
  const owner = openFrom(call.owner)
  const scope = enter(call.scope)
  const site = { scope, owner: call.owner, isReceived: true }
  const isHeard = (): boolean => (owner === call.owner ? !call.ending : owner?.isOpen !== false)
  const running = inner(site, overlaid(environment, runner.watch.fieldsFor(scope)))
  await adopt(
    runner,
    owner,
    running.then((ended) => leftOver(call, isHeard(), scope, ended)),
    scope,
  )
  leave(call.scope, scope)
  const outcome = await running
  return E.isLeft(outcome) ? E.left(outcome.left) : outcome
}

/** A wrap around some work. Its outcome is the wrap's own, followed by the failures that the wrap was not given. */
export const wrapped =
  (runner: Runner, wrap: (next: () => Promise<Outcome>, environment: Context) => unknown, inner: Work): Work =>
  async (site, environment) => {
    const { scope } = site
    const owner = newOwner(site.owner)
    const call: WrapCall = { runner, scope, owner, results: new WeakSet(), unanswered: [] }
    runner.sites.set(environment, site)
    const next = (): Promise<Outcome> => {
      const refusal = refusalOf(call)
      if (refusal) return refusal
      call.unanswered = []
      return callNext(call, inner, environment)
    }
    const outcome = await work(runner, {
      role: 'a wrap',
      scope,
      environment,
      start: () => {
        const effect = wrap(next, environment)
        if (effect === undefined && owner.running.size > 0)
          runner.warn('a wrap called next and returned nothing, which stops that work', 'Return what next gives.')
        return effect
      },
      isReceived: (result) =>
        site.isReceived || call.results.has(Object(isEither(result) && E.isRight(result) ? result.right : result)),
      onLate: (late) =>
        warnOfAbandoned(
          runner,
          faultsOf(runner, scope, late).filter((error) => !call.unanswered.includes(error)),
        ),
    })
    const hasFailed = E.isLeft(outcome) && !call.unanswered.includes(outcome.left)
    call.ending = { outcome, gaveUp: owner.running.size > 0, hasFailed }
    const unanswered = outcome.isUnfinished ? [...call.unanswered] : []
    return followedBy(runner, scope, outcome, [...unanswered, ...(await close(runner, owner))])
  }
