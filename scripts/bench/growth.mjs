// What ten times the input costs each reader and writer. `node scripts/bench/growth.mjs [text...]` takes one round of
// the cases whose names hold any of these texts, on the package that is built in the working folder.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { interleave, median, ratio, runNode, table } from './sampling.mjs'

/** A sample that takes more milliseconds is stopped, and its figures are `Infinity`. */
const patience = 20_000

/** @param {string} folder @param {string} name @param {string} count @returns {{ time: number, bytes: number }} */
const sample = (folder, name, count) => {
  const options = { cwd: folder, env: {}, encoding: 'utf8', timeout: patience, killSignal: 'SIGKILL' }
  const { status, stdout, stderr, error } = spawnSync(process.execPath, ['growth/sample.mjs', name, count], options)
  if (error?.code === 'ETIMEDOUT') return { time: Infinity, bytes: Infinity }
  if (status !== 0) throw new Error(`${name} failed for ${count}:\n${stderr}`)
  return JSON.parse(stdout)
}

/** @param {string} folder @param {string} name @param {number} rounds @returns {object} */
const rowOf = (folder, name, rounds) => {
  const samples = Object.values(interleave(rounds, ['1000', '10000'], (count) => sample(folder, name, count)))
  const [times, bytes] = ['time', 'bytes'].map((figure) => samples.map((all) => all.map((one) => one[figure])))
  return {
    case: name,
    '1,000, ms': median(times[0]).toFixed(0),
    '10,000, ms': median(times[1]).toFixed(0),
    'time ratio': ratio(times[1], times[0]).toFixed(1),
    'memory ratio': ratio(bytes[1], bytes[0]).toFixed(1),
  }
}

/** @param {string} folder @param {string} name @param {string} target @returns {void} */
const link = (folder, name, target = join('node_modules', name)) =>
  symlinkSync(resolve(target), join(folder, 'node_modules', name), 'junction')

/** @param {string} folder @param {string[]} texts @param {number} rounds @returns {object[]} */
export const growth = (folder, texts = [], rounds = 3) => {
  // No other part needs the MCP SDK, so the checkout lends its own.
  link(folder, '@modelcontextprotocol')
  const names = JSON.parse(runNode(folder, ['growth/sample.mjs']).stdout)
  const chosen = names.filter((name) => texts.length === 0 || texts.some((text) => name.includes(text)))
  if (chosen.length === 0) throw new Error(`no case has such a name; there are:\n${names.join('\n')}`)
  return chosen.map((name) => rowOf(folder, name, rounds))
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const folder = mkdtempSync(join(tmpdir(), 'clip-ts-growth-'))
  try {
    cpSync(new URL('growth', import.meta.url), join(folder, 'growth'), { recursive: true })
    mkdirSync(join(folder, 'node_modules'))
    link(folder, 'clip-ts', '.')
    link(folder, 'io-ts')
    console.log(table(growth(folder, process.argv.slice(2), 1)))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
