// The values that ask the World what is at a path.

import * as E from 'fp-ts/lib/Either.js'
import { type Indexed, remember } from '../model/memory.js'
import type { WorldView } from '../model/need.js'
import { own } from '../model/record.js'
import type { ValueCodec } from '../model/value.js'
import { chained, codec } from './codec.js'
import { isWindows, path, resolve } from './path.js'
import { refuse, refuseVerbatim } from './refusal.js'

type Kind = 'file' | 'directory'

/** What is at an absolute path. A folder is there if anything is in it, or if it is the working or home folder. */
export const kindAt = (world: Indexed, address: string): Kind | undefined => {
  const { kinds, files, cwd = '/', home } = world
  const known = own(kinds, address)
  if (known) return known
  const plain = (text: string): string => {
    const whole = resolve(resolve(cwd, home ? text.replace(/^~(?=$|[\\/])/, () => home) : text), '.')
    return `${isWindows(cwd) ? whole.toLowerCase().replaceAll('\\', '/') : whole}/`.replace(/\/+$/, '/')
  }
  return remember(world.indexes, 'kinds', () => {
    const index = new Map<string, Kind>()
    // The keys are reversed so that the first of several wins.
    for (const key of [...Object.keys({ ...kinds, ...files }), cwd, home ?? cwd].reverse()) {
      const whole = plain(key)
      for (const { index: at } of whole.matchAll(/\//g)) index.set(whole.slice(0, at + 1), 'directory')
      index.set(whole, own(kinds, key) ?? (own(files, key) === undefined ? 'directory' : 'file'))
    }
    return index
  }).get(plain(address))
}

const existing = (kind: Kind, noun: string, other: string): ValueCodec<string> =>
  codec(
    kind,
    { expected: `an existing ${noun}`, placeholder: kind, kind: 'path' },
    path.is,
    chained(path, (typed, surroundings) => {
      // The surroundings of a parse are its World.
      const world: WorldView = surroundings
      if (world.anyPath) return E.right(typed)
      const name = resolve(world.cwd ?? '/', typed)
      if (world.lacks?.({ _tag: 'Kind', name })) return undefined
      const found = kindAt(world, name)
      // The operating system finds no file at a path that ends in a separator.
      if (found === 'file' && (isWindows(name) ? /[/\\]$/ : /\/$/).test(typed)) return undefined
      if (found) return found === kind ? E.right(typed) : refuse(`a ${noun}, not a ${other}`)
      const failure = own(world.failures, name) ?? own(world.failures, typed)
      // A host without `kindOf` can still show a file by reading it.
      if (kind === 'file' && !failure) world.lacks?.({ _tag: 'File', name })
      return failure ? refuseVerbatim(failure) : undefined
    }),
  )

/** A path, read like `value.path`, at which the World has a file. */
export const file: ValueCodec<string> = /* @__PURE__ */ existing('file', 'file', 'folder')

/** A path, read like `value.path`, at which the World has a folder. */
export const directory: ValueCodec<string> = /* @__PURE__ */ existing('directory', 'folder', 'file')
