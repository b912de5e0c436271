// What a runtime loads: dist/ for `import` and dist/cjs/ for `require`. A file for each module would be several times as slow
// to start, so each has core.js and one file for each entry point, which imports only that.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { minify } from 'terser'
import { settings } from './modules.mjs'

const scratch = 'dist/chunks'

/**
 * esbuild makes a chunk of the modules that the same entry points reach. If all reach the main one, the core is one chunk.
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
 * Splits dist/module/ into chunks, and gives the file and the exports of the core's.
 * @param {string[]} names
 * @returns {Promise<{ file: string, exports: string[] }>}
 */
const splitOffCore = async (names) => {
  const entryPoints = names.map((name) => `dist/module/${name}.js`)
  const { metafile } = await build({
    ...settings,
    entryPoints,
    splitting: true,
    outdir: scratch,
    plugins: [reachingIndex],
  })
  const [core, ...others] = metafile.outputs[`${scratch}/index.js`].imports
  if (!core || others.length > 0) throw new Error('the core is not one chunk')
  return { file: basename(core.path), exports: metafile.outputs[core.path].exports }
}

/** Leaves out the core, so that an entry point takes in only its other chunks. @param {string} file @returns {import('esbuild').Plugin} */
const besideCore = (file) => ({
  name: 'beside-core',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\.\/chunk-/ }, ({ path, importer }) =>
      basename(path) === file && !basename(importer).startsWith('core.')
        ? { path: './core.js', external: true }
        : undefined,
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

/**
 * Links dist/module/ into the files of both formats.
 * @param {string[]} names of the entry points
 * @returns {Promise<void>}
 */
export const buildLinked = async (names) => {
  const { file, exports } = await splitOffCore(names)
  writeFileSync(`${scratch}/core.mjs`, `export * from './${file}'`)
  // A plain object, as esbuild would define a getter for each export.
  writeFileSync(`${scratch}/core.cjs`, `import { ${exports} } from './${file}'; module.exports = { ${exports} }`)
  for (const [format, outdir, core] of [
    ['esm', 'dist', 'core.mjs'],
    ['cjs', 'dist/cjs', 'core.cjs'],
  ]) {
    const { outputFiles } = await build({
      ...settings,
      entryPoints: [core, ...names.map((name) => `${name}.js`)].map((name) => `${scratch}/${name}`),
      format,
      outdir,
      write: false,
      minifySyntax: true,
      supported: {
        // V8 skips the body of an unused `function`, but parses every arrow in a module.
        arrow: false,
        // It looks up the Unicode classes of a /u literal as it reads the file, at up to 1 ms each. A constructor call waits.
        'regexp-sticky-and-unicode-flags': false,
      },
      logOverride: { 'ignored-bare-import': 'silent' },
      plugins: [besideCore(file)],
    })
    mkdirSync(outdir, { recursive: true })
    for (const { path, text } of outputFiles) writeFileSync(path, await shortened(text))
  }
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
  rmSync(scratch, { recursive: true })
}
