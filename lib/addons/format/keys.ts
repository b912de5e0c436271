// Which keys a flag reads, and where a table has them.

import { type CommandNode, type Inquiry, type Lookup, perLoad, type Slot, variableName } from '../../core/internal.js'
import { type Datum, isUnreadable, type Table } from './datum.js'

/** A key to try. It is `exact` if the program spelled it out, and then no other spelling of it counts. */
export interface KeyPath {
  readonly segments: ReadonlyArray<string>
  readonly exact: boolean
  /** How many of the segments are the names of commands. */
  readonly depth?: number
  /** Set only on a key that is derived from a former name: the key that the user should write instead. */
  readonly current?: string | undefined
}

/** A value, with its dotted key as the file spells it. */
export interface Hit {
  readonly key: string
  readonly datum: Datum
}

/** What the kebab, camel and snake spellings of a name have in common, in any letter case. */
export const fold = (name: string): string => name.replace(/[-_]/g, '').toLowerCase()

type Segments = ReadonlyArray<string>

const subcommands = /* @__PURE__ */ new WeakMap<CommandNode, Map<string, CommandNode>>()

/** A subcommand by its name. Each command is indexed once, as the keys of all its subcommands may be asked for. */
const childOf = (node: CommandNode, name: string): CommandNode | undefined => {
  const index = subcommands.get(node) ?? new Map(node.commands?.map((child) => [child.name, child]))
  subcommands.set(node, index)
  return index.get(name)
}

/** Each way to write the path of a command below a node: with today's names, then with former ones. */
const pathsTo = (node: CommandNode | undefined, [name, ...rest]: Segments): Array<Segments> => {
  if (name === undefined) return [[]]
  const child = node && childOf(node, name)
  return [name, ...(child?.formerNames ?? [])].flatMap((first) => pathsTo(child, rest).map((path) => [first, ...path]))
}

/** The keys that a slot tries under a command, the most specific first. */
export const keyPathsFor = ({ key, flat }: Lookup, { param, level }: Slot, command: string): Array<KeyPath> => {
  if (key !== undefined) return [{ segments: key.split('.'), exact: true }]
  const split = (name: string): Segments => (flat ? [variableName(name)] : name.split('.'))
  const names = [split(param.name)]
  // A field of a nested struct is also found where the input has it.
  const { path = [], formerNames = [] } = param
  if (!flat && param.variant === undefined && path.length > 1) names.push(path)
  const commands = command && !flat ? command.split(' ') : []
  return [...commands, ''].flatMap((_, dropped) => {
    const table = commands.slice(0, commands.length - dropped)
    const current = [...table, ...split(param.name)].join('.')
    return pathsTo(level.chain[0]?.node, table).flatMap((written, isFormer) =>
      [...names, ...formerNames.map(split)].map((name, at) => ({
        segments: [...written, ...name],
        exact: false,
        depth: table.length,
        current: isFormer || at >= names.length ? current : undefined,
      })),
    )
  })
}

/** Whether a key is the path of a command. A table at such a key holds that command's settings. */
export const isSubcommand = (segments: Segments, inquiry: Inquiry): boolean =>
  perLoad(inquiry, 'commands', () => {
    const declared = inquiry.levels().filter(({ node }) => !node.builtin)
    const paths = declared.flatMap(({ chain, path }) => pathsTo(chain[0]?.node, path.split(' ')))
    return new Set(paths.map((path) => fold(path.join(' '))))
  }).has(fold(segments.join(' ')))

/**
 * The keys of a table that fold to the same as a name. Each table is indexed once, so a lookup stays cheap in a large
 * file.
 */
const spellings = (table: Table, name: string, inquiry: Inquiry): ReadonlyArray<string> => {
  const indexes = perLoad(inquiry, 'indexes', () => new Map<Table, Map<string, Array<string>>>())
  let index = indexes.get(table)
  if (!index) {
    index = new Map()
    for (const key of table.keys()) {
      const folded = fold(key)
      const keys = index.get(folded)
      if (keys) keys.push(key)
      else index.set(folded, [key])
    }
    indexes.set(table, index)
  }
  return index.get(fold(name)) ?? []
}

/**
 * Every place where a table has a key, as nested tables or with dots in one name. A null counts as absent. An
 * unreadable part on the way counts as a hit, because the key may be inside it.
 */
export const findKey = (top: Table, { segments, exact }: KeyPath, slot: Slot, inquiry: Inquiry): Array<Hit> => {
  // `-v` and `-V` fold alike, but each keeps its own key.
  const isTaken = (key: string): boolean => (slot.level.named.get(key) ?? slot) !== slot
  const children = (datum: Datum, name: string): Array<[string, Datum | undefined]> => {
    if (Array.isArray(datum)) return exact && /^\d+$/.test(name) ? [[name, datum[Number(name)]]] : []
    if (!(datum instanceof Map)) return []
    const keys = exact ? [name] : spellings(datum, name, inquiry).filter((key) => key === name || !isTaken(key))
    return keys.map((key) => [key, datum.get(key)])
  }
  const search = (datum: Datum | undefined, start: number, trail: ReadonlyArray<string>): Array<Hit> => {
    if (datum === undefined || datum === null) return []
    if (start === segments.length || isUnreadable(datum)) return [{ key: trail.join('.'), datum }]
    return segments
      .slice(start)
      .flatMap((_, extra) =>
        children(datum, segments.slice(start, start + extra + 1).join('.')).flatMap(([key, child]) =>
          search(child, start + extra + 1, [...trail, key]),
        ),
      )
  }
  return search(top, 0, [])
}
