import * as E from 'fp-ts/lib/Either.js'
import type { ReaderTaskEither } from 'fp-ts/lib/ReaderTaskEither.js'
import type { TaskEither } from 'fp-ts/lib/TaskEither.js'
import type { Disk, DiskError } from './disk.js'

/** The work was done, but the journal does not say so. */
export interface JournalError {
  readonly _tag: 'Unrecorded'
  readonly path: string
  readonly cause: DiskError
}

/** Runs a task and adds a line about its outcome to a file. The task's own failure is the one that is reported. */
export const journaled =
  <E, A>(task: TaskEither<E, A>, path: string, label: string): ReaderTaskEither<{ disk: Disk }, E | JournalError, A> =>
  ({ disk }) =>
  async () => {
    const outcome = await task()
    const written = await disk.append(path, `${label}: ${E.isLeft(outcome) ? 'failed' : 'ok'}\n`)()
    return E.isRight(outcome) && E.isLeft(written) ? E.left({ _tag: 'Unrecorded', path, cause: written.left }) : outcome
  }
