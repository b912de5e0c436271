// Finds the value of each flag and positional: on argv, else in a source, else its default.

import type { Level, Slot } from '../model/level.js'
import type { Reading } from '../model/node.js'
import { isGiven, isRequired, readDefault } from '../model/param.js'
import type { Inquiry, Loading } from '../model/source.js'
import type { World } from '../model/world.js'
import { levelsFrom, placesOf } from '../plan/tree.js'
import { type Decoding, decodeArgv, decodeFound } from './decode.js'
import type { Scan } from './scan-state.js'

/** One pass over the values of a command line. */
export interface Pass extends Omit<Inquiry, 'read' | 'levels' | 'memory'>, Decoding {
  readonly world: World
  /** By slot id. */
  readonly readings: Array<Reading | undefined>
  inquiry: Inquiry | undefined
}

const failedReading: Reading = { value: undefined, origin: { _tag: 'Absent' }, failed: true }

/** Starts a pass. */
export const startPass = (scan: Scan, world: World, loading?: Loading): Pass => ({
  scan,
  level: scan.level,
  command: scan.level.path,
  world,
  loading,
  readings: new Array(scan.level.size),
  errors: [],
  warnings: [],
  inquiry: undefined,
})

const inquiryOf = (pass: Pass): Inquiry => ({
  ...pass,
  // A source only ever hands back the slots that it was given.
  read: (slot) => readSlot(pass, slot as Slot),
  levels: () => levelsFrom(pass.level.chain[0] as Level),
  memory: new Map(),
})

/** Whether argv gives a flag that excludes this one. */
const isOverridden = (pass: Pass, slot: Slot): boolean =>
  pass.level.chain.some(({ node, named }) =>
    node.rules?.some(({ rivals = [] }) => {
      const own = rivals.find((names) => names.some((name) => named.get(name) === slot))
      const onArgv = (name: string): boolean => {
        const rival = named.get(name) as Slot
        return !!pass.scan.given[rival.id] && isGiven(readSlot(pass, rival))
      }
      return own && rivals.some((names) => names !== own && names.some(onArgv))
    }),
  )

const readSources = (pass: Pass, slot: Slot): Reading | undefined => {
  const overridden = isOverridden(pass, slot)
  // A boolean is read all the same: a false one conflicts with nothing, and has to beat a true default.
  if (overridden && slot.param.mode !== 'switch') return undefined
  pass.inquiry ??= inquiryOf(pass)
  for (const source of slot.sources) {
    const found = source.read(slot, pass.inquiry)
    if (found === 'failed') return failedReading
    if (!found) continue
    const reading = decodeFound(pass, slot, found)
    return overridden && isGiven(reading) && !reading.failed ? undefined : reading
  }
  return undefined
}

/** The value of one flag or positional, found once. Its errors go to the pass, but for being missing. */
export const readSlot = (pass: Pass, slot: Slot): Reading => {
  let reading = pass.readings[slot.id]
  if (reading) return reading
  const { param, label } = slot
  const occurrences = pass.scan.given[slot.id]
  reading = occurrences && decodeArgv(pass, slot, occurrences)
  if (pass.scan.excused?.has(param)) reading = failedReading
  reading ??= (slot.sources.length > 0 && readSources(pass, slot)) || readDefault(param)
  if (param.mode === 'count' && reading.value === 0) reading = { ...reading, off: true }
  if (param.deprecation !== undefined && reading.origin._tag !== 'Default' && reading.origin._tag !== 'Absent')
    pass.warnings.push({
      _tag: 'Deprecated',
      command: pass.command,
      name: param.name,
      label,
      message: param.deprecation,
    })
  pass.readings[slot.id] = reading
  return reading
}

/** Reports a required flag or positional that has no value, and says whether the reading can be used. */
export const demand = (pass: Pass, slot: Slot, reading: Reading = readSlot(pass, slot)): boolean => {
  const { param, label } = slot
  const { value, origin, failed } = reading
  const empty = param.repeated && param.presence === 'required' && (value as Array<unknown> | undefined)?.length === 0
  if (failed || (param.action && param._tag === 'Flag') || !(empty || (origin._tag === 'Absent' && isRequired(param))))
    return !failed
  pass.errors.push({
    _tag: param._tag === 'Arg' ? 'MissingArg' : 'MissingFlag',
    command: param.scope === 'global' ? pass.command : slot.command,
    name: param.name,
    label,
    places: placesOf(slot),
  })
  pass.readings[slot.id] = failedReading
  return false
}
