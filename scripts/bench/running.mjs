// The memory that the runner takes. Started with the name of a measure and of a host, this file takes one sample.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { peakMegabytes, runNode } from './sampling.mjs'

/** @typedef {typeof import('clip-ts')} Library */

const { signal } = new AbortController()

/** @type {Record<string, (cli: Library) => import('clip-ts').Host>} */
const hosts = {
  'processHost()': (cli) => cli.processHost(),
  "Node's streams": () => ({ stdout: process.stdout, stderr: process.stderr, signal }),
}

/** @returns {number} */
const heapKilobytes = () => {
  globalThis.gc()
  return process.memoryUsage().heapUsed / 1024
}

/** The growth of the heap over 100,000 calls, after 10,000 to warm up. @param {() => Promise<unknown>} call */
const growthOver = async (call) => {
  for (let count = 0; count < 10_000; count++) await call()
  const before = heapKilobytes()
  for (let count = 0; count < 100_000; count++) await call()
  return heapKilobytes() - before
}

/** A program with a release, a wrap and an action that reads its signal. @param {Library} cli @param {Function} wrap */
const lockedWith = (cli, wrap) =>
  cli.command.new(
    'app',
    cli.withProvide(
      () => ({}),
      () => {},
    ),
    cli.withWrap(wrap),
    cli.withAction((_, context) => context.signal.throwIfAborted()),
  )

/** @param {Library} cli @param {import('clip-ts').Command} app @param {string} host @returns {Promise<void>} */
const runOn = async (cli, app, host) => {
  if ((await cli.run(app, [], hosts[host](cli))()) !== 0) throw new Error('the run has failed')
}

const piece = `${'x'.repeat(9999)}\n`
const pieces = 20_000

/** @type {Record<string, (cli: Library, host: string) => Promise<void>>} */
const measures = {
  runs: async (cli, host) => {
    const app = lockedWith(cli, (next) => next)
    console.log(await growthOver(() => runOn(cli, app, host)))
  },
  repeats: (cli, host) =>
    runOn(
      cli,
      lockedWith(cli, async (next) => console.log(await growthOver(next))),
      host,
    ),
  flood: async (cli, host) => {
    const flood = cli.withAction(async (_, { stdout }) => {
      for (let count = 0; count < pieces; count++) await stdout.write(piece)
    })
    await runOn(cli, cli.command.new('app', flood), host)
    console.error(peakMegabytes())
  },
}

/** The peak memory of a process that writes 200 MB to a reader which pauses. @param {string} cwd @param {string} host */
const peakFor = async (cwd, host) => {
  const child = spawn(process.execPath, ['running.mjs', 'flood', host], { cwd, env: {} })
  const [said, closed] = [child.stderr.toArray(), once(child, 'close')]
  let bytes = 0
  await sleep(2000)
  for await (const chunk of child.stdout) bytes += await sleep(1, chunk.length)
  const [code] = await closed
  if (code !== 0 || bytes !== piece.length * pieces) throw new Error(`${bytes} bytes came, and the code ${code}`)
  return Number((await said).join(''))
}

/** @param {string} folder @returns {Promise<object[]>} */
export const running = async (folder) => {
  const rows = []
  for (const host of Object.keys(hosts)) {
    const growth = (/** @type {string} */ measure) =>
      Number(runNode(folder, ['--expose-gc', 'running.mjs', measure, host]).stdout).toFixed(0)
    rows.push({
      host,
      'kB over 100,000 runs': growth('runs'),
      'kB over 100,000 calls of next': growth('repeats'),
      'peak MB for 200 MB': (await peakFor(folder, host)).toFixed(0),
    })
  }
  return rows
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  await measures[process.argv[2]](await import('clip-ts'), process.argv[3])
