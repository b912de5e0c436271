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
import { warnStrays } from '../format/document.js'
import { dotenvFormat } from '../format/dotenv/dotenv.js'
import { filesAt, folderOf } from '../format/sheet.js'
import { definitionIn, type EnvSheet } from './definitions.js'
import { expanded, filledInto } from './expand.js'
import { noteFilled, noteVariables } from './masking.js'
import { strayVariables } from './stray-variables.js'

interface OpenableEnvFile extends EnvFile {
  readonly open: (slot: Slot, inquiry: Inquiry) => ReadonlyArray<EnvSheet> | 'failed'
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
    for (const sheet of sheets) {
      noteVariables(sheet, slot, inquiry)
      warnStrays(sheet, inquiry, () => strayVariables(sheet, inquiry))
    }
    return sheets.map((sheet) => ({ ...sheet, expand: !!options?.expand }))
  }
  const variable: EnvFile['variable'] = (names, slot, inquiry) => {
    const sheets = open(slot, inquiry)
    if (sheets === 'failed') return sheets
    const { sources } = slot.level
    for (const [at, sheet] of sheets.entries())
      for (const key of names) {
        const definition = definitionIn([sheet], key)
        if (!definition) continue
        const word = expanded(definition, (asking) => allSheets(slot, asking), inquiry)
        if (word === undefined) return 'failed'
        const mayBeSecret = noteFilled(slot, word, filledInto(sheet.path, key, inquiry), inquiry)
        if (!word && !takesEmpty(slot)) continue
        // Sources are counted from the root's end, so that the flags of different commands agree.
        const layer = sources.indexOf(file) - sources.length + at / sheets.length
        return {
          origin: { _tag: 'Config', path: sheet.path, key },
          words: [word],
          folder: folderOf(sheet.address),
          layer,
          mayBeSecret,
        }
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
