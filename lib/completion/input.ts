// The input that a completer receives.

import type { Level, Slot } from '../model/level.js'
import type { Input } from '../model/node.js'
import { hasValue } from '../model/param.js'
import { put } from '../model/record.js'
import type { World } from '../model/world.js'
import { dealPositionals } from '../parse/positionals.js'
import { type Pass, readSlot, startPass } from '../parse/read.js'
import { resolveLevel } from '../parse/resolve.js'
import { give, type Scan } from '../parse/scan-state.js'
import { pathOf } from '../plan/tree.js'

/** While positionals are still being typed, those after a repeated one have had no word yet. */
const dealInOrder = (scan: Scan): void => {
  const { args } = scan.level
  const repeated = args.findIndex(({ param }) => param.repeated)
  for (const [position, index] of scan.positionals.entries()) {
    const slot = args[repeated < 0 ? position : Math.min(position, repeated)]
    if (slot) give(scan, slot, { index, word: scan.argv[index] as string })
  }
}

/** The object that holds the last key of a path, made if it is not there. */
const holderOf = (input: Input, path: ReadonlyArray<string>): Input =>
  path.slice(0, -1).reduce((holder, key) => {
    if (!Object.hasOwn(holder, key)) put(holder, key, {})
    return holder[key] as Input
  }, input)

const inputAt = (pass: Pass, level: Level): Input => {
  const { input } = resolveLevel(pass, level)
  const filled = Object.keys(input)
  for (const slot of level.named.values()) {
    const path = pathOf(slot)
    const key = path.at(-1) as string
    const reading = readSlot(pass, slot)
    const isFilled = filled.includes(path[0] as string)
    if (isFilled && reading.failed) delete holderOf(input, path)[key]
    // A struct that is not yet whole is left out by its rule, but its fields are worth having.
    if (!isFilled && slot.param.path && !reading.failed && hasValue(reading))
      put(holderOf(input, path), key, reading.value)
  }
  return input
}

/** What the words so far and the World give to `level` and the commands above it, less what is missing or invalid. */
export const inputSoFar = (before: Scan, level: Level, target: Slot, world: World): Input => {
  // The flag that waits for its value is excused, which would hide the values that it has had already.
  const scan: Scan = { ...before, level, given: [...before.given], errors: [], excused: undefined }
  if (target.param._tag === 'Arg') dealInOrder(scan)
  else dealPositionals(scan)
  const pass = startPass(scan, world)
  return Object.fromEntries(level.chain.flatMap((step) => Object.entries(inputAt(pass, step))))
}
