// Runs each *.spec.ts file in a process of its own and adds up what uvu counted. Arguments select files by path.
import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'

const filters = process.argv.slice(2)
const queue = ['spec', 'examples']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((path) => path.endsWith('.spec.ts') && (filters.length === 0 || filters.some((text) => path.includes(text))))
  .sort()
const totals = { passed: 0, failed: 0, skipped: 0 }

/** @param {string} path @returns {Promise<{ error: Error | null, output: string }>} */
const runFile = (path) =>
  new Promise((resolve) => {
    const options = { env: { ...process.env, FORCE_COLOR: undefined }, timeout: 600_000, maxBuffer: 2 ** 28 }
    execFile(process.execPath, ['--import', 'tsx', path], options, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    )
  })

/** @returns {Promise<void>} */
const work = async () => {
  for (let path = queue.shift(); path; path = queue.shift()) {
    const { error, output } = await runFile(path)
    const summary = output.match(/Total:\s+(\d+)\s+Passed:\s+(\d+)\s+Skipped:\s+(\d+)/) ?? []
    const [total = 0, passed = 0, skipped = 0] = summary.slice(1).map(Number)
    // A file that crashes, hangs or runs nothing is a failure, although uvu counts none.
    const failed = Math.max(total - passed, error || total + skipped === 0 ? 1 : 0)
    totals.passed += passed
    totals.failed += failed
    totals.skipped += skipped
    console.log(failed > 0 ? `FAIL ${path}\n${output}` : `ok   ${path} (${passed})`)
    for (const line of output.match(/^Skipping .*/gm) ?? []) console.log(`     ${line}`)
  }
}

await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) }, work))
console.log(`${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`)
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0
