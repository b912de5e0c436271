import type { Level, Syntax } from '../model/level.js'
import { isHelp } from '../plan/tree.js'

/**
 * Copies the parent's flags and positionals, and the tables that say how they are written. The slots remain the
 * parent's, so the help of this command does not list them again.
 */
const plan = ({ parent, flags, negations, args, grammar }: Level): void => {
  if (!parent) return
  for (const [spelling, slot] of parent.flags) if (!isHelp(slot)) flags.set(spelling, slot)
  negations.push(...parent.negations.filter((spelling) => !negations.includes(spelling)))
  const { lexers, prefixes, flagsFirst, afterDashes, passesUnknown, unlisted = [] } = parent.grammar
  Object.assign(grammar, { lexers, prefixes, flagsFirst, afterDashes, passesUnknown })
  grammar.unlisted = new Map([...(grammar.unlisted ?? []), ...unlisted])
  const [own] = args.splice(0, args.length, ...parent.args)
  grammar.lexFirst = (_, word) => (own && word[0] !== '-' ? [{ spelling: '', slot: own, attached: word }] : undefined)
}

/**
 * Reads the words after a built-in command's name as its parent would: `ship mcp --region eu`. Only a first word without
 * a dash is for the command's own positional.
 */
export const parentWords: Syntax = /* @__PURE__ */ Object.freeze({ _tag: 'ParentWords', on: 'command', plan })
