import { type Failure, failure } from 'clip-ts'
import type { FileError } from './folder.js'
import type { JournalError } from './journal.js'

/** The message and exit code of each error. If the program gains one that is not here, it stops compiling. */
export const explain = (error: FileError | JournalError): Failure => {
  switch (error._tag) {
    case 'Refused':
      return failure(`cannot ${error.doing}: ${error.reason}`, 1)
    case 'Missing':
      return failure(`cannot ${error.doing}: no such file or directory`, 3)
    case 'Exists':
      return failure(`cannot ${error.doing}: it exists, and --force would replace it`, 4)
    case 'Unrecorded':
      return failure(explain({ ...error.cause, doing: `write to the journal ${error.path}` }).message, 5)
  }
}
