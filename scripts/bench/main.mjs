// `npm run bench [part...]`: installs the packed package beside its peers in a new folder and prints Markdown tables.
import { execFileSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { formats } from './formats.mjs'
import { growth } from './growth.mjs'
import { lazy } from './lazy.mjs'
import { large, rates, scale } from './parsing.mjs'
import { running } from './running.mjs'
import { table } from './sampling.mjs'
import { config, shipped, size, startup } from './startup.mjs'
import { types } from './types.mjs'

const parts = { startup, shipped, lazy, config, rates, scale, large, size, types, formats, growth, running }
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts)
const unknown = chosen.find((name) => !Object.hasOwn(parts, name))
if (unknown) throw new Error(`no part is named ${unknown}; there are: ${Object.keys(parts).join(', ')}`)

/** @param {string} cwd @param {string[]} argv @returns {string} */
const npm = (cwd, ...argv) => execFileSync('npm', [...argv, '--silent'], { cwd, encoding: 'utf8' }).trim()

const folder = mkdtempSync(join(tmpdir(), 'clip-ts-bench-'))
try {
  cpSync('scripts/bench', folder, { recursive: true })
  npm(folder, 'ci')
  npm(folder, 'install', '--no-save', `./${npm('.', 'pack', '--pack-destination', folder).split('\n').pop()}`)
  console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}`)
  for (const name of chosen) console.log(`\n## ${name}\n\n${table(await parts[name](folder))}`)
} finally {
  rmSync(folder, { recursive: true, force: true })
}
