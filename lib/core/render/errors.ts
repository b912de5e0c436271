import { deepestCommand, type ParseError } from '../model/error.js'
import type { Look } from '../model/screen.js'
import type { Warning } from '../model/warning.js'
import { isModuleKey } from '../plan/lazy.js'
import { usageOf } from '../plan/outline.js'
import { levelAt, rootOf } from '../plan/tree.js'
import type { AnyCommand } from '../typing/command.js'
import { linesOf } from './messages.js'
import { helpRequest } from './page.js'
import { paintSyntax, themeFor } from './theme.js'
import { paintedLines } from './warnings.js'
import { indent, sealed, widthOf, wrap } from './wrap.js'

/** How to render errors. Without `columns`, no line is wrapped. */
export interface ErrorOptions extends Look {
  /** The program's name, where it differs from the root's. */
  readonly name?: string | undefined
}

/** A text after a lead such as `Error: `. If it is wrapped, its further lines are indented by the width of the lead. */
const led = (lead: string, text: string, columns = 0): string => {
  if (!(columns > 0)) return `${lead}${text}\n`
  const cells = widthOf(lead)
  const [first, ...rest] = wrap(text, columns - cells)
  return `${[lead + first, ...indent(rest, cells)].join('\n')}\n`
}

/** One `Error:` or `Warning:` line, with any hints under it. A style that one of them leaves on is turned off. */
export const renderNotice = (
  kind: 'Error' | 'Warning',
  lines: ReadonlyArray<string>,
  color: boolean | undefined,
  { theme, columns }: Look = {},
): string => {
  const label = themeFor({ color, theme })[kind === 'Error' ? 'error' : 'culprit'](`${kind}:`)
  return sealed(lines)
    .map((line, at) => led(at ? '  ' : `${label} `, line, columns))
    .join('')
}

/** One line for each warning, with its hint. */
export const renderWarnings = (warnings: ReadonlyArray<Warning>, color: boolean | undefined, look: Look = {}): string =>
  warnings
    .map((warning) => renderNotice('Warning', paintedLines(warning, themeFor({ ...look, color })), color, look))
    .join('')

/** Whether an error is a mistake in a definition, or a lazy command that cannot be loaded. */
const isProgramFault = (error: ParseError): boolean =>
  error._tag === 'InvalidDefinition' || (error._tag === 'SourceFailed' && isModuleKey(error.source))

/** The screen for the errors of a parse: each with its hint, then the usage line and how to get help. */
export const renderErrors = (
  app: AnyCommand,
  errors: ReadonlyArray<ParseError>,
  options: ErrorOptions = {},
): string => {
  const { color, columns, name = app.name } = options
  const theme = themeFor(options)
  const text =
    renderWarnings(
      errors.flatMap(({ warnings = [] }) => warnings),
      color,
      options,
    ) + errors.map((error) => renderNotice('Error', linesOf(error, name, theme), color, options)).join('')
  // The usage shown is that of the deepest command that an error is about. It is left out if the user can mend none.
  const level = !errors.every(isProgramFault) && levelAt(rootOf(app), deepestCommand(errors))
  if (!level || level.node.load) return text
  const usage = usageOf(level, name)
    .split('\n')
    .map((line, at) => led(at ? '       ' : `${theme.heading('Usage:')} `, paintSyntax(line, theme), columns))
  const request = helpRequest(level, name)
  return `${text}\n${usage.join('')}${request ? led('', `Run '${theme.flag(request)}' for more.`, columns) : ''}`
}
