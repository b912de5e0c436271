import assert from 'node:assert/strict'
import { test } from 'uvu'
import { ends, signalled, start } from '../support/child.js'
import { programOf } from './support.js'

const program = await programOf('wrap')
const wrapping = (script: string) => start([...program, '-e', script])

// It lives until its input ends.
const draining = `
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2']) process.on(name, () => console.log(name))
  process.stdin.on('end', () => process.exit(7)).resume()
  console.log('ready')`

test('wrap passes on every signal, waits for the child and exits with its code', async () => {
  const wrap = wrapping(draining)
  let said = 'ready\n'
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGTERM', 'SIGHUP', 'SIGUSR2'] as const) {
    await signalled(wrap, signal, said)
    said += `${signal}\n`
  }
  await wrap.says(said)
  wrap.process.stdin.end()
  assert.deepEqual(await wrap.ended, ends(7, said))
})

test('wrap succeeds if the child does after a signal', async () => {
  const wrap = wrapping("process.on('SIGTERM', () => process.exit()); process.stdin.resume(); console.log('ready')")
  await signalled(wrap, 'SIGTERM')
  assert.deepEqual(await wrap.ended, ends(0, 'ready\n'))
})

test('a child that dies by the signal gives 128 plus its number', async () => {
  const wrap = await signalled(wrapping("process.stdin.resume(); console.log('ready')"), 'SIGINT')
  assert.deepEqual(await wrap.ended, ends(130, 'ready\n'))
})

test('the child has the streams of wrap', async () => {
  const wrap = wrapping("process.stdin.pipe(process.stdout); console.error('note')")
  wrap.process.stdin.end('through')
  assert.deepEqual(await wrap.ended, ends(0, 'through', 'note\n'))
})

test.run()
