// Reads the files at a location, and makes a sheet of each.

import {
  type Content,
  describeLocation,
  fail,
  type Inquiry,
  isUrl,
  locationsFor,
  perLoad,
  readLocation,
  type Slot,
} from '../../core/internal.js'
import type { Location } from '../../index.js'
import { type Contents, type Datum, isUnreadable, type Reader, repeatedKey, type Table, Unreadable } from './datum.js'

/** One kind of config file. */
export interface Format {
  readonly name: string
  /** Sets up the parser. It is not called until a file is found. */
  readonly load: () => Reader
  /** What stands between a key and its value. */
  readonly assign: string
  /**
   * Whether it holds variables. Then keys are not nested, and an empty value counts as unset, except for a plain
   * string.
   */
  readonly flat?: boolean
  /** In a file that the program shares with others, such as `package.json`, the key of its own table. */
  readonly within?: string
}

/** The table of settings in one file. */
export interface Sheet extends Contents, Content {
  readonly top: Table
  readonly format: Omit<Format, 'load'>
  /** The key of the table in the file. It is empty for the whole file. */
  readonly within: ReadonlyArray<string>
}

/** Where a document's sheets come from. */
export interface Store {
  /** How help and docs show it. */
  readonly name: string
  /** It is left out where each file has its own. */
  readonly format?: Omit<Format, 'load'> | undefined
  readonly location?: Location
  /** Opens the table at a key of each file. The sheets come in order of precedence, the highest first. */
  readonly open: (within: ReadonlyArray<string>) => (slot: Slot, inquiry: Inquiry) => Array<Sheet> | 'failed'
}

/**
 * Adds a hint to a syntax error that is near a no-break space. Such a space looks like any other, so the parser's own
 * message is baffling.
 */
const explain = ({ message, line }: Unreadable, text: string): Unreadable => {
  // A parser may notice only on the next line.
  const lines = line && message.startsWith('invalid') ? text.split('\n', line) : []
  const found = lines.findLastIndex((written) => written.includes('\u00a0')) + 1
  return new Unreadable(
    found && found >= lines.length - 1 ? `${message} (line ${found} has a no-break space)` : message,
    line,
  )
}

/** The contents of a file whose top level is a table. */
interface Opened extends Contents {
  readonly top: Table
}

const readTable = (format: Format, text: string): Opened | Unreadable => {
  try {
    const contents = format.load()(text)
    const top = contents.top ?? new Map()
    if (top instanceof Map) return { ...contents, top }
    return isUnreadable(top) ? top : new Unreadable(`it must be a ${format.name} table of keys and values`)
  } catch (thrown) {
    // Any other message might quote the file.
    return isUnreadable(thrown) ? explain(thrown, text) : new Unreadable(`it cannot be read as ${format.name}`)
  }
}

/** The folder that paths in a file count from. A URL, a pipe or a mere name has none. */
export const folderOf = (address: string): string | undefined =>
  isUrl(address) || !/^([a-z]:|[\\/])/i.test(address) || /^\/(dev\/(stdin|fd\/\d+)|proc\/\w+\/fd\/\d+)$/.test(address)
    ? undefined
    : address.slice(0, Math.max(address.lastIndexOf('/'), address[0] === '/' ? 0 : address.lastIndexOf('\\')) + 1)

/** What is at an exact key, as nested tables or with dots in one name. */
const datumAt = (datum: Datum, key: ReadonlyArray<string>): Datum => {
  if (key.length === 0 || isUnreadable(datum)) return datum
  for (let length = 1; datum instanceof Map && length <= key.length; length++) {
    const found = datumAt(datum.get(key.slice(0, length).join('.')) ?? null, key.slice(length))
    if (found !== null) return found
  }
  return null
}

/** The first key that a file has twice, on the way to the table at a key or inside it. npm's `"//"` is elsewhere. */
const repeatIn = ({ repeats }: Contents, within: ReadonlyArray<string>): { line: number } | undefined => {
  const own = [...within, ''].join('.')
  return repeats?.find(({ key }) => {
    const twice = [...key, ''].join('.')
    return twice.startsWith(own) || own.startsWith(twice)
  })
}

/** Narrows the sheet of a whole file to the table at its key `within`. A missing table counts as empty. */
export const narrow = (whole: Sheet, inquiry: Inquiry): Sheet | 'failed' => {
  const repeat = perLoad(inquiry, `repeat ${whole.within} ${whole.format.name} ${whole.address}`, () =>
    repeatIn(whole, whole.within),
  )
  if (repeat) return fail(inquiry, whole.path, repeatedKey, repeat.line)
  const top = datumAt(whole.top, whole.within) ?? new Map()
  if (top instanceof Map) return { ...whole, top }
  if (isUnreadable(top)) return fail(inquiry, whole.path, top.message, top.line)
  return fail(inquiry, whole.path, `"${whole.within.join('.')}" must be a table of keys and values`)
}

const parsed = (format: Format, { address, text }: Content, inquiry: Inquiry): Opened | Unreadable =>
  perLoad(inquiry, `table ${format.name} ${address}`, () => readTable(format, text.replace(/\r\n?/g, '\n')))

/**
 * The store of the files at a location. `given` is their format, or a function that picks one for each address. That
 * function returns a message for a file that has no format.
 */
export const filesAt = (location: Location, given: Format | ((address: string) => Format | string)): Store => ({
  name: describeLocation(location),
  format: typeof given === 'function' ? undefined : given,
  location,
  open: (key) => {
    const formatOf = ({ address }: Content): Format | string => (typeof given === 'function' ? given(address) : given)
    const keyIn = ({ within }: Format): ReadonlyArray<string> => (within ? [within, ...key] : key)
    const lacksKey = (content: Content, inquiry: Inquiry): string | undefined => {
      const format = formatOf(content)
      if (typeof format === 'string' || keyIn(format).length === 0) return undefined
      const within = keyIn(format)
      // Most shared files never name the program, and for those no parser is set up.
      const file = within.every((name) => content.text.includes(name)) && parsed(format, content, inquiry)
      return file && (isUnreadable(file) || datumAt(file.top, within) !== null || repeatIn(file, within))
        ? undefined
        : `has no key "${within.join('.')}"`
    }
    return (slot, inquiry) => {
      const layers = locationsFor([location], slot).length > 0 ? readLocation(location, slot, inquiry, lacksKey) : []
      if (layers === 'failed') return layers
      const sheets = layers.map((content) => {
        const format = formatOf(content)
        if (typeof format === 'string') return fail(inquiry, content.path, format)
        const file = parsed(format, content, inquiry)
        if (isUnreadable(file)) return fail(inquiry, content.path, file.message, file.line)
        return narrow({ ...content, ...file, format, within: keyIn(format) }, inquiry)
      })
      return sheets.includes('failed') ? 'failed' : (sheets as Array<Sheet>)
    }
  },
})
