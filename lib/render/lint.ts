import type { InvalidDefinition, ParseError } from '../define/error.js'
import { nodeOf } from '../define/node.js'
import { type Level, rootLevel } from '../parse/level.js'
import { parseNode, problemsOf } from '../parse/parse.js'
import { levelsFrom } from '../parse/tree.js'
import type { World } from '../source/world.js'
import type { AnyCommand } from '../typing/command.js'
import { messageOf } from '../value/data.js'
import { linesOf } from './messages.js'

// Examples are written for a real machine, which has a home and a clock.
const anywhere: World = { home: '/home/user', now: 0 }

/** Whether an example could still work: given a source, a file that it names, or a flag before this command's name. */
const isExcusable = (error: ParseError, level: Level): boolean =>
  error._tag === 'SourceFailed' ||
  error._tag === 'InvalidDefinition' ||
  ('places' in error && error.places.length > 0) ||
  (error.command.length < level.path.length && !('index' in error)) ||
  ((error._tag === 'MissingOneOf' || error._tag === 'MissingDependency') &&
    error.names.some((name) => level.named.get(name)?.sources.length))

const exampleProblems = (level: Level): Array<InvalidDefinition> =>
  (level.node.examples ?? []).flatMap(({ argv }) => {
    const [root, ...below] = level.chain.map(({ node }) => node)
    const result = parseNode(root ?? level.node, [...below.map(({ name }) => name), ...argv], anywhere)
    const error = result._tag === 'Left' ? result.left.find((one) => !isExcusable(one, level)) : undefined
    if (!error) return []
    const message = `the example '${argv.join(' ')}' does not parse: ${linesOf(error, root?.name ?? '')[0]}`
    return { _tag: 'InvalidDefinition', command: level.path, message }
  })

/** Every definition mistake in a tree, examples included. `parse` finds only those on the path that it walks. */
export const lint = (app: AnyCommand): ReadonlyArray<InvalidDefinition> => {
  try {
    return levelsFrom(rootLevel(nodeOf(app))).flatMap((level) => [
      ...problemsOf(level),
      ...(level.node.rules ?? [])
        .flatMap((rule) => rule.advice ?? [])
        .map((message): InvalidDefinition => ({ _tag: 'InvalidDefinition', command: level.path, message })),
      ...exampleProblems(level),
    ])
  } catch (thrown) {
    return [{ _tag: 'InvalidDefinition', command: '', message: messageOf(thrown) }]
  }
}
