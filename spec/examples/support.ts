import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

/** The folder of the examples. */
export const examples = new URL('../../examples/', import.meta.url)

/** The words that start an example from any working folder. */
export const programOf = (name: string): ReadonlyArray<string> => [
  process.execPath,
  '--import',
  import.meta.resolve('tsx'),
  fileURLToPath(new URL(`${name}/main.ts`, examples)),
]

/** Lends an empty folder, and removes it afterwards. */
export const inTemporaryFolder = async (use: (folder: string) => Promise<void>): Promise<void> => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'clip-ts-example-')))
  try {
    await use(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
