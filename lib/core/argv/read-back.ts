// Parses the words that were written for an input, and tells how the result falls short of it.

import * as E from 'fp-ts/lib/Either.js'
import type { ParseError } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import { grouped } from '../model/memory.js'
import type { WorldView } from '../model/need.js'
import type { CommandNode, ParamNode } from '../model/node.js'
import { own } from '../model/record.js'
import type { SourceNode } from '../model/source.js'
import { parseNode } from '../parse/parse.js'
import { locationsOf, pathOf } from '../plan/tree.js'
import { isAlike } from '../value/equal.js'
import { hintsOf } from '../value/hints.js'
import type { ArgvError } from './statement.js'

/**
 * What the words have to parse to: a command, and an input for each level from the root to it. An input is undefined
 * where the caller left it out.
 */
export interface Goal {
  readonly level: Level
  readonly inputs: ReadonlyArray<unknown>
  /** The home folder that default paths were expanded with, if any were. */
  readonly home?: string | undefined
}

/** What is wrong with some words. The lower the `distance`, the nearer they are to the goal, and at 0 they reach it. */
interface Shortfall {
  readonly errors: ReadonlyArray<ArgvError>
  readonly distance: number
}

/**
 * The index in the goal's `inputs` of the input that holds a slot's value. A global flag is taken from the input of the
 * goal's own command, and not from that of the command which declares it.
 */
export const depthOf = ({ level }: Goal, slot: Slot): number =>
  (level.named.get(slot.param.name) === slot ? level : slot.level).chain.length - 1

const fieldAt = ({ level }: Goal, at: number, path: ReadonlyArray<string>): string =>
  [at === level.chain.length - 1 ? 'input' : `parents.${at}`, ...path].join('.')

/** How errors name the field of a flag or positional. */
export const fieldOf = (goal: Goal, slot: Slot): string => fieldAt(goal, depthOf(goal, slot), pathOf(slot))

/** An error whose message is the names of its fields followed by `text`, as in `input.port needs a value`. */
export const argvError = (
  { level }: Goal,
  _tag: ArgvError['_tag'],
  fields: ReadonlyArray<string>,
  text: string,
): ArgvError => ({ _tag, command: level.path, fields, message: `${fields.join(', ')} ${text}`.trim() })

/** A source that reads nothing, and keeps its flag one that names a file, so that the flag still takes the empty word. */
const naming: SourceNode = { _tag: 'Source', places: () => [], read: () => undefined, needs: (slot) => [slot] }

/**
 * The root of a chain, with the sources taken out of each of its commands. The words must give the input without any
 * source, and the files that they name are not at hand.
 */
const withoutSources = ([level, ...below]: ReadonlyArray<Level>, locations: ReadonlySet<ParamNode>): CommandNode => {
  const { node } = level as Level
  const commands = node.commands?.map((child) => (below[0]?.node === child ? withoutSources(below, locations) : child))
  return {
    ...node,
    sources: [],
    params: node.params.map((param) => ({ ...param, sources: locations.has(param) ? [naming] : [] })),
    ...(commands && { commands }),
  }
}

// A parse error can hold a word, and a misplaced word may be a secret, so only names are taken from it.
const translate = (goal: Goal, error: ParseError): ArgvError => {
  const levels = goal.level.chain.filter(({ path }) => path.length <= error.command.length)
  const slotOf = (name: string): Slot => levels.findLast(({ named }) => named.has(name))?.named.get(name) as Slot
  const fieldsOf = (...names: ReadonlyArray<string>): Array<string> => names.map((name) => fieldOf(goal, slotOf(name)))
  const invalid = (fields: ReadonlyArray<string>, text: string): ArgvError =>
    argvError(goal, 'InvalidInput', fields, text)
  switch (error._tag) {
    case 'MissingFlag':
    case 'MissingArg':
      return invalid(fieldsOf(error.name), 'needs a value')
    case 'InvalidValue':
      return invalid(
        fieldsOf(error.name),
        `must be ${error.verbatim ? hintsOf(slotOf(error.name).param.value).expected : error.expected}`,
      )
    case 'Conflict':
      return invalid(fieldsOf(...error.names), 'cannot be used together')
    case 'MissingOneOf':
      return invalid(fieldsOf(...error.names), 'cannot all be absent')
    case 'MissingDependency':
      return invalid(fieldsOf(error.name), `requires ${fieldsOf(...error.names).join(', ')}`)
    case 'CheckFailed':
      return invalid([], error.message)
    case 'InvalidDefinition':
      return argvError(goal, error._tag, [], error.message)
    default:
      return argvError(goal, 'Inexpressible', [], 'no command line gives this input')
  }
}

