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
 * The World as a round of `load` sees it: reading a fact, such as the clock or the time zone, adds a need unless that
 * need has been met. A value may be anybody's synchronous codec, so only running it shows which facts it wants.
 */
const viewOf = (world: World, { met }: LoadProgress, needs: Array<Need>): World => {
  const view: WorldView = { ...world, lacks: (need) => !met.has(needKey(need)) && needs.push(need) > 0 }
  for (const name of facts)
    if (!met.has(needKey({ _tag: 'Fact', name })))
      Object.defineProperty(view, name, { get: () => void needs.push({ _tag: 'Fact', name }) })
  return view
}

/** Starts an inquiry into the values of a match. The value of a slot is found when it is first read, and then kept. */
export const startInquiry = (match: Match, world: World, progress?: LoadProgress): Inquiry => {
  const { level } = match
  const readings = new Array<Reading | undefined>(level.size)
  const needs: Array<Need> = []
  const inquiry: Inquiry = {
    world: progress ? viewOf(world, progress, needs) : world,
    command: level.path,
    read: (slot: Slot) => (readings[slot.id] ??= (level.readers?.get(slot)?.read ?? readSlot)(match, inquiry, slot)),
    readings,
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
