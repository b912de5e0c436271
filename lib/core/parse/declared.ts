// A default or implicit path, whose leading `~` is read as if it had been typed.

import * as E from 'fp-ts/lib/Either.js'
import type { Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { ParamNode, Reading } from '../model/node.js'
import { isPath } from '../model/param.js'
import type { Inquiry } from '../model/source.js'
import type { Refusal, Surroundings } from '../model/value.js'
import { locationsOf } from '../plan/tree.js'
import { perRound } from '../source/inquiry.js'
import { isAlike } from '../value/equal.js'
import { readWord, writeWord } from '../value/word.js'
import { invalidValue } from './invalid-value.js'

/**
 * Expands a leading `~` in a default or implicit path, as if that had been typed on argv. If no home folder is known,
 * the path stays as it is, and `refuse` is called with its word.
 */
export const expandHome = (
  param: ParamNode,
  declared: unknown,
  world: Surroundings,
  refuse?: (word: string, refusal: Refusal) => void,
): unknown => {
  if (!isPath(param)) return declared
  if (Array.isArray(declared)) return declared.map((item) => expandHome(param, item, world, refuse))
  const word = writeWord(param.value, declared)
  if (word?.[0] !== '~') return declared
  const result = readWord(param.value, word, Object.create(world, { anyPath: { value: true } }))
  if (E.isRight(result)) return result.right
  refuse?.(word, result.left)
  return declared
}

/**
 * The reading of a default or implicit path. A World without `home` may be that of a test, so only the empty `home` of a
 * machine that has none makes a `~` an error. A file for sources is then just not there.
 */
export const readDeclared = (match: Match, inquiry: Inquiry, slot: Slot, { value, origin }: Reading): Reading => {
  const { world, errors } = inquiry
  const before = errors.length
  const expanded = expandHome(slot.param, value, world, (word, refusal) => {
    if (world.home === '' && !locationsOf(match.level).has(slot))
      errors.push(invalidValue(match.level, slot, word, origin, refusal))
  })
  if (!isAlike(expanded, value, true)) perRound(inquiry, 'home', () => world.home)
  return { value: expanded, origin, failed: errors.length > before }
}
