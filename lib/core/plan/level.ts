import type { Hooks } from '../model/hooks.js'
import { hasSyntax, type Level, type Slot, type Syntax } from '../model/level.js'
import type { CommandNode } from '../model/node.js'
import { commandProblems } from './problems.js'
import { addFlags, commandsOf, nothing } from './tables.js'

const noCommands: Map<string, CommandNode> = /* @__PURE__ */ new Map()

const syntaxesAt = (node: CommandNode, parent: Level | undefined): Array<Syntax> => [
  ...(parent?.syntaxes ?? nothing).filter(({ _tag, inherited }) => inherited && !hasSyntax(node, _tag)),
  ...(node.syntaxes ?? nothing),
]

const hooksAt = ({ expand, asker, readers, color, layout, stagings }: CommandNode, above: Hooks = {}): Hooks => ({
  expand,
  asker: asker ?? above.asker,
  readers: readers ?? above.readers,
  color: color ?? above.color,
  layout: layout ?? above.layout,
  stagings: stagings ? [...new Set([...(above.stagings ?? nothing), ...stagings])] : above.stagings,
})

const planSlot = (level: Level, slot: Slot): void => {
  for (const syntax of slot.param.syntaxes ?? nothing) if (syntax.on === 'param') syntax.plan(level, slot)
}

const makeLevel = (node: CommandNode, parent: Level | undefined): Level => {
  const helpAllowed = parent?.helpBelow ?? true
  const problems: Array<string> = []
  const level: Level = {
    node,
    parent,
    path: !parent ? '' : parent.parent ? `${parent.path} ${node.name}` : node.name,
    chain: parent ? [...parent.chain] : [],
    slots: [],
    args: [],
    visible: [],
    blank: { input: {}, origins: {} },
    named: new Map(),
    flags: new Map(),
    negations: [],
    commands: node.commands?.length ? commandsOf(node, problems) : noCommands,
    isGroup: !!node.commands?.length,
    help: helpAllowed && !node.withoutHelp,
    helpBelow: helpAllowed && node.withoutHelp !== 'anywhere',
    distance: node.suggestionDistance ?? parent?.distance ?? 2,
    sources: node.sources ? [...node.sources, ...(parent?.sources ?? nothing)] : (parent?.sources ?? nothing),
    problems,
    doubts: [],
    syntaxes: node.syntaxes || parent?.syntaxes.length ? syntaxesAt(node, parent) : nothing,
    grammar: {},
    hooks: hooksAt(node, parent?.hooks),
    readers: undefined,
    size: parent?.size ?? 0,
    below: undefined,
  }
  level.chain.push(level)
  addFlags(level)
  for (const child of node.commands ?? nothing)
    if (child.syntaxes) for (const syntax of child.syntaxes) if (syntax.on === 'subcommand') syntax.plan(level, child)
  for (const slot of level.visible) if (slot.param.syntaxes) planSlot(level, slot)
  for (const slot of level.slots)
    if (slot.param.builtin && slot.param.syntaxes) planSlot({ ...level, problems: level.doubts }, slot)
  for (const syntax of level.syntaxes) if (syntax.on === 'command') syntax.plan(level)
  commandProblems(level)
  level.readers = level.hooks.readers?.(level)
  return level
}

let latest: Level | undefined

/**
 * The level of a root command. Definitions are frozen, so a level can be kept and used again. Only the latest is kept:
 * a program has one root, and with a WeakMap, garbage collection costs more than making a level again.
 */
export const rootLevel = (node: CommandNode): Level => {
  if (latest?.node !== node) latest = makeLevel(node, undefined)
  return latest
}

/** The level of a subcommand, made when it is first entered. */
export const childLevel = (parent: Level, node: CommandNode): Level => {
  parent.below ??= new Map()
  let level = parent.below.get(node)
  // A plugin that brings an older release of the package may have made this level from one of its syntaxes. Such a
  // level has no `hooks`, so it is made again.
  if (!level?.hooks) {
    level = makeLevel(node, parent)
    parent.below.set(node, level)
  }
  return level
}
