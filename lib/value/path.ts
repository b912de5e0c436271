import { right } from '../model/data.js'
import type { Decoded, Surroundings, ValueCodec } from '../model/value.js'
import { codec } from './codec.js'
import { refuse } from './refusal.js'

/** Resolves a path from an absolute folder. The folder's own spelling tells whether the rules of Windows apply. */
const resolve = (folder: string, path: string): string => {
  const [windowsRoot] = /^(?:[a-z]:|\\\\[^\\]+\\[^\\]+)/i.exec(folder) ?? []
  if ((windowsRoot ? /^(?:[\\/]|[a-z]:)/i : /^\//).test(path)) return path
  const root = windowsRoot ?? ''
  const segments: Array<string> = []
  for (const segment of `${folder.slice(root.length)}/${path}`.split(windowsRoot ? /[\\/]/ : '/')) {
    if (segment === '..') segments.pop()
    else if (segment && segment !== '.') segments.push(segment)
  }
  const separator = windowsRoot && folder.includes('\\') ? '\\' : '/'
  return root + separator + segments.join(separator)
}

const isPath = (input: unknown): boolean => typeof input === 'string' && input !== '' && !input.includes('\0')

/** Expands a leading `~`, and resolves any other relative path from `folder` if there is one. A URL stays as it is. */
export const readPath = (word: string, { home, folder }: Surroundings): Decoded<string> => {
  // A backslash is an ordinary character of a name, except on Windows.
  const isAtHome = /^~(?:$|\/)/.test(word) || (word.startsWith('~\\') && home?.includes('\\'))
  if (!isAtHome) return right(folder && !/^https?:\/\//i.test(word) ? resolve(folder, word) : word)
  if (!home) return refuse('a full path, as the home folder is unknown')
  return right(word === '~' ? home : home.replace(/[\\/]$/, '') + word.slice(1))
}

/** A file's path. A leading `~` is expanded, and a relative path in a config file starts from that file's folder. */
export const path: ValueCodec<string> = /* @__PURE__ */ codec(
  'path',
  { expected: 'a path', placeholder: 'path', kind: 'path' },
  isPath,
  (word, surroundings) => (isPath(word) ? readPath(word, surroundings) : undefined),
)
