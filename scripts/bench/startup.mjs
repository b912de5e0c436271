// Whole programs: how long they take from start to exit, and how large they are when bundled.
import { deepStrictEqual, match } from 'node:assert'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { interleave, median, ratio, runNode } from './sampling.mjs'
import { expected, libraries, words } from './workload.mjs'

/** A program as one file that starts itself. @param {string} folder @param {string} library @returns {string} */
const whole = (folder, library) =>
  readFileSync(join(folder, 'programs', `${library}.mjs`), 'utf8').replace(/^export \{.*\}$/m, 'await start()')

/** @param {string} folder @returns {object[]} */
export const startup = (folder) => {
  const withYaml = `import { source, withSources } from 'clip-ts'\nimport { yaml } from 'clip-ts/yaml'\n${whole(folder, 'clip-ts')}`
  const programs = {
    empty: '',
    ...Object.fromEntries(libraries.map((library) => [library, whole(folder, library)])),
    'clip-ts --help': whole(folder, 'clip-ts'),
    'clip-ts with yaml': withYaml.replace(
      'main(build())',
      "main(withSources(source.config(yaml('absent.yaml')))(build()))",
    ),
  }
  for (const [name, text] of Object.entries(programs)) writeFileSync(join(folder, `${name}.mjs`), text)
  const times = interleave(101, Object.keys(programs), (name) => {
    const help = name.endsWith('--help')
    const { time, stdout } = runNode(folder, [`${name}.mjs`, ...(help ? ['deploy', '--help'] : words)])
    if (help) match(stdout, /--retries/)
    else if (name !== 'empty') deepStrictEqual(JSON.parse(stdout), expected)
    return time
  })
  return Object.entries(times).map(([program, figures]) => ({
    program,
    ms: median(figures).toFixed(1),
    'over empty': ratio(figures, times.empty).toFixed(2),
    'over cac': ratio(figures, times.cac).toFixed(2),
    'over commander': ratio(figures, times.commander).toFixed(2),
  }))
}

/** @param {string} folder @returns {object[]} */
export const size = (folder) =>
  libraries.map((library) => {
    const stdin = { contents: whole(folder, library), resolveDir: folder }
    const [{ contents }] = buildSync({
      stdin,
      bundle: true,
      minify: true,
      format: 'esm',
      platform: 'node',
      write: false,
    }).outputFiles
    return {
      library,
      kB: (contents.length / 1000).toFixed(1),
      'kB gzipped': (gzipSync(contents).length / 1000).toFixed(1),
    }
  })
