import { amend, describePlace, extend, inspecting, linesOf, quote, tame, warningLines } from '../../core/internal.js'
import { type Amended, type Flag, flag } from '../../index.js'
import { type Explanation, explain, type Setting } from './explanation.js'

// One long value must not push all origins off the screen.
const widestColumn = 60

const table = (rows: ReadonlyArray<ReadonlyArray<string>>): Array<string> => {
  const widthOf = (at: number): number =>
    Math.max(0, ...rows.map((row) => row[at]?.length ?? 0).filter((length) => length <= widestColumn))
  const widths = rows[0]?.map((_, at) => widthOf(at)) ?? []
  return rows.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

const rowOf = ({ label, words, origin, failed }: Setting): Array<string> => {
  const shown = words.map((word) => (/^$|^\s|\s$|, /.test(word) ? quote(word) : tame(word, 400))).join(', ')
  const place = { Argv: 'the command line', Default: 'the default' }[origin._tag as string] ?? describePlace(origin)
  const why = place ? `from ${tame(place, 400)}` : failed ? 'see the errors' : 'not set'
  return [label, failed ? '(not valid)' : shown || '-', why]
}

const render = ({ settings, files, warnings, errors }: Explanation, program: string): string => {
  const notices = (all: ReadonlyArray<ReadonlyArray<string>>): Array<string> =>
    all.flatMap((lines) => lines.map((line, at) => (at > 0 ? `  ${line}` : line)))
  const sections: ReadonlyArray<readonly [string, ReadonlyArray<string>]> = [
    ['Values', settings.length > 0 ? table(settings.map(rowOf)) : ['none']],
    ['Files', table(files.map(([path, outcome]) => [tame(outcome), tame(path, 400)]))],
    ['Warnings', notices(warnings.map(warningLines))],
    ['Errors', notices(errors.map((error) => linesOf(error, program)))],
  ]
  return sections
    .filter(([, lines]) => lines.length > 0)
    .map(([title, lines]) => `${title}:\n${lines.map((line) => `  ${line}\n`).join('')}`)
    .join('\n')
}

/** A global flag with a spelling but no name, as it has no field in the input. */
type ExplainFlag = Flag<never, boolean, '--explain'>

/** Adds a global `--explain`, which prints each value with its origin and each file that was looked for, and runs nothing. */
export const withExplain = <T>(self: T): Amended<T, 'globals', [ExplainFlag]> => {
  const summary = 'Print each value and where it came from, and exit'
  const printing = inspecting(explain, (explanation, { stdout }, { name }) => stdout.write(render(explanation, name)))
  return extend(self, 'params', [amend(flag.boolean('explain'), { summary, scope: 'global', ...printing })])
}
