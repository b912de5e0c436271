import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

/** The most memory that this process has taken. On Linux, `maxRSS` would start at that of its parent. @returns {number} */
export const peakMegabytes = () =>
  (process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
    : process.resourceUsage().maxRSS) / 1024

/** @param {number[]} figures @returns {number} */
export const median = (figures) => [...figures].sort((a, b) => a - b)[figures.length >> 1]

/** The median of the ratios within each round. @param {number[]} above @param {number[]} below @returns {number} */
export const ratio = (above, below) => median(above.map((figure, round) => figure / below[round]))

/**
 * Runs Node with an empty environment, as a variable such as NODE_EXTRA_CA_CERTS adds more than any library.
 * @param {string} folder @param {string[]} argv @returns {{ time: number, stdout: string }}
 */
export const runNode = (folder, argv) => {
  const start = performance.now()
  const { status, stdout, stderr } = spawnSync(process.execPath, argv, { cwd: folder, env: {}, encoding: 'utf8' })
  const time = performance.now() - start
  if (status !== 0) throw new Error(`node ${argv.join(' ')} failed:\n${stderr}`)
  return { time, stdout }
}

/**
 * Takes each sample once a round, starting each round one further on, so that a busy moment hits all alike.
 * @template Figure
 * @param {number} rounds @param {string[]} names @param {(name: string) => Figure} sample
 * @returns {Record<string, Figure[]>}
 */
export const interleave = (rounds, names, sample) => {
  const figures = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < rounds; round++)
    for (const index of names.keys()) {
      const name = names[(index + round) % names.length]
      figures[name].push(sample(name))
    }
  return figures
}

/** Rows as a Markdown table. @param {object[]} rows @returns {string} */
export const table = (rows) => {
  const columns = Object.keys(rows[0])
  return [columns, columns.map(() => '---'), ...rows.map(Object.values)]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n')
}
