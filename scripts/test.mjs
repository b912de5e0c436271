// Runs each *.spec.ts file in a process of its own and adds up what uvu counted. Arguments select files by path.
import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join } from 'node:path'
import { transpile } from './transpile.mjs'

// These take the longest, so they start first, and no core is left idle while the last of them ends.
const long = /scale|law|types.\w+\.spec|completion.(bash|fish|nushell|zsh)|signals|urls|spec.tool|snippets/

const filters = process.argv.slice(2)
const queue = ['spec', 'examples']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((path) => path.endsWith('.spec.ts') && (filters.length === 0 || filters.some((text) => path.includes(text))))
  .sort()
  .sort((a, b) => Number(long.test(b)) - Number(long.test(a)))
const totals = { passed: 0, failed: 0, skipped: 0 }

const env = {
  ...process.env,
  FORCE_COLOR: undefined,
  // No spec uses TLS, and reading the certificates doubles the time that each process takes to start.
  NODE_EXTRA_CA_CERTS: undefined,
}

/** @param {string} path @returns {Promise<{ error: Error | null, output: string }>} */
const runFile = async (path) => {
  const words = ['--enable-source-maps', await transpile(path)]
  return new Promise((resolve) => {
    execFile(process.execPath, words, { env, timeout: 600_000, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    )
  })
}

/** @returns {Promise<void>} */
const work = async () => {
  for (let path = queue.shift(); path; path = queue.shift()) {
    const { error, output } = await runFile(path).catch((error) => ({ error, output: error.message }))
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

// Many specs wait for a shell, a signal or a time limit, so two more files run than there are cores to use.
await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) + 2 }, work))
console.log(`${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`)
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0
