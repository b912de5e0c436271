import { type Grammar, hasSyntax, type Level, type Slot } from '../model/level.js'
import { isRequired } from '../model/param.js'
import { argsOf, namesCommand } from '../plan/tree.js'
import type { Amended } from '../typing/option.js'
import { addSyntax } from './syntax.js'

/**
 * Gives a word to the first leading positional that can still take one. A word that names a subcommand is left to that
 * subcommand, with one exception: the positional is required and has no source, and the next word names a subcommand
 * too. So in `server start start`, the first `start` is the positional.
 */
const leader: Grammar['leader'] = (level, isGiven, word, next) => {
  const slot = level.grammar.leading?.find((one) => one.param.repeated || !isGiven(one))
  if (!slot || !(namesCommand(level, word) || word === '?')) return slot
  const isDue = isRequired(slot.param) && slot.sources.length === 0 && !isGiven(slot)
  return isDue && word !== 'help' && level.commands.has(next ?? '') ? slot : undefined
}

const mistakeOf = (level: Level, { param, label }: Slot, before: Slot | undefined): string | undefined => {
  if (param._tag !== 'Arg' || !level.isGroup) return `${label} is not a positional of a group, so it cannot be leading`
  if (param.mode === 'rest' || hasSyntax(param, 'AfterDashes'))
    return `${label} cannot both be leading and take the words at the end`
  if (!before) return undefined
  if (!hasSyntax(before.param, 'Leading')) return `the leading ${label} has to be declared before ${before.label}`
  return before.param.repeated || (isRequired(param) && !isRequired(before.param))
    ? `nothing tells where ${before.label} ends and the leading ${label} starts`
    : undefined
}

const plan = (level: Level, slot: Slot): void => {
  const { args, grammar } = level
  const all = argsOf(level)
  const mistake = mistakeOf(level, slot, all[all.indexOf(slot) - 1])
  if (mistake) level.problems.push(mistake)
  if (args.includes(slot)) args.splice(args.indexOf(slot), 1)
  grammar.leading = [...(grammar.leading ?? []), slot]
  grammar.leader = leader
}

/** Puts a group's positional before the name of the subcommand, which finds it in `parents`: `server <url> start`. */
export const asLeading = <T>(self: T): Amended<T, 'leading'> => addSyntax(self, { _tag: 'Leading', on: 'param', plan })
