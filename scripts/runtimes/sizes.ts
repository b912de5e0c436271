// What the package may weigh, installed and in a bundle. The goals for the three bundles are 96, 140 and 86 kB. Each is
// over its goal, so the limits here only keep them from growing. docs/performance.md has the figures of today.
import assert from 'node:assert/strict'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import terser from '@rollup/plugin-terser'
import { rollup } from 'rollup'
import { test } from 'uvu'
import { save, whole } from '../bench/processes.mjs'
import { bundled, withAddOns } from '../bench/startup.mjs'
import { filesIn, project } from './installed.js'

const assertAtMost = (bytes: number, limit: number): void => assert.ok(bytes <= limit, `${bytes} bytes`)

const plain = whole('scripts/bench', 'clip-ts')

const byEsbuild = (contents: string): number => Buffer.byteLength(bundled(project, contents, 'esm'))

test('the package takes at most 3.5 MB', () => {
  const files = filesIn(project).map((path) => statSync(join(project, 'node_modules/clip-ts', path)))
  assertAtMost(
    files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0),
    3_500_000,
  )
})

test("the benchmark's program takes at most 107 kB by esbuild", () => assertAtMost(byEsbuild(plain), 107_000))

test('with completion, prompts and --explain it takes at most 149 kB', () =>
  assertAtMost(byEsbuild(withAddOns('scripts/bench')), 149_000))

test("the benchmark's program takes at most 91 kB by rollup", async () => {
  const bundle = await rollup({ input: save(project, 'sized.mjs', plain), plugins: [nodeResolve(), terser()] })
  assertAtMost(Buffer.byteLength((await bundle.generate({})).output[0].code), 91_000)
})
