import { invalidDefinition } from '../model/error.js'
import { remember } from '../model/memory.js'
import type { Entry, HelpPage, Section, Theme } from '../model/screen.js'
import { messageOf } from '../model/thrown.js'
import { problemsOf } from '../plan/problems.js'
import { levelAt, rootOf } from '../plan/tree.js'
import type { AnyCommand } from '../typing/command.js'
import { type ErrorOptions, renderErrors } from './errors.js'
import { pageOf } from './page.js'
import { paintSyntax, themeFor } from './theme.js'
import { indent, sealed, widthOf, wrap } from './wrap.js'

/** How to render help. */
export interface HelpOptions extends ErrorOptions {
  /** The width of the terminal: 80 when unknown, and at most 100 is used. */
  readonly columns?: number | undefined
  /** Also lists what is advanced. */
  readonly advanced?: boolean | undefined
}

const gap = 4
const narrowestText = 24
// A text column is cramped if it is narrower than `roomyText` and a paragraph in it has over `longestCramped` lines.
const roomyText = 48
const longestCramped = 3
// Room for `-x, --name <value>`, so that the screens of one program mostly share a column.
const usualFlag = 19
const widestLabel = 36

/** The lines of a text. One that is too long is wrapped, and its further lines are indented by two cells. */
const hanging = (text: string, width: number): Array<string> =>
  sealed(text.split('\n')).flatMap((line) =>
    widthOf(line) <= width ? line : wrap(line, width - 2).map((part, at) => (at ? `  ${part}` : part)),
  )

const entryText = ({ summary, description, choices, notes }: Entry, { note }: Theme): string => {
  const lines = [summary, description.trimEnd(), ...choices.map((words) => `One of: ${words.join(', ')}`)].filter(
    Boolean,
  )
  return [lines.join('\n'), notes.length > 0 && note(notes.join(' '))]
    .filter(Boolean)
    .join(description && choices.length === 0 ? '\n' : ' ')
}

const renderSections = (sections: ReadonlyArray<Section>, columns: number, theme: Theme): Array<Array<string>> => {
  const lettered = sections.some(({ entries }) => entries.some(({ label }) => /^-[^-]/.test(label)))
  const leadOf = ({ label }: Entry): number => (lettered && /^--\S/.test(label) ? 4 : 0)
  const cellsOf = (entry: Entry): number => leadOf(entry) + widthOf(entry.label)
  /** The columns that all sections of one kind share. */
  const layoutOf = (kind: Section['kind']): { widest: number; spaced: boolean; stacked: boolean; column: number } => {
    const fellows = sections.flatMap((other) => (other.kind === kind ? other.entries : []))
    // A label that is very long, or would take half of the screen, stands on a line of its own.
    const widest = fellows
      .map(cellsOf)
      .reduce(
        (most, width) => (width < Math.min(columns / 2 - gap, widestLabel) ? Math.max(most, width) : most),
        kind === 'flags' ? usualFlag : 0,
      )
    const room = columns - (2 + widest + gap)
    const isLong = ({ summary, description }: Entry): boolean =>
      `${summary}\n${description}`.split('\n').some((line) => wrap(line, room).length > longestCramped)
    // Where the text column would be cramped on a wide screen, the texts go under their labels, and blank lines keep
    // the entries apart.
    const spaced = columns >= 60 && room < Math.min(roomyText, columns - 20) && fellows.some(isLong)
    const stacked = spaced || room < narrowestText
    return { widest, spaced, stacked, column: spaced ? 10 : stacked ? 8 : columns - room }
  }
  const layouts = new Map<Section['kind'], unknown>()
  return sections.map(({ title, kind, entries }) => {
    const { widest, spaced, stacked, column } = remember(layouts, kind, () => layoutOf(kind))
    const rows = entries.flatMap((entry, at) => {
      const text = entryText(entry, theme)
      const lines = text ? indent(wrap(text, columns - column), column) : []
      const lead = 2 + leadOf(entry)
      const heads = indent(hanging(paintSyntax(entry.label, theme), columns - lead), lead)
      if (stacked || cellsOf(entry) > widest || !lines[0]) return [...(spaced && at ? [''] : []), ...heads, ...lines]
      return [heads[0] + lines[0].slice(2 + cellsOf(entry)), ...lines.slice(1)]
    })
    return title.trim() ? [theme.heading(`${title}:`), ...rows] : rows
  })
}

const renderPage = (page: HelpPage, columns: number, theme: Theme): string => {
  const { summary, deprecation, aliases, more } = page
  const prose = (text: string): Array<string> =>
    text.trim() ? wrap(text.replace(/^(\r?\n)+/, '').trimEnd(), columns) : []
  const titled = (title: string, lines: ReadonlyArray<string>): Array<string> =>
    lines.length > 0 ? [theme.heading(`${title}:`), ...indent(lines, 2)] : []
  const fitted = (lines: ReadonlyArray<string>): Array<string> =>
    lines.length > 0 ? hanging(lines.join('\n'), columns - 2) : []
  const examples = page.examples.flatMap(({ line, summary }) => [
    // An example stays on one line, so that it can be copied.
    line.startsWith(page.name) ? theme.flag(page.name) + line.slice(page.name.length) : line,
    ...indent(summary ? wrap(summary, columns - 6).map((part) => part && theme.note(part)) : [], 4),
  ])
  const blocks = [
    wrap(theme.flag(page.name) + (summary && ` - ${summary}`), columns),
    prose(page.description),
    deprecation === undefined ? [] : prose(`${theme.culprit('Deprecated')}${deprecation && ': '}${deprecation}`),
    titled('Usage', fitted(page.usage.map((line) => paintSyntax(line, theme)))),
    titled('Aliases', fitted(aliases.length > 0 ? [paintSyntax(aliases.join(', '), theme)] : [])),
    ...renderSections(page.sections, columns, theme),
    titled('Rules', fitted(page.rules)),
    titled('Examples', examples),
    prose(more && `Run '${theme.flag(more)}' for more.`),
    prose(page.footer),
  ]
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

/** `renderHelp` for the runner: it throws what a program's own layout throws. */
export const helpScreen = (app: AnyCommand, command: string, options: HelpOptions): string => {
  const level = levelAt(rootOf(app), command)
  const errors = level?.chain.flatMap(problemsOf) ?? [
    { _tag: 'UnknownCommand', command: '', actual: command, index: 0, suggestions: [] } as const,
  ]
  if (!level || errors.length > 0) return renderErrors(app, errors, options)
  const columns = Math.min(options.columns && options.columns > 0 ? Math.floor(options.columns) : 80, 100)
  const theme = themeFor(options)
  const page = pageOf(level, options.name ?? app.name, !!options.advanced)
  const standard = (other = page): string => renderPage(other, columns, theme)
  const { layout } = level.hooks
  return layout ? layout(page, { columns, color: !!options.color, theme, standard }) : standard()
}

/**
 * The help screen of the command at a path such as `files copy`, or the errors if there is none or it is ill defined.
 */
export const renderHelp = (app: AnyCommand, command = '', options: HelpOptions = {}): string => {
  try {
    return helpScreen(app, command, options)
  } catch (thrown) {
    return renderErrors(app, [invalidDefinition(command, messageOf(thrown))], options)
  }
}
