import assert from 'node:assert/strict'
import { existsSync } from 'node:fs'
import { test } from 'uvu'
import { type Ended, ends, inShell, start } from '../support/child.js'
import { hasScript, needing } from '../support/machine.js'
import { program } from './support.js'

const line = `${'x'.repeat(999)}\n`
const writers = ['print', 'write', 'console', 'process']

const shell = (text: string, argv: string, env = {}): Promise<Ended> =>
  inShell(text, program(...argv.split(' ')), { env }).ended

for (const [argv, expected] of [
  ['hello', ends(0, 'hello\n')],
  ['fail', ends(3, '', 'Error: no\n')],
  ['throw', ends(1, '', 'Error: bug\n')],
  ['own-code', ends(5)],
] as const)
  test(`the command ${argv} exits with ${expected.code}`, async () => {
    assert.deepEqual(await start(program(argv)).ended, expected)
  })

test('a parse error exits with 2, also when standard error is a closed pipe', async () => {
  const { code, stdout, stderr } = await start(program('helo')).ended
  assert.deepEqual([code, stdout], [2, ''])
  assert.match(stderr, /Did you mean hello/)
  const unheard = start(program('helo'))
  unheard.process.stderr.destroy()
  assert.equal((await unheard.ended).code, 2)
})

test('DEBUG shows where an action threw', async () => {
  assert.match((await shell('"$@"', 'throw', { DEBUG: '1' })).stderr, /\n +at .*program\.mjs:\d+/)
})

test('standard input is read whole, from a pipe or from nothing', async () => {
  const text = 'é🙂\n'.repeat(100_000)
  const child = start(program('echo'))
  child.process.stdin.end(text)
  assert.deepEqual(await child.ended, ends(0, `${text}\n`))
  assert.deepEqual(await shell('"$@" </dev/null', 'echo'), ends(0, '\n'))
})

test('a standard stream is made only when it is used', async () => {
  assert.deepEqual(await shell('"$@"', 'quiet', { SPY: '1' }), ends(0, '', 'after\n'))
  assert.deepEqual(await shell('"$@"', 'hello', { SPY: '1' }), ends(0, 'hello\n', 'made stdout\n'))
})

for (const writer of writers) {
  test(`a closed pipe is silent through ${writer}, and the action goes on to its own code`, async () => {
    assert.deepEqual(await shell('"$@" | head -1', `flood ${writer}`), ends(0, line, 'done\n'))
    assert.deepEqual(await shell('"$@" | head -1', `burst ${writer}`), ends(3, line, 'done\n'))
  })

  test(`a closed pipe ends a loop that writes through ${writer} and watches the signal`, async () => {
    assert.deepEqual(await shell('"$@" | head -1', `endless ${writer}`), ends(0, line, 'ready\nafter\n'))
  })

  test(`2 MB through ${writer} all reach a reader that starts after the action has failed`, async () => {
    const child = inShell('exec 3<&0; "$@" | { read -r <&3; wc -c; }', program('burst', writer))
    await child.says('done')
    child.process.stdin.end('\n')
    const { code, stdout } = await child.ended
    assert.deepEqual([code, Number(stdout)], [3, 2_000_000])
  })
}

test('2 MB of writes that are waited for all reach a slow reader', async () => {
  const { code, stdout } = await shell('"$@" | while read -r text; do echo "$text"; done', 'flood print')
  assert.deepEqual([code, stdout === line.repeat(2000)], [0, true])
})

test('a closed pipe is noticed when the console was in use before main', async () => {
  assert.deepEqual(await shell('"$@" | head -1', 'endless console', { BANNER: '1' }), ends(0, line, 'ready\nafter\n'))
})

test('a pipe that is closed from the start ends a loop that never waits', async () => {
  const child = start(program('spin'))
  child.process.stdout.destroy()
  assert.deepEqual(await child.ended, ends(0))
})

test('writing what is not text is a failure of the action', async () => {
  const { code, stderr } = await start(program('misuse')).ended
  assert.equal(code, 1)
  assert.match(stderr, /^Error: .*must be of type string/)
})

test('a closed pipe is silent for a stream piped to standard output, and for help', async () => {
  assert.deepEqual(await shell('"$@" | head -1', 'stream'), ends(0, line))
  const child = start(program('--help'))
  child.process.stdout.destroy()
  assert.deepEqual(await child.ended, ends(0))
})

const withFullDevice = needing('/dev/full', existsSync('/dev/full'))

for (const argv of [
  'hello',
  '--help',
  'lingering',
  'stream',
  ...writers.flatMap((name) => [`flood ${name}`, `endless ${name}`]),
])
  withFullDevice(`a write that fails is reported once, with code 1: ${argv}`, async () => {
    const { code, stderr } = await shell('"$@" >/dev/full', argv)
    assert.equal(code, 1)
    assert.match(stderr.replace(/^(ready|done|after)\n/gm, ''), /^Error: cannot write to standard output: ENOSPC.*\n$/)
  })

withFullDevice("a write that fails leaves the action's own code", async () => {
  assert.equal((await shell('"$@" >/dev/full', 'burst print')).code, 3)
  assert.equal((await shell('"$@" 2>/dev/full', 'fail')).code, 3)
})

const withTerminal = needing('script of util-linux', hasScript())

/** What a pseudo-terminal of 30 columns shows. */
const screenOf = async (words: string, env = {}): Promise<string> => {
  const settings = { SHELL: '/bin/sh', TERM: 'xterm', NODE: process.execPath, ...env }
  const typed = `stty cols 30; "$NODE" spec/run/program.mjs ${words}`
  return (await start(['script', '--quiet', '--command', typed, '/dev/null'], { env: settings }).ended).stdout
}

for (const [words, env, colored] of [
  ['--help', {}, true],
  ['--help', { NO_COLOR: '1' }, false],
  ['--help', { TERM: 'dumb' }, false],
  ['--help', { FORCE_COLOR: '0' }, false],
  ['--help | cat', {}, false],
  ['--help | cat', { FORCE_COLOR: '1' }, true],
  ['nope | cat', {}, true],
  ['nope 2>&1 | cat', {}, false],
] as const)
  withTerminal(`on a terminal, ${words} with ${JSON.stringify(env)} is ${colored ? 'coloured' : 'plain'}`, async () => {
    const screen = await screenOf(words, env)
    assert.match(screen, /Usage:/)
    assert.equal(screen.includes('\u001b['), colored)
  })

withTerminal('help wraps to the width of the terminal', async () => {
  const widest = async (words: string): Promise<number> =>
    Math.max(...(await screenOf(words, { NO_COLOR: '1' })).split('\r\n').map((text) => text.length))
  assert.ok((await widest('hello --help')) <= 30)
  assert.ok((await widest('hello --help | cat')) > 30)
})

test('a folder as standard input is a failure, not empty text', async () => {
  const said = 'ready\nafter\nError: cannot read standard input: it is a folder, not a file\n'
  assert.deepEqual(await shell('"$@" <.', 'reading'), ends(1, '', said))
})

test('COLUMNS sets the width of help in a pipe', async () => {
  const { stdout } = await shell('"$@" | cat', 'hello --help', { COLUMNS: '30' })
  assert.match(stdout, /Usage:/)
  assert.ok(stdout.split('\n').every((text) => text.length <= 30))
})

test.run()
