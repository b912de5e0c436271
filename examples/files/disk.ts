import { constants } from 'node:fs'
import * as fs from 'node:fs/promises'
import { getSystemErrorMap } from 'node:util'
import * as TE from 'fp-ts/lib/TaskEither.js'

/** What a file system can answer. */
export type DiskError =
  { readonly _tag: 'Missing' } | { readonly _tag: 'Exists' } | { readonly _tag: 'Refused'; readonly reason: string }

/** All that the program asks of a file system. */
export interface Disk {
  /** The sorted names in a folder; that of a folder ends with a slash. */
  readonly list: (path: string) => TE.TaskEither<DiskError, ReadonlyArray<string>>
  readonly read: (path: string) => TE.TaskEither<DiskError, string>
  readonly copy: (from: string, to: string, overwrite: boolean) => TE.TaskEither<DiskError, void>
  readonly remove: (path: string) => TE.TaskEither<DiskError, void>
  readonly append: (path: string, text: string) => TE.TaskEither<DiskError, void>
}

const reasonOf = (error: unknown): string => {
  if (!(error instanceof Error)) return String(error)
  return getSystemErrorMap().get('errno' in error ? Number(error.errno) : 0)?.[1] ?? error.message
}

const errorOf = (error: unknown): DiskError => {
  const code = error instanceof Error && 'code' in error ? error.code : undefined
  if (code === 'ENOENT') return { _tag: 'Missing' }
  return code === 'EEXIST' ? { _tag: 'Exists' } : { _tag: 'Refused', reason: reasonOf(error) }
}

const attempt = <A>(work: () => Promise<A>): TE.TaskEither<DiskError, A> => TE.tryCatch(work, errorOf)

/** The real file system. */
export const realDisk: Disk = {
  list: (path) =>
    attempt(async () => {
      const entries = await fs.readdir(path, { withFileTypes: true })
      return entries.map((entry) => (entry.isDirectory() ? `${entry.name}/` : entry.name)).sort()
    }),
  read: (path) =>
    attempt(async () => new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(await fs.readFile(path))),
  copy: (from, to, overwrite) => attempt(() => fs.copyFile(from, to, overwrite ? 0 : constants.COPYFILE_EXCL)),
  remove: (path) => attempt(() => fs.unlink(path)),
  append: (path, text) => attempt(() => fs.appendFile(path, text)),
}
