// What the package may weigh, installed and in a bundle. A bundle's limit leaves 10 kB for new features, in all, above the
// 86, 130 and 76 kB that the layout was made to meet. The first is over that goal of 96 kB, and its limit only keeps it
// from growing. docs/performance.md has the figures of today.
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

test("the benchmark's program takes at most 100 kB by esbuild", () => assertAtMost(byEsbuild(plain), 100_000))

test('with completion, prompts and --explain it takes at most 140 kB', () =>
  assertAtMost(byEsbuild(withAddOns('scripts/bench')), 140_000))

test("the benchmark's program takes at most 86 kB by rollup", async () => {
  const bundle = await rollup({ input: save(project, 'sized.mjs', plain), plugins: [nodeResolve(), terser()] })
  assertAtMost(Buffer.byteLength((await bundle.generate({})).output[0].code), 86_000)
})
