import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { temporaryFolder } from './machine.js'

/** The inlined packages and readers that a program sets up. Each is a function named by its path, which V8 sees run. */
export const setUpBy = (input: string, system = 'esm'): Array<string> => {
  const folder = temporaryFolder()
  const type = `--input-type=${system === 'esm' ? 'module' : 'commonjs'}`
  execFileSync(process.execPath, [type], { input, env: { NODE_V8_COVERAGE: folder } })
  const { result } = JSON.parse(readFileSync(join(folder, `${readdirSync(folder)[0]}`), 'utf8'))
  const names = result
    .flatMap(({ functions }) => functions)
    .filter(({ ranges }) => ranges[0].count > 0)
    .flatMap(
      ({ functionName }) => /(?<=^node_modules\/|^lib\/addons\/format\/\w+\/)[\w-]+/.exec(functionName)?.[0] ?? [],
    )
  return [...new Set<string>(names)].sort()
}
