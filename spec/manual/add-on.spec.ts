// The worked example of docs/architecture.md is a file of lib/, so its imports are led into the built package.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { command, print, withAction, withCommand } from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { transformSync } from 'esbuild'
import { test } from 'uvu'
import { compile, compilers } from '../../scripts/compilers.mjs'
import { ends } from '../support/child.js'
import { project } from '../types/project.js'

const [, code] = /^```typescript\n(.*?)^```$/ms.exec(readFileSync('docs/architecture.md', 'utf8'))
const importing = (folder: string) => code.replaceAll('../../', `./node_modules/clip-ts/dist/${folder}/`)
const folder = project({ 'trace.ts': importing('cjs') })

test('the example of an add-on compiles', async () => {
  assert.equal(await compile(compilers.at(-1), folder), '')
})

test('the example of an add-on does what the page says', async () => {
  const file = join(folder, 'built.mjs')
  writeFileSync(file, transformSync(importing('module'), { loader: 'ts' }).code)
  const { withTrace } = await import(pathToFileURL(file).href)
  const go = command.new(
    'go',
    withAction(() => print('gone')),
  )
  assert.deepEqual(
    await capture(command.new('app', withCommand(go), withTrace), ['go']),
    ends(0, 'gone\n', 'entering app\nentering go\n'),
  )
})

test.run()
