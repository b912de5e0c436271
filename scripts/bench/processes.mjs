// Times whole processes side by side.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { interleave, median, ratio, runNode } from './sampling.mjs'

/** A program as one file that starts itself. @param {string} folder @param {string} library @returns {string} */
export const whole = (folder, library) =>
  readFileSync(join(folder, 'programs', `${library}.mjs`), 'utf8').replace(/^export \{.*\}$/m, 'await start()')

/** Writes a file, and gives its path. @param {string} folder @param {string} name @param {string} text @returns {string} */
export const save = (folder, name, text) => {
  const path = join(folder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
  return path
}

/** A text with a part replaced, which has to be there. @param {string} text @param {string} part @param {string} other @returns {string} */
export const swap = (text, part, other) => {
  if (!text.includes(part)) throw new Error(`the program does not hold: ${part}`)
  return text.replace(part, other)
}

/**
 * A row for each run, with its time over that of each run named in `bases`. Every output is checked.
 * @param {string} cwd
 * @param {Record<string, { argv: string[], check: (stdout: string) => void }>} runs
 * @param {string[]} bases
 * @returns {object[]}
 */
export const compare = (cwd, runs, bases) => {
  const times = interleave(101, Object.keys(runs), (name) => {
    const { time, stdout } = runNode(cwd, runs[name].argv)
    runs[name].check(stdout)
    return time
  })
  return Object.entries(times).map(([program, figures]) => ({
    program,
    ms: median(figures).toFixed(1),
    ...Object.fromEntries(bases.map((base) => [`over ${base}`, ratio(figures, times[base]).toFixed(2)])),
  }))
}
