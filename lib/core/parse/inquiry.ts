import type { Level, Slot } from '../model/level.js'
import { type Asking, facts, type Need, needKey, type Progress } from '../model/need.js'
import type { Reading } from '../model/node.js'
import type { Inquiry } from '../model/source.js'
import type { World } from '../model/world.js'
import { levelsFrom } from '../plan/tree.js'
import type { AskingInquiry, AskingNode } from './asker.js'
import type { Match } from './match.js'
import { readSlot } from './read.js'

/**
 * The World, but reading a fact that has not been asked for is a need. Values are other people's synchronous codecs, so
 * only running one shows whether it wants the clock or the time zone.
 */
const asking = (world: World, { met }: Progress, needs: Array<Need>): World => {
  const view: Asking = { ...world, lacks: (need) => !met.has(needKey(need)) && needs.push(need) > 0 }
  for (const name of facts)
    if (!met.has(needKey({ _tag: 'Fact', name })))
      Object.defineProperty(view, name, { get: () => void needs.push({ _tag: 'Fact', name }) })
  return view
}

/** Starts to find the values of a match. Each is found once. */
export const startInquiry = (match: Match, world: World, progress?: Progress): AskingInquiry => {
  const { level } = match
  const readings = new Array<Reading | undefined>(level.size)
  const needs: Array<Need> = []
  const inquiry: AskingInquiry = {
    world: progress ? asking(world, progress, needs) : world,
    command: level.path,
    read: (slot: Slot) => (readings[slot.id] ??= readSlot(match, inquiry, slot)),
    levels: () => levelsFrom(level.chain[0] as Level),
    errors: [],
    warnings: [],
    needs,
    progress,
    asker: undefined,
  }
  for (const { node } of level.chain) inquiry.asker ??= (node as AskingNode).asker
  return inquiry
}

/** What to ask for next. Facts come first and alone: a path that was worked out without the working folder is not one to read. */
export const openNeeds = ({ needs }: Inquiry): Array<Need> => {
  const first = needs.filter(({ _tag }) => _tag === 'Fact')
  return first.length > 0 ? first : needs
}
