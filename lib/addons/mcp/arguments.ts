// Turns the JSON arguments of a tool call into words, so that flags and positionals can decode them as usual.
import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import {
  didYouMean,
  type Hints,
  hintsOf,
  isRequired,
  joinParts,
  quote,
  type Slot,
  suggest,
} from '../../core/internal.js'
import type { CallWords } from './parser.js'
import type { Argument, Arguments, Tool } from './tools.js'

/** The lines of one error. */
type Problem = ReadonlyArray<string>

/** The word for one JSON value. A `Left` completes the sentence "it must be …". */
const wordOf = (item: unknown, { kind, parts, radix, placeholder }: Hints): Either<string, string> => {
  if (kind === 'json') return E.right(JSON.stringify(item))
  if (parts) {
    if (!Array.isArray(item) || item.length !== parts.length) return E.left(`a list of ${parts.length} values`)
    return pipe(E.sequenceArray(parts.map((part, at) => wordOf(item[at], part))), E.map(joinParts))
  }
  if (typeof item === 'object')
    return E.left(`a single value, not ${Array.isArray(item) ? 'a list' : item ? 'an object' : 'null'}`)
  if (typeof item !== 'number') return E.right(String(item))
  if (radix) return E.left('a string, as a number does not show its base')
  const isRounded = Number.isInteger(item) && !Number.isSafeInteger(item) && placeholder !== 'number'
  return isRounded ? E.left('a string, as JSON rounds a number of this size') : E.right(String(item))
}

/** Whether `null` is a real value for an argument, as it is for required JSON. Elsewhere it means "left out". */
const takesNull = (argument: Argument): boolean =>
  !(argument instanceof Map) && isRequired(argument.param) && hintsOf(argument.param.value).kind === 'json'

/** The words for each flag and positional that a call gives, or its problems. */
export const readArguments = (tool: Tool, data: object): Either<ReadonlyArray<Problem>, CallWords> => {
  const given = new Map<Slot, ReadonlyArray<string>>()
  const problems: Array<Problem> = []
  const readSlot = (slot: Slot, item: unknown, key: string): void => {
    const { value, repeated } = slot.param
    const items: ReadonlyArray<unknown> = repeated && Array.isArray(item) ? item : [item]
    const words = E.sequenceArray(items.map((one) => wordOf(one, hintsOf(value))))
    if (E.isRight(words)) given.set(slot, words.right)
    else problems.push([`${repeated ? 'each of ' : ''}${key} must be ${words.left}`])
  }
  const visit = (args: Arguments, holder: object, prefix: string): void => {
    for (const [name, item] of Object.entries(holder)) {
      const [argument, key] = [args.get(name), prefix + name]
      if (!argument) {
        const near = suggest(name, args.keys(), tool.level.distance).map((meant) => prefix + meant)
        problems.push([`unknown argument ${quote(key)}`, ...didYouMean(near)])
      } else if (item === null && !takesNull(argument)) continue
      else if (!(argument instanceof Map)) readSlot(argument, item, key)
      else if (typeof item === 'object' && !Array.isArray(item)) visit(argument, item, `${key}.`)
      else problems.push([`${key} must be an object`])
    }
  }
  visit(tool.args, data, '')
  return problems.length > 0 ? E.left(problems) : E.right(given)
}
