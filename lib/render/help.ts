import type { Level } from '../model/level.js'
import { examplesOf } from '../parse/examples.js'
import { type Entry, rulesOf, type Section, sectionsOf, typedName, usageOf } from '../plan/outline.js'
import { problemsOf } from '../plan/problems.js'
import { hasAdvanced, levelAt, rootOf } from '../plan/tree.js'
import type { AnyCommand } from '../typing/command.js'
import { type Colors, colorsFor } from './colors.js'
import { helpRequest, renderErrors } from './errors.js'
import { sealed, widthOf, wrap } from './wrap.js'

/** How to render help. */
export interface HelpOptions {
  /** The width of the terminal: 80 when unknown, and at most 100 is used. */
  readonly columns?: number | undefined
  readonly color?: boolean | undefined
  /** Also lists what is advanced. */
  readonly advanced?: boolean | undefined
  /** The program's name, where it differs from the root's. */
  readonly name?: string | undefined
}

const gap = 4
const narrowestText = 24
// Room for `-x, --name <value>`, so that the screens of one program mostly share a column.
const usualFlag = 19
const widestLabel = 36

const indent = (lines: ReadonlyArray<string>, cells: number): Array<string> =>
  lines.map((line) => line && ' '.repeat(cells) + line)

/** A line of its own that may be too long, with the overflow set in further. */
const hanging = (text: string, width: number): Array<string> =>
  sealed(text.split('\n')).flatMap((line) =>
    widthOf(line) <= width ? line : wrap(line, width - 2).map((part, at) => (at ? `  ${part}` : part)),
  )

const entryText = ({ summary, description, choices, notes }: Entry): string => {
  const lines = [summary, description.trimEnd(), choices].filter(Boolean)
  return [lines.join('\n'), notes].filter(Boolean).join(description && !choices ? '\n' : ' ')
}

const renderSections = (sections: ReadonlyArray<Section>, columns: number, colors: Colors): Array<Array<string>> => {
  const lettered = sections.some(({ entries }) => entries.some(({ label }) => /^-[^-]/.test(label)))
  const labelOf = ({ label }: Entry): string => (lettered && /^--\S/.test(label) ? `    ${label}` : label)
  return sections.map(({ title, kind, entries }) => {
    const widths = sections.flatMap((other) =>
      other.kind === kind ? other.entries.map((entry) => widthOf(labelOf(entry))) : [],
    )
    // A label that is very long, or would take half of the screen, stands on a line of its own.
    const widest = widths.reduce(
      (most, width) => (width < Math.min(columns / 2 - gap, widestLabel) ? Math.max(most, width) : most),
      kind === 'flags' ? usualFlag : 0,
    )
    const stacked = columns - (2 + widest + gap) < narrowestText
    const column = stacked ? 8 : 2 + widest + gap
    const rows = entries.flatMap((entry) => {
      const label = labelOf(entry)
      const text = entryText(entry)
      const lines = text ? indent(wrap(text, columns - column), column) : []
      const lead = label.length - label.trimStart().length
      const heads = indent(hanging(entry.label, columns - 2 - lead).map(colors.cyan), 2 + lead)
      if (stacked || widthOf(label) > widest || !lines[0]) return [...heads, ...lines]
      return [heads[0] + lines[0].slice(2 + widthOf(label)), ...lines.slice(1)]
    })
    return title.trim() ? [colors.bold(`${title}:`), ...rows] : rows
  })
}

const renderLevel = (level: Level, program: string, options: HelpOptions): string => {
  const { summary, description, deprecation, aliases } = level.node
  const columns = Math.min(options.columns && options.columns > 0 ? Math.floor(options.columns) : 80, 100)
  const colors = colorsFor(options.color)
  const titled = (title: string, lines: ReadonlyArray<string>): Array<string> =>
    lines.length > 0
      ? [
          colors.bold(`${title}:`),
          ...indent(
            lines.flatMap((line) => hanging(line, columns - 2)),
            2,
          ),
        ]
      : []
  const name = colors.bold(typedName(level, program))
  const examples = examplesOf(level, program).flatMap(({ line, summary }) => [
    // An example stays on one line, so that it can be copied.
    `  ${line}`,
    ...(summary ? indent(wrap(summary, columns - 6).map(colors.dim), 6) : []),
  ])
  const request = helpRequest(level, program)
  const blocks = [
    wrap(summary ? `${name} - ${summary}` : name, columns),
    description ? wrap(description.replace(/^(\r?\n)+/, '').trimEnd(), columns) : [],
    deprecation === undefined ? [] : wrap(`Deprecated${deprecation && ': '}${deprecation}`, columns),
    titled('Usage', [usageOf(level, program)]),
    titled('Aliases', aliases && level.parent ? [aliases.join(', ')] : []),
    ...renderSections(sectionsOf(level, !!options.advanced), columns, colors),
    titled('Rules', rulesOf(level)),
    examples.length > 0 ? [colors.bold('Examples:'), ...examples] : [],
    request && !options.advanced && hasAdvanced(level) ? wrap(`Run '${request} --advanced' for more.`, columns) : [],
  ]
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

/** The help screen of the command at a path such as `files copy`, or the errors if there is none or it is ill defined. */
export const renderHelp = (app: AnyCommand, command = '', options: HelpOptions = {}): string => {
  const level = levelAt(rootOf(app), command)
  const errors = level?.chain.flatMap(problemsOf) ?? [
    { _tag: 'UnknownCommand', command: '', actual: command, index: 0, suggestions: [] } as const,
  ]
  return level && errors.length === 0
    ? renderLevel(level, options.name ?? app.name, options)
    : renderErrors(app, errors, options)
}
