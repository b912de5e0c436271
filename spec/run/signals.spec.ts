import assert from 'node:assert/strict'
import { test } from 'uvu'
import { type Child, ends, inShell, start } from '../support/child.js'
import { program } from './support.js'

/** Sends a signal once the process has said that it is ready. */
const signalled = async (child: Child, signal: NodeJS.Signals, marker = 'ready'): Promise<Child> => {
  await child.says(marker)
  child.process.kill(signal)
  return child
}

for (const [signal, other, code] of [
  ['SIGINT', 'SIGTERM', 130],
  ['SIGTERM', 'SIGINT', 143],
] as const) {
  for (const [title, name, marks] of [
    ['finds no handler without clean-up or a reader of the signal, so it ends blocking work', 'plain', 'ready 0\n'],
    ['aborts the signal of an action that waits for nothing else', 'watch', 'ready\naborted\n'],
    ['lets the action end, then runs after-hooks and releases', 'watch-and-clean', 'ready\naborted\nafter\nrelease\n'],
  ] as const)
    test(`${signal} ${title}, and the process dies by it`, async () => {
      assert.deepEqual(await (await signalled(start(program(name)), signal)).ended, ends(signal, '', marks))
    })

  for (const [title, name, marks] of [
    ['during synchronous work is not lost', 'blocked', 'ready\nafter\n'],
    ['waits for an action that does not read the signal, then releases', 'until-input-ends', 'ready\nrelease\n'],
  ] as const)
    test(`${signal} ${title}`, async () => {
      const child = await signalled(start(program(name)), signal)
      child.process.stdin.end()
      assert.deepEqual(await child.ended, ends(signal, '', marks))
    })

  test(`a second signal after ${signal} ends the action or the clean-up at once`, async () => {
    const action = await signalled(await signalled(start(program('stubborn')), signal), signal, 'aborted')
    assert.deepEqual(await action.ended, ends(signal, '', 'ready\naborted\n'))
    const cleanUp = await signalled(await signalled(start(program('stuck-clean-up')), signal), other, 'cleaning')
    assert.deepEqual(await cleanUp.ended, ends(other, '', 'ready\naborted\ncleaning\n'))
  })

  test(`a process that survives ${signal} by a handler of its own exits with ${code}`, async () => {
    const child = await signalled(start(program('watch'), { env: { HANDLER: signal } }), signal)
    assert.deepEqual(await child.ended, ends(code, '', 'ready\naborted\n'))
  })
}

test('an action that never stops is given up on and cleaned up after, also when its pipe closed first', async () => {
  const closed = start(program('closed-then-stubborn'))
  closed.process.stdout.destroy()
  const stubborn = start(program('stubborn'))
  await Promise.all([signalled(closed, 'SIGINT'), signalled(stubborn, 'SIGTERM')])
  assert.deepEqual(await closed.ended, ends('SIGINT', '', 'ready\nafter\n'))
  assert.deepEqual(await stubborn.ended, ends('SIGTERM', '', 'ready\naborted\nafter\nrelease\n'))
})

test('a signal is heard by a loop whose writes never wait', async () => {
  const child = await signalled(inShell('exec "$@" >/dev/null', program('endless', 'print')), 'SIGINT')
  assert.deepEqual(await child.ended, ends('SIGINT', '', 'ready\nafter\n'))
})

test('what an interrupted action writes last goes out before the process dies', async () => {
  const { code, stdout } = await (await signalled(start(program('last-words')), 'SIGINT')).ended
  assert.deepEqual([code, stdout.length], ['SIGINT', 500_000])
})

test('a reader that never reads does not keep an interrupted process alive', async () => {
  const child = start(program('unread'))
  child.process.stdout.pause()
  assert.equal((await (await signalled(child, 'SIGINT')).ended).code, 'SIGINT')
})

test('the handlers are gone once main has returned', async () => {
  const child = await signalled(start(program('quiet'), { env: { LINGER: '1' } }), 'SIGINT', 'returned')
  assert.equal((await child.ended).code, 'SIGINT')
})

test('many runs in one process leak no listener, and a host that is used again still hears a signal', async () => {
  const child = await signalled(start(program('many-runs')), 'SIGINT')
  assert.deepEqual(await child.ended, ends('SIGINT', 'run\n'.repeat(16), 'ready\naborted\n'))
})

test.run()
