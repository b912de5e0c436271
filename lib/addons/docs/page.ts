// What a reference page says, and in what order. Markdown and man only differ in their markup.

import { grouped, helpSummary, invocation, shellWord } from '../../core/internal.js'
import { type Block, code, heading, link, paragraph, prose, text, verbatim } from './block.js'
import { commandItem, deprecationOf, labelOf, paramItem, remark, sentence, together, words } from './item.js'
import { memoized } from './memoized.js'
import type { CommandReference, FlagOrArg, Reference } from './reference.js'

/** An item of a list, with the author's title for its part of that list. */
type Titled = readonly [section: string | null, item: Block]

const titled = (title: Block, blocks: ReadonlyArray<Block>): Array<Block> =>
  blocks.length > 0 ? [title, ...blocks] : []

/**
 * One of a command's lists, such as its options. For the root it is a section of the page, with the author's titles as
 * subheadings. For any other command, its title and the author's are headings of the same depth.
 */
const listOf = ({ path }: CommandReference, title: string, items: ReadonlyArray<Titled>): Array<Block> => {
  const groups = grouped(items.map(([section, item]) => [section?.trim(), item]))
  const under = (wanted?: string): Array<Block> => groups.get(wanted) ?? []
  // Items without a title come first, or they would read as part of the titled group before them.
  const usual = under().length > 0 ? [...under(), ...titled({ _tag: 'Break' }, under(''))] : under('')
  const others = [...groups].flatMap(([section, blocks]) =>
    section ? titled(heading(path ? 4 : 3, section), blocks) : [],
  )
  return path ? [...titled(heading(4, title), usual), ...others] : titled(heading(2, title), [...usual, ...others])
}

const ownFlags = ({ flags, path }: CommandReference): CommandReference['flags'] =>
  flags.filter(({ declaredBy }) => declaredBy === path)

const byPath = memoized(({ commands }: Reference) => new Map(commands.map((command) => [command.path, command])))

const listsOf = (command: CommandReference, reference: Reference): Array<Block> => {
  const listed = (param: FlagOrArg): Titled => [param.section, paramItem(param)]
  const help: Block = { _tag: 'Item', term: text('help'), body: prose(helpSummary) }
  const subcommands = command.subcommands
    .flatMap((path) => byPath(reference).get(path) ?? [])
    .map((child): Titled => [child.section, commandItem(child, command)])
  const rules = paragraph(...command.rules.map((rule) => [text(rule.text)]))
  const flags = ownFlags(command)
  const isShared = ({ global }: { global: boolean }): boolean => global && command.subcommands.length > 0
  return [
    ...listOf(command, 'Arguments', command.args.map(listed)),
    ...listOf(command, 'Options', flags.filter((flag) => !isShared(flag)).map(listed)),
    ...listOf(command, 'Global options', flags.filter(isShared).map(listed)),
    ...titled(heading(command.path ? 4 : 2, 'Rules'), rules),
    ...listOf(command, 'Commands', command.helpCommand ? [...subcommands, [null, help]] : subcommands),
  ]
}

/**
 * A command's description and remarks. It only names the global flags from above, which are described where they are
 * declared.
 */
const aboutCommand = (command: CommandReference, program: string): Array<Block> => {
  const inherited = command.flags.filter(({ declaredBy }) => declaredBy !== command.path)
  const hasLeadingFlags =
    command.subcommands.length > 0 && command.flags.some(({ global, action }) => !global && !action)
  return [
    ...prose(command.description),
    ...deprecationOf(command),
    ...paragraph(
      sentence('Aliases:', words(command.aliases)),
      ...[...grouped(inherited.map((flag) => [flag.declaredBy, code(flag.spellings.at(-1) ?? '')]))].map(
        ([path, flags]) => [text('Global options of '), link(invocation(program, path), path), ...sentence(':', flags)],
      ),
      remark(hasLeadingFlags, 'Its own options stand before the name of a subcommand.'),
      remark(command.keyValueSyntax, 'An option may also be written as name=value.'),
      remark(command.flagsFirst, 'Its options stand before the first argument.'),
      remark(!!command.singleDash, 'An option takes one dash or two, and letters cannot be joined.'),
      remark(!!command.unknownFlags, 'Other options count as arguments.'),
      remark(!!command.abbreviations, 'A name may be cut short, as long as only one fits.'),
      remark(!!command.responseFiles, 'A word @file stands for the words in that file.'),
      remark(command.dashlessFlags, 'A first word without a dash is read as option letters.'),
    ),
  ]
}

const environmentOf = ({ name, commands }: Reference): Array<Block> => {
  const uses = commands.flatMap((command) =>
    [...command.args, ...ownFlags(command)].flatMap((param) =>
      param.sources.flatMap((place) => (place._tag === 'Env' ? [[place.name, { command, param }] as const] : [])),
    ),
  )
  return [...grouped(uses)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([variable, readers]) => {
      const summaries = new Set(readers.map(({ param }) => param.summary))
      const targets = grouped(
        readers.map(({ command: { path }, param }) => [
          'spellings' in param ? (param.spellings.find((one) => one.startsWith('--')) ?? labelOf(param)) : param.label,
          link(invocation(name, path), path),
        ]),
      )
      const lines = [...targets].map(([label, links]) => together([text('Sets '), code(label)], sentence('of', links)))
      return {
        _tag: 'Item',
        term: code(shellWord(variable)),
        body: [...(summaries.size === 1 ? [...summaries].flatMap(prose) : []), ...paragraph(...lines)],
      }
    })
}

/** All of a page that follows the program's name and summary. */
export const pageOf = (reference: Reference): Array<Block> => {
  const { name, errors, commands } = reference
  const mistakes = errors.map(({ command, message }) => [code(invocation(name, command)), text(`: ${message}`)])
  if (mistakes.length > 0) return [heading(2, 'Errors in the definition'), ...paragraph(...mistakes)]
  const [root, ...below] = commands
  const synopsis = [root, ...below.filter(({ runs, builtin }) => runs && !builtin)].map(({ usage }) => usage.trimEnd())
  return [
    heading(2, 'Synopsis'),
    verbatim(synopsis.join('\n')),
    ...titled(heading(2, 'Description'), aboutCommand(root, name)),
    ...listsOf(root, reference),
    ...titled(
      heading(2, 'Command reference'),
      below.flatMap((command) => [
        heading(3, invocation(name, command.path), command.path),
        ...prose(command.summary),
        verbatim(command.usage.trimEnd()),
        ...aboutCommand(command, name),
        ...listsOf(command, reference),
        ...titled(heading(4, 'Notes'), prose(command.footer ?? null)),
      ]),
    ),
    ...titled(heading(2, 'Environment'), environmentOf(reference)),
    ...titled(
      heading(2, 'Examples'),
      commands
        .flatMap(({ examples }) => examples)
        .map(({ line, summary }) => ({ _tag: 'Example', input: verbatim(line), body: prose(summary) })),
    ),
    ...titled(heading(2, 'Notes'), prose(root.footer ?? null)),
  ]
}
