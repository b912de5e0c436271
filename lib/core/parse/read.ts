// Finds the value of each flag and positional: on argv, else in a source, else in a reply, else its default.

import type { Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Reading } from '../model/node.js'
import { isGiven, isPath, readDefault } from '../model/param.js'
import type { Found, Inquiry } from '../model/source.js'
import { perRound } from '../source/inquiry.js'
import { describePlace, tame } from '../text/words.js'
import { readDeclared } from './declared.js'
import { decodeArgv, decodeFound } from './decode.js'
import { contestsOf, isOverridden } from './rivals.js'

/** The reading of a slot that an error is about already. */
export const failedReading: Reading = { value: undefined, origin: { _tag: 'Absent' }, failed: true }

/**
 * Decodes a slot's words only once, however many rounds `load` takes, as a program's own codec may be slow or may read
 * standard input. A reading that failed or that added a need is not kept.
 */
const once = <Words>(
  match: Match,
  inquiry: Inquiry,
  slot: Slot,
  words: Words,
  decode: (match: Match, inquiry: Inquiry, slot: Slot, words: Words) => Reading,
): Reading => {
  const { progress, needs } = inquiry
  if (!progress) return decode(match, inquiry, slot, words)
  const [key, before] = [`value ${slot.id}`, needs.length]
  const reading = (progress.memory.get(key) as Reading | undefined) ?? decode(match, inquiry, slot, words)
  if (!reading.failed && needs.length === before) progress.memory.set(key, reading)
  // A copy, since `demand` marks a reading that is missing as failed.
  return { ...reading }
}

const firstFound = (match: Match, inquiry: Inquiry, slot: Slot): Reading | undefined => {
  const before = inquiry.needs.length
  for (const source of slot.sources) {
    inquiry.asker ??= source.asker
    const found = source.read(slot, inquiry)
    // A source that lacked a fact has looked in the wrong place, so its answer does not count.
    if (found === 'failed' || inquiry.needs.length > before) return failedReading
    if (found) return { ...once(match, inquiry, slot, found, decodeFound), source }
  }
  return undefined
}

/** Whether a reading could conflict with a rival's. A false value conflicts with nothing, and has to beat a true default. */
const isContender = (reading: Reading | undefined): boolean => !!reading && !reading.failed && isGiven(reading)

/** What the sources of a slot say, unless argv gives the slot or a rival of it. */
export const sourced = (match: Match, inquiry: Inquiry, slot: Slot): Reading | undefined =>
  perRound(inquiry, `sourced ${slot.id}`, () => {
    const overridden = isOverridden(match, inquiry, slot)
    if (match.given[slot.id] || (overridden && slot.param.mode !== 'switch')) return undefined
    const reading = firstFound(match, inquiry, slot)
    return overridden && isContender(reading) ? undefined : reading
  })

/** What a source or a prompt has given to a slot so far, even if a rival has then silenced it. */
export const foundFor = ({ readings, memory }: Inquiry, { id }: Slot): Found | undefined =>
  readings?.[id]?.found ?? (memory?.get(`sourced ${id}`) as Reading | undefined)?.found

/** What the sources of a slot say, unless a rival has a value from argv or from a higher source. */
const readSources = (match: Match, inquiry: Inquiry, slot: Slot): Reading | undefined => {
  const ofSources = (one: Slot): Reading | undefined => sourced(match, inquiry, one)
  const reading = ofSources(slot)
  if (!isContender(reading)) return reading
  // A rival may need this very value, to find its file. So the verdict is there, as a no, while it is worked out.
  const verdict = perRound<{ isSilenced?: boolean }>(inquiry, `silenced ${slot.id}`, () => ({}))
  if (verdict.isSilenced === undefined) {
    verdict.isSilenced = false
    verdict.isSilenced = contestsOf(match, inquiry, slot).some(({ rule, sides }) =>
      rule.silences?.(slot, sides, ofSources, inquiry.read),
    )
  }
  return verdict.isSilenced ? undefined : reading
}

/** The value of one flag or positional. Its errors go to the inquiry. Whether it is missing is for `demand` to say. */
export const readSlot = (match: Match, inquiry: Inquiry, slot: Slot): Reading => {
  const { param, label } = slot
  const occurrences = match.given[slot.id]
  let reading = occurrences && once(match, inquiry, slot, occurrences, decodeArgv)
  if (match.excused?.has(param)) reading = failedReading
  reading ??=
    (slot.sources.length > 0 && readSources(match, inquiry, slot)) ||
    inquiry.asker?.reply(match, inquiry, slot) ||
    readDefault(param)
  if (reading.origin._tag === 'Default' && isPath(param)) reading = readDeclared(match, inquiry, slot, reading)
  if (param.mode === 'count' && reading.value === 0) reading = { ...reading, off: true }
  const { name, deprecation: message } = param
  if (message !== undefined && reading.origin._tag !== 'Default' && reading.origin._tag !== 'Absent') {
    const place = tame(describePlace(reading.origin), 400)
    inquiry.warnings.push({
      _tag: 'Deprecated',
      command: inquiry.command,
      name,
      label: place ? `${label} (from ${place})` : label,
      message,
    })
  }
  return reading
}
