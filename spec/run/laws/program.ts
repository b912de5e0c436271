// Makes a program of a plan. Each of its functions notes what it does, and the laws are judged by those notes alone.
import { AsyncLocalStorage } from 'node:async_hooks'
import * as cli from 'clip-ts'
import { untyped } from '../../support/untyped.js'
import type { Plan } from './plans.js'

/** Something that happened in a run. */
export interface Note {
  readonly is:
    | 'start'
    | 'end'
    | 'call'
    | 'return'
    | 'listen'
    | 'heed'
    | 'signal'
    | 'stderr'
    | 'stdout'
    | 'finish'
    | 'death'
  readonly at: number
  /** The number of a step, or of a call of `next`. */
  readonly id?: number
  readonly role?: string
  /** The calls of `next` that it happened inside. */
  readonly calls?: Array<number>
  /** The providers whose dependencies it has. */
  readonly holds?: Array<number>
  /** The provider of a release, or the wrap of a call. */
  readonly of?: number
  /** What a step ended with, or a call of `next` gave, or a recovery was given. */
  readonly failure?: string
  /** Whether a provider has a release. */
  readonly releases?: boolean
  /** The number of after-hooks on the command of a before-hook. */
  readonly owes?: number
  readonly aborted?: boolean
  readonly text?: string
  readonly code?: number
}

interface Stage {
  readonly note: (note: Omit<Note, 'at'>) => void
  readonly signal: () => void
}

const calls = new AsyncLocalStorage<Array<number>>()
const [left, right] = [(left) => ({ _tag: 'Left', left }), (right?) => ({ _tag: 'Right', right })]
const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds))
const nameOf = (error) => error?.name ?? error?.message ?? String(error)

const reasons = new WeakMap<AbortSignal, Promise<unknown>>()
/** The reason of a signal, once it aborts. Steps share one listener, as Node warns of the eleventh. */
const reasonOf = (signal: AbortSignal) => {
  if (!reasons.has(signal))
    reasons.set(signal, new Promise((resolve) => signal.addEventListener('abort', () => resolve(signal.reason))))
  return signal.aborted ? signal.reason : reasons.get(signal)
}

/** The program of a plan, and its command line. */
export const programOf = (plan: Plan, { note, signal }: Stage) => {
  let count = 0
  let isListening = plan.levels.some(({ providers, afters }) => afters[0] || providers.some(({ release }) => release))
  if (isListening) note({ is: 'listen' })

  const begin = (role: string, context, more = {}) => {
    const id = count++
    const holds = Object.keys(context).flatMap((key) => (key.startsWith('held') ? Number(key.slice(4)) : []))
    // Reading the signal changes a run that has not done so before.
    const aborted = isListening && plan.action.heeds && context.signal.reason?.name === 'AbortError'
    note({ is: 'start', id, role, holds, calls: calls.getStore() ?? [], aborted, ...more })
    return id
  }
  const act = (id: number, { ends, after, heeds, signals }, context, success: unknown) => {
    const end = (echo?) => {
      const failure = !echo && /fails|throws/.test(ends) ? `${ends} #${id}.` : undefined
      note({ is: 'end', id, failure: echo ? 'echo' : failure })
      if (echo) throw echo
      if (ends === 'throws') throw cli.failure(`${failure}`, 3)
      return failure ? left({ name: failure }) : success
    }
    if (signals) signal()
    if (!after && ends !== 'never') return end()
    const waited = ends === 'never' ? new Promise(() => {}) : sleep(after)
    if (!heeds) return waited.then(() => end())
    if (!isListening) note({ is: 'listen' })
    isListening = true
    const { signal: own } = context
    note({ is: 'heed', id })
    return Promise.race([waited, reasonOf(own)]).then(end)
  }
  const doing =
    (role: string, step, more = {}) =>
    (_, context) =>
      act(begin(role, context, more), step, context, right())

  const provider = ({ acquire, release }) =>
    untyped.withProvide(
      (_, context) => {
        const id = begin('provider', context, { releases: !!release })
        return act(id, acquire, context, { [`held${id}`]: id })
      },
      release &&
        ((deps, context) => act(begin('release', context, { of: Object.values(deps)[0] }), release, context, right())),
    )

  const wrap = ({ how, patience, last, drops }) =>
    untyped.withWrap(async (task, _, context) => {
      const id = begin('wrap', context)
      const next = async () => {
        const call = count++
        note({ is: 'call', id: call, of: id })
        const outcome = await calls.run([...(calls.getStore() ?? []), call], task)
        note({ is: 'return', id: call, of: id, failure: outcome.left && nameOf(outcome.left) })
        return outcome
      }
      const outcome = await {
        passes: next,
        skips: right,
        repeats: () => next().then(next),
        retries: () => next().then((first) => (first.left ? next() : first)),
        doubles: () => Promise.all([next(), next()]).then(([first]) => first),
        races: () => Promise.race([next(), sleep(patience).then(() => right())]),
        abandons: () => void next(),
        'returns to': () => void sleep(patience).then(next),
      }[how]()
      const result = drops ? right() : outcome
      const ending = await act(id, last, context, result)
      if (ending === result && result?.left) note({ is: 'end', of: id, failure: nameOf(result.left) })
      return ending
    })

  const recovery = (step) =>
    untyped.withRecover((error, context) =>
      act(begin('recovery', context, { failure: nameOf(error) }), step, context, right()),
    )

  const action = [
    untyped.withAction((_, context) => {
      if (plan.output !== 'json') context.stdout.write('working\n')
      return doing('action', plan.action)(_, context)
    }),
    ...(plan.output === 'none' ? [] : [cli.withOutput(() => 'done')]),
  ]
  const app = plan.levels.reduceRight(
    (child, { providers, befores, wraps, afters, recovers }) =>
      untyped.command.new(
        'go',
        ...providers.map(provider),
        ...befores.map((step) => untyped.withBefore(doing('before', step, { owes: afters.length }))),
        ...wraps.map(wrap),
        ...afters.map((step) => untyped.withAfter(doing('after', step))),
        ...(child ? [cli.withCommand(child)] : action),
        ...recovers.map(recovery),
      ),
    undefined as cli.Command | undefined,
  ) as cli.Command
  return { app, argv: [...plan.levels.slice(1).map(() => 'go'), ...(plan.output === 'json' ? ['--json'] : [])] }
}

/** A host whose streams and exit code go into the notes, and which is otherwise this one. */
export const noting = (host: Partial<cli.Host>, note: Stage['note'], streams = ['stdout', 'stderr']): cli.Host => {
  const finish = async (code: number) => {
    note({ is: 'finish', code })
    return host.finish?.(code) ?? code
  }
  const written = streams.map((is) => [is, { value: { write: (text: string) => note({ is: is as 'stdout', text }) } }])
  return Object.create(host, { finish: { value: finish }, ...Object.fromEntries(written) })
}
