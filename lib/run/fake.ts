import type { Outside, World } from '../model/world.js'
import { entryAt } from '../source/address.js'
import { variableIn } from '../source/env.js'

/** The outside that a World describes. */
export const fakeOutside = (world: World): Outside & Pick<World, 'failures'> => {
  const { env, files, failures, cwd, home, now, timeZone } = world
  const read = async (address: string): Promise<string | Uint8Array | undefined> => {
    const failure = entryAt(failures, address, world)
    if (failure !== undefined) throw failure
    return entryAt(files, address, world)
  }
  return {
    env: env && new Proxy({ ...env }, { get: (_, name) => variableIn(world, String(name)) }),
    failures,
    cwd,
    home,
    timeZone,
    now: now === undefined ? undefined : () => now,
    readFile: read,
    readUrl: read,
  }
}
