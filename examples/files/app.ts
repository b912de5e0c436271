import {
  asAdvanced,
  asHidden,
  command,
  flag,
  printError,
  value,
  withAfter,
  withBefore,
  withCommand,
  withDefault,
  withGlobalFlag,
  withProvide,
  withRecover,
  withShort,
  withSummary,
  withWrap,
} from 'clip-ts'
import { withCompletion } from 'clip-ts/completion'
import { left } from 'fp-ts/lib/Either.js'
import { isNone } from 'fp-ts/lib/Option.js'
import { copy, list, read, remove } from './commands.js'
import { explain } from './explain.js'
import { openFolder } from './folder.js'
import { journaled } from './journal.js'

/** A file manager. It touches nothing but the `disk` that the runner is given. */
export const app = command.new(
  'files',
  withSummary('Copy, delete, read and list files'),
  withGlobalFlag(
    flag.new('directory', value.path, withShort('C'), withDefault('.'), withSummary('Count paths from this folder')),
    flag.boolean('dry-run', withShort('n'), withSummary('Skip every change')),
    flag.new('journal', value.path, asAdvanced, withSummary('Add the outcome to this file')),
    flag.boolean('debug', asHidden),
  ),
  withProvide(({ directory, dryRun }) => openFolder(directory, dryRun)),
  withBefore(({ debug, directory }, { command }) =>
    debug ? printError(`running ${command} in ${directory}`) : undefined,
  ),
  withWrap((next, { journal, dryRun }, { command }) =>
    isNone(journal) || dryRun ? next : journaled(next, journal.value, command),
  ),
  withAfter(({ dryRun }) => (dryRun ? printError('dry run: nothing was changed') : undefined)),
  withCommand(copy, remove, read, list),
  withRecover((error) => left(explain(error))),
  withCompletion,
)
