// The input of a command line that is still being typed.

import type { Level, Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Input } from '../model/node.js'
import { hasValue } from '../model/param.js'
import { put } from '../model/record.js'
import type { Inquiry } from '../model/source.js'
import type { World } from '../model/world.js'
import { startInquiry } from '../parse/inquiry.js'
import { give } from '../parse/match.js'
import { argsFor, dealPositionals } from '../parse/positionals.js'
import { resolveLevel } from '../parse/resolve.js'
import { pathOf } from '../plan/tree.js'

/**
 * Gives the positional words to their slots from left to right. The line is not finished, so a repeated positional
 * keeps all further words, and those after it get none yet.
 */
const dealInOrder = (match: Match): void => {
  const args = argsFor(match)
  const repeated = args.findIndex(({ param }) => param.repeated)
  for (const [position, index] of match.positionals.entries()) {
    const slot = args[repeated < 0 ? position : Math.min(position, repeated)]
    if (slot) give(match, slot, index)
  }
}

/** The object that holds the last key of a path, made if it is not there. */
const objectAt = (input: Input, path: ReadonlyArray<string>): Input =>
  path.slice(0, -1).reduce((holder, key) => {
    if (!Object.hasOwn(holder, key)) put(holder, key, {})
    return holder[key] as Input
  }, input)

const inputAt = (match: Match, inquiry: Inquiry, level: Level): Input => {
  const { input } = resolveLevel(match, inquiry, level)
  const filled = new Set(Object.keys(input))
  for (const slot of level.named.values()) {
    const path = pathOf(slot)
    const key = path.at(-1) as string
    const reading = inquiry.read(slot)
    const isFilled = filled.has(path[0] as string)
    if (isFilled && reading.failed) delete objectAt(input, path)[key]
    // A struct that is not yet whole is left out by its rule, but its fields are worth having.
    if (!isFilled && slot.param.path && !reading.failed && hasValue(reading))
      put(objectAt(input, path), key, reading.value)
  }
  return input
}

/** What the words so far and the World give to `level` and the commands above it, less what is missing or invalid. */
export const inputSoFar = (before: Match, level: Level, target: Slot, world: World): Input => {
  // The matcher has excused the flag that waits for its value. That is undone, as it would hide the values that the
  // flag was given earlier.
  const match: Match = { ...before, level, given: [...before.given], errors: [], excused: undefined }
  if (target.param._tag === 'Arg') dealInOrder(match)
  else dealPositionals(match)
  const inquiry = startInquiry(match, Object.create(world, { anyPath: { value: true } }))
  return Object.fromEntries(level.chain.flatMap((step) => Object.entries(inputAt(match, inquiry, step))))
}
