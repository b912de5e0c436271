// Loads lazy commands outside a parse.
import type { Task } from 'fp-ts/lib/Task.js'
import { messageOf } from '../model/data.js'
import type { Level } from '../model/level.js'
import { type CommandNode, nodeOf } from '../model/node.js'
import { own } from '../model/record.js'
import type { World } from '../model/world.js'
import { graft, moduleKey, settle } from '../plan/lazy.js'
import { enter, rootOf } from '../plan/tree.js'
import type { AnyCommand } from '../typing/command.js'

/** The command behind a stand-in, or one whose only content is the mistake that it cannot be loaded. */
const loadNode = async (standIn: CommandNode, known?: unknown): Promise<CommandNode> => {
  const { load, ...listing } = standIn
  try {
    const settled = settle(standIn, known ?? (await load?.()))
    if (settled._tag === 'Right') return settled.right
    throw settled.left
  } catch (thrown) {
    return { ...listing, faults: [`it cannot be loaded: ${messageOf(thrown)}`] }
  }
}

/** The program with the commands on one path loaded. Those that a World holds are not loaded again. */
export const loadPath = async <C extends AnyCommand>(app: C, path: string, { modules }: World = {}): Promise<C> => {
  let level: Level | undefined = rootOf(app)
  for (const name of path.split(' ')) {
    level &&= enter(level, name)
    if (!level?.node.load) continue
    const root = graft(level, await loadNode(level.node, own(modules, moduleKey(level))))
    return loadPath(root as unknown as C, path, { modules })
  }
  return app
}

const loadBelow = async (node: CommandNode): Promise<CommandNode> => {
  if (node.load) return loadBelow(await loadNode(node))
  return node.commands ? Object.freeze({ ...node, commands: await Promise.all(node.commands.map(loadBelow)) }) : node
}

/** The same program with every lazy command loaded. It never rejects: `lint` reports a command that fails to load. */
export const loadCommands =
  <C extends AnyCommand>(app: C): Task<C> =>
  async () =>
    (await loadBelow(nodeOf(app))) as unknown as C
