import {
  amend,
  type CommandNode,
  type EnvFile,
  extend,
  type Inquiry,
  isFolderAt,
  maskingOf,
  neededFlags,
  type Slot,
  type SourceNode,
  takesEmpty,
} from '../../core/internal.js'
import type { Amendment, Location } from '../../index.js'
import { warnDoubt, warnStrays } from '../format/document.js'
import { dotenvFormat } from '../format/dotenv/dotenv.js'
import { filesAt, folderOf, type Sheet } from '../format/sheet.js'
import { speller } from '../format/speller.js'
import { mostStrays, type Stray } from '../format/strays.js'
import { type EnvSheet, expanded, filledInto } from './expand.js'
import { noteSecrets } from './masking.js'

interface OpenableEnvFile extends EnvFile {
  readonly open: (slot: Slot, inquiry: Inquiry) => ReadonlyArray<EnvSheet> | 'failed'
}

/** The likely typing mistakes in a `.env` file: names that no source reads, and that are close to one that is read. */
const strayVariables = ({ top, text }: Sheet, inquiry: Inquiry): Array<Stray> => {
  const levels = inquiry.levels()
  // A command that is not loaded may read any name.
  if (levels.some(({ node }) => node.load)) return []
  const known = new Set<string>()
  const listed: Array<string> = []
  for (const { slots, node } of levels)
    for (const slot of slots)
      for (const source of slot.sources) {
        for (const name of source.formerVariables?.(slot) ?? []) known.add(name)
        for (const place of source.places(slot)) {
          // The same file may also be read through `source.config`, so those keys count as known too.
          const name = place._tag === 'Env' ? place.name : place._tag === 'Config' ? place.key : ''
          known.add(name)
          if (place._tag === 'Env' && !slot.param.hidden && !node.hidden && !top.has(name)) listed.push(name)
        }
      }
  for (const [, name = ''] of text.matchAll(/\$\{(\w+)/g)) known.add(name)
  const spell = speller(listed, levels.find(({ path }) => path === inquiry.command)?.distance ?? 0)
  return [...top.keys()]
    .flatMap((key) => (known.has(key) ? [] : { key, suggestions: spell(key).slice(0, 3) }))
    .filter(({ suggestions }) => suggestions.length > 0)
    .slice(0, mostStrays)
}

/**
 * Whether the location is a folder, as `.env` is when it holds a Python environment. A path that the user gave is not
 * checked, so that a folder there stays an error.
 */
const isFolder = (location: Location, slot: Slot, inquiry: Inquiry): boolean | 'failed' => {
  const [reading] = neededFlags([location], slot).map((flag) => inquiry.read(flag))
  const path = reading?.origin._tag === 'Default' ? reading.value : location
  return typeof path === 'string' && path !== '' && isFolderAt(path, inquiry)
}

const isEnvFile = (source: SourceNode): source is OpenableEnvFile => !!source.variable

const allSheets = (slot: Slot, inquiry: Inquiry): ReadonlyArray<EnvSheet> | 'failed' => {
  const sheets = slot.level.sources.filter(isEnvFile).flatMap<EnvSheet | 'failed'>((file) => file.open(slot, inquiry))
  return sheets.includes('failed') ? 'failed' : (sheets as Array<EnvSheet>)
}

/**
 * Puts a `.env` file behind the environment: each source of variables here and below looks there next, under the same
 * name. `expand` fills in `${NAME}`. The environment is not changed.
 */
export const withEnvFile = (
  location: Location,
  options?: { readonly expand?: boolean | undefined },
): Amendment<'command'> => {
  const openSheets = filesAt(location, dotenvFormat).open([])
  const open: OpenableEnvFile['open'] = (slot, inquiry) => {
    const folder = isFolder(location, slot, inquiry)
    const sheets = folder === true ? [] : folder || openSheets(slot, inquiry)
    if (sheets === 'failed') return sheets
    for (const sheet of sheets) warnStrays(sheet, inquiry, () => strayVariables(sheet, inquiry))
    return sheets.map((sheet) => ({ ...sheet, expand: !!options?.expand }))
  }
  const variable: EnvFile['variable'] = (names, slot, inquiry) => {
    const sheets = open(slot, inquiry)
    if (sheets === 'failed') return sheets
    for (const sheet of sheets)
      for (const key of names) {
        if (!sheet.top.has(key)) continue
        const word = expanded(sheet, key, () => allSheets(slot, inquiry), inquiry)
        if (word === undefined) return 'failed'
        noteSecrets(slot, word, filledInto(sheet.path, key, inquiry), inquiry)
        warnDoubt(sheet, key, inquiry)
        if (word || takesEmpty(slot))
          return { origin: { _tag: 'Config', path: sheet.path, key }, words: [word], folder: folderOf(sheet.address) }
      }
    return undefined
  }
  const file: OpenableEnvFile = { _tag: 'Source', places: () => [], read: () => undefined, location, open, variable }
  Object.freeze(file)
  return (self) =>
    (self as CommandNode | undefined)?._tag === 'Command'
      ? extend(options?.expand ? amend(self, { masking: maskingOf }) : self, 'sources', [file])
      : extend(self, 'faults', ['withEnvFile is an option of commands'])
}
