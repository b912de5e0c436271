import type { Tagged } from './tagged.js'

/** Something that the user should know, although the command runs. */
export type Warning =
  | Tagged<'Deprecated', { name: string; label: string; message: string }>
  /** A key that nothing reads. With `line` and `message` it is a line of a `.env` file that has no key, or with only `message` a file that lost to a rival, and `key` is empty. */
  | Tagged<
      'UnknownKey',
      { source: string; key: string; suggestions: ReadonlyArray<string>; line?: number; message?: string }
    >
  /** A file that is not UTF-8. With `line` and `message` it is one value of a `.env` file that may not be read as it was meant. */
  | Tagged<'GuessedEncoding', { source: string; line?: number; message?: string }>
