import type { CommandNode, ParamNode } from '../define/node.js'
import { keyOf, labelOf, spell } from '../define/param.js'
import type { SourceNode, Subject } from '../source/source.js'
import * as values from '../value/values.js'
import { commandProblems, paramProblems } from './problems.js'

/** A flag or positional in its place in the tree. */
export interface Slot extends Subject {
  /** Its number along the path from the root, which indexes what a parse finds. */
  readonly id: number
  readonly key: string
  readonly level: Level
}

/** A command in its place in the tree, with the tables that parsing looks words up in. */
export interface Level {
  readonly node: CommandNode
  readonly parent: Level | undefined
  /** Real names joined by spaces, `''` for the root. */
  readonly path: string
  /** The levels from the root to this one. */
  readonly chain: Array<Level>
  /** What this command declares, less what it inherits. */
  readonly slots: Array<Slot>
  readonly args: Array<Slot>
  /** What it declares and the global flags above it, by name. Built-in flags are left out. */
  readonly named: Map<string, Slot>
  /** Every spelling that is accepted here, dashes included. */
  readonly flags: Map<string, Slot>
  /** The generated `--no-name` spellings among them. */
  readonly negations: Array<string>
  /** Its subcommands by name and alias, built-in ones included; `help` has no node. */
  readonly commands: Map<string, CommandNode>
  readonly isGroup: boolean
  /** Whether it has the built-in help, and whether the commands below may have it. */
  readonly help: boolean
  readonly helpBelow: boolean
  readonly keyValue: boolean
  readonly distance: number
  readonly sources: ReadonlyArray<SourceNode>
  /** Its definition mistakes. */
  readonly problems: Array<string>
  /** The id of the next slot below. */
  size: number
  below: Map<CommandNode, Level> | undefined
}

const nothing: ReadonlyArray<never> = []

/** The built-in help flag. */
export const helpFlag: ParamNode = {
  _tag: 'Flag',
  name: 'help',
  shorts: ['h'],
  value: values.boolean,
  mode: 'switch',
  builtin: true,
  summary: 'Print help and exit',
}

/** The name, letters and aliases of a flag. */
export const namesOf = (param: ParamNode): ReadonlyArray<string> =>
  [...(param.shorts ?? nothing), param.name, ...(param.aliases ?? nothing)].filter((name) => typeof name === 'string')

const addSlot = (level: Level, param: ParamNode): Slot => {
  const own = param.sources ?? nothing
  const shared = param._tag === 'Flag' ? level.sources : nothing
  const sources = param.action || param.builtin ? nothing : own.length === 0 ? shared : [...own, ...shared]
  const slot = {
    id: level.size++,
    param,
    key: keyOf(param.name),
    label: labelOf(param),
    command: level.path,
    sources,
    level,
  }
  level.slots.push(slot)
  return slot
}

/** Enters a slot in the tables, and reports the first of its names that is taken. */
const declare = (level: Level, slot: Slot, keys: Map<string, Slot | undefined>): void => {
  const { param } = slot
  let taken: string | undefined
  let holder: Slot | undefined
  const claim = (table: Map<string, Slot | undefined>, word: string): void => {
    if (!table.has(word)) table.set(word, slot)
    else if (taken === undefined) [taken, holder] = [word, table.get(word)]
  }
  claim(level.named, param.name)
  if (!param.path && !param.action) claim(keys, slot.key)
  if (param._tag === 'Arg') level.args.push(slot)
  else for (const name of namesOf(param)) claim(level.flags, spell(name))
  if (taken === undefined || slot.level !== level) return
  const global = holder && holder.level !== level
  level.problems.push(`'${taken}' ${global ? `clashes with the global flag ${holder?.label}` : 'is declared twice'}`)
}

/** Generated and built-in spellings come last, and only where no declared one is in the way. */
const offer = (level: Level, slot: Slot, spelling: string): boolean =>
  !level.flags.has(spelling) && !!level.flags.set(spelling, slot)

const addFlags = (level: Level): void => {
  const { node, parent, named } = level
  const keys = new Map<string, Slot | undefined>()
  for (const slot of parent?.named.values() ?? nothing) if (slot.param.scope === 'global') declare(level, slot, keys)
  for (const param of node.params) {
    if (param.scope === 'inherited' && (named.get(param.name)?.level ?? level) !== level) continue
    paramProblems(param, level.problems)
    if (!param.builtin) declare(level, addSlot(level, param), keys)
  }
  for (const key of node.rules?.flatMap((rule) => rule.keys ?? nothing) ?? nothing) {
    if (keys.has(key)) level.problems.push(`'${key}' is declared twice`)
    keys.set(key, undefined)
  }
  for (const slot of named.values())
    for (const name of slot.param.negatable ? [slot.param.name, ...(slot.param.aliases ?? nothing)] : nothing)
      if (offer(level, slot, `--no-${name}`)) level.negations.push(`--no-${name}`)
  for (const param of level.help ? [...node.params, helpFlag] : node.params) {
    if (!param.builtin || (param.leafOnly && level.isGroup)) continue
    const slot = addSlot(level, param)
    for (const name of namesOf(param))
      if (!offer(level, slot, spell(name)) && param !== helpFlag && name !== param.name)
        level.problems.push(`'${spell(name)}' is declared twice`)
  }
}

const addCommands = ({ node, commands, problems, isGroup }: Level): void => {
  if (!isGroup) return
  for (const child of node.commands ?? nothing)
    for (const name of [child.name, ...(child.aliases ?? nothing)])
      if (commands.has(name)) problems.push(`the command '${name}' is declared twice`)
      else commands.set(name, child)
  for (const { command } of node.params) if (command && !commands.has(command.name)) commands.set(command.name, command)
}

const makeLevel = (node: CommandNode, parent: Level | undefined): Level => {
  const helpAllowed = parent?.helpBelow ?? true
  const level: Level = {
    node,
    parent,
    path: !parent ? '' : parent.parent ? `${parent.path} ${node.name}` : node.name,
    chain: parent ? [...parent.chain] : [],
    slots: [],
    args: [],
    named: new Map(),
    flags: new Map(),
    negations: [],
    commands: new Map(),
    isGroup: !!node.commands?.length,
    help: helpAllowed && !node.withoutHelp,
    helpBelow: helpAllowed && node.withoutHelp !== 'anywhere',
    keyValue: node.keyValue ?? parent?.keyValue ?? false,
    distance: node.suggestionDistance ?? parent?.distance ?? 2,
    sources: node.sources ? [...node.sources, ...(parent?.sources ?? nothing)] : (parent?.sources ?? nothing),
    problems: [],
    size: parent?.size ?? 0,
    below: undefined,
  }
  level.chain.push(level)
  addFlags(level)
  addCommands(level)
  commandProblems(level)
  return level
}

// Definitions are frozen, so a level stays true for as long as its root lives.
const roots = new WeakMap<CommandNode, Level>()

/** The level of a root command, made once. */
export const rootLevel = (node: CommandNode): Level => {
  let level = roots.get(node)
  if (!level) {
    level = makeLevel(node, undefined)
    roots.set(node, level)
  }
  return level
}

/** The level of a subcommand, made when it is first entered. */
export const childLevel = (parent: Level, node: CommandNode): Level => {
  parent.below ??= new Map()
  let level = parent.below.get(node)
  if (!level) {
    level = makeLevel(node, parent)
    parent.below.set(node, level)
  }
  return level
}
