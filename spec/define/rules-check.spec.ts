import assert from 'node:assert/strict'
import { asRequired, type Command, command, flag, withCheck, withDefault, withFlag } from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { errorsOf } from '../support/results.js'
import { messagesOf, runOf } from '../support/with-env.js'

const checked = (...checks: ReadonlyArray<(input: { min: number; max: number }) => unknown>): Command =>
  command.new(
    'app',
    withFlag(flag.integer('min', asRequired), flag.integer('max', withDefault(5))),
    ...checks.map((check) => withCheck(check as never)),
  )

test('each check that gives a Left is an error, and a Right leaves the input as it is', () => {
  const app = checked(
    ({ min, max }) => (min <= max ? right('ignored') : left('--min is above --max')),
    ({ min }) => (min % 2 ? left('--min is odd') : right(null)),
  )
  assert.deepEqual(runOf(app, '--min 2').input, { min: 2, max: 5 })
  assert.deepEqual(errorsOf(app, '--min 7'), [
    { _tag: 'CheckFailed', command: '', message: '--min is above --max' },
    { _tag: 'CheckFailed', command: '', message: '--min is odd' },
  ])
})

test('a check does not run on a missing or invalid value, but does beside an unknown flag', () => {
  const app = checked(() => left('ran'))
  assert.deepEqual(messagesOf(app, ''), ['missing --min'])
  assert.deepEqual(messagesOf(app, '--min 1 --max x'), ['--max must be an integer (got "x")'])
  assert.deepEqual(messagesOf(app, '--min 1 --bogus'), ['unknown flag --bogus', 'ran'])
})

test('a check that throws fails with that message', () => {
  const app = checked(() => assert.fail('broken'))
  assert.deepEqual(messagesOf(app, '--min 1'), ['broken'])
})

test('a check that returns no Either is a definition error, and its rejection ends nothing', async () => {
  const unhandled: Array<unknown> = []
  const note = (reason: unknown): number => unhandled.push(reason)
  process.on('unhandledRejection', note)
  for (const check of [() => false, () => undefined, () => Promise.reject(new Error('late'))])
    assert.deepEqual(messagesOf(checked(check), '--min 1'), [
      "invalid definition of 'app': a check must return an Either",
    ])
  await new Promise(setImmediate)
  process.off('unhandledRejection', note)
  assert.deepEqual(unhandled, [])
})

test.run()
