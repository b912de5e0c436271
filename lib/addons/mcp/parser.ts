// Parses a tool call, once its JSON arguments have been turned into words.
import { confirmationOf, directParser, type Input, type Parser, type Slot, type Use } from '../../core/internal.js'
import type { ParseError } from '../../index.js'
import type { Tool } from './tools.js'

/** What the server's own command line gave to the root's flags and positionals, by name. It holds for every call. */
export type Fixed = ReadonlyArray<readonly [name: string, uses: ReadonlyArray<Use>]>

/** The words of a call, for each flag and positional that it gives. */
export type CallWords = ReadonlyMap<Slot, ReadonlyArray<string>>

/**
 * An error for each question of `withConfirmation` that the call has not agreed to. Only the call's own argument counts
 * as consent: a variable, a file or a `--yes` given to the server does not.
 */
const unconfirmed = ({ level, keys }: Tool, given: CallWords, inputs: ReadonlyArray<Input>): Array<ParseError> =>
  [...keys].flatMap(([slot, key]) => {
    const asked = given.get(slot)?.[0] === 'true' ? undefined : confirmationOf(slot)
    const question = typeof asked === 'function' ? asked(inputs[slot.level.chain.length - 1] as Input) : asked
    const message = `not confirmed: ${question}\nIf the user agrees, call again with ${key}: true`
    return question === undefined ? [] : { _tag: 'CheckFailed', command: level.path, message }
  })

/** The parser of one call of a tool. */
export const parserOf = (tool: Tool, given: CallWords, fixed: Fixed): Parser => {
  const { chain } = tool.level
  const uses = new Map<Slot, ReadonlyArray<Use>>()
  for (const [name, own] of fixed) uses.set(chain[0]?.named.get(name) as Slot, own)
  // The server returns the result as data itself, so `--json` stays off even if a variable would turn it on.
  for (const slot of chain.flatMap(({ slots }) => slots))
    if (slot.param.role === 'json') uses.set(slot, [{ index: 0, last: 0, word: false }])
  for (const [index, [slot, words]] of [...given].entries())
    uses.set(slot, [{ index, last: index, word: words[0] ?? '', ...(slot.param.repeated && { items: words }) }])
  return directParser(tool.level, uses, ({ parents, input }) => unconfirmed(tool, given, [...parents, input]))
}
