// What all sources do with the inquiry that consults them.

import type { Slot } from '../model/level.js'
import type { Need } from '../model/need.js'
import type { Origin } from '../model/origin.js'
import type { Inquiry } from '../model/source.js'

/** Computes something once for each inquiry, and so again in each round of `load`. */
export const perRound = <A>(holder: Pick<Inquiry, 'memory'>, key: string, compute: () => A): A => {
  holder.memory ??= new Map()
  const { memory } = holder
  if (!memory.has(key)) memory.set(key, compute())
  return memory.get(key) as A
}

/** Computes something once, however many rounds `load` takes. */
export const perLoad = <A>(inquiry: Inquiry, key: string, compute: () => A): A =>
  perRound(inquiry.progress ?? inquiry, key, compute)

/** Reports that a source cannot be used, once however many flags read it. */
export const fail = (inquiry: Inquiry, source: string, message: string, line?: number): 'failed' => {
  const error = { _tag: 'SourceFailed', command: inquiry.command, source, message } as const
  perRound(inquiry, `failure ${message} ${source}`, () => inquiry.errors.push(line ? { ...error, line } : error))
  return 'failed'
}

/** What became of each file that this parse looked for, by the path that messages show. */
export const trailOf = (inquiry: Inquiry): Map<string, string> => perRound(inquiry, 'trail', () => new Map())

/** Warns, once, that a variable or key goes by a former name of its flag. `current` is the one to use now. */
export const warnFormer = (inquiry: Inquiry, { param }: Slot, label: string, current: string): void => {
  const { warnings, command } = inquiry
  perRound(inquiry, `former ${label}`, () =>
    warnings.push({ _tag: 'Deprecated', command, name: param.name, label, message: `use ${current} instead` }),
  )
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

/** Whether a need has yet to be met. If so, it is added to the inquiry's needs. Outside `load` it is always false. */
export const lacks = ({ world }: Inquiry, need: Need): boolean => !!world.lacks?.(need)
