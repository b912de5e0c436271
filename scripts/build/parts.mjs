// dist/parts/ is what `clip-ts build` links: a file for each module of lib/, so that entry points share their code there.
import { build } from 'esbuild'
import { deferring, pieceOf } from './pieces.mjs'

/** Whether a module requires a piece. The others are shaken out of a program that does not use them. @param {string} path @returns {boolean} */
const isLoader = (path) => path.endsWith('-loader.ts') || pieceOf(path) === 'screens'

/** The modules of lib/ that the entry points reach, less what they require. @param {import('esbuild').Metafile} metafile */
const modulesOf = ({ inputs }, entryPoints) => {
  const reached = new Set(entryPoints)
  for (const from of reached)
    for (const { path, kind } of inputs[from].imports)
      if (path.startsWith('lib/') && kind !== 'require-call') reached.add(path)
  return [...reached]
}

/** @type {import('esbuild').Plugin} */
const unlinked = {
  name: 'unlinked',
  setup: (build) =>
    build.onResolve({ filter: /^\.\.?\// }, ({ path, importer, kind }) =>
      kind !== 'entry-point' && importer.endsWith('.ts') ? { path, external: true } : undefined,
    ),
}

/**
 * Builds the parts. Only other packages are inlined.
 * @param {import('esbuild').BuildOptions} shared
 * @param {import('esbuild').Metafile} metafile of a build of the same entry points
 * @returns {Promise<Array<import('esbuild').BuildResult>>}
 */
export const buildParts = (shared, metafile) => {
  const modules = modulesOf(metafile, shared.entryPoints)
  const supported = { ...shared.supported, arrow: false }
  const options = { ...shared, supported, format: 'esm', outbase: 'lib', outdir: 'dist/parts' }
  return Promise.all([
    build({ ...options, entryPoints: modules.filter((path) => !isLoader(path)), plugins: [unlinked] }),
    // Bundling would hide their `require` behind a helper.
    build({
      ...options,
      entryPoints: modules.filter(isLoader),
      bundle: false,
      alias: {},
      external: [],
      format: undefined,
      plugins: [deferring()],
    }),
  ])
}
