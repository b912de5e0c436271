// Real processes that hold locks, run one program inside another, or make a host of their own.
import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { test } from 'uvu'
import { ends, inShell, signalled, start } from '../support/child.js'
import { needing } from '../support/machine.js'

const scene = (name: string) => [process.execPath, 'spec/run/hosts.mjs', name]
const stalled = 'Error: the program cannot finish: it waits for a promise that nothing is left to settle\n'
const line = `${'x'.repeat(999)}\n`

test('a release that never settles is a failure, although the signal has been read', async () => {
  assert.deepEqual(await start(scene('stalled-release')).ended, ends(1, '', `release outer\n${stalled}`))
  assert.deepEqual(await start(scene('stalled-nested-release')).ended, ends(0, '', `${stalled}release outer\n`))
})

for (const [title, name, marks] of [
  ['ends a run whose release then never settles', 'stalled-release-after-signal', `release outer\n${stalled}`],
  ['may be what a release waits for', 'release-awaits-signal', 'release lock\n'],
  [
    'counts once for nested runs, and starts no further one',
    'nested',
    'release inner\ninner 130\nnext 130\nrelease outer\n',
  ],
  ['does so for two copies of the package', 'nested-copy', 'release inner\ninner 130\nnext 130\nrelease outer\n'],
  ['lets an inner run release first, also past the outer grace', 'nested-stubborn', 'release inner\nrelease outer\n'],
  ['does not stop a run that clean-up starts', 'nested-in-release', 'unlocked\nrelease inner\nrelease outer\n'],
  [
    'does not stop a run that an action starts when it has heard it',
    'nested-after-signal',
    'down\nrelease inner\ninner 0\nrelease outer\n',
  ],
  ['stops such a run when the grace is over', 'nested-endless-after-signal', 'release inner\nrelease outer\n'],
  [
    'stops a run that outlives the clean-up which it began in',
    'begun-during-release',
    'release outer\nrelease other\n',
  ],
  ['does not wait for an inner run that leaves signals alone', 'nested-deaf', 'release outer\n'],
  ['ends the process only when runs side by side have all released', 'side-by-side', 'release quick\nrelease slow\n'],
  ['ends a run on a copy of the host at once', 'spread', ''],
  ['lets a run on a copy of the host clean up', 'spread-cleans', 'release lock\n'],
  ["is heard by a program that reads the host's signal itself", 'own-use', 'heard\n'],
] as const)
  test(`a signal ${title}`, async () =>
    assert.deepEqual(
      await (await signalled(start(scene(name)), 'SIGINT')).ended,
      ends('SIGINT', '', `ready\n${marks}`),
    ))

for (const name of ['blocked-hook', 'blocked-wrap'])
  test(`a signal during synchronous work keeps the action from starting: ${name}`, async () => {
    const child = await signalled(start(scene(name)), 'SIGINT')
    child.process.stdin.end()
    assert.deepEqual(await child.ended, ends('SIGINT', '', 'ready\nrelease lock\n'))
  })

test('an inner run that has ended holds back no crash', async () => {
  const { code, stderr } = await start(scene('crash-after-nested')).ended
  assert.equal(code, 1)
  assert.match(stderr, /^release inner\n.*SyntaxError/s)
})

test('a release that fails after the run has ended still sets the exit code', async () =>
  assert.deepEqual(await start(scene('late-failure')).ended, ends(4, '', 'Error: still locked\n')))

test('many runs at once bring no warning of a leak', async () =>
  assert.deepEqual(await start(scene('many-at-once')).ended, ends(0)))

test('a closed pipe aborts the signal of an outer run, and of a run on the streams of Node', async () => {
  assert.deepEqual(await inShell('"$@" | head -1', scene('nested-pipe')).ended, ends(0, line, 'aborted\n'))
  assert.deepEqual(await inShell('"$@" | head -1', scene('streams')).ended, ends(0, line, 'aborted\nrelease lock\n'))
})

for (const name of ['pipe-then-print', 'streams-pipe-then-print'])
  test(`a line for an output that the program has ended is not lost in silence: ${name}`, async () => {
    const said =
      'Error: cannot write to standard output: the program has ended it, as pipeline does without { end: false }\n'
    assert.deepEqual(await inShell('"$@" | cat', scene(name)).ended, ends(1, 'piped\n', said))
  })

const withFullDevice = needing('/dev/full', existsSync('/dev/full'))

for (const name of ['streams-once', 'streams-in-main'])
  withFullDevice(`a full disk is told once on the streams of Node: ${name}`, async () => {
    const { code, stderr } = await inShell('"$@" >/dev/full', scene(name)).ended
    assert.equal(code, 1)
    assert.match(stderr, /^Error: cannot write to standard output: ENOSPC.*\n$/)
  })

test('readStdin gives the text after setEncoding', async () =>
  assert.deepEqual(await inShell('printf é | "$@"', scene('encoded')).ended, ends(0, 'é\n')))

test.run()
