import * as E from 'fp-ts/lib/Either.js'
import type { Decoded, Surroundings, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'

/** Whether an absolute folder is one of Windows: on a drive, or on a share. */
export const isWindows = (folder = ''): boolean => /^(?:[a-z]:|\\\\)/i.test(folder)

const normalize = (path: string, separator: string): string => {
  const segments: Array<string> = []
  for (const segment of path.split(separator)) {
    if (segment === '..') segments.pop()
    else if (segment && segment !== '.') segments.push(segment)
  }
  return separator + segments.join(separator)
}

/** A Windows path as its drive or share, which may be empty, and the rest. */
const splitDevice = (path: string): readonly [string, string] => {
  const [, device = '', rest = ''] =
    /^([a-z]:|\\\\(?:[?.]\\UNC\\)?[^\\]+\\+[^\\]+)?(.*)/is.exec(path.replaceAll('/', '\\')) ?? []
  return [device.replace(/(?<=[^\\]\\)\\+/, ''), rest]
}

/** Resolves a path from a folder, whose own spelling tells whether the rules of Windows apply. */
export const resolve = (folder: string, path: string): string => {
  if (!isWindows(folder)) return path[0] === '/' ? path : normalize(`${folder}/${path}`, '/')
  const [base, start] = splitDevice(folder)
  const [named, rest] = splitDevice(path)
  const device = named || base
  const continues = rest[0] !== '\\' && device.toLowerCase() === base.toLowerCase() && named[0] !== '\\'
  const whole = continues ? `${start}\\${rest}` : rest
  // `D:a` counts from the working folder of that drive, which only the system knows.
  if (whole[0] !== '\\' && device[1] === ':') return device + (continues ? start + rest : `.\\${rest}`)
  return device + normalize(whole, '\\')
}

/** A path that means the same from any folder: a URL, or one with both a drive or share and a root. */
const standsAlone = (word: string, folder: string): boolean =>
  /^https?:\/\//i.test(word) || (isWindows(folder) && /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/]+[\\/]+[^\\/])/i.test(word))

const isPathText = (input: unknown): boolean => typeof input === 'string' && input !== '' && !input.includes('\0')

/** Expands a leading `~`, and resolves any other relative path from `folder` if there is one. A URL stays as it is. */
export const readPath = (word: string, surroundings: Surroundings): Decoded<string> => {
  const { folder } = surroundings
  // A backslash is an ordinary character of a name, except on Windows.
  const isAtHome = /^~(?:$|\/)/.test(word) || (word.startsWith('~\\') && isWindows(surroundings.home))
  if (!isAtHome) return E.right(folder && !standsAlone(word, folder) ? resolve(folder, word) : word)
  const { home } = surroundings
  if (!home) return refuse('a full path, as the home folder is unknown')
  return E.right(word === '~' ? home : home.replace(/[\\/]$/, '') + word.slice(1))
}

/** A file's path. A leading `~` is expanded, and a relative path in a config file starts from that file's folder. */
export const path: ValueCodec<string> = /* @__PURE__ */ codec(
  'path',
  { expected: 'a path', placeholder: 'path', kind: 'path' },
  isPathText,
  (word, surroundings) => {
    // No file name on Windows holds a quote. A word that does comes from a line such as `"C:\my dir\" --force`: the
    // backslash escapes the closing quote, and the flag becomes part of the path.
    if (word.includes('"') && isWindows(surroundings.cwd))
      return refuse('a path with no " in it; a \\ before a closing quote escapes it, so leave that \\ out')
    return isPathText(word) ? readPath(word, surroundings) : undefined
  },
)
