// What `fromData` makes of the things in a program's own object that a file could not hold.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { fromData } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'

const read = (data: unknown, key = 'a') => {
  const sources = cli.withSources(
    cli.source.config(
      fromData('data', async () => data),
      key,
    ),
  )
  const show = cli.withAction(({ a }) => cli.print(a))
  return capture(cli.command.new('app', cli.withFlag(cli.flag.string('a', cli.asRequired, sources)), show), [])
}

test('a Map is a table, and a URL or a pattern is its text', async () => {
  assert.equal((await read(new Map([['a', 'mapped']]))).stdout, 'mapped\n')
  assert.equal((await read({ a: new URL('https://example.com') })).stdout, 'https://example.com/\n')
  assert.equal((await read({ a: /b+/ })).stdout, '/b+/\n')
})

const throwing = Object.defineProperty({}, 'a', { enumerable: true, get: () => assert.fail() })

for (const [data, message] of [
  [{ a: new Date(Number.NaN) }, '"a" is not a valid date'],
  [{ a: Promise.resolve() }, '"a" is a promise, not data'],
  [throwing, 'it throws when its "a" is read'],
] as const)
  test(`a flag that reads what is no data gets an error: ${message}`, async () => {
    const { code, stderr } = await read(data)
    assert.deepEqual([code, stderr.split('\n')[0]], [2, `Error: data: ${message}`])
  })

test.run()
