// Fills the tables of a level, and reports each name that is taken.

import type { Level, Slot } from '../model/level.js'
import type { CommandNode, ParamNode } from '../model/node.js'
import { hasKey, isPath, isRequired, keyOf, labelOf, readDefault, spell, toField } from '../model/param.js'
import { put } from '../model/record.js'
import { tupleWidth } from '../value/hints.js'
import * as values from '../value/values.js'
import { paramProblems } from './problems.js'

/** An empty list to share, where making one each time would cost. */
export const nothing: ReadonlyArray<never> = []

/** The built-in help flag. */
const helpFlag: ParamNode = {
  _tag: 'Flag',
  name: 'help',
  shorts: ['h'],
  value: values.boolean,
  mode: 'switch',
  builtin: true,
  summary: 'Print help and exit',
}

const addSlot = (level: Level, param: ParamNode): Slot => {
  const shared = param._tag === 'Flag' && !param.unshared ? level.sources : nothing
  const sources = param.action || param.builtin ? nothing : param.sources ? [...param.sources, ...shared] : shared
  const fallback = param.fallback?.value
  const slot = {
    id: level.size++,
    param,
    key: keyOf(param.name),
    label: labelOf(param),
    command: level.path,
    sources,
    level,
    width: tupleWidth(param.value),
    constant:
      sources.length === 0 &&
      !isRequired(param) &&
      !param.repeated &&
      !(fallback !== undefined && (param.presence || Array.isArray(fallback) || isPath(param))),
  }
  level.slots.push(slot)
  return slot
}

const reportTaken = (level: Level, word: string, holder: Slot | undefined): void => {
  const global = holder && holder.level !== level
  level.problems.push(`'${word}' ${global ? `clashes with the global flag ${holder.label}` : 'is declared twice'}`)
}

/** Gives a spelling to a slot if it is free. */
const offer = ({ flags }: Level, slot: Slot, spelling: string): boolean =>
  !flags.has(spelling) && !!flags.set(spelling, slot)

/** Gives a slot the spelling of each of these names that is free, and returns the first spelling that was taken. */
const offerAll = (level: Level, slot: Slot, names: ReadonlyArray<string> | undefined): string | undefined => {
  let taken: string | undefined
  if (names)
    for (const name of names) if (typeof name === 'string' && !offer(level, slot, spell(name))) taken ??= spell(name)
  return taken
}

/** Enters a slot in the tables, and reports the first of its names that is taken. */
const declare = (level: Level, slot: Slot): void => {
  const { param } = slot
  const holder = level.named.get(param.name)
  let taken: string | undefined
  if (param._tag === 'Arg') level.args.push(slot)
  else {
    const letter = offerAll(level, slot, param.shorts)
    const own = spell(param.name)
    const name = offer(level, slot, own) ? undefined : own
    const alias = offerAll(level, slot, param.aliases)
    taken = letter ?? name ?? alias
  }
  if (!holder) {
    level.named.set(param.name, slot)
    level.visible.push(slot)
    if (hasKey(param)) {
      const reading = readDefault(param)
      put(level.blank.input, slot.key, toField(param, reading))
      put(level.blank.origins, slot.key, reading.origin)
    }
  }
  if (slot.level !== level) return
  if (holder) reportTaken(level, param.name, holder)
  else if (taken) reportTaken(level, taken, level.flags.get(taken))
}

/**
 * Reports each key of the input that is claimed twice. Different names may have the same key, as `dry-run` and `dryRun`
 * do, and a rule may add that key too.
 */
const checkKeys = (level: Level): void => {
  const keys = new Map<string, Slot | undefined>()
  const claim = (key: string, slot?: Slot): void => {
    if (!keys.has(key)) keys.set(key, slot)
    else if (!slot || slot.level === level) reportTaken(level, key, slot && keys.get(key))
  }
  for (const slot of level.visible) if (hasKey(slot.param)) claim(slot.key, slot)
  for (const rule of level.node.rules ?? nothing) for (const key of rule.keys ?? nothing) claim(key)
}

const declareBuiltin = (level: Level, param: ParamNode): void => {
  const slot = addSlot(level, param)
  const letter = offerAll(level, slot, param.shorts)
  offer(level, slot, slot.label)
  const taken = offerAll(level, slot, param.aliases) ?? letter
  if (taken && param !== helpFlag) reportTaken(level, taken, undefined)
}

/**
 * Enters a level's flags and positionals in its tables. Declared spellings come first, and `--no-name` forms and
 * built-in flags get only the spellings that are left.
 */
export const addFlags = (level: Level): void => {
  const { node, parent, named, visible } = level
  if (parent) for (const slot of parent.visible) if (slot.param.scope === 'global') declare(level, slot)
  const builtins: Array<ParamNode> = []
  for (const param of node.params) {
    if (param.scope === 'inherited' && (named.get(param.name)?.level ?? level) !== level) continue
    paramProblems(param, level.problems)
    if (!param.builtin) declare(level, addSlot(level, param))
    else if (!(param.leafOnly && level.isGroup)) builtins.push(param)
  }
  if (node.rules || visible.some(({ key, param }) => key !== param.name)) checkKeys(level)
  for (const slot of visible)
    if (slot.param.negatable)
      for (const name of [slot.param.name, ...(slot.param.aliases ?? nothing)])
        if (offer(level, slot, `--no-${name}`)) level.negations.push(`--no-${name}`)
  for (const param of builtins) declareBuiltin(level, param)
  if (level.help) declareBuiltin(level, helpFlag)
}

/** Gives a name to a subcommand, or reports which commands both want it. */
const addCommand = (commands: Level['commands'], name: string, child: CommandNode, problems: Array<string>): void => {
  const holder = commands.get(name)
  if (!holder) commands.set(name, child)
  else if (holder.name === child.name) problems.push(`the command '${name}' is declared twice`)
  else problems.push(`the commands '${holder.name}' and '${child.name}' both have the name '${name}'`)
}

/** A group's subcommands by name and alias, then the built-in ones whose names are free. */
export const commandsOf = (node: CommandNode, problems: Array<string>): Map<string, CommandNode> => {
  const commands = new Map<string, CommandNode>()
  for (const child of node.commands ?? nothing)
    for (const name of child.aliases ? [child.name, ...child.aliases] : [child.name])
      addCommand(commands, name, child, problems)
  for (const { command } of node.params) if (command && !commands.has(command.name)) commands.set(command.name, command)
  return commands
}