const isObject = (thing: unknown): thing is object => typeof thing === 'object' && thing !== null

/**
 * An error for each place, at or below `path`, where the parsed input differs from the wanted one. `slots` are the
 * flags and positionals whose values lie there.
 */
const differences = (
  goal: Goal,
  at: number,
  path: ReadonlyArray<string>,
  slots: ReadonlyArray<Slot>,
  wanted: unknown,
  actual: unknown,
): Array<ArgvError> => {
  const differing = (tag: ArgvError['_tag'], text: string): Array<ArgvError> =>
    isAlike(wanted, actual, true) ? [] : [argvError(goal, tag, [fieldAt(goal, at, path)], text)]
  const leaf = slots.find((slot) => pathOf(slot).length === path.length)
  if (leaf && depthOf(goal, leaf) !== at) return differing('InvalidInput', `must equal ${fieldOf(goal, leaf)}`)
  if (wanted === undefined && leaf) return differing('InvalidInput', 'is missing')
  if (leaf) return differing('Inexpressible', 'has a value that no command line gives')
  const keys = new Set([wanted, actual].flatMap((holder) => (isObject(holder) ? Object.keys(holder) : [])))
  if (slots.length === 0 && actual === undefined) return differing('InvalidInput', 'is not declared')
  if (path.length === 0)
    for (const rule of goal.level.chain[at]?.node.rules ?? [])
      if (rule._tag === 'Check') for (const key of rule.keys ?? []) keys.delete(key)
  const byKey = grouped(slots.map((slot) => [pathOf(slot)[path.length], slot]))
  const inner = [...keys].flatMap((key) =>
    differences(goal, at, [...path, key], byKey.get(key) ?? [], own(wanted, key), own(actual, key)),
  )
  if (inner.length > 0 || (isObject(wanted) && isObject(actual))) return inner
  return differing('Inexpressible', 'has a value that no command line gives')
}

/** Makes the function that judges candidate words. */
export const readingBack = (goal: Goal): ((words: ReadonlyArray<string>) => Shortfall) => {
  const { level, inputs } = goal
  // With no clock and mostly no home, a word that depends on either is refused.
  const nowhere: WorldView = { anyPath: true, home: goal.home }
  const root = withoutSources(level.chain, new Set([...locationsOf(level)].map(({ param }) => param)))
  return (words) => {
    const result = parseNode(root, words, nowhere)
    // Words that are refused are further off than any that parse.
    if (E.isLeft(result))
      return { errors: result.left.map((error) => translate(goal, error)), distance: 2 ** 32 + result.left.length }
    const run = result.right
    if (run._tag !== 'Run' || run.command !== level.path)
      return { errors: [argvError(goal, 'Inexpressible', [], 'no command line runs this command')], distance: 2 ** 33 }
    const errors = [...run.parents, run.input].flatMap((actual, at) => {
      const slots = [...(level.chain[at] as Level).named.values()].filter(({ param }) => !param.action)
      return inputs[at] === undefined ? [] : differences(goal, at, [], slots, inputs[at], actual)
    })
    return { errors, distance: errors.length }
  }
}
