// What a runtime loads: dist/ for `import` and dist/cjs/ for `require`. A file for each module would be several times as slow
// to start, so each folder has core.js, and one file for each entry point that imports only core.js.
//
// 1. esbuild splits dist/module/ into chunks in a scratch folder. One of them is the core.
// 2. In each format, the core is linked alone, and each entry point with its other chunks.
// 3. terser shortens each file.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { minify } from 'terser'
import { settings } from './modules.mjs'

const scratch = 'dist/chunks'

/**
 * esbuild makes a chunk of the modules that the same entry points reach. This line exports nothing, but with it every entry
 * point reaches all that the main one does, which makes the core one chunk.
 * @type {import('esbuild').Plugin}
 */
const reachingIndex = {
  name: 'reaching-index',
  setup: ({ onLoad }) =>
    onLoad({ filter: /dist.module.\w+\.js$/ }, ({ path }) => ({
      contents: `export {} from './index.js'\n${readFileSync(path, 'utf8')}`,
    })),
}

/**
 * Writes the chunks, and gives the core's: the name of its file, and what the entry points take from it.
 * @param {string[]} names
 * @returns {Promise<{ file: string, members: string }>}
 */
const splitOffCore = async (names) => {
  const entryPoints = names.map((name) => `dist/module/${name}.js`)
  const options = { ...settings, entryPoints, splitting: true, outdir: scratch, plugins: [reachingIndex] }
  const { outputs } = (await build(options)).metafile
  const [core, ...others] = outputs[`${scratch}/index.js`].imports
  if (!core || others.length > 0) throw new Error('the core is not one chunk')
  return { file: basename(core.path), members: outputs[core.path].exports.join(', ') }
}

/** Turns an import of the core's chunk into one of core.js. @param {string} file @returns {import('esbuild').Plugin} */
const besideCore = (file) => ({
  name: 'beside-core',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/chunk-/ }, ({ path }) =>
      basename(path) === file ? { path: './core.js', external: true } : undefined,
    ),
})

/**
 * Less text is read sooner. Functions keep their names for stack traces, and lines are short, as a crash prints the one that
 * threw. esbuild can do neither: it would rename functions, and break lines inside strings, which bundlers then indent.
 * @param {string} code
 * @returns {Promise<string>}
 */
const shortened = async (code) => {
  const format = { max_line_len: 200, ascii_only: true, comments: false }
  return `${(await minify(code, { compress: false, keep_fnames: true, keep_classnames: true, format })).code}\n`
}

/** Links some chunks, and writes the result shortened. @param {import('esbuild').BuildOptions} options @returns {Promise<void>} */
const link = async (options) => {
  const { outputFiles } = await build({
    ...settings,
    ...options,
    write: false,
    minifySyntax: true,
    // V8 skips the body of an unused `function`, but parses every arrow in a module.
    supported: { ...options.supported, arrow: false },
    // A chunk imports others just to fix their order, which esbuild warns of when it links them again.
    logOverride: { 'ignored-bare-import': 'silent' },
  })
  for (const { path, text } of outputFiles) writeFileSync(path, await shortened(text))
}

/**
 * Links dist/module/ into the files of both formats.
 * @param {string[]} names of the entry points
 * @returns {Promise<void>}
 */
export const buildLinked = async (names) => {
  const { file, members } = await splitOffCore(names)
  writeFileSync(`${scratch}/core.mjs`, `export * from './${file}'`)
  // A plain object, as esbuild would spend 3 ms of each start on defining a getter for each export.
  writeFileSync(`${scratch}/core.cjs`, `import { ${members} } from './${file}'; module.exports = { ${members} }`)

  mkdirSync('dist/cjs')
  // This makes Node read the scripts beside it as CommonJS, and the compiler the declarations.
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')

  for (const [format, outdir, core] of [
    ['esm', 'dist', 'core.mjs'],
    ['cjs', 'dist/cjs', 'core.cjs'],
  ]) {
    // V8 looks up each `\p{…}` of a regular expression literal as it reads the file, at up to 1 ms. A constructor call waits.
    // esbuild overlooks one inside `[…]`, so in the core, which every run reads, all /u and /y literals become such calls.
    await link({
      format,
      outdir,
      entryPoints: [`${scratch}/${core}`],
      supported: { 'regexp-sticky-and-unicode-flags': false },
    })
    await link({
      format,
      outdir,
      entryPoints: names.map((name) => `${scratch}/${name}.js`),
      supported: { 'regexp-unicode-property-escapes': false },
      plugins: [besideCore(file)],
    })
  }
  rmSync(scratch, { recursive: true })
}
