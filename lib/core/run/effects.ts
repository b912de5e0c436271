import type { Either } from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { Context } from '../model/context.js'
import { left, messageOf, right } from '../model/data.js'
import type { Look } from '../render/theme.js'

/** A failure with a message for the user and the exit code for the process. */
export interface Failure {
  readonly _tag: 'Failure'
  readonly message: string
  readonly exitCode: number
}

/** A value for a `Left`: prints `Error: message`, or nothing if the message is empty, and exits with the code. */
export const failure = (message: string, exitCode = 1): Failure => ({ _tag: 'Failure', message, exitCode })

/** Whether something is a `failure`. */
export const isFailure = (item: unknown): item is Failure =>
  Object(item)._tag === 'Failure' && typeof (item as Failure).message === 'string'

/** The key of a context's promise of a failure, which an interruption settles. Unlike `signal`, it asks for no handler. */
export const interrupted: unique symbol = /* @__PURE__ */ Symbol.for('clip-ts.interrupted')

/** The key of the run's theme in a context. */
export const themed: unique symbol = /* @__PURE__ */ Symbol.for('clip-ts.theme')

/** A context as the runner makes it. */
export type RunContext = Context & {
  readonly [interrupted]?: Promise<Either<Failure, never>>
  readonly [themed]?: Look['theme']
}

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

const readText = async (context: Context): Promise<Either<Failure, string>> => {
  try {
    const decoder = new TextDecoder('utf-8', { fatal: true })
    let text = ''
    for await (const chunk of context.stdin) text += decoder.decode(chunk, { stream: true })
    return right(text + decoder.decode())
  } catch (thrown) {
    return left(failure(`cannot read standard input: ${messageOf(thrown)}`))
  }
}

/** Reads all of standard input as UTF-8 text. Other bytes are a failure: read those from `context.stdin`. */
export const readStdin: ReaderTaskEither<Context, Failure, string> = (context) => () => {
  const cutShort = (context as RunContext)[interrupted]
  return cutShort ? Promise.race([cutShort, readText(context)]) : readText(context)
}
