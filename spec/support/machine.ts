// What specs need of the machine that they run on.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { test } from 'uvu'

/** Declares one test. */
export type Declare = (title: string, body: () => Promise<void> | void) => void

/** `test`, for specs that need something. Where it is missing they are skipped with a notice, or under `CI=true` fail. */
export const needing = (what: string, present: boolean): Declare => {
  if (present) return test
  if (process.env.CI === 'true') return (title) => test(title, () => assert.fail(`${what} is missing`))
  console.log(`Skipping the specs that need ${what}`)
  return test.skip
}

/** Whether there is the `script` of util-linux, which gives a program a terminal. */
export const hasScript = (): boolean => `${spawnSync('script', ['--version']).stdout}`.includes('util-linux')

/** The real path of a new empty folder, which goes when the process ends. */
export const temporaryFolder = (): string => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'clip-ts-')))
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}
