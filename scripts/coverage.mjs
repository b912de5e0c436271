// `npm run coverage [-- <path>...]`: which parts of lib/ the specs run. It prints a table, and writes pages to coverage/.
import { spawnSync } from 'node:child_process'
import { readdirSync, rmSync } from 'node:fs'

/** @param {string[]} words @param {NodeJS.ProcessEnv} env @returns {number} */
const node = (words, env = process.env) => spawnSync(process.execPath, words, { stdio: 'inherit', env }).status ?? 1

// The folders that are left out are about the files of the package and their types, not about what its code does.
const folders = readdirSync('spec').filter((name) => !['package', 'types'].includes(name))
const filters =
  process.argv.length > 2 ? process.argv.slice(2) : [...folders.map((name) => `spec/${name}/`), 'examples/']
const c8 = ['node_modules/c8/bin/c8.js', '--config', 'scripts/c8.json']
// Under this condition a program imports dist/module/, which has one file for each file of lib/.
const env = { ...process.env, NODE_OPTIONS: '--conditions=module' }

process.exitCode =
  node(['esbuild.config.mjs', '--sourcemap']) || node([...c8, process.execPath, 'scripts/test.mjs', ...filters], env)
// The raw counts of two thousand processes take more than a gigabyte.
rmSync('coverage/tmp', { recursive: true, force: true })
