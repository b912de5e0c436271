// What 200 flags cost when they read one config file. Started with a format and a path, this file takes one sample.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { interleave, median, peakMegabytes, ratio, runNode } from './sampling.mjs'

const names = Array.from({ length: 200 }, (_, index) => `setting-${index}`)
const sizes = { '100 kB': 100_000, '1 MB': 1_000_000 }

/** How each format writes one key at the top. @type {Record<string, (key: string, number: number) => string>} */
const lines = {
  json: (key, number) => `  "${key}": ${number},\n`,
  yaml: (key, number) => `${key}: ${number}\n`,
  toml: (key, number) => `${key} = ${number}\n`,
  dotenv: (key, number) => `${key.toUpperCase().replaceAll('-', '_')}=${number}\n`,
}

/**
 * The keys of the flags come last. All others are beside them, so each is also checked for being a misspelt one.
 * @param {string} format @param {number} size @returns {string}
 */
const documentOf = (format, size) => {
  const wanted = names.map(lines[format]).join('')
  let others = ''
  for (let index = 0; others.length + wanted.length < size; index++) others += lines[format](`unused-${index}`, index)
  return format === 'json' ? `{\n${others}${wanted}}\n` : others + wanted
}

/** One run, from reading the file to the action, with the parser's start. @param {string} format @param {string} path */
const measure = async (format, path) => {
  const { command, flag, processHost, run, source, withAction, withFlag, withSources } = await import('clip-ts')
  const documentAt = (await import(`clip-ts/${format}`))[format]
  let input = {}
  const app = command.new(
    'app',
    withSources(source.config(documentAt(path))),
    withFlag(...names.map((name) => flag.integer(name))),
    withAction((given) => {
      input = given
    }),
  )
  const start = performance.now()
  await run(app, [], processHost())()
  const time = performance.now() - start
  if (names.some((_, index) => input[`setting${index}`]?.value !== index)) throw new Error(`${format} was misread`)
  console.log(JSON.stringify({ time, megabytes: peakMegabytes() }))
}

/** @param {string} folder @returns {object[]} */
export const formats = (folder) =>
  Object.keys(lines).map((format) => {
    for (const [label, size] of Object.entries(sizes)) writeFileSync(join(folder, label), documentOf(format, size))
    /** @param {string} label @returns {{ time: number, megabytes: number }} */
    const sample = (label) => JSON.parse(runNode(folder, ['formats.mjs', format, label]).stdout)
    const [small, large] = Object.values(interleave(11, Object.keys(sizes), (label) => sample(label).time))
    return {
      format,
      '100 kB, ms': median(small).toFixed(0),
      '1 MB, ms': median(large).toFixed(0),
      ratio: ratio(large, small).toFixed(1),
      'peak MB for 1 MB': sample('1 MB').megabytes.toFixed(0),
    }
  })

if (process.argv[1] === fileURLToPath(import.meta.url)) await measure(process.argv[2], process.argv[3])
