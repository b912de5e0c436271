// Runs one function of the program: a provider, hook, wrap or action.
import * as E from 'fp-ts/lib/Either.js'
import type { Context } from '../model/context.js'
import type { Outcome } from '../model/job.js'
import { longest } from './event-loop.js'
import { perform, type Vetter } from './perform.js'
import { textOf } from './report.js'
import { type Role, vetter } from './results.js'
import type { Runner } from './runner.js'
import type { Interruption, Scope } from './scope.js'

/** One call of a function of the program. */
export interface Step {
  readonly role: Role
  readonly scope: Scope
  readonly environment: Context
  readonly start: () => unknown
  /** Whether something has a use for this result. Any other is vetted, as nobody else will see it. */
  readonly isReceived?: (result: unknown) => boolean
  /** Takes an outcome that comes after the runner stopped waiting. By default, a failure is then a warning. */
  readonly onLate?: (outcome: Outcome) => unknown
}

/** The failures in an outcome that have to be told: all but an echo, which only repeats why the work was stopped. */
export const faultsOf = ({ watch }: Runner, scope: Scope, outcome: Outcome): Array<unknown> =>
  E.isLeft(outcome) ? [...(watch.isEcho(scope, outcome.left) ? [] : [outcome.left]), ...(outcome.others ?? [])] : []

/** An outcome with more failures after its own. The first of them all replaces a success or an echo. */
export const followedBy = (runner: Runner, scope: Scope, outcome: Outcome, more: ReadonlyArray<unknown>): Outcome => {
  if (more.length === 0) return outcome
  // One error may come twice, as when the action and a release both await a connection that has failed.
  const [first, ...others] = [...faultsOf(runner, scope, outcome), ...more].filter(
    (error, index, all) => typeof error !== 'object' || all.indexOf(error) === index,
  )
  return { ...E.left(first), others }
}

/** Warns of the failures of work that nothing waits for any more. */
export const warnOfAbandoned = async (runner: Runner, errors: ReadonlyArray<unknown>): Promise<void> => {
  for (const text of errors.map((error) => textOf(error, runner.program.options)))
    if (text) await runner.warn(`work that was given up on has failed: ${text}`)
}

const isCleanUp = ({ role }: Step): boolean => role === 'an after-hook' || role === 'a release'

const vetterOf = ({ program, warn }: Runner, { role, scope, isReceived }: Step): Vetter => {
  const vet = vetter(role, { warn, reason: () => [...scope.reasons][0] }, program.options)
  return (result, effect) => !isReceived?.(result) && vet(result, effect)
}

/**
 * Runs a step and waits for it, unless it can never end. A step that is not clean-up is also given up on when the time
 * after an interruption is over.
 */
export const attempt = (runner: Runner, step: Step): Promise<Outcome> =>
  new Promise((resolve) => {
    const { program, job, watch } = runner
    const { scope, onLate = (late) => warnOfAbandoned(runner, faultsOf(runner, scope, late)) } = step
    const timers: Array<ReturnType<typeof setInterval>> = []
    let isOver = false
    const end = (outcome: Outcome): void => {
      isOver = true
      pending?.done()
      scope.listeners.delete(hurry)
      timers.forEach(clearInterval)
      resolve(outcome)
    }
    const giveUp = (error: unknown): void => end({ ...E.left(error), isUnfinished: true })
    const hurry = ({ reason, patience, isByWrap }: Interruption): void => {
      const timeIsUp = async (): Promise<void> => {
        timers.splice(0).forEach(clearInterval)
        // A run that this step has started cleans up before the run around it does.
        await pending?.nested()
        giveUp(reason)
      }
      // A test of a time-out may have a fake clock, which it has moved only as far as that time-out.
      if (isByWrap && patience === 0) timeIsUp()
      else if (patience <= longest) timers.push(setInterval(timeIsUp, patience))
    }
    const pending = program.guard?.expect({
      isAware: () => isCleanUp(step) || watch.reads() > 0,
      isPatient: () => watch.heeds(isCleanUp(step)) && (isCleanUp(step) || !scope.interruption),
      stall: (error) => {
        job.thrown.add(error)
        // Nobody expects work to end that a wrap has given up on.
        giveUp(scope.interruption?.isByWrap && !isCleanUp(step) ? scope.interruption.reason : error)
      },
    })
    if (!isCleanUp(step)) {
      scope.listeners.add(hurry)
      if (scope.interruption) hurry(scope.interruption)
    }
    perform(step.start, step.environment, job.thrown, vetterOf(runner, step)).then((outcome) =>
      isOver ? onLate(outcome) : end(outcome),
    )
  })

/** Runs a provider, before-hook, wrap or action, unless its scope has been interrupted. */
export const work = async (runner: Runner, step: Step): Promise<Outcome> => {
  const polling = runner.watch.poll()
  if (polling) await polling
  const { interruption } = step.scope
  return interruption ? E.left(interruption.reason) : attempt(runner, step)
}

/** Runs an after-hook or a release, and gives its failure if it has one. It always starts, and has no time limit. */
export const cleanUp = async (runner: Runner, step: Step): Promise<Array<unknown>> => {
  const onLate = (late: Outcome): unknown => runner.strays(faultsOf(runner, step.scope, late))
  const { watch } = runner
  const reads = watch.reads()
  const outcome = await watch.unheeding(() => attempt(runner, { ...step, onLate }))
  const faults = faultsOf(runner, step.scope, outcome)
  // An echo may only be that of work which the release has waited for. If it has read the signal, the echo is its own.
  if (step.role === 'a release' && E.isLeft(outcome) && faults.length === 0 && watch.reads() > reads)
    await runner.warn('a release was cut short by context.signal, so what it holds may still be open')
  for (const error of faults) runner.ofCleanUp.add(error)
  return faults
}
