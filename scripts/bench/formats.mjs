// `npm run build && node scripts/bench/formats.mjs`: what 200 flags cost when they read one config file.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { interleave, median, ratio, runNode } from './sampling.mjs'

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
  const { command, flag, processHost, run, source, withAction, withFlag, withSources } = await import(
    '../../dist/index.js'
  )
  const documentAt = (await import(`../../dist/${format}.js`))[format]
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
  console.log(JSON.stringify({ time, megabytes: process.resourceUsage().maxRSS / 1024 }))
}

/** @param {string} folder @param {string} format @returns {string} */
const rowOf = (folder, format) => {
  for (const [label, size] of Object.entries(sizes)) writeFileSync(join(folder, label), documentOf(format, size))
  /** @param {string} label @returns {{ time: number, megabytes: number }} */
  const sample = (label) => JSON.parse(runNode(folder, [fileURLToPath(import.meta.url), format, label]).stdout)
  const times = interleave(11, Object.keys(sizes), (label) => sample(label).time)
  const [small, large] = Object.values(times)
  const cells = [median(small).toFixed(0), median(large).toFixed(0), ratio(large, small).toFixed(1)]
  return `| ${[format, ...cells, sample('1 MB').megabytes.toFixed(0)].join(' | ')} |`
}

if (process.argv.length > 2) await measure(process.argv[2], process.argv[3])
else {
  const folder = mkdtempSync(join(tmpdir(), 'clip-ts-formats-'))
  try {
    console.log(`Node ${process.version}, ${process.platform}, ${cpus().length} cores of ${cpus()[0].model}\n`)
    console.log('| format | 100 kB, ms | 1 MB, ms | ratio | 1 MB, peak MB of the process |')
    console.log('| --- | --- | --- | --- | --- |')
    for (const format of Object.keys(lines)) console.log(rowOf(folder, format))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
