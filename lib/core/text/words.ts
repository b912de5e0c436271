// How things are written wherever people read them: in help, errors and docs.
import type { Origin } from '../model/origin.js'

/**
 * Text from outside, made safe for a terminal: cut if it is very long, with control and invisible characters escaped.
 */
export const tame = (text: string, limit = 120): string =>
  (text.length > limit ? `${text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')}…` : text).replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what it escapes
    /[\0-\x1f\x7f-\x9f\u200b\u200e\u200f\u2028-\u202e\u2066-\u2069\ufeff]/g,
    (character) => {
      const code = character.charCodeAt(0)
      const digits = code.toString(16).padStart(2, '0')
      return { 9: '\\t', 10: '\\n', 13: '\\r' }[code] ?? (code > 0xff ? `\\u${digits}` : `\\x${digits}`)
    },
  )

/** The text between double quotes, made safe for a terminal by `tame`. */
export const quote = (text: string): string => `"${tame(text)}"`

/** Names a variable, a file, a key in a document or a custom source; nothing for the other origins. */
export const describePlace = (place: Origin): string => {
  if (place._tag === 'Env') return `$${place.name}`
  if (place._tag === 'Config') return `${place.key} in ${place.path}`
  if (place._tag === 'File') return `the file ${place.path}`
  return place._tag === 'Custom' ? place.id : ''
}

/** Joins items as a sentence does: `a`, `a or b`, `a, b or c`. */
export const list = (items: ReadonlyArray<string>, conjunction: string): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`

/** The program's name and a path of commands, as typed. */
export const invocation = (program: string, path: string): string => (path ? `${program} ${path}` : program)

/** The hint that lists suggestions, if there are any. */
export const didYouMean = (
  suggestions: ReadonlyArray<string>,
  paint: (word: string) => string = String,
): Array<string> =>
  suggestions.length > 0
    ? [
        `Did you mean ${list(
          suggestions.map((word) => paint(word)),
          'or',
        )}?`,
      ]
    : []
