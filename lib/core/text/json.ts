import { messageOf } from '../model/thrown.js'

const isTagged = (item: object, tag: string, fields: string): boolean =>
  (item as { _tag?: unknown })._tag === tag && Object.keys(item).sort().join() === fields

/** What to write in place of an Option, or of a value that `JSON.stringify` would refuse or would write as `{}`. */
const plain = (item: unknown): unknown => {
  if (typeof item === 'bigint' || item instanceof RegExp) return String(item)
  if (typeof item !== 'object' || item === null) return item
  if (isTagged(item, 'None', '_tag')) return null
  if (isTagged(item, 'Some', '_tag,value')) {
    // `JSON.stringify` does not look for `toJSON` on what a replacer gives.
    const { value } = item as { value?: { toJSON?: unknown } }
    return plain(typeof value?.toJSON === 'function' ? value.toJSON() : value) ?? null
  }
  if (item instanceof Error) return messageOf(item)
  if (item instanceof Map && [...item.keys()].every((key) => typeof key === 'string')) return Object.fromEntries(item)
  return item instanceof Map || item instanceof Set || item instanceof Uint8Array ? [...item] : item
}

/** One line of JSON, with an `Option` as its value or `null`. It throws for data that contains itself. */
export const toJsonText = (data: unknown): string => JSON.stringify(data, (_, item) => plain(item)) ?? 'null'
