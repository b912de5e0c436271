import type { Level } from '../model/level.js'
import type { CommandNode } from '../model/node.js'
import { commandProblems } from './problems.js'
import { addFlags, commandsOf, nothing } from './tables.js'

const noCommands: ReadonlyMap<string, CommandNode> = /* @__PURE__ */ new Map()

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
    keyValue: node.keyValue ?? parent?.keyValue ?? false,
    distance: node.suggestionDistance ?? parent?.distance ?? 2,
    sources: node.sources ? [...node.sources, ...(parent?.sources ?? nothing)] : (parent?.sources ?? nothing),
    problems,
    numbered: undefined,
    read: undefined,
    size: parent?.size ?? 0,
    below: undefined,
  }
  level.chain.push(level)
  addFlags(level)
  for (const slot of level.visible) slot.param.syntax?.install(level, slot)
  if (node.syntaxes) for (const syntax of node.syntaxes) syntax.install(level)
  commandProblems(level)
  return level
}

let latest: Level | undefined

/**
 * The level of a root command. Definitions are frozen, so it stays true. Only the latest is kept: a program has one root,
 * and with a WeakMap the collector costs more than making a level again.
 */
export const rootLevel = (node: CommandNode): Level => {
  if (latest?.node !== node) latest = makeLevel(node, undefined)
  return latest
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
