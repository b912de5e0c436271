// The facts that help and docs tell about one command, before any layout.

import { hasSyntax, type Level, type Slot } from '../model/level.js'
import { grouped, remember } from '../model/memory.js'
import type { CommandNode, ParamNode, Rule } from '../model/node.js'
import { isLetter, isRequired } from '../model/param.js'
import type { Entry, Section } from '../model/screen.js'
import type { Hints } from '../model/value.js'
import { splitParts } from '../text/parts.js'
import { shellWord } from '../text/shell.js'
import { describePlace, quote, tame } from '../text/words.js'
import { hintsOf } from '../value/hints.js'
import { choicesOf, defaultWords, implicitWord } from './shown.js'
import { argsOf, defaultOf, flagsOf, hasHelpCommand, isNegation, isTrailing, placesOf, subcommandsOf } from './tree.js'

/**
 * Whether a flag has to be written again for each value, as in `--data a --data b`. Help shows no `...` after such a
 * flag, since that would promise that `--data a b` works.
 */
export const repeats = (param: ParamNode): boolean =>
  param._tag === 'Flag' && !!param.repeated && !hasSyntax(param, 'Greedy')

const dots = (param: ParamNode): string => ((param.repeated && !repeats(param)) || param.mode === 'count' ? '...' : '')

const syntaxText = ({ syntaxes = [] }: ParamNode): string => syntaxes.map(({ text }) => text).join('')

/** How a positional is listed: `<files>...`. */
export const argLabel = (param: ParamNode): string =>
  `${syntaxText(param)}<${param.placeholder ?? param.name}>${dots(param)}`

const spelled = /* @__PURE__ */ new WeakMap<Level, Map<Slot, Array<string>>>()

/** The listed spellings of a flag that are negations, or those that are not. */
const listedOf = (level: Level, slot: Slot, negated: boolean): Array<string> =>
  remember(spelled, level, () => grouped([...level.flags].map(([spelling, holder]) => [holder, spelling])))
    .get(slot)
    ?.filter((spelling) => isNegation(level, spelling) === negated && !level.grammar.unlisted?.has(spelling)) ?? []

/** The listed spellings of a flag at this level, those with one dash first. Its `--no-name` forms are left out. */
export const spellingsOf = (level: Level, slot: Slot): Array<string> =>
  listedOf(level, slot, false).sort((a, b) => +a.startsWith('--') - +b.startsWith('--'))

/** The `--no-name` spellings of a flag. */
export const negationsOf = (level: Level, slot: Slot): Array<string> => listedOf(level, slot, true)

/** The spellings of a flag that take the rest of their word, as `--define:` does. */
export const prefixesOf = ({ grammar }: Level, slot: Slot): Array<string> =>
  [...(grammar.prefixes ?? [])].flatMap(([spelling, other]) => (other === slot ? spelling : []))

/** The hints of each word of a value. */
export const partsOf = ({ value }: ParamNode): ReadonlyArray<Hints> => hintsOf(value).parts ?? [hintsOf(value)]

/** What stands for a flag's value: `<env>`, `<name> <value>`. */
const valueLabel = (param: ParamNode, name: string): string => {
  const { placeholder } = param
  const parts = partsOf(param)
  const given = parts.length > 1 ? placeholder?.split(' ') : undefined
  return parts.map((part, at) => `<${given?.[at] ?? placeholder ?? part.placeholder ?? name}>`).join(' ')
}

/** How a flag is listed: `-e, --env <env>`. `name` is the placeholder for a value that has none of its own. */
export const flagLabel = (level: Level, slot: Slot, name = slot.param.name): string => {
  const { param, greedy } = slot
  const negations = negationsOf(level, slot)
  const names = spellingsOf(level, slot).map((spelling) => {
    if (negations.includes(spelling.replace(/^--?/, '$&no-'))) return spelling.replace(/^--?/, '$&[no-]')
    return isLetter(spelling.slice(1)) && negations.includes(`--no${spelling}`)
      ? `${spelling}, --no${spelling}`
      : spelling
  })
  const word = param.mode === 'word' ? valueLabel(param, name) : ''
  const words = word + dots(param)
  const value = !word ? words : !param.implicit ? ` ${words}` : greedy ? ` [${words}]` : `[=${words}]`
  return [syntaxText(param) + names.join(', ') + value, ...prefixesOf(level, slot).map((start) => start + word)].join(
    ', ',
  )
}

const notesOf = (item: CommandNode | ParamNode, notes: ReadonlyArray<string | false | undefined>): Array<string> =>
  [item.deprecation !== undefined && `(deprecated${item.deprecation && ': '}${item.deprecation})`, ...notes].filter(
    (note): note is string => !!note,
  )

const quoted = (word: string): string => (word.includes('"') ? tame(shellWord(word)) : quote(word))

