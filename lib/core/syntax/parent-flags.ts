import type { Level, Syntax } from '../model/level.js'
import { isHelp } from '../plan/tree.js'

/**
 * Copies the parent's flags, and the tables that say how they are written. The slots remain the parent's, so the help
 * of this command does not list them again.
 */
const plan = ({ parent, flags, negations, grammar }: Level): void => {
  if (!parent) return
  for (const [spelling, slot] of parent.flags) if (!isHelp(slot)) flags.set(spelling, slot)
  negations.push(...parent.negations.filter((spelling) => !negations.includes(spelling)))
  grammar.lexers = parent.grammar.lexers
  grammar.prefixes = parent.grammar.prefixes
  grammar.unlisted = new Map([...(grammar.unlisted ?? []), ...(parent.grammar.unlisted ?? [])])
}

/**
 * Lets all of the parent's flags follow the name of a built-in command that has none of its own:
 * `ship mcp --region eu`.
 */
export const parentFlags: Syntax = /* @__PURE__ */ Object.freeze({ _tag: 'ParentFlags', on: 'command', plan })
