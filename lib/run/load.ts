import type { Task } from 'fp-ts/lib/Task.js'
import { messageOf } from '../model/data.js'
import { nodeOf } from '../model/node.js'
import type { Loading } from '../model/source.js'
import type { Outside, World } from '../model/world.js'
import { type ParseResult, parseNode } from '../parse/parse.js'
import type { Command } from '../typing/command.js'
import type { Host } from './host.js'

/** The World being gathered. It asks the host for each of these facts when a value first needs it: a time zone takes 10 ms. */
const watching = (gathered: Record<string, unknown>, outside: Outside): World => {
  const unasked = new Set(['cwd', 'home', 'now', 'timeZone'])
  return new Proxy(gathered, {
    get: (_, key: string) => {
      try {
        const fact = unasked.delete(key) ? (key === 'now' ? outside.now?.() : outside[key as 'cwd']) : undefined
        if (fact !== undefined) gathered[key] = fact
      } catch (thrown) {
        // The other facts are merely unknown, but the default `/` must not stand in for a folder that was deleted.
        if (key === 'cwd') gathered.failures = { ...(gathered.failures as object), '.': messageOf(thrown) }
      }
      return gathered[key]
    },
  })
}

/** Parses until the sources ask for nothing more. The last round's result is the one that its World gives. */
export const gather = async (
  app: Command,
  argv: ReadonlyArray<string>,
  outside: Outside,
): Promise<[World, ParseResult]> => {
  const loading: Loading = { outside, gathered: {}, pending: [], memory: new Map() }
  const world = watching(loading.gathered, outside)
  for (;;) {
    const result = parseNode(nodeOf(app), argv, world, loading)
    if (loading.pending.length === 0) return [loading.gathered, result]
    await Promise.all(loading.pending.splice(0))
  }
}

/** Gathers the World for `parse`: only what this command line needs, each thing once, and nothing for help or version. */
export const load =
  (app: Command, argv: ReadonlyArray<string>, host: Host): Task<World> =>
  async () =>
    (await gather(app, argv, host))[0]
