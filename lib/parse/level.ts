import type { CommandNode, Input } from '../define/node.js'
import type { Origin } from '../source/origin.js'
import type { SourceNode, Subject } from '../source/source.js'
import { commandProblems } from './problems.js'
import type { Scan, Step } from './scan-state.js'
import { addFlags, commandsOf, nothing } from './tables.js'

/** A flag or positional in its place in the tree. */
export interface Slot extends Subject {
  /** Its number along the path from the root, which indexes what a parse finds. */
  readonly id: number
  readonly key: string
  readonly level: Level
  /** Whether it always has the same value, which results can share, when argv does not give it. */
  readonly constant: boolean
}

/** The input of one command, and where each of its values came from. */
export interface Resolved {
  readonly input: Input
  readonly origins: Record<string, Origin>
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
  /** The positionals that words are dealt out to. */
  readonly args: Array<Slot>
  /** The global flags above it, then what it declares. Built-in flags are left out. */
  readonly visible: Array<Slot>
  /** The input and origins of a command line that gives none of them, as far as each is `constant`. */
  readonly blank: Resolved
  /** The visible slots by name. */
  readonly named: Map<string, Slot>
  /** Every spelling that is accepted here, dashes included. */
  readonly flags: Map<string, Slot>
  /** The generated `--no-name` spellings among them. */
  readonly negations: Array<string>
  /** Its subcommands by name and alias, built-in ones included, but for `help`, which has no node. */
  readonly commands: ReadonlyMap<string, CommandNode>
  readonly isGroup: boolean
  /** Whether it has the built-in help, and whether the commands below may have it. */
  readonly help: boolean
  readonly helpBelow: boolean
  readonly keyValue: boolean
  readonly distance: number
  readonly sources: ReadonlyArray<SourceNode>
  /** Its definition mistakes. */
  readonly problems: Array<string>
  /** The flag that a word such as `-5` sets. */
  numbered: Slot | undefined
  /** Reads each word in place of the usual step, where a syntax asks for that. */
  read: ((scan: Scan, word: string, usual: Step) => void) | undefined
  /** The id of the next slot below. */
  size: number
  below: Map<CommandNode, Level> | undefined
}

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
