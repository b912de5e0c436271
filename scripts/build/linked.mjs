// What a runtime loads: dist/ for `import` and dist/cjs/ for `require`. A file for each module would be several times as slow
// to start, so each folder has core.js, and one file for each entry point that imports only core.js.
//
// 1. esbuild splits dist/module/ into chunks in a scratch folder. One of them is the core.
// 2. In each format, the core is linked alone, and each entry point with its other chunks.
// 3. terser shortens each file, unless the build is a draft.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { entries } from './entries.mjs'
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
 * @returns {Promise<{ file: string, members: string }>}
 */
const splitOffCore = async () => {
  const entryPoints = entries.map(({ name }) => `dist/module/${name}.js`)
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
 * Turns each `var name = function` in a statement into a declaration. V8 then makes the exported ones outside its young
 * generation, which on Node 20 spares a run a collection of 1 ms.
 * @param {any} statement in ESTree
 * @returns {object[]}
 */
const declaring = (statement) =>
  statement.declarations?.map(({ id, init, ...one }) =>
    init?.type === 'FunctionExpression' && !init.id
      ? { ...init, type: 'FunctionDeclaration', id }
      : { ...statement, declarations: [{ ...one, id, init }] },
  ) ?? [statement]

/**
 * Less text is read sooner. Functions keep their names for stack traces, and lines are short, as a crash prints the one that
 * threw. esbuild can do neither: it would rename functions, and break lines inside strings, which bundlers then indent.
 * @param {string} code
 * @returns {Promise<string>}
 */
const shortened = async (code) => {
  // A draft is spared the time that it takes to load.
  const { minify } = await import('terser')
  const format = { max_line_len: 200, ascii_only: true, comments: false }
  const { ast } = await minify(code, { compress: false, mangle: false, format: { spidermonkey: true, code: false } })
  const options = { parse: { spidermonkey: true }, compress: false, keep_fnames: true, keep_classnames: true, format }
  return `${(await minify({ ...ast, body: ast.body.flatMap(declaring) }, options)).code}\n`
}

/**
 * Links some chunks, and writes the result.
 * @param {import('esbuild').BuildOptions & { draft?: boolean }} options
 * @returns {Promise<void>}
 */
const link = async ({ draft, ...options }) => {
  const { outputFiles } = await build({
    ...settings,
    ...options,
    write: false,
    minifySyntax: !draft,
    // V8 skips the body of an unused `function`, but parses every arrow in a module.
    supported: { ...options.supported, arrow: false },
    // A chunk imports others just to fix their order, which esbuild warns of when it links them again.
    logOverride: { ...settings.logOverride, 'ignored-bare-import': 'silent' },
  })
  for (const { path, text } of outputFiles) writeFileSync(path, draft ? text : await shortened(text))
}

/**
 * Links dist/module/ into the files of both formats.
 * @param {{ draft?: boolean }} options
 * @returns {Promise<void>}
 */
export const buildLinked = async ({ draft }) => {
  const { file, members } = await splitOffCore()
  writeFileSync(`${scratch}/core.mjs`, `export * from './${file}'`)
  // A plain object, as esbuild would spend 3 ms of each start on defining a getter for each export.
  writeFileSync(`${scratch}/core.cjs`, `import { ${members} } from './${file}'; module.exports = { ${members} }`)

  mkdirSync('dist/cjs', { recursive: true })
  // This makes Node read the scripts beside it as CommonJS, and the compiler the declarations.
  writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')

  const formats = [
    { draft, format: 'esm', outdir: 'dist' },
    { draft, format: 'cjs', outdir: 'dist/cjs' },
  ]
  await Promise.all(
    formats.flatMap((common) => [
      // V8 looks up each `\p{…}` of a regular expression literal as it reads the file, at up to 1 ms. A constructor call waits.
      // esbuild overlooks one inside `[…]`, so in the core, which every run reads, all /u and /y literals become such calls.
      link({
        ...common,
        entryPoints: [`${scratch}/core.${common.format === 'esm' ? 'mjs' : 'cjs'}`],
        supported: { 'regexp-sticky-and-unicode-flags': false },
      }),
      link({
        ...common,
        entryPoints: entries.map(({ name }) => `${scratch}/${name}.js`),
        supported: { 'regexp-unicode-property-escapes': false },
        plugins: [besideCore(file)],
      }),
    ]),
  )
  rmSync(scratch, { recursive: true })
}
