// Parses a call. Its words are handed to their flags and positionals directly, so no grammar can take one for anything else.

import {
  type CommandNode,
  concealing,
  confirmationOf,
  failing,
  type Grammar,
  type Input,
  type Level,
  openNeeds,
  type Reading,
  resolveLevel,
  right,
  type Slot,
  startInquiry,
  startMatch,
  type Use,
} from '../../core/internal.js'
import type { ParseError } from '../../index.js'
import { syntax } from './syntax.js'
import { isJsonFlag, type Tool } from './tools.js'

/** The uses of the root's flags on the server's own command line, by name. */
export type Fixed = ReadonlyArray<readonly [string, ReadonlyArray<Use>]>

/** The questions of `withConfirmation` that a call has not answered. Neither a source nor the server's flags can do that. */
const unconfirmed = (
  { level, keys }: Tool,
  inputs: ReadonlyArray<Input>,
  agrees: (slot: Slot) => boolean,
): Array<ParseError> =>
  [...keys].flatMap(([slot, key]) => {
    const asked = agrees(slot) ? undefined : confirmationOf(slot)
    const question = typeof asked === 'function' ? asked(inputs[slot.level.chain.length - 1]) : asked
    const message = `not confirmed: ${question}\nIf the user agrees, call again with ${key}: true`
    return question === undefined ? [] : { _tag: 'CheckFailed', command: level.path, message }
  })

const parser =
  (tool: Tool, given: ReadonlyMap<Slot, ReadonlyArray<string>>, fixed: Fixed): NonNullable<Grammar['parse']> =>
  (_root, _argv, world, progress) => {
    const { level } = tool
    const match = startMatch(level, [])
    const root = level.chain[0] as Level
    for (const [name, uses] of fixed) match.given[(root.named.get(name) as Slot).id] = [...uses]
    // The result is returned as data whatever a variable says.
    for (const slot of level.chain.flatMap(({ slots }) => slots).filter(isJsonFlag))
      match.given[slot.id] = [{ index: 0, last: 0, word: false }]
    const emptied = new Map<Slot, Reading>()
    for (const [index, [slot, words]] of [...given].entries()) {
      match.given[slot.id] = words.map((word) => ({ index, last: index, word }))
      if (words.length === 0) emptied.set(slot, { value: [], origin: { _tag: 'Argv', index }, failed: false })
    }

    const inquiry = startInquiry(match, world, progress)
    const { read, errors, warnings, needs } = inquiry
    // Unlike a command line, a list can be empty, and its items can hold the separator.
    const whole = (slot: Slot): Slot =>
      given.has(slot) && slot.param.separator ? { ...slot, param: { ...slot.param, separator: '' } } : slot
    Object.assign(inquiry, { read: (slot: Slot) => emptied.get(slot) ?? read(whole(slot)) })

    const parents = level.chain.slice(0, -1).map((step) => resolveLevel(match, inquiry, step).input)
    const { input, origins } = resolveLevel(match, inquiry, level)
    if (needs.length > 0) return openNeeds(inquiry)
    const agrees = (slot: Slot): boolean => given.get(slot)?.[0] === 'true'
    if (errors.length === 0) errors.push(...unconfirmed(tool, [...parents, input], agrees))
    if (errors.length > 0) return failing(errors.map(concealing(match)), warnings)
    return right({ _tag: 'Run', command: level.path, input, parents, origins, warnings })
  }

/** A command that parses to one call of a tool, whatever the words. */
export const callOf = (tool: Tool, given: ReadonlyMap<Slot, ReadonlyArray<string>>, fixed: Fixed): CommandNode => ({
  _tag: 'Command',
  name: tool.name,
  params: [],
  syntaxes: [
    syntax('ToolCall', ({ grammar }) => {
      grammar.parse = parser(tool, given, fixed)
    }),
  ],
})
