import { entryAt, kindAt, type Outside, variableIn } from '../../core/internal.js'
import type { World } from '../../index.js'

/** The outside that a World describes. */
export const fakeOutside = (world: World): Outside & Pick<World, 'failures' | 'modules'> => {
  const { env, files, failures, modules, cwd, home, now, timeZone } = world
  const read = async (address: string): Promise<string | Uint8Array | undefined> => {
    const failure = entryAt(failures, address, world)
    if (failure !== undefined) throw failure
    return entryAt(files, address, world)
  }
  return {
    env: env && new Proxy({ ...env }, { get: (_, name) => variableIn(world, String(name)) }),
    failures,
    modules,
    cwd,
    home,
    timeZone,
    now: now === undefined ? undefined : () => now,
    kindOf: async (path) => {
      const kind = kindAt(world, path)
      // Of a path that is not there, this only throws the planned failure.
      if (!kind) await read(path)
      return kind
    },
    readFile: read,
    readUrl: read,
  }
}
