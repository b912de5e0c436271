import assert from 'node:assert/strict'
import { cpSync, mkdirSync, mkdtempSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { type Ended, start } from '../support/child.js'
import { temporaryFolder } from '../support/machine.js'
import { manifest } from '../support/manifest.js'

const bin = resolve(manifest.bin['clip-ts'])

let scratch: string | undefined

/** A new empty folder. */
export const newFolder = (): string => {
  scratch ??= temporaryFolder()
  return mkdtempSync(join(scratch, 'folder-'))
}

/** Writes files, given by their paths in a folder. */
export const writeAll = (folder: string, files: Readonly<Record<string, string | Uint8Array>>): void => {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
}

/** A project with these files, to which clip-ts and its peers are linked. */
export const projectOf = (files: Readonly<Record<string, string | Uint8Array>>): string => {
  const folder = newFolder()
  writeAll(folder, { 'package.json': '{ "type": "module" }', ...files })
  mkdirSync(join(folder, 'node_modules'), { recursive: true })
  symlinkSync(resolve('.'), join(folder, 'node_modules/clip-ts'), 'junction')
  for (const name of ['fp-ts', 'io-ts'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction')
  return folder
}

/** Runs the `clip-ts` command in a folder. */
export const tool = (cwd: string, ...words: ReadonlyArray<string>): Promise<Ended> =>
  start([process.execPath, bin, ...words], { cwd }).ended

let lonely: string | undefined

/** Runs a copy of the command that has no esbuild. */
export const withoutEsbuild = (cwd: string, ...words: ReadonlyArray<string>): Promise<Ended> => {
  if (!lonely) {
    lonely = newFolder()
    const filter = (path: string): boolean => !path.endsWith('.ts')
    for (const name of ['dist', 'package.json']) cpSync(name, join(lonely, name), { recursive: true, filter })
  }
  return start([process.execPath, join(lonely, manifest.bin['clip-ts']), ...words], { cwd }).ended
}

/** Builds a program into a new folder with no node_modules, and gives the path of its first file. */
export const built = async (cwd: string, entry: string, name: string, ...flags: Array<string>): Promise<string> => {
  const out = join(newFolder(), name)
  const { code, stderr } = await tool(cwd, 'build', entry, '--out', out, ...flags)
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  return out
}
