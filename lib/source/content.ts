// From a location to the text that is there.

import type { Slot } from '../model/level.js'
import type { Inquiry } from '../model/source.js'
import { isUrl, redact } from '../text/url.js'
import { addressOf, entryAt } from './address.js'
import { decodeContent } from './encoding.js'
import { fail, lacks, perParse, perRun } from './inquiry.js'
import { describeLocation, flagOf, type Location } from './location.js'

/** A file or response that exists. */
export interface Content {
  /** It may hold credentials, so it is never shown. */
  readonly address: string
  /** How origins and messages name it. */
  readonly path: string
  readonly text: string
}

/** Undefined is a file that is not there. */
type Sought = Content | 'failed' | undefined

/** A host's message without the credentials that it may quote. */
const scrub = (message: string, address: string, path: string): string =>
  String(message)
    .split(address)
    .join(path)
    .replace(/https?:\S+/gi, redact)

/** The text at an address. */
export const readAddress = (inquiry: Inquiry, address: string, path: string): Sought => {
  const { world, command } = inquiry
  if (isUrl(address) && !(/^\s*https?:/i.test(address) && URL.canParse(address)))
    return fail(inquiry, path, 'it is not a valid http or https URL')
  if (lacks(inquiry, { _tag: 'File', name: address })) return 'failed'
  const failure = entryAt(world.failures, address, world)
  if (failure !== undefined) return fail(inquiry, path, scrub(failure, address, path))
  const content = entryAt(world.files, address, world)
  if (content === undefined) return undefined
  const decoded = perRun(inquiry, `text ${address}`, () => decodeContent(content))
  if (decoded._tag === 'Left') return fail(inquiry, path, decoded.left)
  if (decoded.right.guessed) inquiry.warnings.push({ _tag: 'GuessedEncoding', command, source: path })
  return { address, path, text: decoded.right.text }
}

/** The text at a location. A missing file is an error only if the user named it. */
export const readLocation = (location: Location, slot: Slot, inquiry: Inquiry): Sought => {
  const flag = flagOf(location, slot)
  const reading = flag && inquiry.read(flag)
  if (reading?.failed) return 'failed'
  const given = reading ? reading.value : location
  const text = given instanceof URL ? given.href : given
  // An empty value is how a user turns a default file off.
  if (text === undefined || text === '') return undefined
  if (typeof text !== 'string') return fail(inquiry, describeLocation(location), 'its value is not a path or URL')
  const address = addressOf(text, inquiry.world)
  const path = flag?.param.secret ? flag.label : redact(address ?? text)
  const sought =
    address === undefined
      ? undefined
      : perParse(inquiry, `content ${path} ${address}`, () => readAddress(inquiry, address, path))
  if (sought || !reading || reading.origin._tag === 'Default') return sought
  if (address === undefined) return fail(inquiry, path, 'the home or working folder that it counts from is unknown')
  return fail(inquiry, path, isUrl(address) ? 'not found (status 404)' : 'no such file')
}
