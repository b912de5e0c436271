import type { Tagged } from './tagged.js'

/** Something that the user should know, although the command runs. */
export type Warning =
  | Tagged<'Deprecated', { name: string; label: string; message: string }>
  /**
   * A key that nothing reads. In two other cases `key` is empty and there is a `message`: a `line` of a `.env` file
   * that sets nothing, and a file that is ignored because another one in its folder is used.
   */
  | Tagged<
      'UnknownKey',
      { source: string; key: string; suggestions: ReadonlyArray<string>; line?: number; message?: string }
    >
  /**
   * A file that is not UTF-8. With `line` and `message`, it is about one value in a `.env` file instead, which may not
   * have been read as it was meant.
   */
  | Tagged<'GuessedEncoding', { source: string; line?: number; message?: string }>
