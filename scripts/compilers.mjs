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

/** The parsed files of TypeScript 5.9's own library, which all projects share. */
const parsed = new Map()

/**
 * What `tsc` of 5.9 prints, worked out in this process, where each project after the first finds the compiler warm.
 * @param {string} project @param {boolean} counting @returns {string}
 */
const inProcess = (project, counting) => {
  const ts = createRequire(import.meta.url)('typescript-5')
  const path = absolute(project, project.endsWith('.json') ? '' : 'tsconfig.json')
  const { options, fileNames, errors } = ts.getParsedCommandLineOfConfigFile(path, {}, ts.sys)
  const host = { ...ts.createCompilerHost(options), jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors }
  const { getSourceFile } = host
  host.getSourceFile = (/** @type {string} */ file, /** @type {object} */ how) => {
    if (!file.startsWith(host.getDefaultLibLocation())) return getSourceFile(file, how)
    if (!parsed.has(file)) parsed.set(file, getSourceFile(file, how))
    return parsed.get(file)
  }
  const program = ts.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors })
  const found = ts.sortAndDeduplicateDiagnostics([...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics])
  return ts.formatDiagnostics(found, host) + (counting ? `Instantiations: ${program.getInstantiationCount()}\n` : '')
}

/** @param {Compiler} compiler @param {string} project @param {boolean} counting @returns {Promise<string>} */
const inChild = (compiler, project, counting) =>
  new Promise((resolve, reject) => {
    const words = [
      ...[absolute(`${folders[compiler]}`, 'bin/tsc'), '--project', project, '--pretty', 'false'],
      ...(counting ? ['--extendedDiagnostics'] : []),
      // Each of its threads would work out the shared types again.
      ...(compiler === '7' ? ['--singleThreaded'] : []),
    ]
    execFile(process.execPath, words, { maxBuffer: 2 ** 28, timeout: 300_000 }, (error, stdout) =>
      error && (error.killed || !stdout.includes('error TS')) ? reject(error) : resolve(stdout),
    )
  })

/**
 * What a compiler prints for a project, which is nothing when all is well. With `counting`, a line gives the number of
 * instantiations. It rejects if the compiler did not run to its end.
 * @param {Compiler} compiler @param {string} project @param {{ counting?: boolean }} options @returns {Promise<string>}
 */
export const compile = async (compiler, project, { counting = false } = {}) =>
  compiler === '5.9' ? inProcess(project, counting) : inChild(compiler, project, counting)
