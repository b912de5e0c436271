import type { FlagReader } from '../model/hooks.js'
import type { Level, Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import { facts, type LoadProgress, type Need, needKey, type WorldView } from '../model/need.js'
import type { Reading } from '../model/node.js'
import type { Inquiry } from '../model/source.js'
import type { World } from '../model/world.js'
import { levelsFrom } from '../plan/tree.js'
import { readSlot } from './read.js'

/**
 * The World, but reading a fact that has not been asked for is a need. Values are other people's synchronous codecs, so
 * only running one shows whether it wants the clock or the time zone.
 */
const viewOf = (world: World, { met }: LoadProgress, needs: Array<Need>): World => {
  const view: WorldView = { ...world, lacks: (need) => !met.has(needKey(need)) && needs.push(need) > 0 }
  for (const name of facts)
    if (!met.has(needKey({ _tag: 'Fact', name })))
      Object.defineProperty(view, name, { get: () => void needs.push({ _tag: 'Fact', name }) })
  return view
}

/** Starts to find the values of a match. Each is found once. */
export const startInquiry = (match: Match, world: World, progress?: LoadProgress): Inquiry => {
  const { level } = match
  const readings = new Array<Reading | undefined>(level.size)
  const needs: Array<Need> = []
  const inquiry: Inquiry = {
    world: progress ? viewOf(world, progress, needs) : world,
    command: level.path,
    read: (slot: Slot) => (readings[slot.id] ??= readSlot(match, inquiry, slot)),
    levels: () => levelsFrom(level.chain[0] as Level),
    errors: [],
    warnings: [],
    needs,
    progress,
    asker: level.hooks.asker,
  }
  return inquiry
}

/** Reads the flags of a command by their names. */
export const readerOf =
  ({ named }: Level, { read }: Inquiry): FlagReader =>
  (name) => {
    const slot = named.get(name)
    return slot && read(slot)
  }
