// A runtime reads a format's parser only when a file is found. `parse` is synchronous, so that takes `require`, which an
// ES module lacks: it imports a small CommonJS loader instead. Both steps are static, so any bundler can follow them.
import { readdirSync } from 'node:fs'

/** The entry points of the files in dist/cjs/ that hold a format's reader, with its parser, or its loader. */
export const pieces = readdirSync('lib/format')
  .filter((file) => /-(reader|loader)\.ts$/.test(file))
  .map((file) => `lib/format/${file}`)

/**
 * Leaves the pieces of one kind out of a bundle, which finds them in a folder instead.
 * @param {'reader' | 'loader'} kind @param {string} folder @returns {import('esbuild').Plugin}
 */
export const apart = (kind, folder) => ({
  name: `${kind}s-apart`,
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^\\./\\w+-${kind}\\.js$`) }, ({ path, importer }) =>
      /[\\/]lib[\\/]format[\\/][^\\/]+$/.test(importer) ? { path: folder + path.slice(1), external: true } : undefined,
    ),
})
