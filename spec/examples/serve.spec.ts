import assert from 'node:assert/strict'
import { once } from 'node:events'
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { dirname, join } from 'node:path'
import { text } from 'node:stream/consumers'
import { test } from 'uvu'
import { type Child, start } from '../support/child.js'
import { temporaryFolder } from '../support/machine.js'
import { withoutSettings } from '../support/transcript.js'
import { programOf } from './support.js'

const large = 'x'.repeat(2 ** 24)
const files = {
  'site/index.html': '<h1>Home</h1>',
  'site/a b.txt': 'spaced',
  'site/large.txt': large,
  'site/docs/index.html': '<h1>Docs</h1>',
  'site/empty/.keep': '',
  'site/.env': 'hidden',
  'site-private/note.txt': 'outside',
}

interface Running {
  readonly child: Child
  readonly origin: string
  readonly folder: string
}

const program = await programOf('serve')
const launch = (words: ReadonlyArray<string>, cwd: string): Child =>
  start([...program, 'site', ...words], { cwd, env: withoutSettings })

const serving = async (words: ReadonlyArray<string>, use: (running: Running) => Promise<void>): Promise<void> => {
  const folder = temporaryFolder()
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), content)
  }
  symlinkSync('../site-private', join(folder, 'site/linked'))
  symlinkSync('../../site-private/note.txt', join(folder, 'site/empty/index.html'))
  const child = launch(['--port', '0', ...words], folder)
  try {
    const [[banner]] = await Promise.all([once(child.process.stdout, 'data'), child.says('Serving')])
    const origin = /^Serving site at (http:\/\/127\.0\.0\.1:\d+)\/\n$/.exec(banner)?.[1]
    assert.ok(origin, banner)
    await use({ child, origin, folder })
  } finally {
    child.process.kill('SIGKILL')
    await child.ended
  }
}

/** Sends the path as it is written, where `fetch` would resolve its dots first. */
const request = (origin: string, path: string): Promise<IncomingMessage> =>
  new Promise((resolve, reject) => get(origin, { path, agent: false }, resolve).on('error', reject))

test('it serves files, logs each request and stops on SIGINT', () =>
  serving(['--cache-max-age', '1h'], async ({ child, origin }) => {
    const home = await fetch(`${origin}/`)
    assert.equal(await home.text(), '<h1>Home</h1>')
    assert.equal(home.headers.get('content-type'), 'text/html; charset=utf-8')
    assert.equal(home.headers.get('cache-control'), 'max-age=3600')
    assert.equal(await (await fetch(`${origin}/a%20b.txt?v=1`)).text(), 'spaced')
    assert.equal(await (await fetch(`${origin}/docs`)).text(), '<h1>Docs</h1>')
    assert.equal((await fetch(`${origin}/a%20b.txt`, { method: 'HEAD' })).headers.get('content-length'), '6')
    await child.says('HEAD')
    assert.equal((await fetch(`${origin}/`, { method: 'DELETE' })).status, 405)

    child.process.kill('SIGINT')
    const log = ['200 GET /', '200 GET /a%20b.txt?v=1', '301 GET /docs', '200 GET /docs/', '200 HEAD /a%20b.txt']
    const stdout = [`Serving site at ${origin}/`, ...log, '405 DELETE /', 'Stopped\n'].join('\n')
    assert.deepEqual(await child.ended, { code: 'SIGINT', stdout, stderr: '' })
  }))

test('it refuses what is missing, malformed, hidden or outside its folder', () =>
  serving([], async ({ origin, folder }) => {
    const cases = [
      ['/missing.txt', 404, 'Not Found\n'],
      ['/%zz', 400, 'Bad Request\n'],
      ['/index.html%00', 404, 'Not Found\n'],
      ['/.env', 404, 'Not Found\n'],
      ['/..', 404, 'Not Found\n'],
      ['/../site-private/note.txt', 404, 'Not Found\n'],
      ['/%2e%2e%2fsite-private/note.txt', 404, 'Not Found\n'],
      [`/${encodeURI(folder)}/site-private/note.txt`, 404, 'Not Found\n'],
      ['/linked/note.txt', 404, 'Not Found\n'],
      ['/empty/', 404, 'Not Found\n'],
      ['/docs/../index.html', 200, '<h1>Home</h1>'],
    ] as const
    for (const [path, status, body] of cases) {
      const response = await request(origin, path)
      assert.deepEqual([path, response.statusCode, await text(response)], [path, status, body])
    }
  }))

test('a download under way finishes after SIGINT', () =>
  serving(['--quiet'], async ({ child, origin }) => {
    const response = await request(origin, '/large.txt')
    child.process.kill('SIGINT')
    assert.equal((await text(response)).length, large.length)
    assert.deepEqual(await child.ended, { code: 'SIGINT', stdout: `Serving site at ${origin}/\nStopped\n`, stderr: '' })
  }))

test('a port that is taken is a failure of one line', () =>
  serving([], async ({ origin, folder }) => {
    const { host, port } = new URL(origin)
    const stderr = `Error: listen EADDRINUSE: address already in use ${host}\n`
    assert.deepEqual(await launch(['--port', port], folder).ended, { code: 1, stdout: '', stderr })
  }))

test.run()
