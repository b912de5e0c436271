// dist/module/ has a readable ES module for each module of lib/. Bundlers shake it, and Node's files are linked from it.
import { writeFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { build } from 'esbuild'
import { addOns, entries } from './entries.mjs'
import { besideFpTs, buildFpTs } from './fp-ts.mjs'

// dotenv requires four of Node's modules for a part that we never call, and a browser has none of them.
const nothing = './scripts/build/nothing.cjs'

/** The esbuild settings that all steps share. */
export const settings = {
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  // These are imported only by a run that needs them.
  external: ['@clack/prompts', '@modelcontextprotocol/sdk'],
  metafile: true,
  logLevel: 'warning',
  logOverride: { 'import-is-undefined': 'error' },
}

/** Every other package but fp-ts is copied into the module that uses it. One that is `require`d is set up on its first use. */
const inlining = {
  ...settings,
  mainFields: ['module', 'main'],
  alias: { fs: nothing, os: nothing, path: nothing, url: nothing },
  // Inlined code must not see the process, as picocolors would on loading. The real host uses `globalThis.process`.
  define: { process: 'undefined' },
  outbase: 'lib',
  outdir: 'dist/module',
}

/**
 * The files of lib/ that the entry points reach by `import`. Those that a format's loader reaches by `require` are left
 * out, so each is inlined in its loader like a package.
 * @param {string[]} entryPoints
 * @returns {Promise<string[]>}
 */
const importedBy = async (entryPoints) => {
  const { inputs } = (await build({ ...inlining, entryPoints, packages: 'external', alias: {}, write: false })).metafile
  const reached = new Set(entryPoints)
  for (const from of reached)
    for (const { path, kind } of inputs[from].imports)
      if (path.startsWith('lib/') && kind === 'import-statement') reached.add(path)
  return [...reached]
}

/** Leaves the imports of these modules as they are. @param {string[]} modules @returns {import('esbuild').Plugin} */
const apart = (modules) => ({
  name: 'apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const source = relative('.', resolve(resolveDir, path)).replaceAll(sep, '/').replace(/js$/, 'ts')
      return modules.includes(source) ? { path, external: true } : undefined
    }),
})

/**
 * Writes dist/module/, and gives esbuild's records of what went into it.
 * @param {{ sourcemap?: boolean }} options
 * @returns {Promise<import('esbuild').Metafile[]>}
 */
export const buildModules = async ({ sourcemap }) => {
  const modules = await importedBy(entries.map(({ module }) => `lib/${module}.ts`))
  const [{ metafile }, fpTs] = await Promise.all([
    build({
      ...inlining,
      sourcemap,
      sourcesContent: false,
      entryPoints: modules,
      plugins: [apart(modules), besideFpTs],
    }),
    buildFpTs(modules, settings),
  ])
  for (const { name, module } of addOns) writeFileSync(`dist/module/${name}.js`, `export * from './${module}.js'\n`)
  return [metafile, fpTs]
}
