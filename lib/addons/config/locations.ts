// The places where people keep config files.

import {
  type Candidates,
  type Finder,
  finder,
  isWindows,
  lacks,
  list,
  own,
  resolve,
  variableIn,
} from '../../core/internal.js'
import type { Location } from '../../index.js'
import { alternatives } from '../format/alternatives.js'
import { findRealHome, vetIn } from './vetting.js'

const isRelative = (name: unknown): boolean =>
  typeof name === 'string' && !/^([a-z][\w+.-]*:|[\\/]|~[\\/]|$)/i.test(name)

const inFolders = (folders: ReadonlyArray<string>, names: ReadonlyArray<string>): ReturnType<Candidates> => {
  const files = [...new Set(names.flatMap(alternatives))]
  return folders.map((folder) => {
    // A search makes dozens of paths at each start. So the folder is resolved once, and a simple name is just appended.
    const start = resolve(folder, '_').slice(0, -1)
    const paths = files.map((file) => (/^\.?\w[\w.-]*$/.test(file) ? start + file : resolve(folder, file)))
    return { paths, vet: vetIn(start) }
  })
}

/** The search behind `nearest`. */
export const upwards = (names: ReadonlyArray<string>): Finder =>
  finder(
    `the nearest ${list(names.map(String), 'or')}`,
    names.length > 0 && names.every(isRelative) ? [] : ["nearest takes relative names of files, such as 'app.yaml'"],
    (inquiry) => {
      const { world, needs } = inquiry
      const before = needs.length
      const { cwd = '/', home, realHome, failures } = world
      lacks(inquiry, { _tag: 'Fact', name: 'home', id: 'real', vet: findRealHome })
      if (needs.length > before || own(failures, '.') !== undefined) return []
      const plain = (path: string): string => (isWindows(cwd) ? path.toLowerCase() : path)
      const tops = [home, realHome].map((path) => path && plain(resolve(path, '.')))
      const folders: Array<string> = []
      for (let folder = resolve(cwd, '.'); !folders.includes(folder); folder = resolve(folder, '..')) {
        folders.push(folder)
        // A Windows path such as `D:a` counts from that drive's working folder, so its parent is unknown.
        if (tops.includes(plain(folder)) || /^.:(?!\\)/.test(folder)) break
      }
      return inFolders(folders, names)
    },
  )

/** The search behind `userFile`. */
export const inUserFolder = (path: string): Finder =>
  finder(
    `the user's ${String(path)}`,
    isRelative(path) ? [] : ["userFile takes a relative path, such as 'app/config.yaml'"],
    (inquiry) => {
      const { world } = inquiry
      const { cwd, home } = world
      const onWindows = isWindows(cwd ?? home)
      const name = onWindows ? 'APPDATA' : 'XDG_CONFIG_HOME'
      if (lacks(inquiry, { _tag: 'Variable', name })) return []
      const set = variableIn(world, name)
      // The XDG specification says to ignore a relative path.
      if (set && (onWindows ? isWindows(set) : set[0] === '/')) return inFolders([set], [path])
      return inFolders(home ? [resolve(home, onWindows ? 'AppData/Roaming' : '.config')] : [], [path])
    },
  )

/** A search typed as a `Location`. The public type leaves searches out, and the core recognises one by its tag. */
export const locationOf = (search: Finder): Location => search as unknown as Location

/** The first of these files in the working folder or above it, up to the home folder. `a.{json,yaml}` names two. */
export const nearest = (...names: ReadonlyArray<string>): Location => locationOf(upwards(names))

/** A file under `$XDG_CONFIG_HOME` or `~/.config`; on Windows, under `%APPDATA%`. `a.{json,yaml}` names two. */
export const userFile = (path: string): Location => locationOf(inUserFolder(path))
