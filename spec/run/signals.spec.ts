import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { test } from 'uvu'
import { type Child, type Ended, ends, inShell, signalled, start } from '../support/child.js'
import { program } from './support.js'

/** Repeats a signal until the process ends, as only one that comes late enough counts. */
const insisting = async (child: Child, signal: NodeJS.Signals, marker: string): Promise<Ended> => {
  await child.says(marker)
  const timer = setInterval(() => child.process.kill(signal), 100)
  return child.ended.finally(() => clearInterval(timer))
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
    const action = await signalled(start(program('stubborn'), { env: { GRACE: 'Infinity' } }), signal)
    assert.deepEqual(await insisting(action, signal, 'aborted'), ends(signal, '', 'ready\naborted\n'))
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

test('SIGHUP runs the clean-up, however often it comes, and the process dies by it', async () => {
  const child = await signalled(start(program('until-input-ends'), { env: { GRACE: '1000' } }), 'SIGHUP')
  assert.deepEqual(await insisting(child, 'SIGHUP', 'ready'), ends('SIGHUP', '', 'ready\nrelease\n'))
})

test('SIGHUP does not interrupt a program that has its own use for it', async () => {
  const child = await signalled(start(program('watch'), { env: { HANDLER: 'SIGHUP', LOUD: '1' } }), 'SIGHUP')
  await signalled(child, 'SIGTERM', 'handled')
  assert.deepEqual(await child.ended, ends('SIGTERM', '', 'ready\nhandled\naborted\n'))
})

test('a signal that is repeated at once is the same press', async () => {
  const child = await signalled(start(program('repeated')), 'SIGINT')
  assert.deepEqual(await child.ended, ends('SIGINT', '', 'ready\naborted\nafter\n'))
})

test('a repeat that had to wait for synchronous clean-up is still the same press', async () => {
  const child = await signalled(await signalled(start(program('busy-clean-up')), 'SIGINT'), 'SIGINT', 'cleaning')
  await sleep(600)
  child.process.stdin.end()
  assert.deepEqual(await child.ended, ends('SIGINT', '', 'ready\naborted\ncleaning\nafter\n'))
})

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  test(`the reason of the context's signal is an AbortError that names ${signal}`, async () => {
    const said = `ready\naborted\ntrue AbortError ${signal}: interrupted by ${signal}\n`
    assert.deepEqual(await (await signalled(start(program('reason')), signal)).ended, ends(signal, '', said))
  })

test('a signal ends the wait of readStdin, with no grace spent', async () => {
  const child = await signalled(start(program('reading'), { env: { GRACE: 'Infinity' } }), 'SIGINT')
  assert.deepEqual(await child.ended, ends('SIGINT', '', 'ready\nafter\n'))
})

test('a failure after a signal sets the exit code only where grace is given', async () => {
  for (const [env, code] of [
    [{}, 'SIGTERM'],
    [{ GRACE: '60000' }, 3],
  ] as const)
    assert.equal((await (await signalled(start(program('failing-on-signal'), { env }), 'SIGTERM')).ended).code, code)
})

test('a wrapper with endless grace passes the signal on, outwaits the default, and exits as its child does', async () => {
  await Promise.all(
    (
      [
        ['SIGTERM', 7],
        ['SIGINT', 0],
      ] as const
    ).map(async ([signal, code]) => {
      const child = await signalled(start(program('wrap-first'), { env: { GRACE: 'Infinity' } }), signal)
      await child.says('child got')
      await sleep(7000)
      child.process.stdin.end(`${code}`)
      assert.deepEqual(await child.ended, ends(code, '', `ready\nchild got ${signal}\n`))
    }),
  )
})

test('with signals off there is no handler, so a wrapper can pass on every one', async () => {
  const env = { NO_SIGNALS: '1' }
  assert.deepEqual(await start(program('handlers')).ended, ends(0, '', '1,1,1\nafter\n'))
  assert.deepEqual(await start(program('handlers'), { env }).ended, ends(0, '', '0,0,0\nafter\n'))
  const child = await signalled(start(program('wrap-each'), { env }), 'SIGINT')
  await signalled(await signalled(child, 'SIGTERM', 'got SIGINT'), 'SIGHUP', 'got SIGTERM')
  await child.says('got SIGHUP')
  child.process.stdin.end('9')
  const said = 'ready\nchild got SIGINT\nchild got SIGTERM\nchild got SIGHUP\nafter\n'
  assert.deepEqual(await child.ended, ends(9, '', said))
})

for (const [signal, code] of [
  ['SIGINT', 130],
  ['SIGHUP', 129],
] as const)
  test(`where the platform is Windows, which cannot raise ${signal}, the process exits with ${code}`, async () => {
    const child = await signalled(start(program('watch-and-clean'), { env: { PLATFORM: 'win32' } }), signal)
    assert.deepEqual(await child.ended, ends(code, '', 'ready\naborted\nafter\nrelease\n'))
  })

test.run()
