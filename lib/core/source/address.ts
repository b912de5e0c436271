// An address is a URL as it was written, or an absolute path.

import * as E from 'fp-ts/lib/Either.js'
import { type Indexed, remember } from '../model/memory.js'
import { own } from '../model/record.js'
import type { World } from '../model/world.js'
import { isUrl, redact } from '../text/url.js'
import { isWindows, readPath, resolve } from '../value/path.js'

/** The address of a path or URL, or undefined where it counts from a home or working folder that is unknown. */
export const addressOf = (text: string, world: World): string | undefined => {
  // Each fact of the World is touched only if it is needed, because `load` asks the host for it.
  if (isUrl(text)) return text
  const expanded = readPath(text, world)
  if (E.isLeft(expanded)) return undefined
  const path = expanded.right
  if (path !== text) return isWindows(path) ? resolve(path, path) : path
  // Even `/a` needs the working folder: on Windows it is on that folder's drive.
  const { cwd } = world
  const isLost = cwd === undefined && path[0] !== '/' && own(world.failures, '.') !== undefined
  return isLost ? undefined : resolve(cwd ?? '/', path)
}

/** Windows tells no letter case apart in a path. */
const folded = (address = ''): string => (isWindows(address) ? address.toLowerCase() : address)

/**
 * What a record of the World, such as `files`, holds for an address. Its key may spell the address in another way, as a
 * relative path does.
 */
export const entryAt = <A>(
  record: Readonly<Record<string, A>> | undefined,
  address: string,
  world: Indexed,
): A | undefined =>
  record &&
  (own(record, address) ??
    // The entries are reversed so that the first of several spellings wins.
    remember(
      world.indexes,
      record,
      () =>
        new Map(
          Object.entries(record)
            .reverse()
            .map(([key, entry]) => [folded(addressOf(key, world)), entry]),
        ),
    ).get(folded(redact(address))))
