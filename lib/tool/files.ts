// The files that the command reads and writes. A build puts a mark in the files that it writes, and replaces no others.
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs'
import { basename, dirname, extname, join, relative } from 'node:path'
import type { Destination, Output } from './link.js'

const markStart = '// Written by clip-ts build for '

/** The comment that marks each file of a build. `path` is the file that starts the built program. */
export const markOf = (path: string): string => `${markStart}${JSON.stringify(basename(path))}`

/** The real path of a file that has to exist. */
export const realFile = (path: string): string => {
  if (!existsSync(path)) throw new Error(`cannot read ${path}: no such file`)
  if (statSync(path).isDirectory()) throw new Error(`cannot read ${path}: it is a folder, not a file`)
  return realpathSync(path)
}

/** The text of a file that has to exist, also in the UTF-16 that PowerShell's `>` writes. */
export const readText = (path: string): string => {
  realFile(path)
  const bytes = readFileSync(path)
  return new TextDecoder(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8').decode(bytes)
}

const formatIn = (folder: string): Destination['format'] => {
  const manifest = join(folder, 'package.json')
  if (existsSync(manifest)) return JSON.parse(readText(manifest)).type === 'module' ? 'esm' : 'cjs'
  return dirname(folder) === folder ? 'cjs' : formatIn(dirname(folder))
}

/** How Node reads the script at an absolute path. */
export const formatOf = (path: string): Destination['format'] =>
  extname(path) === '.mjs' ? 'esm' : extname(path) === '.cjs' ? 'cjs' : formatIn(dirname(path))

/** Whether a build wrote this file. */
export const isBuilt = (path: string, mark = markStart): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() === true &&
  readFileSync(path, 'utf8')
    .split('\n', 2)
    .some((line) => line.startsWith(mark))

/** Writes a build in place of the last one. If any of its files would replace something else, it writes none. */
export const replaceBuild = (first: string, outputs: ReadonlyArray<Output>, sources: ReadonlyArray<string>): void => {
  const folder = dirname(first)
  const isOwn = (path: string): boolean => isBuilt(path.replace(/\.map$/, ''), markOf(first))
  const isSource = (path: string): boolean => sources.includes(realpathSync(path))
  const isMap = (path: string): boolean => path.endsWith('.map') && /^\{\s*"version": ?3,/.test(readText(path))
  for (const { path } of outputs.filter((output) => existsSync(output.path))) {
    const name = relative('.', path)
    if (statSync(path).isDirectory()) throw new Error(`cannot write ${name}: it is a folder`)
    if (isSource(path)) throw new Error(`cannot write ${name}: it is a source file of the program`)
    if (!isOwn(path) && !isMap(path))
      throw new Error(`cannot write ${name}: it is not from a build of this name. Remove it, or choose another --out`)
  }
  mkdirSync(folder, { recursive: true })
  const stale = readdirSync(folder)
    .filter((name) => name.startsWith(`${basename(first)}.`))
    .map((name) => join(folder, name))
    .filter((path) => isOwn(path) && !isSource(path) && !outputs.some((output) => output.path === path))
  for (const { path, text } of outputs) writeFileSync(path, text)
  for (const path of stale) rmSync(path)
  chmodSync(first, statSync(first).mode | 0o111)
}
