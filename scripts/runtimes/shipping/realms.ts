// Test runners, which run a program in a realm of their own. Each gives how its lines ended there.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import type { Ended } from '../../../spec/support/child.js'
import { writeAll } from '../../../spec/tool/support.js'
import { must, tool } from '../installed.js'
import type { Program } from './programs.js'

/** A test that runs each line with the real files of the process, and writes down how it ended. */
const testOf = ({ lines }: Program, load: string, extension: string): string => `
  test('the program runs', async () => {
    const [{ app }, { processHost, run }, fs] = [${load}('./app.${extension}'), ${load}('clip-ts'), ${load}('node:fs')]
    const { cwd, kindOf, readFile } = processHost()
    const outcomes = []
    for (const line of ${JSON.stringify(lines.map(([line]) => line))}) {
      const ended = { stdout: '', stderr: '' }
      const [stdout, stderr] = ['stdout', 'stderr'].map((name) => ({ write: (text) => void (ended[name] += text) }))
      ended.code = await run(app, line.split(' '), { stdout, stderr, cwd, kindOf, readFile })()
      outcomes.push(ended)
    }
    fs.writeFileSync('outcomes.json', JSON.stringify(outcomes))
  })`

const runner =
  (extension: 'mjs' | 'cjs', ...words: Array<string>) =>
  (program: Program, project: string): Array<Ended> => {
    const name = `app.test.${extension}`
    writeAll(project, { [name]: testOf(program, extension === 'mjs' ? 'await import' : 'require', extension) })
    rmSync(join(project, 'outcomes.json'), { force: true })
    must(project, process.execPath, ...words, name)
    return JSON.parse(readFileSync(join(project, 'outcomes.json'), 'utf8'))
  }

const vitest = [tool('vitest/vitest.mjs'), 'run', '--globals']
// Jest runs an `import()`, as of a lazy command, only with this flag.
const jest = ['--experimental-vm-modules', tool('jest/bin/jest.js'), '--no-cache', '--no-watchman']

/** Each runner by its name. */
export const testRunners = {
  "vitest's pool vmThreads": runner('mjs', ...vitest, '--pool=vmThreads'),
  "vitest's pool vmForks": runner('mjs', ...vitest, '--pool=vmForks'),
  'jest, as an ES module': runner('mjs', ...jest),
  'jest, as CommonJS': runner('cjs', ...jest),
}
