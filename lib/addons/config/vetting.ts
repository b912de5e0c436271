// What a search asks of the real disk before it trusts a file. A host that is not the real one has no `disk`.

import { type Disk, type FileStatus, type FullHost, resolve, type Vetted } from '../../core/internal.js'

type Vet = NonNullable<Vetted['vet']>

const quietly = { throwIfNoEntry: false } as const

// The bits of a mode that tell the kind of a file, and their values for three kinds.
const [kindBits, regular, folder, device] = [0o170000, 0o100000, 0o040000, 0o020000]
const writableByAll = 0o002

/** Whether reading it cannot block. People put `/dev/null` in the place of a file to have an empty one. */
const isReadable = ({ fs }: Disk, { mode, rdev }: FileStatus): boolean =>
  [regular, folder].includes(mode & kindBits) ||
  ((mode & kindBits) === device && rdev === fs.statSync('/dev/null', quietly)?.rdev)

/** Whether a file's owner is root, the owner of the working folder, the user, or whoever called `sudo`. */
const isTrusted = ({ fs, user }: Disk, { env, cwd = '/' }: FullHost, uid: number): boolean =>
  !user ||
  uid === 0 ||
  uid === fs.statSync(cwd, quietly)?.uid ||
  uid === user() ||
  (user() === 0 && env?.SUDO_UID === String(uid))

/**
 * Whether another user could have planted a path. Each step from the folder that is searched counts, since a name such
 * as `.config/app.yaml` could be planted with its folder, and so does both a link and what it leads to.
 */
const isPlanted = (disk: Disk, host: FullHost, searched: string, path: string): boolean => {
  const { statSync, lstatSync } = disk.fs
  for (let step = path; step.length > searched.length; step = resolve(step, '..')) {
    const isOpen = (statSync(resolve(step, '..'), quietly)?.mode ?? 0) & writableByAll
    const owners = isOpen ? [lstatSync(step, quietly), statSync(step, quietly)] : []
    if (owners.some((status) => status && !isTrusted(disk, host, status.uid))) return true
  }
  return false
}

/** Vets the files in a folder that is searched. One of another user is still read, to see if it is worth a warning. */
export const vetIn =
  (searched: string): Vet =>
  (path, host, world) => {
    const passOver = (why: string): void => {
      world.passedOver = { ...world.passedOver, [path]: why }
    }
    try {
      const disk = host.disk?.()
      const status = disk?.fs.statSync(path, quietly)
      // A file that turns up after this look has not been vetted, so it must not be read.
      if (!disk || !status) return disk?.readFile !== host.readFile
      if (!isReadable(disk, status)) {
        passOver('it is not a regular file')
        return false
      }
      if ((status.mode & kindBits) === regular && isPlanted(disk, host, searched, path))
        passOver('another user owns it, in a folder that all may write to')
    } catch {
      // Reading the file will tell what is wrong. Deno also throws where it may not say who the user is.
    }
    return true
  }

/** Finds where the home folder really is. The path of the working folder has no links, so a search has to compare that. */
export const findRealHome: Vet = (_, host, world) => {
  try {
    const { home, disk } = host
    const real = home && disk?.().fs.realpathSync(home)
    if (real && real !== home) world.realHome = real
  } catch {
    // A home folder that is not there is on no path.
  }
  return false
}
