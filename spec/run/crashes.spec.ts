import assert from 'node:assert/strict'
import { test } from 'uvu'
import { ends, signalled, start } from '../support/child.js'
import { program } from './support.js'

const stalled = 'Error: the program cannot finish: it waits for a promise that nothing is left to settle\n'

for (const [what, name, marks] of [
  ['an action', 'stalled-plain', ''],
  ['an action with clean-up', 'stalled', 'after\nrelease\n'],
  ['an action inside a wrap', 'stalled-in-wrap', 'wrap\nafter\n'],
  ['an after-hook', 'stalled-clean-up', 'after\nrelease\n'],
  ['a source', 'stalled-source', ''],
] as const)
  test(`${what} that never settles is a failure, whether or not main is awaited`, async () => {
    for (const env of [{}, { UNAWAITED: '1' }])
      assert.deepEqual(await start(program(name), { env }).ended, ends(1, '', marks + stalled))
  })

test('endless grace does not wait for an action that can never end', async () => {
  const child = await signalled(start(program('stalled-on-signal'), { env: { GRACE: 'Infinity' } }), 'SIGINT')
  assert.deepEqual(await child.ended, ends('SIGINT', '', `ready\naborted\nafter\n${stalled}`))
})

test('an action may wait for the process to be idle', async () => {
  assert.deepEqual(await start(program('until-idle')).ended, ends(0, 'idle\n', 'after\n'))
})

for (const name of ['rejection', 'exception', 'last-rejection'])
  test(`a stray error runs the clean-up, then crashes the process with its own stack: ${name}`, async () => {
    const { code, stderr } = await start(program(name), { env: { GRACE: 'Infinity' } }).ended
    assert.equal(code, 1)
    assert.match(stderr, /^after\nrelease\n.*: stray\n +at [^\n]*program\.mjs.*Node\.js v/s)
    assert.match(stderr.split('\n')[2] ?? '', /program\.mjs:\d+$/)
  })

for (const env of [
  { HANDLER: 'unhandledRejection' },
  { HANDLER: 'uncaughtException' },
  { NODE_OPTIONS: '--unhandled-rejections=none' },
])
  test(`a stray error that would not have ended the process interrupts nothing: ${Object.values(env)}`, async () => {
    assert.deepEqual(await start(program('stray-and-go-on'), { env }).ended, ends(0, 'done\n', 'after\n'))
  })

test('a stray exception ends the process also where rejections are ignored', async () => {
  for (const env of [{ HANDLER: 'unhandledRejection' }, { NODE_OPTIONS: '--unhandled-rejections=none' }]) {
    const { code, stderr } = await start(program('exception'), { env }).ended
    assert.equal(code, 1)
    assert.match(stderr, /^after\nrelease\n.*: stray/s)
  }
})

test('a stray error is not lost between a run and one inside it', async () => {
  const { code, stderr } = await start(program('nested-crash')).ended
  assert.equal(code, 1)
  assert.match(stderr, /^release\nafter\n.*Error: stray/s)
})

test.run()
