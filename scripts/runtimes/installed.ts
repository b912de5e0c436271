// The packed package, installed as its users install it.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { temporaryFolder } from '../../spec/support/machine.js'

/** The path of something that is installed for these checks alone. */
export const tool = (path: string): string => resolve('scripts/runtimes/node_modules', path)

/** Runs a command that has to succeed, and gives its output. */
export const must = (cwd: string, file: string, ...args: ReadonlyArray<string>): string => {
  const { status, stdout, stderr, error } = spawnSync(file, args, { cwd, encoding: 'utf8', timeout: 1_200_000 })
  if (status !== 0) throw new Error(`${file} ${args.join(' ')} failed: ${error ?? status}\n${stdout}${stderr}`)
  return stdout
}

/** The folder that holds all that these checks make. */
export const scratch = temporaryFolder()

must('.', 'npm', 'pack', '--pack-destination', scratch)

/** What `npm pack` gives. */
export const tarball = join(scratch, `${readdirSync(scratch)[0]}`)

/** A new project with nothing in it. */
export const emptyProject = (name: string): string => {
  const folder = join(scratch, name)
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  return folder
}

/** A project that has installed the tarball, with the example in it. */
export const project = emptyProject('packed')
must(project, 'npm', 'install', '--prefer-offline', tarball)
cpSync('scripts/runtimes/example.mjs', join(project, 'example.mjs'))

/** The files of the package, as a project has them. */
export const filesIn = (folder: string): Array<string> =>
  readdirSync(join(folder, 'node_modules/clip-ts'), { recursive: true, encoding: 'utf8' }).sort()
