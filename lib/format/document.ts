// The source behind `source.config`.

import type { Slot } from '../model/level.js'
import type { Inquiry, SourceNode } from '../model/source.js'
import type { Document, DocumentNode } from '../source/config.js'
import { type Content, readLocation } from '../source/content.js'
import { fail, perParse, perRun, refuseShape } from '../source/inquiry.js'
import { describeLocation, type Location, locationProblems, locationsFor, neededFlags } from '../source/location.js'
import { isUrl } from '../text/url.js'
import { type Datum, type Table, textOf, Unreadable } from './datum.js'
import { findKey, isSubcommand, keyPathsFor, type Lookup } from './keys.js'
import { strayKeys } from './strays.js'
import { wordsFor } from './words.js'

/** One kind of config file. */
export interface Format {
  readonly name: string
  /**
   * Gives null for a file without content, and throws `Unreadable`. Lines end in `\n`. It loads its parser with `require`,
   * which the build inlines lazily, so a program that finds no file never starts one.
   */
  readonly read: (text: string) => Datum
  /** It holds variables: keys are not nested, and an empty value is unset for all but a plain string. */
  readonly flat?: boolean
}

/** A pasted no-break space looks like a space, so a parser's own message about it is baffling. */
const explain = ({ message, line }: Unreadable, text: string): Unreadable => {
  // A parser may notice only on the next line.
  const lines = line && message.startsWith('invalid') ? text.split('\n', line) : []
  const found = lines.findLastIndex((written) => written.includes('\u00a0')) + 1
  return new Unreadable(
    found && found >= lines.length - 1 ? `${message} (line ${found} has a no-break space)` : message,
    line,
  )
}

const readTable = (format: Format, text: string): Table | Unreadable => {
  try {
    const top = format.read(text) ?? new Map()
    return top instanceof Map ? top : new Unreadable(`it must be a ${format.name} table of keys and values`)
  } catch (thrown) {
    // Any other message might quote the file.
    return thrown instanceof Unreadable ? explain(thrown, text) : new Unreadable(`it cannot be read as ${format.name}`)
  }
}

/** The top table of a file. The first flag to open it also reports its stray keys. */
const open = (format: Format, lookup: Lookup, { address, path, text }: Content, inquiry: Inquiry): Table | 'failed' => {
  const id = `${format.name} ${address}`
  const table = perRun(inquiry, `table ${id}`, () => readTable(format, text.replace(/\r\n?/g, '\n')))
  if (!(table instanceof Map)) return fail(inquiry, path, table.message, table.line)
  perParse(inquiry, `warned ${id}`, () => {
    for (const stray of perRun(inquiry, `strays ${id}`, () => strayKeys(table, lookup, inquiry)))
      inquiry.warnings.push({ _tag: 'UnknownKey', command: inquiry.command, source: path, ...stray })
  })
  return table
}

/** The folder that paths in a file count from. A URL or a pipe has none. */
const folderOf = (address: string): string | undefined =>
  isUrl(address) || /^\/(dev\/(stdin|fd\/\d+)|proc\/\w+\/fd\/\d+)$/.test(address)
    ? undefined
    : address.slice(0, Math.max(address.lastIndexOf('/'), address[0] === '/' ? 0 : address.lastIndexOf('\\')) + 1)

const describeRivals = (key: string, other: string): string =>
  key === other ? `"${key}" is there both nested and as one name with dots` : `"${key}" and "${other}" are the same key`

const readKey = (
  table: Table,
  lookup: Lookup,
  { address, path }: Content,
  slot: Slot,
  inquiry: Inquiry,
): ReturnType<SourceNode['read']> => {
  // A global flag belongs to whichever command runs.
  const command = slot.param.scope === 'global' ? inquiry.command : slot.command
  for (const keyPath of keyPathsFor(lookup, slot, command)) {
    const [match, ...others] = findKey(table, keyPath, slot, inquiry).filter(
      ({ datum }) => !(datum instanceof Map && !keyPath.exact && isSubcommand(keyPath.segments, inquiry)),
    )
    if (!match) continue
    const text = textOf(match.datum)
    const rival = others.find(({ datum }) => text === undefined || textOf(datum) !== text)
    if (rival) return fail(inquiry, path, `${describeRivals(match.key, rival.key)}; remove one of the two`)
    const origin = { _tag: 'Config', path, key: match.key } as const
    const words = wordsFor(match.datum, slot, lookup.flat)
    if (words?._tag === 'Left') return refuseShape(inquiry, slot, origin, words.left)
    if (words) return { origin, words: words.right, listed: text === undefined, folder: folderOf(address) }
  }
  return undefined
}

const sourceOf = (format: Format, location: Location, key: string | undefined): SourceNode & { lookup: Lookup } => {
  const declared = (): string => describeLocation(location)
  const lookup: Lookup = { format: format.name, location: declared(), key, flat: !!format.flat }
  const isOwn = (slot: Slot): boolean => locationsFor([location], slot).length === 0
  return {
    _tag: 'Source',
    lookup,
    places: (slot) =>
      keyPathsFor(lookup, slot, slot.command)
        .slice(0, isOwn(slot) ? 0 : 1)
        .map(({ segments }) => ({ _tag: 'Config', path: declared(), key: segments.join('.') })),
    needs: (slot) => neededFlags([location], slot),
    lint: (slot) => locationProblems([location], slot),
    read: (slot, inquiry) => {
      const content = isOwn(slot) ? undefined : readLocation(location, slot, inquiry)
      if (!content || content === 'failed') return content
      const table = open(format, lookup, content, inquiry)
      return table === 'failed' ? table : readKey(table, lookup, content, slot, inquiry)
    },
  }
}

/** A document of a format. Nothing is read until a flag needs it. */
export const documentOf = (format: Format, location: Location): Document =>
  Object.freeze<DocumentNode>({ _tag: 'Document', source: (key) => sourceOf(format, location, key) })
