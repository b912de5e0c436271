// Work inside a process: rates of parsing, long command lines and large definitions.
import { interleave, median, ratio, runNode } from './sampling.mjs'
import { libraries } from './workload.mjs'

/** @param {string} folder @param {string[]} argv @returns {any} */
const work = (folder, argv) => JSON.parse(runNode(folder, argv).stdout)

/** @param {string} folder @returns {object[]} */
export const rates = (folder) => {
  const [parse, build] = ['parse', 'build'].map((measure) =>
    interleave(7, libraries, (library) => work(folder, ['worker.mjs', library, measure])),
  )
  return libraries.map((library) => ({
    library,
    'parses a second': Math.round(median(parse[library])),
    'over mri': ratio(parse[library], parse.mri).toFixed(2),
    'builds and parses a second': Math.round(median(build[library])),
    'over commander': ratio(build[library], build.commander).toFixed(2),
  }))
}

// With a young generation this large nothing is collected, so the growth of the heap is all that was allocated.
const uncollected = ['--min-semi-space-size=512', '--max-semi-space-size=512']

/** @param {string} folder @returns {object[]} */
export const scale = (folder) =>
  [
    ['positionals', 100_000],
    ['flags', 10_000],
  ].map(([measure, count]) => {
    const runs = {
      ours: ['clip-ts', measure, count],
      commander: ['commander', measure, count],
      tenfold: ['clip-ts', measure, count * 10],
    }
    const times = interleave(11, Object.keys(runs), (name) => work(folder, ['worker.mjs', ...runs[name]]).time)
    const bytes = interleave(
      3,
      ['ours', 'tenfold'],
      (name) => work(folder, [...uncollected, 'worker.mjs', ...runs[name]]).bytes,
    )
    return {
      words: `${count} ${measure}`,
      'clip-ts ms': median(times.ours).toFixed(1),
      'commander ms': median(times.commander).toFixed(1),
      'over commander': ratio(times.ours, times.commander).toFixed(2),
      'time of ten times as many': ratio(times.tenfold, times.ours).toFixed(1),
      'memory of ten times as many': ratio(bytes.tenfold, bytes.ours).toFixed(1),
    }
  })

/** @param {string} folder @returns {object[]} */
export const large = (folder) => {
  const times = interleave(
    21,
    ['clip-ts', 'stricli', 'commander'],
    (library) => work(folder, ['worker.mjs', library, 'large']).time,
  )
  return Object.entries(times).map(([library, figures]) => ({
    library,
    ms: median(figures).toFixed(1),
    'over stricli': ratio(figures, times.stricli).toFixed(2),
  }))
}
