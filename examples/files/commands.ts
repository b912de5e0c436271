import {
  arg,
  asRepeated,
  asRequired,
  command,
  flag,
  value,
  withAction,
  withAlias,
  withArg,
  withDefault,
  withFlag,
  withOutput,
  withShort,
  withSummary,
  write,
} from 'clip-ts'
import { pipe } from 'fp-ts/lib/function.js'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { inFolder } from './folder.js'

/** `files copy <from> <to>` */
export const copy = command.new(
  'copy',
  withSummary('Copy a file'),
  withAlias('cp'),
  withFlag(flag.boolean('force', withShort('f'), withSummary('Replace the copy if it exists'))),
  withArg(
    arg.new('from', value.path, withSummary('The file')),
    arg.new('to', value.path, withSummary('The name of the copy')),
  ),
  withAction(({ from, to, force }) =>
    pipe(
      inFolder((folder) => folder.copy(from, to, force)),
      RTE.as({ from, to }),
    ),
  ),
  withOutput(({ from, to }) => `copied ${from} to ${to}`),
)

/** `files delete <paths>...` */
export const remove = command.new(
  'delete',
  withSummary('Delete files, stopping at the first failure'),
  withAlias('rm'),
  withArg(arg.new('paths', value.path, asRepeated, asRequired, withSummary('The files'))),
  withAction(({ paths }) =>
    pipe(
      paths,
      RTE.traverseSeqArrayWithIndex((at, path) =>
        pipe(
          inFolder((folder) => folder.remove(path)),
          RTE.mapLeft((error) =>
            at === 0 ? error : { ...error, doing: `${error.doing} after deleting ${paths.slice(0, at).join(', ')}` },
          ),
        ),
      ),
      RTE.as(paths),
    ),
  ),
  withOutput((paths) => paths.map((path) => `deleted ${path}`).join('\n')),
)

/** `files read <path>`, which writes for itself so that no line end is added. */
export const read = command.new(
  'read',
  withSummary('Print a text file'),
  withArg(arg.new('path', value.path, withSummary('The file'))),
  withAction(({ path }) =>
    pipe(
      inFolder((folder) => folder.read(path)),
      RTE.flatMap(write),
    ),
  ),
)

/** `files list [<path>]` */
export const list = command.new(
  'list',
  withSummary('List a folder'),
  withAlias('ls'),
  withFlag(flag.boolean('all', withShort('a'), withSummary('Include names that start with a dot'))),
  withArg(arg.new('path', value.path, withDefault('.'), withSummary('The folder'))),
  withAction(({ path, all }) =>
    pipe(
      inFolder((folder) => folder.list(path)),
      RTE.map((names) => names.filter((name) => all || !name.startsWith('.'))),
    ),
  ),
  withOutput((names) => names.join('\n')),
)
