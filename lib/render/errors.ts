import { deepestCommand, type ParseError } from '../model/error.js'
import type { Level } from '../model/level.js'
import type { Warning } from '../model/warning.js'
import { spellingsOf, typedName, usageOf } from '../plan/outline.js'
import { isHelp, levelAt, rootOf } from '../plan/tree.js'
import type { AnyCommand } from '../typing/command.js'
import { colorsFor } from './colors.js'
import { linesOf } from './messages.js'
import { warningLines } from './warnings.js'

/** How to render errors. */
export interface ErrorOptions {
  readonly color?: boolean | undefined
  /** The program's name, where it differs from the root's. */
  readonly name?: string | undefined
}

/** The command line that prints a level's help, if it has any. */
export const helpRequest = (level: Level, program: string): string | undefined => {
  const slot = level.slots.find(isHelp)
  const spelling = slot && spellingsOf(level, slot).pop()
  return spelling && `${typedName(level, program)} ${spelling}`
}

/** One `Error:` or `Warning:` line, with any hints under it. */
export const renderNotice = (
  kind: 'Error' | 'Warning',
  lines: ReadonlyArray<string>,
  color: boolean | undefined,
): string => {
  const colors = colorsFor(color)
  return `${colors.bold(colors[kind === 'Error' ? 'red' : 'yellow'](`${kind}:`))} ${lines.join('\n  ')}\n`
}

/** One line for each warning, with its hint. */
export const renderWarnings = (warnings: ReadonlyArray<Warning>, color: boolean): string =>
  warnings.map((warning) => renderNotice('Warning', warningLines(warning), color)).join('')

/** The screen for the errors of a parse: each with its hint, then the usage line and how to get help. */
export const renderErrors = (
  app: AnyCommand,
  errors: ReadonlyArray<ParseError>,
  options: ErrorOptions = {},
): string => {
  const { color, name = app.name } = options
  const text =
    renderWarnings(
      errors.flatMap(({ warnings = [] }) => warnings),
      !!color,
    ) + errors.map((error) => renderNotice('Error', linesOf(error, name), color)).join('')
  // The usage of the deepest command that an error is about; no usage cures a definition.
  const level = errors.some(({ _tag }) => _tag !== 'InvalidDefinition') && levelAt(rootOf(app), deepestCommand(errors))
  if (!level || level.node.load) return text
  const request = helpRequest(level, name)
  return `${text}\n${colorsFor(color).bold('Usage:')} ${usageOf(level, name)}\n${request ? `Run '${request}' for more.\n` : ''}`
}
