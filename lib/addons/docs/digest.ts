import { redact } from '../../core/internal.js'

/** Eight hexadecimal digits that change with some words, by FNV-1a. The credentials of a URL do not count. */
export const digestOf = (words: ReadonlyArray<string>): string => {
  let hash = 0x811c9dc5
  for (const byte of new TextEncoder().encode(JSON.stringify(words.map(redact))))
    hash = Math.imul(hash ^ byte, 0x01000193)
  return (hash >>> 0).toString(16).padStart(8, '0')
}
