// Which flags exclude each other.

import type { Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import { remember } from '../model/memory.js'
import type { Rule } from '../model/node.js'
import { isGiven } from '../model/param.js'
import type { Inquiry } from '../model/source.js'
import { perRound } from '../source/inquiry.js'

/** The flags of one rule that has rivals. */
export interface Contest {
  readonly rule: Rule
  /** The number of each flag's set. */
  readonly sides: Map<Slot, number>
  /** The flags that are on the line. */
  readonly typed: Array<Slot>
}

/** The contests that a slot takes part in, on the selected path. */
export const contestsOf = ({ level, given }: Match, inquiry: Inquiry, slot: Slot): ReadonlyArray<Contest> =>
  perRound(inquiry, 'contests', () => {
    const contests = new Map<Slot, Array<Contest>>()
    for (const { node, named } of level.chain)
      for (const rule of node.rules ?? []) {
        const contest: Contest = { rule, sides: new Map(), typed: [] }
        for (const [side, names] of rule.rivals?.entries() ?? [])
          for (const name of names) {
            const member = named.get(name) as Slot
            contest.sides.set(member, side)
            const kin = level.readers?.get(member)?.kin ?? [member]
            if (kin.some(({ id }) => given[id])) contest.typed.push(member)
            remember(contests, member, (): Array<Contest> => []).push(contest)
          }
      }
    return contests
  }).get(slot) ?? []

/** Whether argv gives a flag that excludes this one. */
export const isOverridden = (match: Match, inquiry: Inquiry, slot: Slot): boolean =>
  contestsOf(match, inquiry, slot).some(({ sides, typed }) =>
    typed.some((rival) => sides.get(rival) !== sides.get(slot) && isGiven(inquiry.read(rival))),
  )
