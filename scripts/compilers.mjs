// Runs TypeScript 5.9 and 7, for the type specs and the benchmark. TYPESCRIPT names the folder of one to use instead.
import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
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
 * Runs the command line of TypeScript 5.9 in this process, where each project after the first finds the compiler warm.
 * @param {ReadonlyArray<string>} words @returns {Promise<string>}
 */
const inProcess = async (words) => {
  const ts = createRequire(import.meta.url)('typescript-5')
  let output = ''
  let status = -1
  // It reports its counts only through its own `sys`, so a copy would not do.
  ts.sys.write = (/** @type {string} */ text) => {
    output += text
  }
  ts.sys.exit = (/** @type {number} */ code) => {
    status = code
  }
  ts.executeCommandLine(ts.sys, () => {}, words)
  if (status !== 0 && !output.includes('error TS')) throw new Error(`tsc ended with ${status}: ${output}`)
  return output
}

/** @param {Compiler} compiler @param {ReadonlyArray<string>} words @returns {Promise<string>} */
const inChild = (compiler, words) =>
  new Promise((resolve, reject) => {
    const tsc = absolute(`${folders[compiler]}`, 'bin/tsc')
    execFile(process.execPath, [tsc, ...words], { maxBuffer: 2 ** 28, timeout: 300_000 }, (error, stdout) =>
      error && (error.killed || !stdout.includes('error TS')) ? reject(error) : resolve(stdout),
    )
  })

/**
 * What a compiler prints for a project, which is nothing when all is well. It rejects if the compiler did not run to its end.
 * @param {Compiler} compiler @param {string} project @param {ReadonlyArray<string>} flags @returns {Promise<string>}
 */
export const compile = (compiler, project, flags = []) => {
  const words = ['--project', project, '--pretty', 'false', ...flags]
  return compiler === '5.9' ? inProcess(words) : inChild(compiler, words)
}
