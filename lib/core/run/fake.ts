import type { FullHost } from '../model/host.js'
import { indexed } from '../model/memory.js'
import type { World } from '../model/world.js'
import { entryAt } from '../source/address.js'
import { variableIn } from '../source/env.js'
import { kindAt } from '../value/existing.js'

/** A host whose variables, files and clock are those of a World. It lacks only streams. */
export const fakeOutside = (given: World): Omit<FullHost, 'stdout' | 'stderr'> => {
  const { env, files, failures, modules, cwd, home, now, timeZone, kinds } = given
  const world = indexed({ env, files, failures, cwd, home, kinds })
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
      // The path is not there, so reading it does nothing but throw any failure that the World lists for it.
      if (!kind) await read(path)
      return kind
    },
    readFile: read,
    readUrl: read,
  }
}
