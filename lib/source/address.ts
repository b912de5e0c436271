// An address is a URL as it was written, or an absolute path.
import { own } from '../model/record.js'
import type { World } from '../model/world.js'
import { isUrl, redact } from '../text/url.js'
import { readPath } from '../value/path.js'

/** The address of a path or URL, or undefined where it counts from a home or working folder that is unknown. */
export const addressOf = (text: string, world: World): string | undefined => {
  // Each fact of the World is touched only if it is needed, because `load` asks the host for it.
  if (text[0] === '/' || isUrl(text)) return text
  if (/^~($|[\\/])/.test(text)) {
    const result = readPath(text, { home: world.home })
    if (result._tag === 'Left') return undefined
    if (result.right !== text) return result.right
  }
  const { cwd } = world
  if (cwd === undefined && own(world.failures, '.') !== undefined) return undefined
  const result = readPath(text, { folder: cwd ?? '/' })
  return result._tag === 'Right' ? result.right : undefined
}

/** What one of a World's records holds for an address, under any spelling of it. */
export const entryAt = <A>(
  record: Readonly<Record<string, A>> | undefined,
  address: string,
  world: World,
): A | undefined =>
  own(record, address) ?? Object.entries(record ?? {}).find(([key]) => addressOf(key, world) === redact(address))?.[1]
