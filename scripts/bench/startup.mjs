// Whole programs: how long they take from start to exit, and how large they are when bundled.
import { deepStrictEqual, equal, match } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { buildSync, transformSync } from 'esbuild'
import { compare, save, swap, whole } from './processes.mjs'
import { expected, libraries, words } from './workload.mjs'

/** @param {string} path */
const running = (path) => ({
  argv: [path, ...words],
  check: (/** @type {string} */ stdout) => deepStrictEqual(JSON.parse(stdout), expected),
})

/** The program without top-level `await`, which CommonJS lacks. @param {string} text @returns {string} */
const unawaited = (text) => swap(text, 'await start()', 'start()')

/** Builds a program with `clip-ts build`. @param {string} folder @param {string} text @param {string} out @returns {string} */
const built = (folder, text, out) => {
  const entry = save(folder, 'entry.mjs', unawaited(text))
  execFileSync('npx', ['clip-ts', 'build', entry, '--out', out], { cwd: folder, stdio: 'pipe' })
  return join(folder, out)
}

/** A program, minified by esbuild. @param {string} folder @param {string} contents @param {'esm' | 'cjs'} format @returns {string} */
export const bundled = (folder, contents, format) =>
  buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    format,
    platform: 'node',
    // Only a run that prompts imports it.
    external: ['@clack/prompts'],
    write: false,
  }).outputFiles[0].text

/** The same program with a `ReaderTaskEither` for its action. @param {string} folder @returns {string} */
const withFpTs = (folder) =>
  `import { pipe } from 'fp-ts/lib/function.js'\nimport * as RTE from 'fp-ts/lib/ReaderTaskEither.js'\n${swap(
    whole(folder, 'clip-ts'),
    'print(JSON.stringify(input))',
    'pipe(RTE.of(input), RTE.map(JSON.stringify), RTE.flatMap(print))',
  )}`

/** @param {string} folder @param {string} imports @param {string[]} options @returns {string} */
const withOptions = (folder, imports, ...options) => {
  const app = options.reduce((inner, option) => `${option}(${inner})`, 'build()')
  return `${imports}\n${swap(whole(folder, 'clip-ts'), 'main(build())', `main(${app})`)}`
}

/** The program with completion, prompts and `--explain`. @param {string} folder @returns {string} */
export const withAddOns = (folder) => {
  const imports = `import { withCompletion } from 'clip-ts/completion'
import { withExplain } from 'clip-ts/config'
import { withPrompts } from 'clip-ts/terminal'`
  return withOptions(folder, imports, 'withCompletion', 'withPrompts', 'withExplain')
}

/** @param {string} folder @returns {object[]} */
export const startup = (folder) => {
  const plain = (/** @type {string} */ library) => save(folder, `${library}.mjs`, whole(folder, library))
  const yaml = withOptions(
    folder,
    "import { source, withSources } from 'clip-ts'\nimport { yaml } from 'clip-ts/yaml'",
    "withSources(source.config(yaml('absent.yaml')))",
  )
  const runs = {
    empty: { argv: [save(folder, 'empty.mjs', '')], check: (/** @type {string} */ stdout) => equal(stdout, '') },
    ...Object.fromEntries(libraries.map((library) => [library, running(plain(library))])),
    'clip-ts --help': {
      argv: [plain('clip-ts'), 'deploy', '--help'],
      check: (/** @type {string} */ stdout) => match(stdout, /--retries/),
    },
    'clip-ts with yaml': running(save(folder, 'yaml.mjs', yaml)),
  }
  return compare(folder, runs, ['empty', 'cac', 'commander'])
}

/** @param {string} folder @returns {object[]} */
export const shipped = (folder) => {
  const cac = whole(folder, 'cac')
  const runs = {
    cac: running(save(folder, 'cac.mjs', cac)),
    'cac, bundled as .mjs': running(save(folder, 'out/cac.mjs', bundled(folder, cac, 'esm'))),
    'cac, bundled as .cjs': running(save(folder, 'out/cac.cjs', bundled(folder, unawaited(cac), 'cjs'))),
    'clip-ts with fp-ts': running(save(folder, 'fp.mjs', withFpTs(folder))),
    'the same, built as .mjs': running(built(folder, withFpTs(folder), 'out/esm/fp.mjs')),
    'the same, built as .cjs': running(built(folder, withFpTs(folder), 'out/cjs/fp.cjs')),
  }
  return compare(folder, runs, ['cac'])
}

/** @param {string} folder @returns {object[]} */
export const config = (folder) => {
  const deep = join(folder, 'a/b/c/d/e')
  mkdirSync(deep, { recursive: true })
  const searching = `import { cosmiconfig } from 'cosmiconfig'\n${swap(
    whole(folder, 'commander'),
    'await start()',
    "await cosmiconfig('dep', { searchStrategy: 'global' }).search()\nstart()",
  )}`
  const ours = withOptions(folder, "import { withConfig } from 'clip-ts/config'", "withConfig('dep')")
  const runs = {
    commander: running(save(folder, 'commander.mjs', whole(folder, 'commander'))),
    'commander with cosmiconfig': running(save(folder, 'cosmiconfig.mjs', searching)),
    // With every flag on the line, nothing would be looked for.
    'clip-ts with withConfig': {
      argv: [save(folder, 'config.mjs', ours), 'deploy', 'web'],
      check: (/** @type {string} */ stdout) => equal(JSON.parse(stdout).retries, 3),
    },
  }
  return compare(deep, runs, ['commander'])
}

/** @param {string} folder @param {string} contents @returns {Promise<string>} */
const rolledUp = async (folder, contents) => {
  const input = save(folder, 'entry.mjs', contents)
  const installed = createRequire(input)
  const plugins = [installed('@rollup/plugin-node-resolve')(), installed('@rollup/plugin-terser')()]
  const bundle = await installed('rollup').rollup({ input, plugins })
  return (await bundle.generate({})).output[0].code
}

/** @param {string} folder @returns {Promise<object[]>} */
export const size = async (folder) =>
  [
    ...libraries.map((library) => [library, bundled(folder, whole(folder, library), 'esm')]),
    ['clip-ts, by rollup', await rolledUp(folder, whole(folder, 'clip-ts'))],
    ['clip-ts with completion, prompts and `--explain`', bundled(folder, withAddOns(folder), 'esm')],
    [
      'clip-ts, the file of a build that a good run reads',
      transformSync(readFileSync(built(folder, whole(folder, 'clip-ts'), 'out/size/dep.cjs'), 'utf8'), { minify: true })
        .code,
    ],
  ].map(([library, text]) => ({
    library,
    kB: (Buffer.byteLength(text) / 1000).toFixed(1),
    'kB gzipped': (gzipSync(text).length / 1000).toFixed(1),
  }))
