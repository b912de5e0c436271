// Loads lazy commands outside a parse, where no World holds their modules.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Task } from 'fp-ts/lib/Task.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import { commandOf } from '../define/amend.js'
import { type InvalidDefinition, invalidDefinition } from '../model/error.js'
import type { Level } from '../model/level.js'
import { type CommandNode, nodeOf } from '../model/node.js'
import { messageOf } from '../model/thrown.js'
import { graft, settle } from '../plan/lazy.js'
import { enter } from '../plan/tree.js'
import type { AnyCommand } from '../typing/command.js'

/** Loads the module of a lazy command from its stand-in, and gives what `use` makes of that module. */
const loading =
  <A>({ load }: CommandNode, use: (module: unknown) => Either<string, A>): TaskEither<unknown, A> =>
  async () => {
    // `TE.tryCatch` would bring 1.5 kB of helpers for old runtimes to every start.
    try {
      return use(await load?.())
    } catch (thrown) {
      return E.left(thrown)
    }
  }

/** The root of a tree in which the lazy command at a level is loaded. A `Left` is a message, or what was thrown. */
export const loadLevel = (standIn: Level): TaskEither<unknown, Level> =>
  loading(standIn.node, (module) => graft(standIn, module))

const unloadable = (reason: unknown): string => `it cannot be loaded: ${messageOf(reason)}`

/** The root of a tree in which the lazy commands on a path are loaded. An error comes with what was thrown. */
export const loadPath = (root: Level, path: string): TaskEither<readonly [InvalidDefinition, unknown], Level> => {
  const standIn = path
    .split(' ')
    .reduce<Level | undefined>((level, name) => (!level || level.node.load ? level : enter(level, name)), root)
  if (!standIn?.node.load) return TE.right(root)
  return pipe(
    loadLevel(standIn),
    TE.mapLeft((reason) => [invalidDefinition(standIn.path, unloadable(reason)), reason] as const),
    TE.flatMap((grafted) => loadPath(grafted, path)),
  )
}

/**
 * The command that a stand-in stands for. If that cannot be loaded, it gives an empty command with this as its fault.
 */
const loadNode = async (standIn: CommandNode): Promise<CommandNode> => {
  const { load: _, ...listing } = standIn
  return pipe(
    await loading(standIn, (module) => settle(standIn, module))(),
    E.getOrElse((reason): CommandNode => ({ ...listing, faults: [unloadable(reason)] })),
  )
}

const loadBelow = async (node: CommandNode): Promise<CommandNode> => {
  if (node.load) return loadBelow(await loadNode(node))
  return node.commands ? Object.freeze({ ...node, commands: await Promise.all(node.commands.map(loadBelow)) }) : node
}

/** The same program with every lazy command loaded. It never rejects: `lint` reports a command that fails to load. */
export const loadCommands =
  <C extends AnyCommand>(app: C): Task<C> =>
  async () =>
    commandOf(await loadBelow(nodeOf(app))) as AnyCommand as C
