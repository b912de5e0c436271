import { isRequired } from '../model/param.js'
import { excuse, giveAll, type Match } from './match.js'
import { reportSurplus } from './surplus.js'

/** Deals the positional words out. A repeated positional takes all that those after it can spare. */
export const dealPositionals = (match: Match): void => {
  const { level, doubtful } = match
  const { args } = level
  let indexes = match.positionals
  if (doubtful && !args.some(({ param }) => param.repeated)) {
    // A word too many that follows an unknown flag was most likely its value.
    let surplus = indexes.length - args.length
    indexes = indexes.filter((index) => !(doubtful.has(index) && surplus-- > 0))
  }
  // Nor is such a word judged, if the positionals can do without it.
  const unsure = doubtful && indexes.length > args.filter(({ param }) => isRequired(param)).length
  let next = 0
  let after = args.length
  for (const slot of args) {
    const spare = indexes.length - next - --after
    const count = slot.param.repeated ? Math.max(spare, isRequired(slot.param) ? 1 : 0) : 1
    const end = Math.min(next + count, indexes.length)
    if (end === next) continue
    const own = end - next === 1 ? [indexes[next] as number] : indexes.slice(next, end)
    const sure = unsure ? own.filter((index) => !doubtful.has(index)) : own
    if (sure.length < own.length) excuse(match, slot.param)
    if (sure.length > 0) giveAll(match, slot, sure)
    next = end
  }
  if (next < indexes.length) reportSurplus(match, indexes.slice(next))
}
