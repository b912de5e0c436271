// What changed in how one command reads its words.

import type { CommandReference, FlagReference } from '../../docs/reference.js'
import { paramsOf, type Side } from './rebuild.js'
import { breaking, type Finding, harmless, nameOf, type Sketch, sampleOf, using, wordsFor } from './sketch.js'
import { takesText } from './values.js'

/** A syntax, with sketches of the lines that need it and of those that it would read otherwise. */
interface SyntaxCase {
  readonly field: (typeof fields)[number]
  /** The message, in which `%` stands for "now" or "no longer". */
  readonly text: string
  readonly needing: ReadonlyArray<Sketch>
  readonly disturbed: ReadonlyArray<Sketch>
}

const fields = [
  'keyValueSyntax',
  'flagsFirst',
  'dashlessFlags',
  'singleDash',
  'unknownFlags',
  'abbreviations',
  'responseFiles',
] as const

const syntaxesOf = ({ commands }: Side, command: CommandReference): Array<SyntaxCase> => {
  const flags = command.flags.filter(({ builtin }) => !builtin)
  const [arg] = command.args
  const bare = (flag: FlagReference): string => nameOf(flag).replace(/^--?/, '')
  const asArg = (...words: Array<string>): Array<Sketch> => (arg ? words.map((word) => using(arg, [word])) : [])
  const assignments = flags.map((flag) => [flag, `${bare(flag)}=${sampleOf(flag)}`] as const)
  const late = [...flags.map((flag) => wordsFor(flag)), ['--other'], ['--help'], ['--']].flatMap((last) =>
    arg ? { ...using(arg), last } : [],
  )
  const letters = flags.flatMap((flag) =>
    flag.spellings.filter((word) => /^-[^-]$/u.test(word)).map((word) => [flag, word] as const),
  )
  const joined = letters.map(([flag, word]) =>
    using(flag, [word + (/switch|count/.test(flag.mode) ? word.slice(1) : sampleOf(flag))]),
  )
  const files = [...commands.values()].flatMap((below) =>
    paramsOf(below)
      .filter(takesText)
      .map((param): Sketch => ({ below: [below.path, below.path ? [below.name] : []], last: wordsFor(param, '@x') })),
  )
  return [
    {
      field: 'keyValueSyntax',
      text: 'a flag can % be written as name=value',
      needing: assignments.map(([flag, word]) => using(flag, [word])),
      disturbed: arg && takesText(arg) ? asArg(...assignments.map(([, word]) => word)) : [],
    },
    { field: 'flagsFirst', text: 'the first positional % ends the flags', needing: late, disturbed: late },
    {
      field: 'dashlessFlags',
      text: 'a first word without a dash is % read as letters',
      needing: letters.map(([flag, word]) => ({ first: wordsFor(flag, undefined, word.slice(1)) })),
      disturbed: arg ? [using(arg)] : [],
    },
    {
      field: 'singleDash',
      text: 'a long flag may % have one dash, in place of joined letters',
      needing: flags.flatMap((flag) =>
        ['-', '--'].map((dashes) => using(flag, wordsFor(flag, undefined, dashes + flag.name))),
      ),
      disturbed: joined,
    },
    { field: 'unknownFlags', text: 'an unknown flag is % a positional', needing: asArg('--other'), disturbed: [] },
    {
      field: 'abbreviations',
      text: 'a name may % be cut short',
      needing: [
        ...command.flags.map((flag) => using(flag, wordsFor(flag, undefined, nameOf(flag).slice(0, -1)))),
        ...command.subcommands.map(
          (path): Sketch => ({ below: [path, [commands.get(path)?.name.slice(0, -1) ?? '']] }),
        ),
      ],
      disturbed: [],
    },
    // A line that needs this syntax also needs a file, so none is sure to parse. The empty sketch only marks the loss
    // as breaking.
    { field: 'responseFiles', text: '@path % stands for the words in a file', needing: [{}], disturbed: files },
  ]
}

/**
 * The syntaxes that a command gained or lost. Such a change is breaking only if there is a line that it could affect.
 */
export const syntaxChanges = (before: Side, old: CommandReference, now: CommandReference): Array<Finding> =>
  // The sketches cost time, and most commands change no syntax.
  (fields.some((field) => !old[field] !== !now[field]) ? syntaxesOf(before, old) : []).flatMap(
    ({ field, text, needing, disturbed }) => {
      if (!old[field] === !now[field]) return []
      const [message, sketches] = old[field]
        ? [text.replace('%', 'no longer'), needing]
        : [text.replace('%', 'now'), disturbed]
      return sketches.length > 0 ? breaking(message, ...sketches) : harmless(message)
    },
  )
