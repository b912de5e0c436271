import type { Level, Lexer } from '../model/level.js'
import { isRequired } from '../model/param.js'
import { cut, holderOf } from '../parse/lex.js'
import { commandNames, listedSpellings, withDefaults } from '../plan/tree.js'
import type { Amended } from '../typing/option.js'
import { addLexer, addSyntax } from './syntax.js'

/** The first of each set of names that mean the same. */
const distinct = (names: ReadonlyArray<string>, isSame: (a: string, b: string) => boolean): Array<string> =>
  names.filter((name, at) => names.findIndex((other) => isSame(name, other)) === at)

const lexAbbreviated: Lexer = (level, word) => {
  const [spelling, attached] = cut(word)
  const { singleDash } = level.grammar
  if (!(singleDash ? /^--?[^-\d.]/ : /^--./).test(spelling) || holderOf(level, spelling)) return undefined
  const start = singleDash ? spelling.replace(/^--/, '-') : spelling
  // A group also accepts the flags of its default command.
  const levels = withDefaults(level)
  const isNegation = (name: string): boolean => levels.some(({ negations }) => negations.includes(name))
  const fits = distinct(
    levels.flatMap(listedSpellings).filter((name) => name.startsWith(start)),
    (a, b) => holderOf(level, a) === holderOf(level, b) && isNegation(a) === isNegation(b),
  )
  const [only, other] = fits
  if (other) return [{ spelling, slot: undefined, attached, fits }]
  return only ? [{ spelling: only, slot: level.flags.get(only), attached }] : undefined
}

const isNamedBelow = (level: Level, word: string): boolean =>
  withDefaults(level).some(({ commands }) => commands.has(word))

const commandsStarting = (level: Level, word: string): Array<string> =>
  distinct(
    // A word that is the whole name of a subcommand, here or in the default command, is no abbreviation.
    commandNames(level).filter((name) => word && name.startsWith(word) && !isNamedBelow(level, word)),
    (a, b) => level.commands.get(a) === level.commands.get(b),
  )

const plan = (level: Level): void => {
  const { isGroup, args, node, commands, grammar } = level
  const open = grammar.leading?.find(({ param }) => param.repeated || !isRequired(param))
  const fallback = isGroup && commands.get(node.defaultCommand as string)?.params.find(({ _tag }) => _tag === 'Arg')
  const rival = isGroup && ((open ?? args[0])?.param ?? fallback)
  if (rival) level.problems.push(`under withAbbreviations, the start of a command's name could also be <${rival.name}>`)
  addLexer(level, lexAbbreviated)
  grammar.commandsStarting = commandsStarting
}

/** Lets a unique start of a listed long flag or command stand for it, here and below. */
export const withAbbreviations = <T>(self: T): Amended<T, 'command'> =>
  addSyntax(self, {
    _tag: 'Abbreviations',
    on: 'command',
    inherited: true,
    text: 'A name may be cut short, as long as only one fits',
    plan,
  })
