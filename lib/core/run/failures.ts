// The words for whatever an action failed with.

import type { RunSettings } from '../model/job.js'
import { isError, messageOf } from '../model/thrown.js'
import { type CodecError, refusalOf } from '../value/refusal.js'

/**
 * The line for one error of an io-ts codec, or undefined for anything else. It tells only the path and what was
 * expected, since the error holds the whole input, which may be secret.
 */
const codecLine = (item: unknown): string | undefined => {
  const codec = (item as CodecError | undefined)?.context?.[0]?.type
  if (!codec?.validate) return undefined
  const { expected, verbatim } = refusalOf(codec, [item as CodecError])
  return verbatim ? expected : `the value must be ${expected}`
}

/** A line for each of a codec's errors, without repeats: a union gives the same line for each of its members. */
const codecLines = (item: unknown): Array<string> | undefined => {
  const lines = [...new Set([item].flat().map(codecLine))]
  return lines[0] && lines.every(Boolean) ? (lines as Array<string>) : undefined
}

const jsonText = (failure: unknown): string | undefined => {
  if (typeof failure !== 'object') return undefined
  const path: Array<unknown> = []
  return JSON.stringify(failure, function (this: { _tag?: unknown }, key, item: unknown) {
    if (typeof item === 'bigint' || isError(item)) return messageOf(item)
    // An error of an io-ts Decoder keeps the input here, and that may be secret.
    if (this._tag === 'Leaf' && key === 'actual') return undefined
    path.length = path.lastIndexOf(this) + 1
    if (path.includes(item)) return '[Circular]'
    const shown = codecLines(item) ?? (item instanceof Map || item instanceof Set ? [...item] : item)
    path.push(item, shown)
    return shown
  })
}

/**
 * The message of an error, with those of its cause and its members indented under it. `outer` is the message of the
 * error that holds this one.
 */
const errorLines = (error: unknown, seen: Set<unknown>, outer?: string): Array<string> => {
  if (error == null || seen.has(error)) return []
  const isObject = typeof error === 'object'
  if (isObject) seen.add(error)
  const { message = '', cause, errors } = error as Partial<AggregateError>
  const members = Array.isArray(errors) ? errors : []
  // Of an object that is not an error, only the message is shown: a request or a response may hold credentials.
  const own =
    !message && members[1] ? `${members.length} errors` : messageOf(isObject && !isError(error) ? message : error)
  const inner = [...members, cause].flatMap((item) => errorLines(item, seen, own))
  // Many errors end with the message of their cause, which is then not repeated.
  if (!own || (`: ${outer}`.endsWith(`: ${own}`) && outer)) return codecLines(error) ?? inner
  return [...own.trimEnd().split('\n'), ...inner.map((line) => `  ${line}`)]
}

/** The text of a failure, as it stands after `Error:`. It never throws. */
export const failureText = (failure: unknown, { renderFailure }: RunSettings): string => {
  for (const render of typeof failure === 'string' || isError(failure)
    ? [() => errorLines(failure, new Set()).join('\n')]
    : [renderFailure, () => codecLines(failure)?.join('\n  '), jsonText])
    try {
      const text = render?.(failure)
      if (text !== undefined) return text.trimEnd()
    } catch {
      // The failure still has to be told, so the next way is tried.
    }
  return messageOf(failure).trimEnd()
}
