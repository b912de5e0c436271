// What all sources do with the parse that consults them. While loading they only add to the World, and then read it as
// `parse` would, so the two cannot disagree.
import { messageOf } from '../model/data.js'
import type { Slot } from '../model/level.js'
import type { Origin } from '../model/origin.js'
import type { Inquiry, Loading } from '../model/source.js'

/** Computes something once in a parse. */
export const perParse = <A>({ memory }: Pick<Inquiry, 'memory'>, key: string, compute: () => A): A => {
  if (!memory.has(key)) memory.set(key, compute())
  return memory.get(key) as A
}

/** Computes something once, however many rounds `load` takes. */
export const perRun = <A>(inquiry: Inquiry, key: string, compute: () => A): A =>
  perParse(inquiry.loading ?? inquiry, key, compute)

/** Reports that a source cannot be used, once however many flags read it. */
export const fail = (inquiry: Inquiry, source: string, message: string, line?: number): 'failed' => {
  const error = { _tag: 'SourceFailed', command: inquiry.command, source, message } as const
  perParse(inquiry, `failure ${message} ${source}`, () => inquiry.errors.push(line ? { ...error, line } : error))
  return 'failed'
}

/** Reports a value of the wrong shape, without repeating it. `expected` completes "must be …". */
export const refuseShape = (
  { errors, command }: Inquiry,
  { param, label }: Slot,
  origin: Origin,
  expected: string,
): 'failed' => {
  errors.push({ _tag: 'InvalidValue', command, name: param.name, label, origin, expected, suggestions: [] })
  return 'failed'
}

/** What a flag that is not repeated expects in place of a list. */
export const notAList = 'a single value, not a list'

/** Notes in the World why a read failed. */
export const gatherFailure = ({ gathered }: Loading, key: string, reason: unknown): void => {
  gathered.failures = { [key]: messageOf(reason), ...gathered.failures }
}

/** Starts a read unless `load` has made it already, and says whether the World still lacks its result. */
export const isPending = (
  inquiry: Inquiry,
  key: string,
  failureKey: string,
  read: (loading: Loading) => Promise<void>,
): boolean => {
  const { loading } = inquiry
  if (!loading) return false
  const started = perRun(inquiry, `read ${key}`, () => {
    loading.pending.push(read(loading).catch((thrown) => gatherFailure(loading, failureKey, thrown)))
    return inquiry
  })
  // Each round has its own inquiry, and `load` waits for all reads between rounds.
  return started === inquiry
}
