import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'

/**
 * A user's project with these files, in a folder that goes when the process ends. clip-ts is a copy in its
 * node_modules, so only what the package exports can be reached.
 */
export const project = (files: Record<string, string> = {}, options: object = {}): string => {
  const folder = mkdtempSync(join(tmpdir(), 'clip-ts-types-'))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  mkdirSync(join(folder, 'node_modules'))
  for (const path of ['dist', 'package.json'])
    cpSync(path, join(folder, 'node_modules/clip-ts', path), { recursive: true })
  for (const name of ['fp-ts', 'io-ts', '@types'])
    symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction')
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    lib: ['es2023'],
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
    ...options,
  }
  const settings = { 'package.json': '{ "type": "module" }', 'tsconfig.json': JSON.stringify({ compilerOptions }) }
  for (const [name, text] of Object.entries({ ...settings, ...files })) writeFileSync(join(folder, name), text)
  return folder
}