// Quotes show where a word ends when the eye cannot.
const shown = (word: string): string => (/^$|^[ "']| $|, /.test(word) || tame(word) !== word ? quoted(word) : word)

/** One value as it is typed, which for a tuple is a word for each part. */
const shownFor =
  ({ width }: Slot) =>
  (text: string): string =>
    (width ? splitParts(text) : [text]).map((word) => (width && /[ ,]/.test(word) ? quoted : shown)(word)).join(' ')

const boundsNote = ({ bounds: { min, max } = { min: -Infinity, max: Infinity } }: Hints): string | false => {
  if (max === Infinity) return min !== -Infinity && `(at least ${min})`
  return min === -Infinity ? `(at most ${max})` : `(${min} to ${max})`
}

const paramEntry = (level: Level, slot: Slot): Entry => {
  const { param } = slot
  const choices =
    param.mode === 'word' && !param.secret ? partsOf(param).map((part) => choicesOf(part, param.separator) ?? []) : []
  const fallback = param.defaultText ?? defaultWords(param)?.map(shownFor(slot)).join(', ')
  const implicit = implicitWord(param)
  const places = new Set(placesOf(slot).map(describePlace))
  return {
    label: param._tag === 'Arg' ? argLabel(param) : flagLabel(level, slot, param.name.replace(/.*\.(?=.)/, '')),
    summary: param.summary ?? '',
    description: param.description ?? '',
    choices: choices.filter((words) => words.length > 0).map((words) => words.map(shown)),
    notes: notesOf(param, [
      ...partsOf(param).map(boundsNote),
      param._tag === 'Flag' && isRequired(param) && !param.conditional && !param.action && '(required)',
      repeats(param) && '(repeatable)',
      param.separator && `(separated by ${quote(param.separator)})`,
      implicit && `(alone: ${shownFor(slot)(implicit)})`,
      fallback && `(default: ${fallback})`,
      ...[...places].map((place) => `[${place}]`),
    ]),
  }
}

const commandEntry = (level: Level, node: CommandNode): Entry => ({
  label: [node.name, ...(node.aliases ?? [])].join(', '),
  summary: node.summary ?? '',
  description: '',
  choices: [],
  notes: notesOf(node, [level.commands.get(level.node.defaultCommand as string) === node && '(default)']),
})

/** The summary of the built-in `help` command. */
export const helpSummary = 'Print help for a command'

/**
 * A group's subcommands as they are listed. With `withHelp`, a node for the built-in `help` is added if there is one.
 */
export const listedCommands = (level: Level, withHelp = true): Array<CommandNode> => {
  const help: CommandNode = { _tag: 'Command', name: 'help', params: [], summary: helpSummary }
  return [...subcommandsOf(level), ...(withHelp && hasHelpCommand(level) ? [help] : [])]
}

/** The lists of a command's help. Hidden things are never in them, and advanced ones only if `advanced` is set. */
export const sectionsOf = (level: Level, advanced: boolean): Array<Section> => {
  const sections = new Map<string, Section>()
  const add = (item: CommandNode | ParamNode, kind: Section['kind'], usual: string, entry: () => Entry): void => {
    if (item.hidden || (item.advanced && !advanced)) return
    const title = item.section ?? usual
    // Sections with a blank title are kept apart by their kind.
    const key = title.trim() ? `:${title}` : kind + title
    remember(sections, key, () => ({ title, kind, entries: [] as Array<Entry> })).entries.push(entry())
  }
  for (const slot of argsOf(level)) add(slot.param, 'args', 'Args', () => paramEntry(level, slot))
  for (const node of listedCommands(level)) add(node, 'commands', 'Commands', () => commandEntry(level, node))
  const rank = ({ param, level: owner }: Slot): number =>
    param.section !== undefined ? 1 : param.scope === 'global' && (owner !== level || level.isGroup) ? 2 : 0
  for (const slot of flagsOf(level).sort((a, b) => rank(a) - rank(b)))
    add(slot.param, 'flags', rank(slot) === 2 ? 'Global options' : 'Options', () => paramEntry(level, slot))
  return [...sections.values()]
}

const argUsage = ({ param }: Slot): Array<string> =>
  param.hidden ? [] : [isRequired(param) ? argLabel(param) : `[${argLabel(param)}]`]

/** How a command is called, which leaves out a hidden default command: nobody types that one's name. */
export const typedName = ({ chain }: Level, program: string, withLeading = false): string =>
  chain
    .flatMap((level) => {
      const { node, parent } = level
      if (!parent) return program
      const leading = (withLeading && parent.grammar.leading?.flatMap(argUsage)) || []
      return node.hidden && defaultOf(parent) === level ? leading : [...leading, node.name]
    })
    .join(' ')

/** The usage of a command: a line, or two for a group that also takes positionals of its own. */
export const usageOf = (level: Level, program: string): string => {
  const { node, isGroup, grammar } = level
  if (node.usage !== undefined && `${node.usage} `.startsWith(`${program} `)) return node.usage
  const name = typedName(level, program, true)
  if (node.usage !== undefined) return `${name} ${node.usage}`.trimEnd()
  const options = flagsOf(level).some(({ param }) => !param.hidden) ? ['[options]'] : []
  const line = (...last: Array<string>): string =>
    [name, ...options, ...(grammar.leading ?? []).flatMap(argUsage), ...last].join(' ')
  const args = argsOf(level).filter(isTrailing)
  if (!isGroup) return line(...args.flatMap(argUsage))
  if (args.length > 0) return `${line(...args.flatMap(argUsage))}\n${line('<command>')}`
  return line(node.action || node.defaultCommand !== undefined ? '[<command>]' : '<command>')
}

/** The line of a rule in help, if it has one. A rule that names a hidden flag has none. */
export const ruleText = ({ named }: Level, { describe, names }: Rule): string | undefined =>
  names.some((name) => named.get(name)?.param.hidden) ? undefined : describe?.((name) => named.get(name)?.label ?? name)

/**
 * The lines under "Rules" in a command's help: those of its syntaxes, those of its rules, and those of the rules above
 * that are about its global flags alone.
 */
export const rulesOf = (level: Level): Array<string> => {
  const rules = [...level.chain].reverse().flatMap((owner) => {
    const isHere = (name: string): boolean => owner === level || owner.named.get(name)?.param.scope === 'global'
    return (owner.node.rules ?? []).flatMap((rule) => (rule.names.every(isHere) && ruleText(owner, rule)) || [])
  })
  return [...level.syntaxes.flatMap(({ text }) => text ?? []), ...new Set(rules)]
}
