// How things are written wherever people read them: in help, errors and docs.
import type { Origin } from '../source/origin.js'

/** A word as a POSIX shell needs it typed. */
export const shellWord = (word: string): string =>
  /^(~\/)?[\w%+,./:=@\u00a1-\uffff-]+$/.test(word) && !/\s/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`

/** Names a variable, a file, a key in a document or a custom source; nothing for the other origins. */
export const describePlace = (place: Origin): string =>
  place._tag === 'Env'
    ? `$${place.name}`
    : place._tag === 'Config'
      ? `${place.key} in ${place.path}`
      : place._tag === 'File'
        ? `the file ${place.path}`
        : place._tag === 'Custom'
          ? place.id
          : ''

/** `a`, `a or b`, `a, b or c`. */
export const list = (items: ReadonlyArray<string>, conjunction: string): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`

/** The program's name and a path of commands, as typed. */
export const invocation = (program: string, path: string): string => (path ? `${program} ${path}` : program)
