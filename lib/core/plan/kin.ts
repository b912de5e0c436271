// The flags on one path that are the same flag, although none of them is global.

import type { Level, Slot } from '../model/level.js'
import type { ParamNode } from '../model/node.js'

/** The nearest flag above a command that has this name and a value, be it global or not. */
export const flagAbove = ({ parent }: Level, name: string): Slot | undefined => {
  const slot = parent?.named.get(name)
  return slot?.param._tag === 'Flag' && !slot.param.action ? slot : parent && flagAbove(parent, name)
}

/** Whether a use of one flag would be a use of the other too. */
export const isWrittenAlike = (one: ParamNode, other: ParamNode): boolean =>
  one.mode === other.mode &&
  !one.repeated === !other.repeated &&
  (one.mode !== 'word' || (!one.implicit === !other.implicit && !one.negatable === !other.negatable))

/**
 * The kin of each slot on the path to a command that has any: a flag of a parent that is not global, then the slots
 * that `withInherited` has for it further down.
 */
export const kinOf = ({ chain }: Level): Map<Slot, ReadonlyArray<Slot>> => {
  const kin = new Map<Slot, Array<Slot>>()
  for (const level of chain)
    for (const slot of level.slots) {
      const above = slot.param.scope === 'inherited' && flagAbove(level, slot.param.name)
      if (!above || !isWrittenAlike(above.param, slot.param)) continue
      const members = kin.get(above) ?? [above]
      members.push(slot)
      kin.set(above, members).set(slot, members)
    }
  return kin
}
