// Turns TypeScript into JavaScript ahead of a run, as starting tsx takes longer than most spec files and examples do.
import { mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build, transform } from 'esbuild'

const scratch = mkdtempSync(join(tmpdir(), 'clip-ts-transpiled-'))
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
// With these links, clip-ts and every other package resolve to the same files as they do in the repository.
for (const name of ['package.json', 'dist', 'node_modules']) symlinkSync(resolve(name), join(scratch, name), 'junction')

/** Each module keeps the address of its source, as specs find their fixtures by it. @type {import('esbuild').Plugin} */
const inPlace = {
  name: 'in-place',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.(ts|mjs)$/ }, async ({ path }) => {
      const define = {
        'import.meta.url': JSON.stringify(pathToFileURL(path)),
        'import.meta.filename': JSON.stringify(path),
        'import.meta.dirname': JSON.stringify(dirname(path)),
      }
      const options = { define, sourcefile: path, sourcesContent: false }
      const { code } = await transform(readFileSync(path), { ...options, loader: 'ts', sourcemap: 'inline' })
      return { contents: code }
    }),
}

/**
 * The path of a module for plain Node that holds this one and what it imports by path. Packages stay imports, and so
 * does clip-ts. The file goes when the process ends.
 * @param {string} path @returns {Promise<string>}
 */
export const transpile = async (path) => {
  const outfile = join(mkdtempSync(join(scratch, 'module-')), `${basename(path, '.ts')}.js`)
  await build({
    entryPoints: [path],
    outfile,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: `node${process.versions.node}`,
    keepNames: true,
    sourcemap: true,
    sourcesContent: false,
    logLevel: 'silent',
    plugins: [inPlace],
  })
  return outfile
}
