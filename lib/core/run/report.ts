// What the runner itself says on standard error.

import { isFailure } from '../model/failure.js'
import type { Host } from '../model/host.js'
import type { RunSettings } from '../model/job.js'
import { isError } from '../model/thrown.js'
import { renderNotice } from '../render/errors.js'
import { tame } from '../text/words.js'
import { failureText } from './failures.js'
import { tuningVariable, usesColor } from './streams.js'

/** The text with a line end, unless it is empty or has one. */
export const endLine = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`)

/** Writes lines to standard error. If that fails, nobody is left to tell, and the exit code stays as it is. */
export const tell = async (host: Host, text: string): Promise<void> => {
  try {
    await host.stderr.write(endLine(text))
  } catch {}
}

// Line ends, tabs, and the codes of colours and of harmless styles such as bold. The code 8 would hide all later text.
const harmless =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with one
  /(\r?\n|\t|\x1b\[(?:(?:[345]8(?::[\d:]*|;5;\d+|;2(?:;\d+){3})|4:\d|0?[0-479]|2[1-9]|[34][0-79]|5[359]|(?:9|10)[0-7])(?:;|(?=m)))*m)/

/** Escapes all other control characters, since a message may quote a file's name or a server's answer. */
const tameLines = (text: string): string =>
  text
    .split(harmless)
    .map((part, index) => (index % 2 ? part : tame(part, Infinity)))
    .join('')

/** Renders lines after their label. They are not wrapped, as their author may have laid them out. */
export const notice = (
  host: Host,
  kind: 'Error' | 'Warning',
  texts: ReadonlyArray<string>,
  { theme }: RunSettings,
): string => {
  const lines = texts.map(tameLines)
  try {
    return renderNotice(kind, lines, usesColor(host, host.stderr), { theme })
  } catch {
    // A theme may throw. And a program made by `clip-ts build` loads the code for its screens on first use, which fails
    // if no file handle is left.
    return `${kind}: ${lines.join('\n  ')}\n`
  }
}

/** The exit code for whatever an action failed with. */
export const exitCodeOf = (failure: unknown): number => {
  const code = isFailure(failure) ? failure.exitCode : 1
  // A shell sees only the lowest byte, so 256 would read as success.
  return Number.isInteger(code) && code >= 0 && code < 256 ? code : 1
}

/** What follows the message of something thrown: its stack when `DEBUG` is set, or else a hint if it looks like a bug. */
export const traceOf = (host: Host, thrown: unknown): string => {
  if (!isError(thrown) || !thrown.stack) return ''
  const stack = tuningVariable(host, 'DEBUG') && tameLines(String(thrown.stack))
  // The stack repeats the message, which may leave a colour on.
  if (stack) return stack.includes('\x1b') ? `${stack}\x1b[0m` : stack
  return /^(Type|Reference)Error$/.test(thrown.name) ? '  Set DEBUG=1 to see the stack.' : ''
}

/** The text of whatever an action failed with. */
export const textOf = (failure: unknown, options: RunSettings): string =>
  failureText(isFailure(failure) ? failure.message : failure, options)

/** Prints a failure and gives its exit code. */
export const report = async (host: Host, failure: unknown, thrown: boolean, options: RunSettings): Promise<number> => {
  const text = textOf(failure, options)
  if (text || !isFailure(failure))
    await tell(host, notice(host, 'Error', [text], options) + (thrown ? traceOf(host, failure) : ''))
  return exitCodeOf(failure)
}
