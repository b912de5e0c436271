import * as E from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Disk } from './disk.js'

/** Runs a task and adds a line about its outcome to a file. The task's own failure is the one that is reported. */
export const journaled =
  (
    task: TaskEither<unknown, unknown>,
    path: string,
    label: string,
  ): ReaderTaskEither<{ disk: Disk }, unknown, unknown> =>
  ({ disk }) =>
  async () => {
    const outcome = await task()
    const written = await disk.append(path, `${label}: ${E.isLeft(outcome) ? outcome.left : 'ok'}\n`)()
    return E.isRight(outcome) && E.isLeft(written) ? E.left(`cannot write to ${path}: ${written.left}`) : outcome
  }
