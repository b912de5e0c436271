import type { Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import { isRequired } from '../model/param.js'
import { suggest } from '../text/suggest.js'
import { hintsOf } from '../value/hints.js'
import { excuse, giveAll } from './match.js'
import { reportSurplus } from './surplus.js'

/**
 * The positionals that the words are dealt out to. In `[method] <url> [items...]`, the number of words cannot tell
 * whether `method` is given. So an optional positional there is left out if its word resembles none of its choices.
 */
export const argsFor = ({ level: { args }, argv, positionals }: Match): ReadonlyArray<Slot> => {
  if (args.length < 3 || !args.at(-1)?.param.repeated) return args
  const lastRequired = args.findLastIndex(({ param }) => isRequired(param))
  let next = 0
  return args.filter(({ param }, at) => {
    const word = at < lastRequired && !isRequired(param) && argv[positionals[next] as number]
    const choices = word && hintsOf(param.value).choices
    return (!choices || suggest(word, choices, 1).length > 0) && ++next
  })
}

/**
 * Deals the positional words out to their slots. An optional or repeated positional takes only the words that the
 * required ones after it can spare.
 */
export const dealPositionals = (match: Match): void => {
  const { doubtful } = match
  const args = argsFor(match)
  let indexes = match.positionals
  if (doubtful && !args.some(({ param }) => param.repeated)) {
    // A word too many that follows an unknown flag was most likely its value.
    let surplus = indexes.length - args.length
    indexes = indexes.filter((index) => !(doubtful.has(index) && surplus-- > 0))
  }
  let required = 0
  for (const { param } of args) if (isRequired(param)) required++
  // If the required positionals can do without such a word, no slot gets it, so that it causes no second error.
  const unsure = doubtful && indexes.length > required
  let next = 0
  for (const slot of args) {
    const least = isRequired(slot.param) ? 1 : 0
    required -= least
    const spare = indexes.length - next - required
    const count = Math.max(least, slot.param.repeated ? spare : Math.min(spare, 1))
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
