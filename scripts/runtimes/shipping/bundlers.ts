// The tools that take a program away from its node_modules. A warning of theirs is a failure.
import assert from 'node:assert/strict'
import { cpSync, renameSync } from 'node:fs'
import { basename, dirname, extname, join } from 'node:path'
import { promisify } from 'node:util'
import commonjs from '@rollup/plugin-commonjs'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import { nodeFileTrace } from '@vercel/nft'
import { build } from 'esbuild'
import { rollup } from 'rollup'
import webpack from 'webpack'
import { must, tool } from '../installed.js'

/** Writes a program into an empty folder, where a file with the name of its entry starts it. */
type Bundler = (entry: string, folder: string) => Promise<void>

const isEsm = (entry: string): boolean => extname(entry) === '.mjs'

const byEsbuild: Bundler = async (entry, folder) => {
  const { warnings } = await build({
    entryPoints: [entry],
    outfile: join(folder, basename(entry)),
    bundle: true,
    minify: true,
    platform: 'node',
    format: isEsm(entry) ? 'esm' : 'cjs',
  })
  assert.deepEqual(warnings, [])
}

const byRollup: Bundler = async (input, dir) => {
  const plugins = [nodeResolve(), commonjs()]
  const bundle = await rollup({ input, plugins, onwarn: ({ message }) => assert.fail(message) })
  const names = { entryFileNames: basename(input), chunkFileNames: `[hash]${extname(input)}` }
  await bundle.write({ dir, format: isEsm(input) ? 'es' : 'cjs', ...names })
}

const byWebpack =
  (resolve = {}): Bundler =>
  async (entry, path) => {
    const stats = await promisify(webpack)({
      entry,
      context: dirname(entry),
      mode: 'production',
      target: 'node20',
      resolve,
      experiments: { outputModule: isEsm(entry) },
      output: { path, filename: basename(entry), chunkFilename: `[id]${extname(entry)}`, module: isEsm(entry) },
    })
    assert.equal(stats?.toString('errors-warnings'), 'webpack compiled successfully')
  }

const byNcc: Bundler = async (entry, folder) => {
  must(dirname(entry), tool('.bin/ncc'), 'build', entry, '--out', folder, '--no-cache')
  renameSync(join(folder, `index${extname(entry)}`), join(folder, basename(entry)))
}

/** A tracer copies files as they are, so its result has a node_modules with only what it has found. */
const byNft: Bundler = async (entry, folder) => {
  const base = dirname(entry)
  const { fileList, warnings } = await nodeFileTrace([entry], { base })
  assert.deepEqual([...warnings], [])
  for (const file of fileList) cpSync(join(base, file), join(folder, file))
}

const both = ['main.mjs', 'main.cjs']

/** Each tool, with the entries that it is tried on. */
export const bundlers: ReadonlyArray<readonly [string, Bundler, ReadonlyArray<string>]> = [
  ['esbuild', byEsbuild, both],
  ['rollup', byRollup, both],
  ['webpack', byWebpack(), both],
  ['webpack with conditionNames', byWebpack({ conditionNames: ['node', 'import'] }), ['main.mjs']],
  ['webpack with conditionNames', byWebpack({ conditionNames: ['node', 'require'] }), ['main.cjs']],
  ['ncc', byNcc, both],
  ['@vercel/nft', byNft, both],
]
