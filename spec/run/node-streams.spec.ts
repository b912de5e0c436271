// A host whose outputs are streams of Node.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { PassThrough, Writable } from 'node:stream'
import { command, print, withAction, withAfter } from 'clip-ts'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { doing, runOn } from './support.js'

const line = 'x'.repeat(10_000)
const flooding = (count: number, after = () => {}) =>
  doing(async (_, { stdout, signal }) => {
    for (let written = 0; written < count && !signal.aborted; written++) after(await stdout.write(line))
  })
const slowly = (take: (bytes: Buffer) => unknown) =>
  new Writable({ write: (bytes, _, done) => void setImmediate(() => done(take(bytes) as Error)) })

test('a slow reader holds the writer back, and has all by the end of the run', async () => {
  let [received, most] = [0, 0]
  const stdout = slowly((bytes) => {
    received += bytes.length
  })
  const app = flooding(300, () => (most = Math.max(most, stdout.writableLength)))
  assert.deepEqual([await runOn({ stdout }, app), received], [ends(0), 300 * line.length])
  assert.ok(most <= stdout.writableHighWaterMark, `${most} bytes were waiting`)
})

test('so does one behind a PassThrough', async () => {
  let most = 0
  const stdout = new PassThrough()
  stdout.pipe(slowly(() => {}))
  await runOn(
    { stdout },
    flooding(2000, () => (most = Math.max(most, stdout.writableLength))),
  )
  assert.ok(most < 9_000_000, `${most} bytes were waiting`)
})

test('a PassThrough may be read only after the run', async () => {
  const stdout = new PassThrough()
  assert.deepEqual(await runOn({ stdout }, flooding(300)), ends(0))
  assert.equal(Buffer.concat(await stdout.end().toArray()).length, 300 * line.length)
})

test('a write that is replaced, as a test does, gets only the text', async () => {
  const calls: Array<unknown> = []
  const stdout = Object.assign(new Writable(), { write: (...given) => void calls.push(given) })
  assert.deepEqual(
    [
      await runOn(
        { stdout },
        doing(() => print('a')),
      ),
      calls,
    ],
    [ends(0), [['a\n']]],
  )
})

test('a sink gets each write and no other, and a mock that never calls back is not waited for', async () => {
  const chunks: Array<string> = []
  for (const stdout of [
    slowly((bytes) => void chunks.push(`${bytes}`)),
    new Writable({ write: (bytes) => void chunks.push(`${bytes}`) }),
  ])
    assert.deepEqual(
      await runOn(
        { stdout },
        doing(() => print('a')),
      ),
      ends(0),
    )
  assert.deepEqual(chunks, ['a\n', 'a\n'])
})

test('a reader that has stopped does not keep an interrupted run from ending', async () => {
  const controller = new AbortController()
  const stdout = new Writable({ write: (_, __, _done) => void setImmediate(() => controller.abort()) })
  const app = command.new(
    'app',
    withAfter(() => print(line)),
    withAction(() => print(line.repeat(10))),
  )
  assert.deepEqual(await runOn({ stdout, signal: controller.signal }, app), ends(0))
})

test('a write that fails is told once and gives 1, even if it is the last', async () => {
  for (const app of [doing(() => print('a')), flooding(Infinity)])
    assert.deepEqual(
      await runOn({ stdout: slowly(() => new Error('full')) }, app),
      ends(1, '', 'Error: cannot write to standard output: full\n'),
    )
})

test('a standard error that fails changes nothing', async () => {
  const app = doing((_, { stderr }) => Promise.resolve(stderr.write('a')).then(() => print('b')))
  assert.deepEqual(await runOn({ stderr: slowly(() => new Error('full')) }, app), ends(0, 'b\n'))
})

test('a stream that is destroyed, or a client that hangs up, is a reader that has left', async () => {
  const stdout = new Writable({ write: (_, __, _done) => void setImmediate(() => stdout.destroy()) })
  assert.deepEqual(await runOn({ stdout }, flooding(Infinity)), ends(0))

  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  get({ host: '127.0.0.1', port: Object(server.address()).port }, (answer) => answer.destroy())
  const [, response] = await once(server, 'request')
  const waiting = doing((_, { stdout, signal }) => Promise.all([once(signal, 'abort'), stdout.write('a')]))
  assert.deepEqual(await runOn({ stdout: response }, waiting).finally(() => server.close()), ends(0))
})

test('so is a connection that is reset', async () => {
  const stdout = slowly(() => Object.assign(new Error('write ECONNRESET'), { code: 'ECONNRESET' }))
  assert.deepEqual(await runOn({ stdout }, flooding(Infinity)), ends(0))
})

test('runs that share a stream add one listener, and leave none', async () => {
  let most = 0
  const stdout = slowly(() => {
    most = Math.max(most, stdout.listenerCount('error'))
  })
  await Promise.all(Array.from({ length: 30 }, () => runOn({ stdout }, flooding(3))))
  assert.deepEqual([most, stdout.eventNames()], [1, []])
})

test.run()
