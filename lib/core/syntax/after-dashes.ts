import type { Level, Slot } from '../model/level.js'
import { argsOf } from '../plan/tree.js'
import type { Amended } from '../typing/option.js'
import { addSyntax } from './syntax.js'

const plan = (level: Level, slot: Slot): void => {
  const { args, problems } = level
  if (argsOf(level).at(-1) !== slot) problems.push(`${slot.label} comes after --, so it must be the last positional`)
  else if (args.some(({ param }) => param.mode === 'rest'))
    problems.push(`${slot.label} cannot come after --, as a positional takes all the rest`)
  if (level.node.defaultCommand !== undefined)
    problems.push(`the words after -- could be ${slot.label} or belong to the default command`)
  if (args.includes(slot)) args.splice(args.indexOf(slot), 1)
  level.grammar.afterDashes = slot
}

/** Gives the last positional the words after `--` and no others, as the paths in `git log main -- src`. */
export const asAfterDashes = <T>(self: T): Amended<T, 'afterDashes'> =>
  addSyntax(self, { _tag: 'AfterDashes', on: 'param', text: '-- ', plan })
