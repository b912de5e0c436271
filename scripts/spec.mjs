// `npm run spec -- [--watch] <path>...`: runs some specs with no more of a build than they need.
import { spawnSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join, normalize } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'

const { values, positionals } = parseArgs({ options: { watch: { type: 'boolean' } }, allowPositionals: true })
const filters = positionals.map((text) => normalize(text))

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

/** All that a build reads. @returns {string[]} */
const sources = () => ['package.json', 'esbuild.config.mjs', ...pathsIn('lib'), ...pathsIn('scripts/build')]

/** Builds what is out of date, runs the specs, and gives the exit code. @returns {number} */
const runOnce = () => {
  // The command is the last file that any build writes.
  const isStale = changedAt(...sources()) >= changedAt('dist/bin.js')
  const built = needsRelease ? node('esbuild.config.mjs') : isStale ? node('esbuild.config.mjs', '--draft') : 0
  return built || node('scripts/test.mjs', ...filters)
}

if (!values.watch) process.exit(runOnce())

// It polls, as Node 20's recursive `watch` loses a file that an editor saves by renaming another.
for (let seen = 0; ; await sleep(200)) {
  const latest = changedAt(...sources(), ...pathsIn('spec'), ...pathsIn('examples'))
  if (latest === seen) continue
  seen = latest
  runOnce()
  console.log('Waiting for a change.')
}
