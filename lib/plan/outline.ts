// The facts that help and docs tell about one command, before any layout.

import type { Level, Slot } from '../model/level.js'
import type { CommandNode, ParamNode, Rule } from '../model/node.js'
import { isRequired } from '../model/param.js'
import { redact } from '../text/url.js'
import { describePlace, quote, tame } from '../text/words.js'
import { hintsOf } from '../value/hints.js'
import { writeWord } from '../value/word.js'
import { argsOf, defaultOf, hasHelpCommand, placesOf, subcommandsOf } from './tree.js'

/** One flag, positional or subcommand in a list. */
export interface Entry {
  /** `-e, --env <env>`, `<files>...` or `remove, rm`. */
  readonly label: string
  readonly summary: string
  readonly description: string
  /** `One of: dev, qa`, or empty. */
  readonly choices: string
  /** `(default: dev) [$DEP_ENV]`, or empty. */
  readonly notes: string
}

/** A titled list. */
export interface Section {
  readonly title: string
  readonly kind: 'args' | 'commands' | 'flags'
  readonly entries: Array<Entry>
}

/** Whether a flag has to be written again for each value. Dots would promise that `--data a b` works. */
const repeats = ({ _tag, repeated }: ParamNode): boolean => _tag === 'Flag' && !!repeated

const dots = (param: ParamNode): string => ((param.repeated && !repeats(param)) || param.mode === 'count' ? '...' : '')

const syntaxText = ({ syntaxes = [] }: ParamNode): string => syntaxes.map(({ text }) => text).join('')

/** How a positional is listed: `<files>...`. */
export const argLabel = (param: ParamNode): string =>
  `${syntaxText(param)}<${param.placeholder ?? param.name}>${dots(param)}`

/** The spellings that reach a flag here, letters first, with its `--no-name` forms folded in. */
export const spellingsOf = (level: Level, slot: Slot): Array<string> =>
  [...level.flags]
    .filter(([spelling, other]) => other === slot && !level.negations.includes(spelling))
    .map(([spelling]) => spelling)
    .sort((a, b) => +a.startsWith('--') - +b.startsWith('--'))

/** The `--no-name` spellings of a flag. */
export const negationsOf = (level: Level, slot: Slot): Array<string> =>
  level.negations.filter((spelling) => level.flags.get(spelling) === slot)

/** How a flag is listed: `-e, --env <env>`. */
export const flagLabel = (level: Level, slot: Slot): string => {
  const { param } = slot
  const names = spellingsOf(level, slot).map((spelling) => {
    if (!level.negations.includes(spelling.replace(/^--?/, '--no-'))) return spelling
    return spelling[1] === '-' ? `--[no-]${spelling.slice(2)}` : `${spelling}, --no${spelling}`
  })
  const word = `<${param.placeholder ?? hintsOf(param.value).placeholder ?? param.name}>`
  const value = param.mode !== 'word' ? '' : param.implicit ? `[=${word}]` : ` ${word}`
  return syntaxText(param) + names.join(', ') + value + dots(param)
}

/** The declared default as words, unless it is a secret or cannot be encoded. */
export const defaultWords = ({ fallback, secret, repeated, value }: ParamNode): Array<string> | undefined => {
  if (fallback?.value === undefined || secret) return undefined
  const words = (repeated ? [fallback.value].flat() : [fallback.value]).map((item) => writeWord(value, item))
  return words.includes(undefined) ? undefined : (words as Array<string>).map(redact)
}

/** The word that a bare flag stands for, unless it is a secret or cannot be encoded. */
export const implicitWord = ({ implicit, secret, value }: ParamNode): string | undefined =>
  implicit && !secret ? writeWord(value, implicit.value) : undefined

const notesOf = (item: CommandNode | ParamNode, notes: ReadonlyArray<string | false | undefined>): string =>
  [item.deprecation !== undefined && `(deprecated${item.deprecation && ': '}${item.deprecation})`, ...notes]
    .filter(Boolean)
    .join(' ')

// Quotes show where a word ends when the eye cannot.
const shown = (word: string): string => (/^$|^ | $/.test(word) || tame(word) !== word ? quote(word) : word)

