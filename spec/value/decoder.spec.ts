import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { right } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as C from 'io-ts/lib/Codec.js'
import * as D from 'io-ts/lib/Decoder.js'
import { test } from 'uvu'
import { inputOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const port = pipe(
  D.string,
  D.parse((word) => (/^\d+$/.test(word) ? D.success(Number(word)) : D.failure(word, 'a port'))),
)
const json = pipe(
  D.string,
  D.map((word): unknown => JSON.parse(word)),
)
const taking = (value: unknown, ...options: ReadonlyArray<unknown>): cli.Command =>
  cli.command.new('app', cli.withFlag(untyped.flag.new('it', value, cli.asRequired, ...options)))
const errorOf = async (app: cli.Command, word: string) => (await capture(app, ['--it', word])).stderr.split('\n')[0]

test('a decoder reads a flag, a positional and a variable', () => {
  const app = cli.command.new(
    'app',
    cli.withFlag(cli.flag.new('port', port, cli.asRequired, cli.withSources(cli.source.env('PORT')))),
    cli.withArg(cli.arg.new('mode', D.literal('a', 'b'))),
  )
  assert.deepEqual(cli.lint(app), [])
  assert.deepEqual(inputOf(app, 'a --port 80'), { port: 80, mode: 'a' })
  assert.deepEqual(inputOf(app, 'b', { env: { PORT: '81' } }), { port: 81, mode: 'b' })
})

test('a decoder fits inside the values that are built on another', async () => {
  const { pair, range, refine, transform } = cli.value
  const read = (value: unknown, word: string) => inputOf(taking(value), ['--it', word]).it
  assert.deepEqual(read(cli.value.json(D.array(port)), '["1"]'), [1])
  assert.deepEqual(read(pair(port), 'a=1'), ['a', 1])
  assert.deepEqual(read(range(port), '1..2'), { start: 1, end: 2, inclusive: true })
  assert.equal(
    read(
      refine(port, (n) => n > 0, 'above zero'),
      '1',
    ),
    1,
  )
  assert.equal(
    read(
      transform(port, (n) => right(n + 1)),
      '1',
    ),
    2,
  )
  assert.match((await errorOf(taking(pair(port)), 'a=x')) ?? '', /where the value is a port/)
})

test('its errors are in words, with the path to the fault', async () => {
  const hosts = pipe(
    json,
    D.compose(D.struct({ hosts: D.array(D.union(D.number, D.literal('any'))), other: D.string })),
  )
  const worded = pipe(
    port,
    D.withMessage(() => 'no such port'),
  )
  const cases = [
    [port, 'x', /--it must be a port \(got "x"\)$/],
    [D.union(port, D.literal('auto'), D.literal('off')), 'x', /--it must be a port or "auto" or "off" \(got "x"\)$/],
    [D.lazy('Port', () => port), 'x', /--it must be a port/],
    [worded, 'x', /--it.*: no such port/],
    [hosts, '{"hosts":[1,true]}', /--it.*: hosts\.1 must be number or "any"/],
    [pipe(json, D.compose(D.struct({ at: worded }))), '{"at":"x"}', /--it.*: at: no such port/],
    [json, '{', /--it.*JSON/],
  ] as const
  for (const [decoder, word, expected] of cases) assert.match((await errorOf(taking(decoder), word)) ?? '', expected)
})

test('a secret stays out of its errors', async () => {
  const quoting = pipe(
    port,
    D.withMessage((word) => `${word} is wrong`),
  )
  for (const decoder of [port, quoting])
    assert.match((await errorOf(taking(decoder, cli.asSecret), 'hunter2')) ?? '', /^(?!.*hunter2).*--it/)
})

test('toArgv and help write what a decoder gives, and use the encoder of a Codec', () => {
  const hex = C.make(
    pipe(
      D.string,
      D.map((word) => Number.parseInt(word, 16)),
    ),
    { encode: (n: number) => n.toString(16) },
  )
  const wordsOf = (value: unknown) => cli.toArgv(taking(value), { command: '', input: { it: 255 } })
  assert.deepEqual(wordsOf(port), wordsOf(cli.value.integer))
  assert.deepEqual(wordsOf(hex), cli.toArgv(taking(cli.value.string), { command: '', input: { it: 'ff' } }))
  assert.deepEqual(wordsOf(D.fromGuard({ is: (_): _ is number => false }, 'none'))._tag, 'Left')
  assert.match(cli.renderHelp(taking(hex, cli.withDefault(255))), /default: ff/)
  assert.deepEqual(cli.toArgv(taking(port, cli.withDefault(1)), { command: '', input: { it: 1 } }), right([]))
})

test('a Standard Schema with a decode of its own is not taken for one', () =>
  assert.match(cli.lint(taking({ decode: String, '~standard': {} }))[0]?.message ?? '', /needs a value/))

test('a decoder can be a part of a tuple', async () => {
  const app = cli.command.new('app', cli.withFlag(cli.flag.new('to', cli.value.tuple(D.string, port), cli.asRequired)))
  assert.deepEqual(inputOf(app, ['--to', 'db', '80']), { to: ['db', 80] })
  assert.match((await capture(app, ['--to', 'db', 'x'])).stderr, /^Error: --to must be a port \(got "x"\)/)
  assert.deepEqual(cli.toArgv(app, { command: '', input: { to: ['db', 80] } }), right(['--to=db', '80']))
})

test.run()
