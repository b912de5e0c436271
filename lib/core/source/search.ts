// Finds the first of several files that exists.
import * as E from 'fp-ts/lib/Either.js'
import type { Vetted } from '../model/need.js'
import { own } from '../model/record.js'
import type { Inquiry } from '../model/source.js'
import { isUrl } from '../text/url.js'
import { kindAt } from '../value/existing.js'
import { addressOf, entryAt } from './address.js'
import { contentAt } from './content.js'
import { decodeContent } from './encoding.js'
import { lacks, perLoad, perRound, trailOf } from './inquiry.js'
import type { Content, Objection, Search } from './location.js'

/** The absolute paths to try, folder by folder, and how each is vetted before it is read. */
export type Candidates = (
  inquiry: Inquiry,
) => ReadonlyArray<Required<Pick<Vetted, 'vet'>> & { readonly paths: ReadonlyArray<string> }>

/** A search that can also tell where it would look. */
export interface Finder extends Search {
  /** The paths that it would try. Undefined while the World lacks something that is needed to work them out. */
  readonly candidates: (inquiry: Inquiry) => ReturnType<Candidates> | undefined
}

/** Asks for all of these files at once, and says whether the World lacks any. */
export const lacksAny = (inquiry: Inquiry, folders: ReturnType<Candidates>): boolean =>
  folders.flatMap(({ paths, vet }) => paths.filter((name) => lacks(inquiry, { _tag: 'File', name, vet }))).length > 0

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

const warnIgnored = (inquiry: Inquiry, source: string, why: string): void => {
  const { warnings, command } = inquiry
  const message = `this file is ignored, as ${why}`
  perRound(inquiry, `ignored ${source}`, () =>
    warnings.push({ _tag: 'UnknownKey', command, source, key: '', suggestions: [], message }),
  )
}

/** Why the content of a file is not for this search, if it is not. */
const objectionTo = (address: string, inquiry: Inquiry, objection: Objection | undefined): string | undefined => {
  const content = objection && entryAt(inquiry.world.files, address, inquiry.world)
  const decoded = content !== undefined && decodeContent(content)
  return decoded && E.isRight(decoded)
    ? objection?.({ address, path: address, text: decoded.right.text }, inquiry)
    : undefined
}

/** Why a search goes on past a path, if it does. A file that is there but cannot be read is not passed over. */
const obstacleAt = (address: string, inquiry: Inquiry, objection: Objection | undefined): string | undefined => {
  const { world } = inquiry
  // A file that is not for this program, such as somebody's package.json, is worth no warning.
  const unwanted = objectionTo(address, inquiry, objection)
  if (unwanted !== undefined) return unwanted
  const distrust = own(world.passedOver, address)
  if (distrust !== undefined) {
    warnIgnored(inquiry, address, distrust)
    return 'ignored'
  }
  const failure = entryAt(world.failures, address, world)
  if (failure !== undefined)
    return lacks(inquiry, { _tag: 'Kind', name: address }) || kindAt(world, address) !== 'file' ? failure : undefined
  return entryAt(world.files, address, world) === undefined ? 'not found' : undefined
}

const firstOf = (
  folders: ReturnType<Candidates>,
  inquiry: Inquiry,
  objection?: Objection,
): Array<Content> | 'failed' => {
  const { needs } = inquiry
  const trail = trailOf(inquiry)
  const before = needs.length
  for (const { paths } of folders) {
    const [first, ...rivals] = paths.filter((address) => {
      const obstacle = obstacleAt(address, inquiry, objection)
      if (!trail.has(address)) trail.set(address, obstacle ?? 'ignored')
      return obstacle === undefined
    })
    if (first === undefined) continue
    if (needs.length > before) break
    for (const rival of rivals) warnIgnored(inquiry, rival, `${first} is used; remove one of the two`)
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
