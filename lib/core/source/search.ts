// Finds the first of several files that exists.
import * as E from 'fp-ts/lib/Either.js'
import type { Inquiry } from '../model/source.js'
import { isUrl } from '../text/url.js'
import { kindAt } from '../value/existing.js'
import { addressOf, entryAt } from './address.js'
import { contentAt } from './content.js'
import { decodeContent } from './encoding.js'
import { lacks, perLoad, perRound, trailOf } from './inquiry.js'
import type { Content, Objection, Search } from './location.js'

/** The absolute paths to try, folder by folder. */
export type Candidates = (inquiry: Inquiry) => ReadonlyArray<ReadonlyArray<string>>

/** A search that can also tell where it would look. */
export interface Finder extends Search {
  /** The paths that it would try. Undefined while the World lacks something that is needed to work them out. */
  readonly candidates: (inquiry: Inquiry) => ReturnType<Candidates> | undefined
}

/** Asks for all of these files at once, and says whether the World lacks any. */
export const lacksAny = (inquiry: Inquiry, folders: ReturnType<Candidates>): boolean =>
  folders.flat().filter((name) => lacks(inquiry, { _tag: 'File', name })).length > 0

/** Whether a path that cannot be read is a folder. Until the World says what is there, the answer is `failed`. */
export const isFolderAt = (path: string, inquiry: Inquiry): boolean | 'failed' => {
  const { world } = inquiry
  const address = addressOf(path, world)
  if (!address || isUrl(address) || entryAt(world.failures, address, world) === undefined) return false
  if (lacks(inquiry, { _tag: 'Kind', name: address })) return 'failed'
  if (kindAt(world, address) !== 'directory') return false
  trailOf(inquiry).set(address, 'a folder')
  return true
}

/** Why a search goes on past a path, if it does. A file that is there but cannot be read is not passed over. */
const obstacleAt = (address: string, inquiry: Inquiry, objection: Objection | undefined): string | undefined => {
  const { world } = inquiry
  const failure = entryAt(world.failures, address, world)
  if (failure !== undefined)
    return lacks(inquiry, { _tag: 'Kind', name: address }) || kindAt(world, address) !== 'file' ? failure : undefined
  const content = entryAt(world.files, address, world)
  if (content === undefined) return 'not found'
  const decoded = objection && decodeContent(content)
  return decoded && E.isRight(decoded)
    ? objection?.({ address, path: address, text: decoded.right.text }, inquiry)
    : undefined
}

const firstOf = (
  folders: ReturnType<Candidates>,
  inquiry: Inquiry,
  objection?: Objection,
): Array<Content> | 'failed' => {
  const { needs, warnings, command } = inquiry
  const trail = trailOf(inquiry)
  const before = needs.length
  for (const addresses of folders) {
    const [first, ...rivals] = addresses.filter((address) => {
      const obstacle = obstacleAt(address, inquiry, objection)
      if (!trail.has(address)) trail.set(address, obstacle ?? 'ignored')
      return obstacle === undefined
    })
    if (first === undefined) continue
    if (needs.length > before) break
    const message = `this file is ignored, as ${first} is used; remove one of the two`
    for (const source of rivals)
      perRound(inquiry, `rival ${source}`, () =>
        warnings.push({ _tag: 'UnknownKey', command, source, key: '', suggestions: [], message }),
      )
    const content = contentAt(inquiry, first, first)
    return typeof content === 'object' ? [content] : 'failed'
  }
  return needs.length > before ? 'failed' : []
}

/**
 * Makes a search for the first of some candidates that exists. Its results are remembered under `name`, so that has to
 * differ from the name of any other search.
 */
export const finder = (name: string, problems: ReadonlyArray<string>, list: Candidates): Finder => {
  const candidates: Finder['candidates'] = (inquiry) => {
    const known = perLoad<{ folders?: ReturnType<Candidates> }>(inquiry, `candidates ${name}`, () => ({}))
    const before = inquiry.needs.length
    const folders = known.folders ?? list(inquiry)
    if (inquiry.needs.length === before) known.folders = folders
    return known.folders
  }
  const find: Finder['find'] = (inquiry, objection) => {
    const results = perRound(inquiry, `search ${name}`, () => new Map<unknown, ReturnType<Finder['find']>>())
    const folders = candidates(inquiry)
    const result =
      results.get(objection) ??
      (!folders || lacksAny(inquiry, folders) ? 'failed' : firstOf(folders, inquiry, objection))
    results.set(objection, result)
    return result
  }
  return Object.freeze({ _tag: 'Search', name, problems, candidates, find })
}
