// Replays examples/NAME/transcript.txt. `UPDATE_GOLDEN=1` fills in the output of new commands.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { lint } from 'clip-ts'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { temporaryFolder } from '../support/machine.js'
import { replay } from '../support/transcript.js'
import { examples, programOf } from './support.js'

for (const { name } of readdirSync(examples, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  test(`${name} prints what its transcript shows`, async () => {
    const file = new URL(`${name}/transcript.txt`, examples)
    const transcript = readFileSync(file, 'utf8')
    assert.match(transcript, new RegExp(`^\\$ ${name} `, 'm'))
    assertGolden(file, await replay(name, await programOf(name), transcript, temporaryFolder()))
  })

  test(`${name} has no mistake in its definition`, async () => {
    const { app } = await import(`../../examples/${name}/app.ts`)
    assert.deepEqual(lint(app), [])
  })
}

test.run()
