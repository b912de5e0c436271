import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { Context } from '../model/context.js'
import { left, messageOf, right } from '../model/data.js'

/** A failure with a message for the user and the exit code for the process. */
export interface Failure {
  readonly _tag: 'Failure'
  readonly message: string
  readonly exitCode: number
}

/** A value for a `Left`: prints `Error: message`, or nothing if the message is empty, and exits with the code. */
export const failure = (message: string, exitCode = 1): Failure => ({ _tag: 'Failure', message, exitCode })

const printing =
  (stream: 'stdout' | 'stderr', text: string): ReaderTaskEither<Context, never, void> =>
  (context) =>
  async () => {
    await context[stream].write(text)
    return right(undefined)
  }

/** Writes a line to standard output. */
export const print = (line: string): ReaderTaskEither<Context, never, void> => printing('stdout', `${line}\n`)

/** Writes text to standard output, with no line end added. */
export const write = (text: string): ReaderTaskEither<Context, never, void> => printing('stdout', text)

/** Writes a line to standard error. */
export const printError = (line: string): ReaderTaskEither<Context, never, void> => printing('stderr', `${line}\n`)

/** Reads all of standard input as UTF-8 text. Other bytes are a failure: read those from `context.stdin`. */
export const readStdin: ReaderTaskEither<Context, Failure, string> = (context) => async () => {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true })
    let text = ''
    for await (const chunk of context.stdin) text += decoder.decode(chunk, { stream: true })
    return right(text + decoder.decode())
  } catch (thrown) {
    return left(failure(`cannot read standard input: ${messageOf(thrown)}`))
  }
}
