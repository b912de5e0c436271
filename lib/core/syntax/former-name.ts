import { extend } from '../define/amend.js'
import type { Level, Slot } from '../model/level.js'
import type { CommandNode, ParamNode } from '../model/node.js'
import { isWords, spell } from '../model/param.js'
import { checkName } from '../plan/problems.js'
import type { Amendment } from '../typing/option.js'
import { addSyntax, claim, unlist } from './syntax.js'

const plan = (level: Level, slot: Slot): void => {
  const { name, formerNames = [], negatable, _tag } = slot.param
  if (_tag !== 'Flag') level.problems.push(`${slot.label} is a positional, which has no former name`)
  for (const former of formerNames) {
    checkName(former, level.problems)
    const label = spell(former)
    claim(level, slot, label)
    unlist(level, label, { name, label, message: `use ${spell(name)} instead` })
    const negation = `--no-${former}`
    if (!negatable || level.flags.has(negation)) continue
    level.flags.set(negation, slot)
    level.negations.push(negation)
    unlist(level, negation, { name, label: negation, message: `use --no-${name} instead` })
  }
}

const planAbove = (level: Level, child: CommandNode): void => {
  const { name, formerNames = [] } = child
  for (const label of formerNames) {
    checkName(label, level.problems)
    const holder = level.commands.get(label)
    if (holder && !holder.builtin)
      level.problems.push(`the former name '${label}' of the command '${name}' is taken by '${holder.name}'`)
    level.commands.set(label, child)
    unlist(level, label, { name, label, message: `use ${name} instead` })
  }
}

/**
 * Keeps old names of a flag or command working, unlisted and with a warning, as are the variables and keys derived from
 * them.
 */
export const withFormerName =
  <Names extends ReadonlyArray<string>>(...names: Names): Amendment<'formerName', Names> =>
  (self) => {
    if (!isWords(names)) return extend(self, 'faults', ['a former name is not a string'])
    const renamed: CommandNode | ParamNode = extend(self, 'formerNames', names)
    return Object(self)._tag === 'Command'
      ? addSyntax(renamed, { _tag: 'FormerName', on: 'subcommand', plan: planAbove })
      : addSyntax(renamed, { _tag: 'FormerName', on: 'param', plan })
  }
