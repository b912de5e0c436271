import * as E from 'fp-ts/lib/Either.js'
import { type InvalidDefinition, invalidDefinition, type ParseError } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import { anywhere } from '../model/need.js'
import { messageOf } from '../model/thrown.js'
import { parseNode } from '../parse/parse.js'
import { maskSecrets } from '../parse/secrets.js'
import { problemsOf } from '../plan/problems.js'
import { hasPrompts, levelAt, levelsFrom, rootOf } from '../plan/tree.js'
import { shellWord } from '../text/shell.js'
import type { AnyCommand } from '../typing/command.js'
import { adviceOf } from './advice.js'
import { helpScreen } from './help.js'
import { linesOf } from './messages.js'

/**
 * Whether an example of `level` could work in spite of this error. In real use, a source or a prompt may give a missing
 * value, a file that it names may exist, and a parent's flag may stand before the command's name.
 */
const isExcusable = (error: ParseError, level: Level): boolean => {
  const { named, node, problems } = levelAt(level.chain[0] as Level, error.command) ?? level
  const isOutOfReach = (slot: Slot): boolean =>
    slot.level.chain.length < level.chain.length && slot.param.scope !== 'global'
  const canBeGiven = (name: string): boolean => {
    const slot = named.get(name)
    return !!slot && (slot.sources.length > 0 || isOutOfReach(slot) || hasPrompts(level))
  }
  // Any flag of a variant chooses it, although the error names only one.
  const withFellows = (name: string): ReadonlyArray<string> =>
    node.rules?.flatMap(({ rivals = [] }) => rivals).find((names) => names.includes(name)) ?? [name]
  switch (error._tag) {
    case 'MissingFlag':
    case 'MissingArg':
      return canBeGiven(error.name)
    case 'MissingOneOf':
      return error.names.flatMap(withFellows).some(canBeGiven)
    case 'MissingDependency':
      return error.names.every(canBeGiven)
    case 'CheckFailed':
      return [...named.values()].some(isOutOfReach)
    case 'InvalidDefinition':
      // `lint` reports this mistake for the command itself, so it is not repeated for each example.
      return problems.includes(error.message)
    default:
      return error._tag === 'SourceFailed'
  }
}

const exampleProblems = (level: Level): Array<InvalidDefinition> =>
  (level.node.examples ?? []).flatMap(({ argv }) => {
    const [root = level.node, ...below] = level.chain.map(({ node }) => node)
    const words = [...below.map(({ name }) => name), ...argv]
    const result = parseNode(root, words, anywhere)
    const error = E.isLeft(result) ? result.left.find((one) => !isExcusable(one, level)) : undefined
    if (!error) return []
    const line = [root.name, ...maskSecrets(level.chain[0] as Level, words).map(shellWord)].join(' ')
    const message = `the example "${line}" does not parse: ${linesOf(error, root.name)[0]}`
    return invalidDefinition(level.path, message)
  })

const layoutProblems = (app: AnyCommand, { hooks, path }: Level): Array<InvalidDefinition> => {
  try {
    if (hooks.layout) helpScreen(app, path, {})
    return []
  } catch (thrown) {
    return [invalidDefinition(path, messageOf(thrown))]
  }
}

/** Every definition mistake in a tree, examples included. `parse` finds only those on the path that it walks. */
export const lint = (app: AnyCommand): ReadonlyArray<InvalidDefinition> => {
  try {
    return levelsFrom(rootOf(app)).flatMap((level) => [
      ...problemsOf(level),
      ...adviceOf(level).map((message) => invalidDefinition(level.path, message)),
      ...exampleProblems(level),
      ...layoutProblems(app, level),
    ])
  } catch (thrown) {
    return [invalidDefinition('', messageOf(thrown))]
  }
}
