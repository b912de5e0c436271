// The source behind `source.config`.

import type { Slot } from '../model/level.js'
import type { Inquiry, SourceNode } from '../model/source.js'
import type { Document, DocumentNode } from '../source/config.js'
import { type Content, readLocation } from '../source/content.js'
import { fail, perParse, perRun, refuseShape } from '../source/inquiry.js'
import { describeLocation, type Location, locationProblems, locationsFor, neededFlags } from '../source/location.js'
import { isUrl } from '../text/url.js'
import { type Contents, isUnreadable, type Reader, type Table, textOf, Unreadable, unreadableIn } from './datum.js'
import { findKey, isSubcommand, keyPathsFor, type Lookup } from './keys.js'
import { mostStrays, strayKeys } from './strays.js'
import { wordsFor } from './words.js'

/** One kind of config file. */
export interface Format {
  readonly name: string
  /** Sets up the parser. It is not called until a file is found. */
  readonly load: () => Reader
  /** What stands between a key and its value. */
  readonly assign: string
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

/** A file that is a table. */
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

const skippedLine = 'this line is neither NAME=value nor a comment, so it sets nothing'

/** Reads a file. The first flag to open it also reports its stray lines and keys. */
const open = (
  format: Format,
  lookup: Lookup,
  { address, path, text }: Content,
  inquiry: Inquiry,
): Opened | 'failed' => {
  const id = `${format.name} ${address}`
  const file = perRun(inquiry, `table ${id}`, () => readTable(format, text.replace(/\r\n?/g, '\n')))
  if (isUnreadable(file)) return fail(inquiry, path, file.message, file.line)
  perParse(inquiry, `warned ${id}`, () => {
    const lines = (file.skipped ?? []).slice(0, mostStrays)
    for (const stray of [
      ...lines.map((line) => ({ key: '', suggestions: [], line, message: skippedLine })),
      ...perRun(inquiry, `strays ${id}`, () => strayKeys(file.top, lookup, format.assign, inquiry)),
    ])
      inquiry.warnings.push({ _tag: 'UnknownKey', command: inquiry.command, source: path, ...stray })
  })
  return file
}

/** The folder that paths in a file count from. A URL or a pipe has none. */
const folderOf = (address: string): string | undefined =>
  isUrl(address) || /^\/(dev\/(stdin|fd\/\d+)|proc\/\w+\/fd\/\d+)$/.test(address)
    ? undefined
    : address.slice(0, Math.max(address.lastIndexOf('/'), address[0] === '/' ? 0 : address.lastIndexOf('\\')) + 1)

const describeRivals = (key: string, other: string): string =>
  key === other ? `"${key}" is there both nested and as one name with dots` : `"${key}" and "${other}" are the same key`

const readKey = (
  { top, doubts }: Opened,
  lookup: Lookup,
  { address, path }: Content,
  slot: Slot,
  inquiry: Inquiry,
): ReturnType<SourceNode['read']> => {
  // A global flag belongs to whichever command runs.
  const command = slot.param.scope === 'global' ? inquiry.command : slot.command
  for (const keyPath of keyPathsFor(lookup, slot, command)) {
    const [match, ...others] = findKey(top, keyPath, slot, inquiry).filter(
      ({ datum }) => !(datum instanceof Map && !keyPath.exact && isSubcommand(keyPath.segments, inquiry)),
    )
    if (!match) continue
    const unreadable = unreadableIn([match, ...others].map(({ datum }) => datum))
    if (unreadable) return fail(inquiry, path, unreadable.message, unreadable.line)
    const doubt = doubts?.get(match.key)
    if (doubt)
      perParse(inquiry, `doubt ${doubt.line} ${address}`, () =>
        inquiry.warnings.push({ _tag: 'GuessedEncoding', command: inquiry.command, source: path, ...doubt }),
      )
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
      const file = open(format, lookup, content, inquiry)
      return file === 'failed' ? file : readKey(file, lookup, content, slot, inquiry)
    },
  }
}

/** A document of a format. Nothing is read until a flag needs it. */
export const documentOf = (format: Format, location: Location): Document =>
  Object.freeze<DocumentNode>({ _tag: 'Document', source: (key) => sourceOf(format, location, key) })
