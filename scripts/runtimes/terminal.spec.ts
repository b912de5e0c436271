// How a run starts and ends on Bun and Deno, which differ from Node here. It needs a build, and this folder's packages.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join, resolve } from 'node:path'
import { brotliCompressSync, gzipSync } from 'node:zlib'
import { test } from 'uvu'
import { ends, inShell, signalled, start } from '../../spec/support/child.js'
import { hasScript, needing, temporaryFolder } from '../../spec/support/machine.js'

const bun = resolve('scripts/runtimes/node_modules/.bin/bun')
const deno = resolve('scripts/runtimes/node_modules/.bin/deno')
const env = { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
const script = './spec/run/words.mjs'
const code = `import('${script}')`
const withTerminal = needing('script of util-linux', hasScript())

const onTerminal = (line: string, more = {}): ReturnType<typeof start> =>
  start(['script', '--quiet', '--return', '--command', line, '/dev/null'], {
    env: { ...env, SHELL: '/bin/sh', TERM: 'xterm', ...more },
  })

const readsEveryWord = async (launcher: ReadonlyArray<string>): Promise<void> =>
  assert.deepEqual(await start([...launcher, '--dry-run', 'a'], { env }).ended, ends(0, 'true a\n'))

for (const [title, launcher] of [
  ['bun', [bun, script]],
  ['bun run', [bun, 'run', script]],
  ['bun -e', [bun, '-e', code, '--']],
  ['deno run', [deno, 'run', '--allow-all', script]],
  ['deno eval', [deno, 'eval', code, '--']],
] as const)
  test(`every word is read under ${title}`, () => readsEveryWord(launcher))

test('every word is read by a single executable of Bun', async () => {
  const file = join(temporaryFolder(), 'app')
  assert.equal((await start([bun, 'build', '--compile', script, '--outfile', file], { env }).ended).code, 0)
  await readsEveryWord([file])
  assert.match((await start([file, '--help'], { env, cwd: temporaryFolder() }).ended).stdout, /Usage:/)
})

for (const [runtime, launcher] of [
  ['Bun', [bun]],
  ['Deno', [deno, 'run', '--allow-all']],
] as const) {
  const program = (name: string): Array<string> => [...launcher, 'spec/run/program.mjs', name]

  test(`${runtime} cleans up after a stray error, and then shows it`, async () => {
    for (const name of ['rejection', 'exception']) {
      const { code, stderr } = await start(program(name), { env }).ended
      assert.equal(code, 1)
      assert.match(stderr, /^after\nrelease\n.*stray/s)
    }
  })

  test(`${runtime} cleans up after an action that never settles`, async () => {
    // Deno reports an unsettled top-level await itself, before any code can hear of it.
    const { code, stderr } = await start(program('stalled'), {
      env: { ...env, UNAWAITED: runtime === 'Deno' ? '1' : '' },
    }).ended
    assert.equal(code, 1)
    assert.match(stderr, /^after\nrelease\nError: the program cannot finish/)
  })

  test(`${runtime} takes a repeated signal for one, and names it`, async () => {
    const repeated = await signalled(start(program('repeated'), { env }), 'SIGINT')
    assert.deepEqual(await repeated.ended, ends('SIGINT', '', 'ready\naborted\nafter\n'))
    const named = await signalled(start(program('reason'), { env }), 'SIGTERM')
    assert.match((await named.ended).stderr, /true AbortError SIGTERM/)
  })

  withTerminal(`${runtime} cleans up after a hang-up on a terminal`, async () => {
    const child = onTerminal(
      `(read -r _ </dev/tty; kill -HUP $$) & exec ${program('watch-and-clean')
        .map((word) => `'${word}'`)
        .join(' ')}`,
    )
    await child.says('ready')
    child.process.stdin.write('\n')
    assert.match((await child.ended).stdout, /aborted\s+after\s+release/)
  })

  test(`${runtime} never reads a cut compressed body in silence`, async () => {
    const text = 'key: value\n'.repeat(50)
    const packed = { gzip: gzipSync(text), br: brotliCompressSync(text) }
    const server = createServer(({ url = '' }, response) => {
      const [, coding = '', cut] = url.split('/')
      const body = packed[coding as keyof typeof packed]
      response.writeHead(200, { 'content-encoding': coding }).end(cut ? body.subarray(0, -3) : body)
    }).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
    const urls = Object.keys(packed).flatMap((coding) => [`${base}/${coding}`, `${base}/${coding}/cut`])
    const code = `import { processHost } from 'clip-ts'
      for (const url of ${JSON.stringify(urls)})
        console.log(await processHost().readUrl(url).then(({ length, doubt }) => doubt && String(length), () => 'refused'))`
    const ended = await start(runtime === 'Bun' ? [bun, '-e', code] : [deno, 'eval', code], { env }).ended
    server.close()
    assert.equal(ended.code, 0)
    assert.match(ended.stdout, new RegExp(`^(${text.length}\\n(\\d+|refused)\\n){2}$`))
  })

  test(`${runtime} refuses a folder as standard input`, async () => {
    const { code, stderr } = await inShell('"$@" <.', program('reading'), { env }).ended
    assert.equal(code, 1)
    assert.match(stderr, /cannot read standard input: it is a folder/)
  })
}

test('Bun outlives a hang-up under nohup', async () => {
  const child = await signalled(start(['nohup', bun, 'spec/run/program.mjs', 'reason'], { env }), 'SIGHUP')
  child.process.kill('SIGTERM')
  assert.match((await child.ended).stderr, /AbortError SIGTERM/)
})

for (const flags of ['', '--no-prompt', '--deny-env=TERM,COLUMNS'])
  withTerminal(`Deno shows help on a terminal with no permission, and asks for none: ${flags}`, async () => {
    const { code, stdout } = await onTerminal(`'${deno}' run ${flags} spec/run/bare.mjs --help`).ended
    assert.equal(code, 0)
    assert.ok(stdout.includes('\u001b[32mUsage:'))
    assert.doesNotMatch(stdout, /Deno requests|NotCapable/)
  })

test.run()
