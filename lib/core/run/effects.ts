import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import { type Context, interrupted, ownEffect, type RunContext } from '../model/context.js'
import { type Failure, failure } from '../model/failure.js'
import { messageOf } from '../model/thrown.js'

const writing = (stream: 'stdout' | 'stderr', text: string): ReaderTaskEither<Context, never, void> =>
  Object.assign(
    (context: Context) => async () => {
      await context[stream].write(text)
      return E.right(undefined)
    },
    { [ownEffect]: true },
  )

/** Writes a line to standard output. */
export const print = (line: string): ReaderTaskEither<Context, never, void> => writing('stdout', `${line}\n`)

/** Writes text to standard output, with no line end added. */
export const write = (text: string): ReaderTaskEither<Context, never, void> => writing('stdout', text)

/** Writes a line to standard error. */
export const printError = (line: string): ReaderTaskEither<Context, never, void> => writing('stderr', `${line}\n`)

const readText = async (context: Context): Promise<Either<Failure, string>> => {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true })
    let text = ''
    // After `setEncoding`, a stream of Node gives text. Its byte order mark goes, as that of bytes does.
    for await (const chunk of context.stdin as AsyncIterable<Uint8Array | string>)
      if (typeof chunk !== 'string') text += decoder.decode(chunk, { stream: true })
      else text += text ? chunk : chunk.replace(/^\ufeff/, '')
    return E.right(text + decoder.decode())
  } catch (thrown) {
    return E.left(failure(`cannot read standard input: ${messageOf(thrown)}`))
  }
}

/** Reads all of standard input as UTF-8 text. Other bytes are a failure: read those from `context.stdin`. */
export const readStdin: ReaderTaskEither<Context, Failure, string> = (context) => () => {
  const cutShort = (context as RunContext)[interrupted]
  return cutShort ? Promise.race([cutShort, readText(context)]) : readText(context)
}
