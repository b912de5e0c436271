// A scope is work that is told to stop as one: a whole job, or one call of a wrap's `next`. What stops a scope also
// stops those inside it.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import type { Failure } from '../model/failure.js'
import { isClosedPipe } from './streams.js'

/** Why work has to end, and the milliseconds that it gets for that. */
export interface Interruption {
  readonly reason: unknown
  readonly patience: number
  /** Whether a wrap has given up on the work, while the job goes on. */
  readonly isByWrap?: boolean
}

/** What has been said to one scope. */
export interface Scope {
  readonly inner: Set<Scope>
  /**
   * Inner scopes whose work has ended undisturbed. They are used again, signal and all, so that a wrap may repeat without
   * end in constant memory.
   */
  readonly spares: Array<Scope>
  /** Each reason to stop that has come up. Work that fails with one of them only echoes it. */
  readonly reasons: Set<unknown>
  /** Each is called when the scope is interrupted. */
  readonly listeners: Set<(interruption: Interruption) => void>
  interruption?: Interruption | undefined
  controller?: AbortController
  cutOff?: Promise<Either<Failure, never>>
}

/** A scope that has heard all that the one around it has. */
export const newScope = (outer?: Scope): Scope => ({
  inner: new Set(),
  spares: [],
  reasons: new Set(outer?.reasons),
  listeners: new Set(),
  interruption: outer?.interruption,
})

/** A scope inside another, until `leave` is called. */
export const enter = (outer: Scope): Scope => {
  const scope = outer.spares.pop() ?? newScope(outer)
  outer.inner.add(scope)
  return scope
}

/** Ends an inner scope. One that is undisturbed goes on following the outer, as its signal may still be in use. */
export const leave = (outer: Scope, scope: Scope): void => {
  if (scope.interruption) outer.inner.delete(scope)
  else outer.spares.push(scope)
}

const within = (scope: Scope): Array<Scope> => [scope, ...[...scope.inner].flatMap(within)]

/** Aborts the signal of a scope, but lets its work go on. */
export const stop = (scope: Scope, reason: unknown): void => {
  const scopes = within(scope)
  // Every write to a closed pipe brings a new error, and keeping them all would make the set grow without end.
  for (const { reasons } of scopes) if (reasons.size === 0 || !isClosedPipe(reason)) reasons.add(reason)
  for (const { controller } of scopes) controller?.abort(reason)
}

/** Aborts the signal of a scope, lets no more of its work start, and gives what is running a time to end. */
export const interrupt = (scope: Scope, interruption: Interruption): void => {
  const scopes = within(scope)
  for (const one of scopes) one.interruption ??= interruption
  for (const { listeners } of scopes) for (const listener of listeners) listener(interruption)
  stop(scope, interruption.reason)
}

/** The signal of a scope, which is made on first use. */
export const signalOf = (scope: Scope): AbortSignal => {
  if (!scope.controller) {
    scope.controller = new AbortController()
    for (const reason of scope.reasons) scope.controller.abort(reason)
  }
  return scope.controller.signal
}

/** Settles when the scope is interrupted, with the failure that a pending read of standard input then ends with. */
export const cutOffOf = (scope: Scope, echo: Failure): Promise<Either<Failure, never>> => {
  scope.cutOff ??= new Promise((resolve) => {
    const settle = (): void => resolve(E.left(echo))
    if (scope.interruption) settle()
    else scope.listeners.add(settle)
  })
  return scope.cutOff
}
