// Plans for programs, as plain data: what each provider, hook, wrap, recovery and action does, and when a signal comes.
import fc from 'fast-check'

const oneOf = <A>(...items: Array<A>) => fc.constantFrom(...items)
const rarely = (odds: number) => fc.nat(odds - 1).map((number) => number === odds - 1)
const upTo = <A>(maxLength: number, item: fc.Arbitrary<A>) => fc.array(item, { maxLength })

/** The milliseconds that interrupted work gets. Some steps take longer. */
export const grace = 100

interface Shape {
  /** Whether a step may never settle, or send the signal itself. */
  readonly isWild: boolean
  readonly delays: Array<number>
}

const planOf = ({ isWild, delays }: Shape) => {
  const stepOf = (successes: number) =>
    fc.record({
      ends: oneOf(...Array(successes).fill('succeeds'), 'fails', 'fails', 'throws', isWild ? 'never' : 'succeeds'),
      // With 0 it ends without a promise.
      after: oneOf(0, 0, 0, ...delays),
      // It reads its signal, and fails with the reason as soon as that aborts.
      heeds: rarely(4),
      signals: isWild ? rarely(25) : fc.constant(false),
    })
  const [step, shaky] = [stepOf(20), stepOf(4)]
  const wrap = fc.record({
    how: oneOf('passes', 'skips', 'repeats', 'retries', 'doubles', 'races', 'races', 'abandons', 'returns to'),
    patience: oneOf(...delays),
    // It comes after `next`. If it succeeds, the wrap hands on what `next` gave, or else drops it.
    last: step,
    drops: rarely(4),
  })
  const level = fc.record({
    providers: upTo(2, fc.record({ acquire: step, release: fc.option(stepOf(8), { nil: undefined }) })),
    befores: upTo(1, step),
    wraps: upTo(2, wrap),
    afters: upTo(2, stepOf(8)),
    recovers: upTo(2, shaky),
  })
  return fc.record({
    levels: fc.array(level, { minLength: 1, maxLength: 3 }),
    action: shaky,
    output: oneOf('none', 'none', 'text', 'json'),
  })
}

const delays = [1, 20, 70, 150, 400]

export const plans = planOf({ isWild: true, delays })
/** Plans whose course does not depend on what else the process does. */
export const tamePlans = planOf({ isWild: false, delays })
/** Plans that are quick on a real clock. */
export const quickPlans = planOf({ isWild: true, delays: [1, 5, 20] })

export const signalTimes = fc.option(fc.oneof(oneOf(0, ...delays), fc.nat(600)), { nil: undefined, freq: 2 })

export type Plan = typeof plans extends fc.Arbitrary<infer A> ? A : never

/** The same plan with a release on its root, so that a signal does not end it at once. */
export const withLock = (plan: Plan): Plan => {
  const step = { ends: 'succeeds', after: 0, heeds: false, signals: false }
  const [root, ...below] = plan.levels
  return { ...plan, levels: [{ ...root, providers: [{ acquire: step, release: step }, ...root.providers] }, ...below] }
}
