// Runs each *.spec.ts file in a process of its own and adds up what uvu counted. Arguments select files by path.
import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { join, normalize } from 'node:path'
import { transpile } from './transpile.mjs'

/** The files that compute for seconds in their own process. */
const computing = /scale|laws?\.spec|types.\w+\.spec|snippets|exports|markdown|format.syntax/
/** The files that spend seconds on other processes, or on waiting. */
const waiting = /bash|fish|nushell|zsh|signals|urls|-screen|transcripts|spec.tool/

/** Long files start first, so that no core is idle at the end. @param {string} path @returns {number} */
const turnOf = (path) => (computing.test(path) ? 0 : waiting.test(path) ? 1 : 2)

const filters = process.argv.slice(2).map((text) => normalize(text))
const queue = ['spec', 'examples']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
  .filter((path) => path.endsWith('.spec.ts') && (filters.length === 0 || filters.some((text) => path.includes(text))))
  .sort()
  .sort((one, other) => turnOf(one) - turnOf(other))
if (queue.length === 0) console.log(`No spec has a path that holds ${filters.join(' or ')}.`)
const totals = { passed: 0, failed: 0, skipped: 0 }

const env = {
  ...process.env,
  FORCE_COLOR: undefined,
  // No spec uses TLS, and reading the certificates doubles the time that Node takes to start.
  NODE_EXTRA_CA_CERTS: undefined,
  // esbuild and TypeScript 7 are written in Go, and end too soon to gain from collecting garbage often.
  GOGC: '400',
}

// A file that hangs is ended, unless a law is being tried on many more cases than usual.
const timeout = process.env.LAW_RUNS ? 0 : 600_000

// V8 counts on spare cores to optimise and to collect garbage, and here there are none. Any flag of V8 slows the start
// of Node, so only the files that compute get these.
const thrifty = ['--single-threaded-gc', '--max-inlined-bytecode-size-cumulative=100', '--min-semi-space-size=64']

/** @param {string} path @returns {Promise<{ error: Error | null, output: string }>} */
const runFile = async (path) => {
  const words = ['--enable-source-maps', ...(computing.test(path) ? thrifty : []), await transpile(path)]
  return new Promise((resolve) => {
    execFile(process.execPath, words, { env, timeout, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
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

// Many specs wait for a shell, a signal or a time limit, so three more files run than there are cores to use.
await Promise.all(Array.from({ length: Math.min(4, availableParallelism()) + 3 }, work))
console.log(`${totals.passed} passed, ${totals.failed} failed${totals.skipped ? `, ${totals.skipped} skipped` : ''}`)
process.exitCode = totals.failed > 0 || totals.passed === 0 ? 1 : 0
