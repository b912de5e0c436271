// Decides which values a person could be asked for, and whether their replies could mend a command line.
import { hasPrompts, type Inquiry, isGiven, isTrailing, type Level, type Slot } from '../../core/internal.js'
import type { ParseError } from '../../index.js'
import { isConsent, promptOf } from './question.js'

/** A value that can be asked for. */
export interface Gap {
  readonly slot: Slot
  /** Whether the command line is wrong without it. */
  readonly required: boolean
}

/** The slots on the path to a command, in order of declaration. */
export const slotsOf = ({ chain }: Level): Array<Slot> =>
  chain.flatMap(({ slots }) => slots).filter(({ param }) => !param.builtin && !param.action)

/** The slots that an error reports as missing. */
const lackedBy = ({ chain }: Level, error: ParseError): Array<Slot> => {
  const { _tag } = error
  const named = chain.find(({ path }) => path === error.command)?.named
  const single = _tag === 'MissingFlag' || _tag === 'MissingArg' ? [error.name] : []
  const names = _tag === 'MissingOneOf' || _tag === 'MissingDependency' ? error.names : single
  return names.flatMap((name) => named?.get(name) ?? [])
}

/** Whether a flag that excludes this one has a value, so that a reply could only conflict with it. */
const isExcluded = ({ chain }: Level, { read }: Inquiry, slot: Slot): boolean =>
  chain.some(({ node, named }) =>
    node.rules?.some(({ rivals = [] }) => {
      const sets = rivals.map((names) => names.map((name) => named.get(name) as Slot))
      const others = sets.filter((set) => !set.includes(slot))
      return others.length < sets.length && others.flat().some((rival) => isGiven(read(rival)))
    }),
  )

/**
 * The values to ask for, without those in `settled`, which have been asked for already. There are none if some error
 * would remain whatever the replies, as nobody should answer questions only to be told that the line was wrong.
 */
export const gapsOf = (
  level: Level,
  inquiry: Inquiry,
  errors: ReadonlyArray<ParseError>,
  settled: ReadonlySet<Slot['id']>,
): Array<Gap> => {
  const demanded = new Set(errors.flatMap((error) => (error._tag === 'MissingOneOf' ? [] : lackedBy(level, error))))
  const isAskable = (slot: Slot): boolean => {
    if (demanded.has(slot)) return hasPrompts(level) || !!promptOf(slot)
    if (!promptOf(slot) || isConsent(slot) || isExcluded(level, inquiry, slot)) return false
    // A group's own positionals are not read once a subcommand is picked.
    if (slot.level !== level && isTrailing(slot)) return false
    const { origin, failed } = inquiry.read(slot)
    return !failed && (origin._tag === 'Default' || origin._tag === 'Absent')
  }
  const askable = slotsOf(level).filter(isAskable)
  const open = askable.filter(({ id }) => !settled.has(id))
  for (const error of errors) {
    const lacked = lackedBy(level, error)
    const options = lacked.filter((slot) => open.includes(slot))
    if (error._tag === 'MissingOneOf') {
      if (options.length === 0) return []
      // One flag of the set is needed, and this is the only one left to ask for.
      if (options.length === 1) demanded.add(options[0] as Slot)
    } else if (error._tag === 'CheckFailed') {
      // A failed check stops the questions only before the first reply. Later it may be judging a default that a reply
      // is about to replace.
      if (settled.size === 0) return []
    } else if (lacked.length === 0 || !lacked.every((slot) => askable.includes(slot))) return []
  }
  return open.map((slot) => ({ slot, required: demanded.has(slot) }))
}
