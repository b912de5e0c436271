import assert from 'node:assert/strict'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'

/** Compares a screen with its file, in which an escape is written `␛`. `UPDATE_GOLDEN=1` rewrites the file first. */
export const assertGolden = (file: URL, screen: string): void => {
  const visible = screen.replaceAll('\x1b', '␛')
  if (process.env.UPDATE_GOLDEN) {
    mkdirSync(new URL('.', file), { recursive: true })
    writeFileSync(file, visible)
  }
  assert.equal(visible, readFileSync(file, 'utf8'))
}
