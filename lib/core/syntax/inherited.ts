// `withInherited`. Below a global flag it adds nothing at run time. Below a parent's own flag it has a slot of its
// own, and each of the two is given what the line says to the other.

import { adding, editing, setting } from '../define/amend.js'
import type { Hooks, SlotReader } from '../model/hooks.js'
import type { Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Reading } from '../model/node.js'
import { isSupplied } from '../model/param.js'
import type { Inquiry } from '../model/source.js'
import { decodeArgv, decodeFound } from '../parse/decode.js'
import { failedReading, readSlot, sourced } from '../parse/read.js'
import { isOverridden } from '../parse/rivals.js'
import { kinOf } from '../plan/kin.js'
import type { Amendment } from '../typing/option.js'
import type { Flag } from '../typing/param.js'

/**
 * The value that the words of a slot's kin give it. A list or a count has the words of all. Any other flag keeps its
 * own word if it has one, and else takes the last.
 */
const fromLine = (kin: ReadonlyArray<Slot>, match: Match, inquiry: Inquiry, slot: Slot): Reading | undefined => {
  const { repeated, mode, value } = slot.param
  const all = kin.filter(({ id }) => match.given[id])
  const givers = repeated || mode === 'count' ? all : all.includes(slot) ? [] : all.slice(-1)
  const other = givers.find((giver) => giver !== slot)
  if (!other) return undefined
  // A codec may read standard input, so the same one is not given a word twice.
  if (givers.length === 1 && other.param.value === value) return { ...inquiry.read(other) }
  // A word that only another command's codec takes is for that command alone.
  const words = givers.flatMap(({ id }) => match.given[id] ?? [])
  const reading = decodeArgv(match, { ...inquiry, errors: [] }, slot, words)
  if (reading.failed) return undefined
  return mode === 'count' && reading.value === 0 ? { ...reading, off: true } : reading
}

/** What a source or a prompt gave to the flag above, unless a rival silences it here or this codec refuses it. */
const fromAbove = (above: Slot, match: Match, inquiry: Inquiry, slot: Slot): Reading | undefined => {
  const reading = inquiry.read(above)
  if (!isSupplied(reading) || isOverridden(match, inquiry, slot) || sourced(match, inquiry, slot)) return undefined
  if (reading.failed || above.param.value === slot.param.value) return { ...reading }
  const own = reading.found && decodeFound(match, { ...inquiry, errors: [] }, slot, reading.found)
  return own?.failed ? undefined : own
}

const readerFor =
  (kin: ReadonlyArray<Slot>): SlotReader['read'] =>
  (match, inquiry, slot) => {
    if (kin.some(({ param }) => match.excused?.has(param))) return failedReading
    const shared = fromLine(kin, match, inquiry, slot)
    if (shared && !match.given[slot.id]) return shared
    // Its own words are read in any case, for their warnings.
    const own = readSlot(match, inquiry, slot)
    if (shared) return shared
    const above = kin[kin.indexOf(slot) - 1]
    return (above && !isSupplied(own) && fromAbove(above, match, inquiry, slot)) || own
  }

const readers: Hooks['readers'] = (level) => {
  const kin = kinOf(level)
  return kin.size > 0
    ? new Map([...kin].map(([slot, members]) => [slot, { kin: members, read: readerFor(members) }]))
    : undefined
}

/**
 * Types an ancestor's flags into this command's action. Make them global there, so that they may stand anywhere. With
 * no such ancestor they are its own flags.
 */
export const withInherited = <Flags extends ReadonlyArray<Flag>>(...flags: Flags): Amendment<'inherited', Flags> => {
  const declaring = adding('params', flags.map(setting({ scope: 'inherited' })), 'Flag')
  return editing((draft) => {
    declaring._edit?.(draft)
    draft.readers = readers
  })
}
