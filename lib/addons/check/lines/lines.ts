import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { type AnyCommand, rootOf } from '../../../core/internal.js'
import type { ParseError } from '../../../index.js'
import { callsIn } from './calls.js'
import { judge } from './judge.js'
import { markdownPassages } from './markdown.js'
import { type Passage, passage } from './passage.js'
import { scriptsIn, workflowPassages } from './workflow.js'

/** How to read a text. */
export interface CheckOptions {
  /** The program's name, where it differs from the root's. */
  readonly name?: string | undefined
  /** What the text is; `yaml` is a CI file or a package.json. Without it, the text itself has to tell. */
  readonly format?: 'markdown' | 'script' | 'yaml' | undefined
}

/** A call of the program that does not parse. */
export interface WrongLine {
  /** Where the program's name stands, counting from 1. */
  readonly line: number
  /** The words after that name, without their quotes. */
  readonly words: ReadonlyArray<string>
  readonly errors: ReadonlyNonEmptyArray<ParseError>
}

const passagesOf = (text: string, format: CheckOptions['format']): Array<Passage> => {
  if (format === 'script' || (!format && text.startsWith('#!'))) return [passage(text, 'script', 1)]
  if (format === 'yaml') return workflowPassages(text, 1)
  const scripts = format ? undefined : scriptsIn(text, 1)
  if (scripts?.length) return scripts
  if (format || /^[ \t>]*(```|~~~)|\w\]\(/m.test(text)) return markdownPassages(text)
  // The text may be Markdown or a script, so it is read as both. What a script would take for a comment counts in
  // neither.
  const spans = markdownPassages(text.replace(/(^|[ \t])# .*/gm, '')).filter(({ kind }) => kind === 'inline')
  return [...spans, passage(text.replace(/`[^`\n]*`/g, '$$_'), 'unsure', 1)]
}

/** What the message of an error is sure to repeat, however it is worded. */
const culpritsOf = (error: ParseError): ReadonlyArray<string> => [
  ...('actual' in error && error.actual ? [error.actual] : []),
  ...('label' in error ? [error.label] : []),
  ...('labels' in error ? error.labels : []),
  ...('message' in error ? [error.message] : []),
]

/** Whether the lines after a call show it failing for one of these reasons. */
const isShownFailing = (after: ReadonlyArray<string>, errors: ReadonlyArray<ParseError>): boolean => {
  const [shown] = /^[\s>#]*error\b.*/ims.exec(after.join('\n').split(/^\s*\$ /m)[0] as string) ?? []
  return !!shown && errors.flatMap(culpritsOf).some((culprit) => shown.includes(culprit))
}

/**
 * The numbers of the lines that `clip-ts-ignore` comments exempt. Each exempts its own line, and if it stands alone,
 * also the line or block that follows.
 */
const exempted = (lines: ReadonlyArray<string>): Set<number> => {
  const numbers = new Set<number>()
  for (const [at, line] of lines.entries()) {
    if (!/(#|<!--) *clip-ts-ignore\b/.test(line)) continue
    numbers.add(at + 1)
    // A call that is continued with `\` is reported on its first line, but a comment can only stand on its last.
    for (let above = at - 1; lines[above]?.endsWith('\\'); above--) numbers.add(above + 1)
    if (/^\s*#/.test(line)) numbers.add(at + 2)
    if (!/^\s*<!--[^>]*>\s*$/.test(line)) continue
    let next = at + 1
    while (lines[next]?.trim() === '') next++
    const [fence = ''] = /^(`{3,}|~{3,})/.exec(lines[next]?.trim() ?? '') ?? []
    do numbers.add(++next)
    while (next < lines.length && lines[next]?.trim() !== fence)
  }
  return numbers
}

/** Each call of the program in Markdown, a script or a CI file that is certain not to parse. It runs no action. */
export const checkLines = (
  app: AnyCommand,
  text: string,
  { name = app.name, format }: CheckOptions = {},
): ReadonlyArray<WrongLine> => {
  const plain = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  const lines = plain.split('\n')
  const exempt = exempted(lines)
  const root = rootOf(app)
  const calls = passagesOf(plain, format)
    .flatMap((one) => callsIn(one, name))
    .sort((a, b) => a.line - b.line)
  return calls.flatMap((call, at) => {
    const { line } = call
    const { words, errors } = judge(root, call)
    const [first, ...others] = errors
    if (!first || exempt.has(line)) return []
    const next = calls.slice(at, at + 20).find((other) => other.line > line)?.line ?? Infinity
    const after = lines.slice(line, Math.min(next - 1, line + 20))
    return isShownFailing(after, errors) ? [] : [{ line, words, errors: [first, ...others] as const }]
  })
}
