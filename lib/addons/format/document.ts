// The source behind `source.config`.

import * as E from 'fp-ts/lib/Either.js'
import {
  type DocumentNode,
  describePlace,
  fail,
  type Inquiry,
  type Lookup,
  locationProblems,
  locationsFor,
  neededFlags,
  perLoad,
  perRound,
  refuseShape,
  type Slot,
  type SourceNode,
  tame,
  warnFormer,
} from '../../core/internal.js'
import type { Location } from '../../index.js'
import { textOf, unreadableIn } from './datum.js'
import { findKey, isSubcommand, keyPathsFor } from './keys.js'
import { folderOf, type Sheet, type Store } from './sheet.js'
import { mostStrays, type Stray, strayKeys } from './strays.js'
import { wordsFor } from './words.js'

const skippedLine = 'this line is neither NAME=value nor a comment, so it sets nothing'

const fullKey = ({ within }: Sheet, key: string): string => [...within, key].join('.')

/**
 * Warns of a sheet's lines that set nothing, and of the mistyped keys that `find` gives. It does so once in a parse,
 * however many flags read the sheet.
 */
export const warnStrays = (sheet: Sheet, inquiry: Inquiry, find: () => ReadonlyArray<Stray>): void => {
  const id = `${sheet.format.name} ${sheet.within} ${sheet.address}`
  perRound(inquiry, `warned ${id}`, () => {
    const lines = (sheet.skipped ?? []).slice(0, mostStrays)
    for (const stray of [
      ...lines.map((line) => ({ key: '', suggestions: [], line, message: skippedLine })),
      ...perLoad(inquiry, `strays ${id}`, find).map(({ key, suggestions }) => ({
        key: fullKey(sheet, key),
        suggestions: suggestions.map((meant) => fullKey(sheet, meant)),
      })),
    ])
      inquiry.warnings.push({ _tag: 'UnknownKey', command: inquiry.command, source: sheet.path, ...stray })
  })
}

/** Reports, once, that the value on a line may not be read as it was meant. */
export const warnDoubt = (
  { address, path }: Sheet,
  line: number | undefined,
  message: string,
  inquiry: Inquiry,
): void => {
  const warning = { _tag: 'GuessedEncoding', command: inquiry.command, source: path, message } as const
  perRound(inquiry, `doubt ${line} ${message} ${address}`, () =>
    inquiry.warnings.push(line ? { ...warning, line } : warning),
  )
}

const describeRivals = (key: string, other: string): string =>
  key === other ? `"${key}" is there both nested and as one name with dots` : `"${key}" and "${other}" are the same key`

const readKey = (
  sheet: Sheet,
  file: number,
  lookup: Lookup,
  slot: Slot,
  inquiry: Inquiry,
): ReturnType<SourceNode['read']> => {
  const { top, address, path } = sheet
  // A global flag looks for its key under the command that runs, not under the one that declares it.
  const command = slot.param.scope === 'global' ? inquiry.command : slot.command
  for (const keyPath of keyPathsFor(lookup, slot, command)) {
    const [hit, ...others] = findKey(top, keyPath, slot, inquiry).filter(
      ({ datum }) => !(datum instanceof Map && !keyPath.exact && isSubcommand(keyPath.segments, inquiry)),
    )
    if (!hit) continue
    const unreadable = unreadableIn([hit, ...others].map(({ datum }) => datum))
    if (unreadable) return fail(inquiry, path, unreadable.message, unreadable.line)
    const setting = sheet.settings?.get(hit.key)
    if (setting?.doubt) warnDoubt(sheet, setting.line, setting.doubt, inquiry)
    const key = fullKey(sheet, hit.key)
    const text = textOf(hit.datum)
    const rival = others.find(({ datum }) => text === undefined || textOf(datum) !== text)
    if (rival) return fail(inquiry, path, `${describeRivals(key, fullKey(sheet, rival.key))}; remove one of the two`)
    const origin = { _tag: 'Config', path, key } as const
    const words = wordsFor(hit.datum, slot, lookup.flat)
    if (!words) continue
    if (E.isLeft(words)) return refuseShape(inquiry, slot, origin, words.left)
    if (keyPath.current) warnFormer(inquiry, slot, tame(describePlace(origin), 400), fullKey(sheet, keyPath.current))
    // Within one file, the table of a command comes before those further up.
    const layer = file + 1 / (2 + (keyPath.depth ?? 0))
    return { origin, words: words.right, listed: text === undefined, folder: folderOf(address), layer }
  }
  return undefined
}

/** The document for the table at the key `within` in a store's files. Nothing is read until a flag needs it. */
export const documentOf = (store: Store, within: ReadonlyArray<string> = []): DocumentNode => {
  const { name, format } = store
  const locations = 'location' in store ? [store.location as Location] : []
  const open = store.open(within)
  const source = (key: string | undefined): SourceNode => {
    const lookup: Lookup = { format: format?.name, location: name, within: within.join('.'), key, flat: !!format?.flat }
    return {
      _tag: 'Source',
      lookup,
      places: (slot) =>
        keyPathsFor(lookup, slot, slot.command)
          .slice(0, locationsFor(locations, slot).length < locations.length ? 0 : 1)
          .map(({ segments }) => ({ _tag: 'Config', path: name, key: [...within, ...segments].join('.') })),
      needs: (slot) => neededFlags(locations, slot),
      lint: (slot) => locationProblems(locations, slot),
      read: (slot, inquiry) => {
        const sheets = open(slot, inquiry)
        if (sheets === 'failed') return sheets
        let found: ReturnType<SourceNode['read']>
        for (const [file, sheet] of sheets.entries()) {
          const own = { ...lookup, format: sheet.format.name, flat: !!sheet.format.flat }
          warnStrays(sheet, inquiry, () => strayKeys(sheet.top, own, sheet.format.assign, inquiry))
          found ??= readKey(sheet, file, own, slot, inquiry)
        }
        return found
      },
    }
  }
  return Object.freeze<DocumentNode>({
    _tag: 'Document',
    source,
    within: (key) => documentOf(store, [...within, ...key.split('.')]),
  })
}
