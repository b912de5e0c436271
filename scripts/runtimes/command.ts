// The `clip-ts` command of the packed package.
import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import { type Ended, ends, start } from '../../spec/support/child.js'
import { manifest } from '../../spec/support/manifest.js'
import { must, project } from './installed.js'
import { builtProgram, out, projectWith, tooled } from './tooled.js'

const npx = (cwd: string, ...words: Array<string>): Promise<Ended> =>
  start(['npx', '--no', '--', 'clip-ts', ...words], { cwd }).ended

test('npx clip-ts checks, describes and compares a program in TypeScript', async () => {
  const checked = await npx(tooled, 'check', 'src/main.ts', 'README.md')
  assert.match(checked.stdout, /^README\.md:2: .*--prot/)
  assert.equal(checked.code, 1)
  writeFileSync(join(tooled, 'old.json'), (await npx(tooled, 'docs', 'src/main.ts', '--format=json')).stdout)
  assert.deepEqual(await npx(tooled, 'diff', 'old.json', 'src/main.ts'), ends(0))
})

test('without esbuild, npx clip-ts reads JavaScript and says what a build needs', async () => {
  assert.match((await npx(project, 'docs', 'example.mjs')).stdout, /^# example\n/)
  const { code, stderr } = await npx(project, 'build', 'example.mjs', '--out', 'example.cjs')
  assert.match(stderr, /needs the package esbuild/)
  assert.equal(code, 1)
})

test('the command works with the oldest esbuild that package.json allows', async () => {
  const oldest = projectWith('oldest-esbuild', manifest.peerDependencies.esbuild.replace('>=', ''))
  for (const extension of ['cjs', 'mjs'])
    assert.equal(must(out, builtProgram(extension, oldest), 'deploy'), 'port 8080\n')
  assert.match((await npx(oldest, 'docs', 'src/main.ts')).stdout, /ship deploy/)
})
