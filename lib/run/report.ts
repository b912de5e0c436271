// What the runner itself says on standard error.

import { messageOf } from '../model/data.js'
import { renderNotice } from '../render/errors.js'
import type { Failure } from './effects.js'
import { type Host, usesColor } from './host.js'
import type { RunOptions } from './options.js'

/** The text with a line end, unless it is empty or has one. */
export const endLine = (text: string): string => (text === '' || text.endsWith('\n') ? text : `${text}\n`)

/** Writes lines to standard error. If that fails, nobody is left to tell, and the exit code stays as it is. */
export const tell = async (host: Host, text: string): Promise<void> => {
  try {
    await host.stderr.write(endLine(text))
  } catch {}
}

/** Also true of an error from another realm, as those of Node are under a test runner that uses `node:vm`. */
const isError = (item: unknown): item is Error =>
  item instanceof Error || Object.prototype.toString.call(item) === '[object Error]'

const asJson = (failure: unknown): string | undefined => {
  if (typeof failure !== 'object') return undefined
  const path: Array<unknown> = []
  return JSON.stringify(failure, function (this: unknown, _, item: unknown) {
    if (typeof item === 'bigint' || isError(item)) return messageOf(item)
    path.length = path.lastIndexOf(this) + 1
    if (path.includes(item)) return '[Circular]'
    const shown = item instanceof Map || item instanceof Set ? [...item] : item
    path.push(item, shown)
    return shown
  })
}

const failureText = (failure: unknown, { renderFailure }: RunOptions): string => {
  if (typeof failure !== 'string' && !isError(failure))
    for (const render of [renderFailure, asJson])
      try {
        const text = render?.(failure)
        if (text !== undefined) return text.trimEnd()
      } catch {
        // The failure still has to be told, so the next way is tried.
      }
  return messageOf(failure).trimEnd()
}

/** Prints a failure and gives its exit code. One that was `thrown` shows its stack when `DEBUG` is set. */
export const report = async (host: Host, failure: unknown, thrown: boolean, options: RunOptions): Promise<number> => {
  const { _tag, message, exitCode } = Object(failure) as Failure
  const declared = _tag === 'Failure' && typeof message === 'string'
  const stack = (thrown && host.env?.DEBUG && isError(failure) && failure.stack) || ''
  const text = failureText(declared ? message : failure, options)
  if (text || !declared) await tell(host, renderNotice('Error', [text], usesColor(host, host.stderr)) + stack)
  // A shell sees only the lowest byte, so 256 would read as success.
  return declared && Number.isInteger(exitCode) && exitCode >= 0 && exitCode < 256 ? exitCode : 1
}
