// What the runner itself says on standard error.

import { isFailure } from '../model/failure.js'
import type { Host } from '../model/host.js'
import type { RunSettings } from '../model/job.js'
import { renderNotice } from '../render/errors.js'
import { tame } from '../text/words.js'
import { failureText, isError } from './failures.js'
import { tuningVariable, usesColor } from './streams.js'

/** The text with a line end, unless it is empty or has one. */
export const endLine = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`)

/** Writes lines to standard error. If that fails, nobody is left to tell, and the exit code stays as it is. */
export const tell = async (host: Host, text: string): Promise<void> => {
  try {
    await host.stderr.write(endLine(text))
  } catch {}
}

/**
 * Escapes all control characters but line ends, tabs and colours, since a message may quote a file's name or a server's
 * answer.
 */
const escaped = (text: string): string =>
  text
    // biome-ignore lint/suspicious/noControlCharactersInRegex: a colour starts with one
    .split(/(\r?\n|\t|\x1b\[[\d;:]*m)/)
    .map((part, index) => (index % 2 ? part : tame(part, Infinity)))
    .join('')

/** Renders the lines of a failure after `Error:`. They are not wrapped, as their author may have laid them out. */
const notice = (host: Host, lines: ReadonlyArray<string>, { theme }: RunSettings): string => {
  try {
    return renderNotice('Error', lines, usesColor(host, host.stderr), { theme })
  } catch {
    // A theme may throw. And a program made by `clip-ts build` loads the code for its screens on first use, which fails
    // if no file handle is left.
    return `Error: ${lines.join('\n  ')}\n`
  }
}

/** The exit code for whatever an action failed with. */
export const exitCodeOf = (failure: unknown): number => {
  const code = isFailure(failure) ? failure.exitCode : 1
  // A shell sees only the lowest byte, so 256 would read as success.
  return Number.isInteger(code) && code >= 0 && code < 256 ? code : 1
}

/** Prints a failure and gives its exit code. One that was `thrown` shows its stack when `DEBUG` is set. */
export const report = async (host: Host, failure: unknown, thrown: boolean, options: RunSettings): Promise<number> => {
  const declared = isFailure(failure)
  const text = failureText(declared ? failure.message : failure, options)
  const lines = [text]
  let stack = ''
  if (thrown && isError(failure) && failure.stack) {
    if (tuningVariable(host, 'DEBUG')) stack = failure.stack
    else if (/^(Type|Reference)Error$/.test(failure.name)) lines.push('Set DEBUG=1 to see the stack.')
  }
  if (text || !declared) await tell(host, notice(host, lines.map(escaped), options) + escaped(stack))
  return exitCodeOf(failure)
}
