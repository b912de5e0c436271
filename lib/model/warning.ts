import type { Tagged } from './tagged.js'

/** Something that the user should know, although the command runs. */
export type Warning =
  | Tagged<'Deprecated', { name: string; label: string; message: string }>
  | Tagged<'UnknownKey', { source: string; key: string; suggestions: ReadonlyArray<string> }>
  | Tagged<'GuessedEncoding', { source: string }>
