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
