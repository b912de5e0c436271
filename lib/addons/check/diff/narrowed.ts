// A parse takes time for each flag and command of a definition, and each change takes a few parses. So a line is parsed
// with only the part of the definition that can bear on it.

import { anywhere, type CommandNode, commandOf, grouped, isLetter, type ParamNode } from '../../../core/internal.js'
import { type ParseResult, parse } from '../../../index.js'
import { memoized } from '../../docs/memoized.js'

/** Picks from a list, in its order, the items that a line with these bare words may need. */
type Picker<A> = (words: ReadonlyArray<string>) => Array<A>

/** A word or name without what may stand around a name: dashes, `no-` and a value. */
export const bareOf = (word: string): string => word.replace(/^[-\u2013\u2014]*(?:no-)*|=.*/gs, '')

/** `namesOf` gives the names without which an item does not matter, or undefined if it always does. */
const pickerOf = <A>(
  items: ReadonlyArray<A>,
  namesOf: (item: A, at: number) => ReadonlyArray<string> | undefined,
): Picker<A> => {
  const places = grouped(
    items.flatMap((item, at) => (namesOf(item, at)?.map(bareOf) ?? [undefined]).map((key) => [key, at] as const)),
  )
  return (words) =>
    [...new Set([undefined, ...words].flatMap((word) => places.get(word) ?? []))]
      .sort((a, b) => a - b)
      .map((at) => items[at] as A)
}

// Under these syntaxes, a command or a long flag still has to be named in full.
const wholeNames = new Set([
  'FormerName',
  'KeyValue',
  'FlagsFirst',
  'DashlessFlags',
  'SingleDash',
  'UnknownFlags',
  'ResponseFiles',
])

const nodesFrom = (node: CommandNode): Array<CommandNode> => [node, ...(node.commands ?? []).flatMap(nodesFrom)]

const narrowerOf = memoized((root: CommandNode): ((words: ReadonlyArray<string>) => CommandNode) => {
  const nodes = nodesFrom(root)
  if (nodes.some(({ syntaxes }) => syntaxes?.some(({ _tag }) => !wholeNames.has(_tag)))) return () => root
  const ruled = new Set(nodes.flatMap(({ rules = [] }) => rules.flatMap(({ names }) => names)))
  const flagNames = (param: ParamNode): Array<string> | undefined => {
    const { _tag, name, aliases = [], shorts = [], presence, builtin, syntaxes, fallback, implicit } = param
    const names = [name, ...aliases, ...shorts]
    const isIdle = _tag === 'Flag' && presence !== 'required' && !builtin && !syntaxes && !ruled.has(name)
    // A default or implicit value that the rebuilt value refuses makes the definition wrong, and then no line parses.
    const isSound = [fallback?.value, implicit?.value].flat().every((one) => one === undefined || param.value.is(one))
    return isIdle && isSound && !names.some(isLetter) ? names : undefined
  }
  const pickersOf = memoized(({ params, commands = [], defaultCommand }: CommandNode) => ({
    params: pickerOf(params, flagNames),
    // The first command stays, so that a group remains one.
    commands: pickerOf(commands, ({ name, aliases = [], formerNames = [] }, at) =>
      at === 0 || name === defaultCommand ? undefined : [name, ...aliases, ...formerNames],
    ),
  }))
  const narrow = (node: CommandNode, words: ReadonlyArray<string>): CommandNode => {
    const { params, commands } = pickersOf(node)
    return { ...node, params: params(words), commands: commands(words).map((child) => narrow(child, words)) }
  }
  return (words) => narrow(root, words)
})

/** Parses a line with a rebuilt definition. The input lacks flags that the line does not name, and so may suggestions. */
export const parseNarrowed = (root: CommandNode, line: ReadonlyArray<string>): ParseResult =>
  parse(commandOf(narrowerOf(root)(line.map(bareOf))), line, anywhere)
