// Finds the value of each flag and positional: on argv, else in a source, else in a reply, else its default.

import type { Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Reading } from '../model/node.js'
import { isGiven, readDefault } from '../model/param.js'
import type { Inquiry } from '../model/source.js'
import { decodeArgv, decodeFound, expandHome } from './decode.js'

const failedReading: Reading = { value: undefined, origin: { _tag: 'Absent' }, failed: true }

/** Whether argv gives a flag that excludes this one. */
const isOverridden = ({ level, given }: Match, inquiry: Inquiry, slot: Slot): boolean =>
  level.chain.some(({ node, named }) =>
    node.rules?.some(({ rivals = [] }) => {
      const own = rivals.find((names) => names.some((name) => named.get(name) === slot))
      const onArgv = (name: string): boolean => {
        const rival = named.get(name) as Slot
        return !!given[rival.id] && isGiven(inquiry.read(rival))
      }
      return own && rivals.some((names) => names !== own && names.some(onArgv))
    }),
  )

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

const readSources = (match: Match, inquiry: Inquiry, slot: Slot): Reading | undefined => {
  const overridden = isOverridden(match, inquiry, slot)
  // The sources of a boolean are read even so. A false value conflicts with nothing, and has to beat a true default.
  if (overridden && slot.param.mode !== 'switch') return undefined
  const before = inquiry.needs.length
  for (const source of slot.sources) {
    inquiry.asker ??= source.asker
    const found = source.read(slot, inquiry)
    // A source that lacked a fact has looked in the wrong place, so its answer does not count.
    if (found === 'failed' || inquiry.needs.length > before) return failedReading
    if (!found) continue
    const reading = once(match, inquiry, slot, found, decodeFound)
    return overridden && isGiven(reading) && !reading.failed ? undefined : reading
  }
  return undefined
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
  if (reading.origin._tag === 'Default') reading = { ...reading, value: expandHome(slot, reading.value, inquiry.world) }
  if (param.mode === 'count' && reading.value === 0) reading = { ...reading, off: true }
  if (param.deprecation !== undefined && reading.origin._tag !== 'Default' && reading.origin._tag !== 'Absent')
    inquiry.warnings.push({
      _tag: 'Deprecated',
      command: inquiry.command,
      name: param.name,
      label,
      message: param.deprecation,
    })
  return reading
}
