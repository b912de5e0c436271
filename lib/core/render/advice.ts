// The mistakes that only `lint` reports. A program that has one may still have runs that are right, so `parse` goes on.

import * as E from 'fp-ts/lib/Either.js'
import type { Level, Slot } from '../model/level.js'
import { anywhere } from '../model/need.js'
import type { CommandNode, ParamNode } from '../model/node.js'
import { hasKey, isRequired } from '../model/param.js'
import { flagAbove, isWrittenAlike } from '../plan/kin.js'
import { fits } from '../plan/problems.js'
import { choicesOf } from '../plan/shown.js'
import { isTrailing } from '../plan/tree.js'
import { hintsOf } from '../value/hints.js'
import { readWord } from '../value/word.js'
import { valueAdvice } from './value-advice.js'

/** How a flag's values are wrapped in the input. A global flag may be surer than the type that inherits it. */
const isWrappedAs = (above: ParamNode, own: ParamNode): boolean => {
  const isOption = ({ presence, repeated }: ParamNode): boolean => presence === 'optional' && !repeated
  const mayBeUnset = ({ fallback }: ParamNode): boolean => !!fallback && fallback.value === undefined
  const isFilled = ({ presence, repeated }: ParamNode): boolean => presence === 'required' && !!repeated
  return (
    !above.repeated === !own.repeated &&
    isOption(above) === isOption(own) &&
    (!mayBeUnset(above) || mayBeUnset(own)) &&
    (!isFilled(own) || isFilled(above))
  )
}

const samples = (): ReadonlyArray<unknown> => [
  ...['a', 1, true, 1n, Symbol(), new Date(0), new URL('https://example.com'), /a/],
  ...[['a', 'a'], ['a', 1], { start: 1, end: 1, inclusive: true }],
]

const typeOf = (item: unknown): string => Object.prototype.toString.call(item)

/** Whether a codec cannot check a value, and so claims any. */
const isBlind = (param: ParamNode): boolean => fits(param, () => {})

/** The types that a flag's values are seen to have: its default, its choices, and the samples that its codec claims. */
const typesOf = (param: ParamNode): ReadonlyArray<string> => {
  const hints = hintsOf(param.value)
  const { bounds, parts, members = [] } = hints
  const words = [
    ...[hints, ...members].flatMap(({ choices = [] }) => choices),
    ...(bounds ? [`${bounds.min}`, `${bounds.max}`] : []),
  ]
  const read = words.map((word) => readWord(param.value, word, anywhere)).filter(E.isRight)
  const declared = param.fallback?.value
  return [
    ...(isBlind(param) ? [] : samples().filter((item) => fits(param, item))),
    ...read.map(({ right }) => right),
    ...(declared === undefined ? [] : param.repeated ? [declared].flat() : [declared]),
    ...(parts ? [[]] : []),
  ].map(typeOf)
}

/** Whether each value of one flag has the type of another's, as far as their codecs show. */
const isTypedAs = (above: ParamNode, own: ParamNode): boolean => {
  if (above.value === own.value) return true
  const [given, taken] = [typesOf(above), typesOf(own)]
  if (isBlind(own) || given.length === 0 || taken.length === 0) return true
  const [offered, accepted] = [choicesOf(hintsOf(above.value)), hintsOf(own.value).choices]
  return (
    given.every((type) => taken.includes(type)) &&
    (!accepted || (offered?.every((word) => accepted.includes(word)) ?? isBlind(above)))
  )
}

const inheritanceAdvice = (level: Level, param: ParamNode): string | false => {
  const above = param.scope === 'inherited' && flagAbove(level, param.name)
  if (!above) return false
  const mistyped = `the inherited '${param.name}' does not have the type of the`
  if (above.param.scope !== 'global' && !isWrittenAlike(above.param, param))
    return `${mistyped} flag of '${above.level.node.name}', so they are two flags`
  if (above.param.scope !== 'global')
    return `${above.label} is inherited from '${above.level.node.name}', where it is not global: use withGlobalFlag there`
  const isTyped = hasKey(above.param) && isWrappedAs(above.param, param) && isTypedAs(above.param, param)
  return !isTyped && `${mistyped} global flag`
}

const slotAdvice = (slot: Slot): Array<string | false> => {
  const { param, label, level } = slot
  const isUnfilled = level.isGroup && isTrailing(slot) && isRequired(param) && !!level.node.hooked?.includes(param)
  return [
    !!param.implicit &&
      param._tag === 'Flag' &&
      param.mode !== 'word' &&
      `${label} takes no word, so it cannot have an implicit value`,
    isUnfilled &&
      `${label} has no value when a subcommand runs: declare hooks and providers before it, or make it optional or leading`,
    ...valueAdvice(param).map((text) => `${label} ${text}`),
    ...slot.sources.flatMap((source) => source.advice?.(slot) ?? []),
  ]
}

const ruleAdvice = ({ node, named }: Level): Array<string> => {
  // The list that a rule comes after is the start of the command's own, give or take a built-in flag.
  const places = new Map(node.params.map(({ name }, at) => [name, at]))
  return (node.rules ?? []).flatMap(({ advice = [], names, after }) => {
    const isEarlier = (name: string): boolean =>
      !after || after[places.get(name) ?? -1]?.name === name || after.some((param) => param.name === name)
    const late = names.filter((name) => named.has(name) && !isEarlier(name))
    return [...advice, ...late.map((name) => `'${name}' is not declared before the constraint that names it`)]
  })
}

const namesOf = ({ aliases = [], formerNames = [] }: Partial<CommandNode>): Array<string> => [
  ...aliases,
  ...formerNames,
]

/** What is doubtful in the definition of one command. */
export const adviceOf = (level: Level): Array<string> => {
  const { node, slots } = level
  // A flag without a value has no codec to look at, and is among the level's problems.
  const isWhole = (param: ParamNode): boolean => typeof param.value?.validate === 'function'
  const unseen = namesOf(node.loaded ?? {}).filter((name) => !namesOf(node).includes(name))
  return [
    ...ruleAdvice(level),
    ...(node.advice ?? []),
    ...level.doubts,
    ...node.params.filter(isWhole).map((param) => inheritanceAdvice(level, param)),
    ...slots.filter(({ param }) => isWhole(param)).flatMap(slotAdvice),
    ...unseen.map((name) => `the parent cannot see the name '${name}' in the module: give it to command.lazy too`),
  ].filter((text) => text !== false)
}
