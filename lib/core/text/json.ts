import { isError, messageOf } from '../model/thrown.js'
import { tame } from './words.js'

const isTagged = (item: object, tag: string, fields: string): boolean =>
  (item as { _tag?: unknown })._tag === tag && Object.keys(item).sort().join() === fields

/** The name of a built-in kind of object, such as `Map`, which also holds for one from another realm. */
const kindOf = (item: unknown): string => Object.prototype.toString.call(item).slice(8, -1)

/** What `JSON.stringify` would pass to a replacer in place of a value. */
const declared = (item: unknown): unknown => {
  const { toJSON } = Object(item)
  return typeof toJSON === 'function' ? toJSON.call(item) : item
}

/** What is in an Option, however many there are around it. */
const unwrapped = (item: unknown): unknown => {
  if (typeof item !== 'object' || item === null) return item
  if (isTagged(item, 'None', '_tag')) return null
  return isTagged(item, 'Some', '_tag,value') ? (unwrapped((item as { value: unknown }).value) ?? null) : item
}

/** What to write in place of a value that `JSON.stringify` would refuse, or would write as `{}`. */
const plain = (item: unknown): unknown => {
  const kind = kindOf(item)
  if (typeof item === 'bigint' || kind === 'RegExp') return String(item)
  if (isError(item)) return messageOf(item)
  if (!/^(Map|Set|Uint8Array)$/.test(kind)) return item
  const items = [...(item as Map<unknown, unknown>)]
  return kind === 'Map' && items.every(([key]) => typeof key === 'string') ? Object.fromEntries(items) : items
}

/** Names a value if what is written in its place loses it. A method of an object is no loss. */
const lossOf = (item: unknown, written: unknown, isField: boolean): string | undefined => {
  if (typeof written === 'number') return Number.isFinite(written) ? undefined : `${written}`
  if (typeof written === 'symbol' || (typeof written === 'function' && !isField)) return `a ${typeof written}`
  if (written === null) return kindOf(item) === 'Date' ? 'an invalid Date' : undefined
  if (written !== item || typeof item !== 'object' || Array.isArray(item) || Object.keys(item as object).length > 0)
    return undefined
  if (typeof (item as { next?: unknown }).next === 'function') return 'an iterator'
  const kind = kindOf(item)
  // `JSON.stringify` opens a boxed primitive by itself.
  if (/^(Boolean|Number|String)$/.test(kind)) return undefined
  return kind !== 'Object' || Symbol.iterator in (item as object)
    ? `an instance of ${kind === 'Object' ? (item as object).constructor?.name : kind}`
    : undefined
}

const stepTo = (holder: object, key: string): string => {
  if (Array.isArray(holder)) return `[${key}]`
  return /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`
}

/** Data as JSON. */
export interface Json {
  /** One line, with an `Option` as its value or `null`, and with no character that a terminal would act on. */
  readonly text: string
  /** The lines of a warning about the values that JSON has no form for. There are none if nothing is lost. */
  readonly losses: ReadonlyArray<string>
}

const mostLosses = 5

/** Writes a result as JSON. It throws for data that contains itself. */
export const jsonOf = (data: unknown): Json => {
  const losses: Array<string> = []
  let count = 0
  // The objects that are being written, from the outermost: each as it was found, as it is written, and its place.
  const open: Array<{ readonly item: unknown; readonly written: unknown; readonly step: string }> = []
  const pathTo = (step: string): string => tame(open.map((outer) => outer.step).join('') + step)
  const text = JSON.stringify(data, function (this: Record<string, unknown>, key, given: unknown) {
    while (open.length > 0 && open.at(-1)?.written !== this) open.pop()
    const inner = unwrapped(given)
    // `toJSON` has been called on what is given, but not on what an Option holds.
    const item = inner === given ? given : unwrapped(declared(inner))
    const written = plain(item)
    const step = (): string => (open.length > 0 ? stepTo(this, key) : 'result')
    const found = written === null ? unwrapped(this[key]) : item
    const loss = lossOf(found, written, open.length > 0 && !Array.isArray(this))
    if (loss && count++ < mostLosses) losses.push(`${pathTo(step())} is ${loss}`)
    if (typeof written !== 'object' || written === null) return written
    if (open.some((outer) => outer.item === item))
      throw new Error(`the result cannot be written as JSON: it is circular, with a cycle at ${pathTo(step())}`)
    open.push({ item, written, step: step() })
    return written
  })
  if (count > mostLosses) losses.push(`and ${count - mostLosses} more`)
  return {
    text: (text ?? 'null').replace(
      /[\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
      (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
    losses: count > 0 ? ['the JSON lacks values that it has no form for', ...losses] : [],
  }
}

/** The text of `jsonOf`. */
export const toJsonText = (data: unknown): string => jsonOf(data).text
