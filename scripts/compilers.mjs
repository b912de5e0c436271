// Runs the oldest and the newest supported TypeScript, for the type specs and the benchmark.
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'

const packages = { 5.9: 'typescript-5', 7: 'typescript' }

/** @typedef {'5.9' | '7'} Compiler */

/** @type {ReadonlyArray<Compiler>} */
export const compilers = ['5.9', '7']

/**
 * What a compiler prints for a project, which is nothing when all is well. It rejects if the compiler did not run to its end.
 * @param {Compiler} compiler @param {string} project @param {ReadonlyArray<string>} flags @returns {Promise<string>}
 */
export const compile = (compiler, project, flags = []) =>
  new Promise((resolve, reject) => {
    const tsc = fileURLToPath(new URL(`../node_modules/${packages[compiler]}/bin/tsc`, import.meta.url))
    const words = [tsc, '--project', project, '--pretty', 'false', ...flags]
    execFile(process.execPath, words, { maxBuffer: 2 ** 28, timeout: 300_000 }, (error, stdout) =>
      error && (error.killed || !stdout.includes('error TS')) ? reject(error) : resolve(stdout),
    )
  })
