// Runs TypeScript 5.9 and 7, for the type specs and the benchmark. TYPESCRIPT names the folder of one to use instead.
import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { resolve as absolute } from 'node:path'
import { fileURLToPath } from 'node:url'

/** @typedef {string} Compiler */

/** @param {string} name @returns {string} */
const installed = (name) => fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url))

const { TYPESCRIPT } = process.env

/** @type {Readonly<Record<Compiler, string>>} */
const folders = TYPESCRIPT
  ? { [JSON.parse(readFileSync(absolute(TYPESCRIPT, 'package.json'), 'utf8')).version]: TYPESCRIPT }
  : { 5.9: installed('typescript-5'), 7: installed('typescript') }

/** @type {ReadonlyArray<Compiler>} */
export const compilers = Object.keys(folders).sort()

/**
 * What a compiler prints for a project, which is nothing when all is well. It rejects if the compiler did not run to its end.
 * @param {Compiler} compiler @param {string} project @param {ReadonlyArray<string>} flags @returns {Promise<string>}
 */
export const compile = (compiler, project, flags = []) =>
  new Promise((resolve, reject) => {
    const tsc = absolute(`${folders[compiler]}`, 'bin/tsc')
    const words = [tsc, '--project', project, '--pretty', 'false', ...flags]
    execFile(process.execPath, words, { maxBuffer: 2 ** 28, timeout: 300_000 }, (error, stdout) =>
      error && (error.killed || !stdout.includes('error TS')) ? reject(error) : resolve(stdout),
    )
  })
