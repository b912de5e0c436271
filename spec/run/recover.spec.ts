import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { untyped } from '../support/untyped.js'
import { throwing } from './support.js'

const app = (...options: ReadonlyArray<unknown>): cli.Command => untyped.command.new('app', ...options)
const child = (name: string, ...options: ReadonlyArray<unknown>) =>
  cli.withCommand(untyped.command.new(name, ...options))
const failing = (error: unknown) => () => left(error)
const doing = cli.withAction(() => cli.print('action'))
const noting = cli.withRecover((error) => cli.print(`recovered ${error}`))
const succeeded = (stdout: string) => ({ code: 0, stdout, stderr: '' })
const failed = (message: string, code = 1) => ({ code, stdout: '', stderr: `Error: ${message}\n` })

const causes = {
  action: [cli.withAction(failing('no'))],
  provider: [cli.withProvide(failing('no'))],
  release: [cli.withProvide(() => ({}), failing('no'))],
  'before-hook': [cli.withBefore(failing('no'))],
  'after-hook': [cli.withAfter(failing('no'))],
  wrap: [cli.withWrap(failing('no'))],
}
const idle = cli.withAction(() => {})

for (const [name, options] of Object.entries(causes)) {
  test(`the error of a ${name} is handled if that is declared before, here or below`, async () => {
    assert.deepEqual(await capture(app(idle, ...options, noting), []), succeeded('recovered no\n'))
    const tree = app(child('a', child('b', idle, ...options)), noting)
    assert.deepEqual(await capture(tree, ['a', 'b']), succeeded('recovered no\n'))
  })

  test(`the error of a ${name} that is declared after it passes by, also through an earlier wrap`, async () => {
    const passing = cli.withWrap((next) => next)
    assert.deepEqual(await capture(app(idle, passing, noting, ...options), []), failed('no'))
    assert.deepEqual(await capture(app(passing, noting, child('a', idle, ...options)), ['a']), failed('no'))
  })
}

test('the outcome of the handler replaces the failure', async () => {
  const wording = cli.withRecover((error, { command }) => left(cli.failure(`${command}: ${error}`, 4)))
  assert.deepEqual(await capture(app(child('a', ...causes.action), wording), ['a']), failed('a: no', 4))
  assert.deepEqual(
    await capture(app(...causes.action, cli.withRecover(throwing(new Error('oops'))), noting), []),
    failed('oops'),
  )
})

test('a recovered provider or before-hook still stops the action', async () => {
  for (const options of [causes.provider, causes['before-hook']])
    assert.deepEqual(await capture(app(...options, doing, noting), []), succeeded('recovered no\n'))
})

test('success, a failure, a throw and a usage error pass by', async () => {
  assert.deepEqual(await capture(app(doing, noting), []), succeeded('action\n'))
  assert.deepEqual(await capture(app(cli.withAction(failing(cli.failure('no', 3))), noting), []), failed('no', 3))
  assert.deepEqual(await capture(app(cli.withAction(throwing('no')), noting), []), failed('no'))
  const { code, stdout } = await capture(app(doing, noting), ['--what'])
  assert.deepEqual([code, stdout], [2, ''])
})

test('an interruption passes by', async () => {
  const controller = new AbortController()
  const action = cli.withAction((_, { signal }) => {
    controller.abort()
    return left(signal.reason)
  })
  const result = await capture(app(action, noting), [], { signal: controller.signal })
  assert.deepEqual(result, { code: 130, stdout: '', stderr: '' })
})

test('handlers run from the inside outward, each on what the one before left', async () => {
  const adding = (text: string) => cli.withRecover((error) => left(`${error} ${text}`))
  const tree = app(child('a', ...causes.action, adding('one'), adding('two')), adding('three'))
  assert.deepEqual(await capture(tree, ['a']), failed('no one two three'))
})

test('its own hooks see the error and finish first, and those above see the recovery', async () => {
  const watching = (label: string) =>
    cli.withWrap(async (next, _, { stdout }) => {
      const outcome = await next()
      await stdout.write(`${label} ${outcome._tag}\n`)
      return outcome
    })
  const after = cli.withAfter(() => cli.print('after'))
  const tree = app(watching('root'), child('a', watching('own'), after, ...causes.action, noting))
  assert.deepEqual(await capture(tree, ['a']), succeeded('own Left\nafter\nrecovered no\nroot Right\n'))
})

test('a failed clean-up is not lost behind a recovered error', async () => {
  const leaf = child(
    'a',
    ...causes.action,
    cli.withAfter(failing('after')),
    cli.withProvide(() => ({}), throwing('release')),
  )
  const expected = { ...failed('release'), stdout: 'recovered no\nrecovered after\n' }
  assert.deepEqual(await capture(app(leaf, noting), ['a']), expected)
})

test('a handler may be a Reader of what is provided above it', async () => {
  const reading = cli.withRecover(() => (deps: { a: string; b: string }) => cli.print(deps.a + deps.b))
  const tree = app(
    cli.withProvide(() => ({ a: 'A' })),
    child('a', ...causes.action, reading),
  )
  assert.deepEqual(await capture(tree, ['a'], { deps: { b: 'B' } }), succeeded('AB\n'))
})

test('a handler that is no function is a mistake in the definition', () =>
  assert.match(cli.lint(app(untyped.withRecover('no')))[0]?.message ?? '', /withRecover takes a function/))

test.run()