const paramEntry = (level: Level, slot: Slot): Entry => {
  const { param } = slot
  const choices = param.mode === 'word' && !param.secret && hintsOf(param.value).choices
  const fallback = defaultWords(param)?.map(shown).join(', ')
  const implicit = implicitWord(param)
  const places = new Set(placesOf(slot).map(describePlace))
  return {
    label: param._tag === 'Arg' ? argLabel(param) : flagLabel(level, slot),
    summary: param.summary ?? '',
    description: param.description ?? '',
    choices: choices ? `One of: ${choices.map(shown).join(', ')}` : '',
    notes: notesOf(param, [
      param._tag === 'Flag' && isRequired(param) && !param.conditional && !param.action && '(required)',
      repeats(param) && '(repeatable)',
      param.separator && `(separated by ${quote(param.separator)})`,
      implicit && `(alone: ${shown(implicit)})`,
      fallback && `(default: ${fallback})`,
      ...[...places].map((place) => `[${place}]`),
    ]),
  }
}

const commandEntry = (level: Level, node: CommandNode): Entry => ({
  label: [node.name, ...(node.aliases ?? [])].join(', '),
  summary: node.summary ?? '',
  description: '',
  choices: '',
  notes: notesOf(node, [level.commands.get(level.node.defaultCommand as string) === node && '(default)']),
})

/** The flags that a command accepts, each once: its own, then the global ones from above. */
export const flagsOf = (level: Level): Array<Slot> => {
  const flags = [...new Set(level.flags.values())]
  return [...flags.filter((slot) => slot.level === level), ...flags.filter((slot) => slot.level !== level)]
}

/** The summary of the built-in `help` command. */
export const helpSummary = 'Print help for a command'

/** A group's subcommands, and a stand-in for the built-in `help` where there is one and it is wanted. */
export const listedCommands = (level: Level, withHelp = true): Array<CommandNode> => {
  const help: CommandNode = { _tag: 'Command', name: 'help', params: [], summary: helpSummary }
  return [...subcommandsOf(level), ...(withHelp && hasHelpCommand(level) ? [help] : [])]
}

/** The lists of a command's help. Hidden things are never in them, and advanced ones on request. */
export const sectionsOf = (level: Level, advanced: boolean): Array<Section> => {
  const sections: Array<Section> = []
  const add = (item: CommandNode | ParamNode, kind: Section['kind'], usual: string, entry: () => Entry): void => {
    if (item.hidden || (item.advanced && !advanced)) return
    const title = item.section ?? usual
    const section = sections.find((one) => one.title === title && (title.trim() || one.kind === kind))
    if (section) section.entries.push(entry())
    else sections.push({ title, kind, entries: [entry()] })
  }
  for (const slot of argsOf(level)) add(slot.param, 'args', 'Args', () => paramEntry(level, slot))
  for (const node of listedCommands(level)) add(node, 'commands', 'Commands', () => commandEntry(level, node))
  const rank = ({ param, level: owner }: Slot): number =>
    param.section !== undefined ? 1 : param.scope === 'global' && (owner !== level || level.isGroup) ? 2 : 0
  for (const slot of flagsOf(level).sort((a, b) => rank(a) - rank(b)))
    add(slot.param, 'flags', rank(slot) === 2 ? 'Global options' : 'Options', () => paramEntry(level, slot))
  return sections
}

/** How a command is called, which leaves out a hidden default command: nobody types that one's name. */
export const typedName = ({ chain }: Level, program: string): string =>
  chain
    .flatMap((level) => {
      const { node, parent } = level
      return !parent ? program : node.hidden && defaultOf(parent) === level ? [] : node.name
    })
    .join(' ')

/** The usage line of a command. */
export const usageOf = (level: Level, program: string): string => {
  const { node, isGroup } = level
  if (node.usage !== undefined && `${node.usage} `.startsWith(`${program} `)) return node.usage
  const parts = [
    flagsOf(level).some(({ param }) => !param.hidden) && '[options]',
    isGroup && (node.action || node.defaultCommand !== undefined ? '[<command>]' : '<command>'),
    ...argsOf(level).map(
      ({ param }) => !param.hidden && (isRequired(param) ? argLabel(param) : `[${argLabel(param)}]`),
    ),
  ]
  return [typedName(level, program), ...(node.usage === undefined ? parts : [node.usage])].filter(Boolean).join(' ')
}

/** A rule in words, if it has any. One that names a hidden flag is left out with it. */
export const ruleText = ({ named }: Level, { describe, names }: Rule): string | undefined =>
  names.some((name) => named.get(name)?.param.hidden) ? undefined : describe?.((name) => named.get(name)?.label ?? name)

/** A command's rules in words. */
export const rulesOf = (level: Level): Array<string> => [
  ...level.syntaxes.flatMap(({ text }) => text ?? []),
  ...(level.node.rules ?? []).flatMap((rule) => ruleText(level, rule) ?? []),
]
