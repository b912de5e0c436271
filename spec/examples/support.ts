import { fileURLToPath } from 'node:url'
import { transpile } from '../../scripts/transpile.mjs'

/** The folder of the examples. */
export const examples = new URL('../../examples/', import.meta.url)

/** The words that start an example from any working folder. */
export const programOf = async (name: string): Promise<ReadonlyArray<string>> => [
  process.execPath,
  await transpile(fileURLToPath(new URL(`${name}/main.ts`, examples))),
]
