// From a location to the text that is there.

import * as E from 'fp-ts/lib/Either.js'
import type { Body } from '../model/host.js'
import type { Slot } from '../model/level.js'
import { own } from '../model/record.js'
import type { Inquiry } from '../model/source.js'
import { isUrl, redact } from '../text/url.js'
import { addressOf, entryAt } from './address.js'
import { decodeContent } from './encoding.js'
import { fail, lacks, perLoad, perRound, trailOf } from './inquiry.js'
import { type Content, describeLocation, flagOf, type Location, type Objection, searchOf } from './location.js'

/** What looking for a file gives. `failed` means an error or a need, and undefined that the file is not there. */
type Sought = Content | 'failed' | undefined

/** A host's message without the credentials that it may quote. */
const scrub = (message: string, address: string, path: string): string =>
  String(message)
    .split(address)
    .join(path)
    .replace(/https?:\S+/gi, redact)

/** The text at an address. `path` is how messages name it, as the address itself may hold credentials. */
export const readAddress = (inquiry: Inquiry, address: string, path: string): Sought => {
  const { world, command } = inquiry
  if (isUrl(address) && !(/^\s*https?:/i.test(address) && URL.canParse(address)))
    return fail(inquiry, path, 'it is not a valid http or https URL')
  // A search may have left this path unread, as it does a pipe.
  const again = own(world.passedOver, address) !== undefined && { id: 'named' }
  if (lacks(inquiry, { _tag: 'File', name: address, ...again })) return 'failed'
  const failure = entryAt(world.failures, address, world)
  if (failure !== undefined) return fail(inquiry, path, scrub(failure, address, path))
  const content = entryAt(world.files, address, world)
  if (content === undefined) return undefined
  const decoded = perLoad(inquiry, `text ${address}`, () => decodeContent(content))
  if (E.isLeft(decoded)) return fail(inquiry, path, decoded.left)
  if (decoded.right.guessed) inquiry.warnings.push({ _tag: 'GuessedEncoding', command, source: path })
  const { doubt } = content as Body
  if (doubt) inquiry.warnings.push({ _tag: 'GuessedEncoding', command, source: path, message: doubt })
  return { address, path, text: decoded.right.text }
}

/** The file at an address, read once in a parse. */
export const contentAt = (inquiry: Inquiry, address: string, path: string): Sought =>
  perRound(inquiry, `content ${path} ${address}`, () => {
    const sought = readAddress(inquiry, address, path)
    trailOf(inquiry).set(path, sought === 'failed' ? 'cannot be read' : sought ? 'read' : 'not found')
    return sought
  })

/**
 * Whether an address cannot be read because the user may not enter the working folder, as happens under `sudo -u`.
 * Nothing then says that there is a file.
 */
const isBarred = (inquiry: Inquiry, address: string): boolean | 'failed' => {
  const { world } = inquiry
  if (entryAt(world.failures, address, world) === undefined || !address.startsWith(`${world.cwd}/`)) return false
  // Looking at `.` inside a folder takes the right to enter it.
  const name = `${world.cwd}/.`
  if (lacks(inquiry, { _tag: 'Kind', name })) return 'failed'
  const failure = own(world.failures, name)
  if (failure !== undefined) trailOf(inquiry).set(address, failure)
  return failure !== undefined
}

/** The files at a location, the one that wins first. A missing file is an error only if the user named it. */
export const readLocation = (
  location: Location,
  slot: Slot,
  inquiry: Inquiry,
  objection?: Objection,
): ReadonlyArray<Content> | 'failed' => {
  const search = searchOf(location)
  if (search) return search.find(inquiry, objection)
  const flag = flagOf(location, slot)
  const reading = flag && inquiry.read(flag)
  if (reading?.failed) return 'failed'
  const readOne = (given: unknown): Sought => {
    const text = given instanceof URL ? given.href : given
    // An empty value is how a user turns a default file off.
    if (text === undefined || text === '') return undefined
    if (typeof text !== 'string') return fail(inquiry, describeLocation(location), 'its value is not a path or URL')
    const address = addressOf(text, inquiry.world)
    const path = flag?.param.secret ? flag.label : redact(address ?? text)
    const isNamed = reading && reading.origin._tag !== 'Default'
    const barred = !isNamed && address !== undefined && isBarred(inquiry, address)
    if (barred) return barred === 'failed' ? barred : undefined
    const sought = address === undefined ? undefined : contentAt(inquiry, address, path)
    if (sought || !isNamed) return sought
    if (address === undefined) return fail(inquiry, path, 'the home or working folder that it counts from is unknown')
    return fail(inquiry, path, isUrl(address) ? 'not found (status 404)' : 'no such file')
  }
  const given = reading ? reading.value : location
  const layers = (flag?.param.repeated ? [given].flat() : [given]).map(readOne)
  return layers.includes('failed') ? 'failed' : (layers.filter(Boolean).reverse() as Array<Content>)
}
