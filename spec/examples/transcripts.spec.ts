// Replays examples/NAME/transcript.txt. `UPDATE_GOLDEN=1` fills in the output of new commands.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { lint } from 'clip-ts'
import { test } from 'uvu'
import { inShell } from '../support/child.js'
import { assertGolden } from '../support/golden.js'
import { examples, inTemporaryFolder, programOf, withoutSettings } from './support.js'

/** A comment with the blank line above it, or a `$` line with its `>` continuation lines. The rest is output. */
const entries = /^\n?# .*\n|^\$ .*\n(?:> .*\n)*/gm

const replay = async (name: string, transcript: string, cwd: string): Promise<string> => {
  let replayed = ''
  for (const [entry] of transcript.matchAll(entries)) {
    replayed += entry
    if (!entry.startsWith('$')) continue
    const script = `program=("$@"); ${name}() { "\${program[@]}" "$@"; }; exec 2>&1\n${entry.replace(/^[$>] /gm, '')}`
    const { code, stdout } = await inShell(script, programOf(name), { cwd, env: withoutSettings }).ended
    replayed += code === 0 ? stdout : `${stdout}[exit ${code}]\n`
  }
  return replayed
}

for (const { name } of readdirSync(examples, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
  test(`${name} prints what its transcript shows`, () =>
    inTemporaryFolder(async (folder) => {
      const file = new URL(`${name}/transcript.txt`, examples)
      const transcript = readFileSync(file, 'utf8')
      assert.match(transcript, new RegExp(`^\\$ ${name} `, 'm'))
      assertGolden(file, await replay(name, transcript, folder))
    }))

  test(`${name} has no mistake in its definition`, async () => {
    const { app } = await import(new URL(`${name}/app.ts`, examples).href)
    assert.deepEqual(lint(app), [])
  })
}

test.run()
