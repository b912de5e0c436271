import { isAbsolute, join } from 'node:path'
import { pipe } from 'fp-ts/lib/function.js'
import type * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import * as TE from 'fp-ts/lib/TaskEither.js'
import type { Disk, DiskError } from './disk.js'

/** An error of the disk, with what the program was doing. */
export type FileError = DiskError & { readonly doing: string }

/** The disk as the commands see it: paths count from one folder. */
export interface Folder {
  readonly list: (path: string) => TE.TaskEither<FileError, ReadonlyArray<string>>
  readonly read: (path: string) => TE.TaskEither<FileError, string>
  readonly copy: (from: string, to: string, overwrite: boolean) => TE.TaskEither<FileError, void>
  readonly remove: (path: string) => TE.TaskEither<FileError, void>
}

const failsAs = (doing: string) => TE.mapLeft((error: DiskError): FileError => ({ ...error, doing }))

const folderOn = (disk: Disk, directory: string, dryRun: boolean): Folder => {
  const at = (path: string): string => (isAbsolute(path) ? path : join(directory, path))
  const change = (task: TE.TaskEither<DiskError, void>): TE.TaskEither<DiskError, void> =>
    dryRun ? TE.of(undefined) : task
  return {
    list: (path) => pipe(disk.list(at(path)), failsAs(`list ${path}`)),
    read: (path) => pipe(disk.read(at(path)), failsAs(`read ${path}`)),
    copy: (from, to, overwrite) =>
      pipe(change(disk.copy(at(from), at(to), overwrite)), failsAs(`copy ${from} to ${to}`)),
    remove: (path) => pipe(change(disk.remove(at(path))), failsAs(`delete ${path}`)),
  }
}

/** Builds the `folder` dependency from the `disk` one, if the directory can be listed. A dry run skips every change. */
export const openFolder =
  (directory: string, dryRun: boolean): RTE.ReaderTaskEither<{ disk: Disk }, FileError, { folder: Folder }> =>
  ({ disk }) =>
    pipe(disk.list(directory), failsAs(`open ${directory}`), TE.as({ folder: folderOn(disk, directory, dryRun) }))

/** Lifts a task on the folder into a Reader that asks for it. */
export const inFolder =
  <A>(use: (folder: Folder) => TE.TaskEither<FileError, A>): RTE.ReaderTaskEither<{ folder: Folder }, FileError, A> =>
  ({ folder }) =>
    use(folder)
