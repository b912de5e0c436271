import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { test } from 'uvu'
import { replay } from '../support/transcript.js'
import { built, newFolder } from './support.js'

for (const { name } of readdirSync('examples', { withFileTypes: true }).filter((entry) => entry.isDirectory()))
  for (const extension of ['cjs', 'mjs'])
    test(`${name}, built as .${extension}, prints its transcript with no node_modules`, async () => {
      const file = await built('.', `examples/${name}/main.ts`, `${name}.${extension}`)
      const transcript = readFileSync(`examples/${name}/transcript.txt`, 'utf8')
      assert.equal(await replay(name, [file], transcript, newFolder()), transcript)
    })

test.run()
