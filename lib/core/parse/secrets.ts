// Keeps secrets out of what is shown. A secret that does not reach its flag, as in `password=x` or `-- --password x`,
// would otherwise be quoted by some other error.

import { type ParseError, positionOf } from '../model/error.js'
import type { Masking } from '../model/hooks.js'
import type { Level } from '../model/level.js'
import type { Match } from '../model/match.js'
import { remember } from '../model/memory.js'
import type { CommandNode, ParamNode } from '../model/node.js'
import type { Inquiry } from '../model/source.js'
import { levelsFrom } from '../plan/tree.js'
import { splitParts } from '../text/parts.js'
import { suggesting } from '../text/suggest.js'
import { veil } from '../text/url.js'
import { usesOf } from './match.js'
import { matchWords } from './words.js'

/**
 * Gives a function that hides the secrets in an error. It puts `***` for whatever follows the name of a secret flag,
 * even a mistyped name, and for the credentials in a URL.
 */
export const concealing = ({ level, argv }: Match): ((error: ParseError) => ParseError) => {
  const entries = [...level.chain, ...levelsFrom(level)]
    .flatMap(({ flags, grammar }) => [...flags, ...(grammar.prefixes ?? [])])
    .filter(([, { param }]) => param.secret)
  const secrets = entries.map(([spelling]) => spelling)
  const known = new Set(secrets)
  const near = suggesting(secrets)
  const isSecret = (name: string): boolean =>
    level.flags.has(name) ? known.has(name) : near(name.replace(/^[-\u2013\u2014]+/, ''), 2).length > 0
  const starts = secrets.filter((one) => /^-.$|[:.,]$/.test(one))
  /** The start of a word, if that names a secret. */
  const nameIn = (word: string): string | undefined => {
    const name = /^[^=:\s]*./s.exec(word)?.[0] ?? ''
    return (
      starts.find((one) => word.startsWith(one) && isSecret(one)) ??
      (secrets[0] && isSecret(name.replace(/[=:\s]$/, '')) ? name : undefined)
    )
  }
  // If a secret can take several words, nothing tells where a misplaced one ends, so all later words are hidden.
  const wide = entries.some(([, { greedy, width }]) => greedy || width !== undefined) ? argv.findIndex(nameIn) : -1
  return (error) => {
    if (!('actual' in error) || !error.actual) return error
    const { actual } = error
    const position = positionOf(error)
    const before = argv[position - 1] ?? ''
    const isValue =
      error._tag !== 'UnknownFlag' &&
      argv[position] === actual &&
      ((wide >= 0 && wide < position) || (/^[-+\u2013\u2014][^=]*$/.test(before) && isSecret(before)))
    const shown = isValue ? '' : (nameIn(actual) ?? actual)
    return shown === actual
      ? { ...error, actual: veil(actual) }
      : { ...error, actual: `${shown}***`, ...('suggestions' in error && { suggestions: [] }) }
  }
}

const maskerIn = (node: CommandNode | ParamNode): CommandNode['masking'] => {
  const { masking, params = [], commands = [] } = node as Partial<CommandNode>
  return masking ?? [...params, ...commands].map(maskerIn).find(Boolean)
}

const maskers = /* @__PURE__ */ new WeakMap<Level, CommandNode['masking'] | false>()

/** The masking that the secrets of a program bring. Without any, only `concealing` is needed. */
export const maskingFor = (match: Match, inquiry: Inquiry): Pick<Masking, 'error' | 'warning'> => {
  let conceal: Masking['error'] | undefined
  const error: Masking['error'] = (one) => {
    conceal ??= concealing(match)
    return conceal(one)
  }
  const root = match.level.chain[0] as Level
  const masking = remember(maskers, root, () => maskerIn(root.node) ?? false)
  return masking ? masking(match, inquiry) : { error, warning: (one) => one }
}

/** The words that follow a command's name, with `***` for the value of each secret. */
export const maskSecrets = (level: Level, argv: ReadonlyArray<string>): Array<string> => {
  const match = matchWords(level, argv)
  const masked = [...argv]
  for (const slot of match.level.chain.flatMap(({ slots }) => slots))
    for (const { last, word } of slot.param.secret ? usesOf(match, slot) : []) {
      const words = typeof word !== 'string' ? [] : slot.width === undefined ? [word] : splitParts(word)
      for (const [back, part] of words.reverse().entries())
        if (part) masked[last - back] = `${argv[last - back]?.slice(0, -part.length)}***`
    }
  return masked
}
