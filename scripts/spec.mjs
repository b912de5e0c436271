// `npm run spec -- [--watch] <path>...`: runs some specs with no more of a build than they need.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync, watch } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'

const { values, positionals: filters } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true })

/** @param {string} folder @returns {string[]} */
const pathsIn = (folder) => [folder, ...readdirSync(folder, { recursive: true }).map((path) => join(folder, `${path}`))]

/** When any of these last changed, or 0 if none is there. @param {string[]} paths @returns {number} */
const changedAt = (...paths) =>
  Math.max(...paths.map((path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0))

/** @param {string[]} words @returns {number} */
const node = (...words) => spawnSync(process.execPath, words, { stdio: 'inherit' }).status ?? 1

// The specs in these folders read the declarations or the shortened files, which a draft leaves out.
const needsRelease = ['spec/manual', 'spec/package', 'spec/types']
  .flatMap(pathsIn)
  .some((path) => path.endsWith('.spec.ts') && (filters.length === 0 || filters.some((text) => path.includes(text))))

/** Builds what is out of date, runs the specs, and gives the exit code. @returns {number} */
const runOnce = () => {
  // The command is the last file that any build writes.
  const isStale = changedAt(...pathsIn('lib'), ...pathsIn('scripts/build')) >= changedAt('dist/bin.js')
  const built = needsRelease ? node('esbuild.config.mjs') : isStale ? node('esbuild.config.mjs', '--draft') : 0
  return built || node('scripts/test.mjs', ...filters)
}

if (values.watch) {
  let timer
  /** Waits a moment, as one save may be several events. @returns {void} */
  const runSoon = () => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      runOnce()
      console.log('Waiting for a change.')
    }, 50)
  }
  for (const folder of ['lib', 'spec', 'examples']) watch(folder, { recursive: true }, runSoon)
  runSoon()
} else process.exitCode = runOnce()
