import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import { failure } from 'clip-ts'
import { type Captured, capture } from 'clip-ts/testing'
import * as E from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as D from 'io-ts/lib/Decoder.js'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { closedPipe, doing, throwing } from './support.js'

const failing = (error: unknown, options = {}): Promise<Captured> =>
  capture(
    doing(() => E.left(error)),
    [],
    options,
  )

const cyclic: Record<string, unknown> = { id: 1 }
cyclic.children = [{ parent: cyclic }]
const cyclicSet = new Set<unknown>()
cyclicSet.add(cyclicSet)
const shared = { id: 1 }
const caused = (message: string, cause: unknown): Error => new Error(message, { cause })
const ownCause = new Error('again')
ownCause.cause = caused('and again', ownCause)
const Login = t.type({ password: t.string, db: t.type({ port: t.number }), tags: t.array(t.union([t.string, t.null])) })
const refusalOf = (codec: t.Mixed, input: unknown): unknown => E.toUnion(codec.decode(input))
const refused = refusalOf(Login, { password: 'hunter2', db: { port: 'x' }, tags: ['a', 1] })
const paths = ['db.port must be a valid number', 'tags.1 must be text or a valid null']

for (const [title, error, text] of [
  ['a string', 'no such user', 'no such user'],
  ['an Error', new Error('bad'), 'bad'],
  ['an Error of another realm', runInNewContext('new Error("far")'), 'far'],
  ['an Error with no message', new RangeError(), 'RangeError'],
  ['a failure', failure('stop'), 'stop'],
  ['several lines', 'first\n  second\n\n', 'first\n  second'],
  ['an object', { _tag: 'NotFound', message: 'gone' }, '{"_tag":"NotFound","message":"gone"}'],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), '{"a":1}'],
  ['a cyclic object', cyclic, '{"id":1,"children":[{"parent":"[Circular]"}]}'],
  ['an object met twice', [shared, { again: shared }], '[{"id":1},{"again":{"id":1}}]'],
  ['what JSON drops', { n: 2n ** 64n, cause: new Error('why') }, '{"n":"18446744073709551616","cause":"why"}'],
  ['collections', [new Map([['a', 1]]), cyclicSet], '[[["a",1]],["[Circular]"]]'],
  [
    'a chain of causes',
    caused('upload failed', caused('no\nroute', 'offline')),
    'upload failed\n  no\n  route\n    offline',
  ],
  ['a cause that is quoted already', caused('cannot save: full', new Error('full')), 'cannot save: full'],
  ['the cause of a quoted cause', caused('save: failed', caused('failed', 'full')), 'save: failed\n  full'],
  ['a cause that is an object', caused('denied', { message: 'expired', token: 's3' }), 'denied\n  expired'],
  ['a cause with no message', caused('denied', { token: 's3' }), 'denied'],
  ['a circle of causes', ownCause, 'again\n  and again'],
  ['an AggregateError', new AggregateError([new Error('a'), caused('b', 'c')]), '2 errors\n  a\n  b\n    c'],
  ['an AggregateError with a message', new AggregateError(['a'], 'no mirror'), 'no mirror\n  a'],
  ['an escape sequence', 'no \x1b]0;x\x07\x1b[2J\r\x9b\u202e', 'no \\x1b]0;x\\x07\\x1b[2J\\r\\x9b\\u202e'],
  ['an escape sequence in a failure', failure('\x1bc'), '\\x1bc'],
  ['an escape sequence in a cause', caused('a', '\x1bc'), 'a\n  \\x1bc'],
  ['colours, tabs and line ends', '\x1b[1;31ma\x1b[m\tb\r\nc', '\x1b[1;31ma\x1b[m\tb\r\nc'],
  ['a long text', 'x'.repeat(5000), 'x'.repeat(5000)],
  ['the errors of a codec', refused, paths.join('\n  ')],
  ['the error of a codec about its whole input', refusalOf(t.string, ['hunter2']), 'the value must be text'],
  ['the errors of a codec as a cause', caused('bad login', refused), ['bad login', ...paths].join('\n  ')],
  ['the errors of a codec in an object', { errors: refused }, JSON.stringify({ errors: paths })],
  [
    'the error of a Decoder',
    E.toUnion(D.number.decode('hunter2')),
    '{"_tag":"Of","value":{"_tag":"Leaf","error":"number"}}',
  ],
  ['an empty list', [], '[]'],
  ['a bigint', 10n, '10'],
  ['undefined', undefined, 'undefined'],
  ['null', null, 'null'],
  ['zero', 0, '0'],
  ['NaN', Number.NaN, 'NaN'],
  ['a symbol', Symbol('gone'), 'Symbol(gone)'],
  ['an object that cannot be shown', { toJSON: throwing(1), toString: throwing(1) }, 'unknown error'],
  ['a closed pipe that is not standard output', closedPipe(), 'write EPIPE'],
  ['an abort that is not of the run', new DOMException('gave up', 'AbortError'), 'gave up'],
] as const)
  test(`${title} is reported alike as a Left, a throw and a rejection`, async () => {
    for (const action of [() => E.left(error), throwing(error), () => Promise.reject(error)])
      assert.deepEqual(await capture(doing(action), []), ends(1, '', `Error: ${text}\n`))
  })

test('a failure sets the exit code', async () => {
  for (const code of [0, 3, 255]) assert.deepEqual(await failing(failure('x', code)), ends(code, '', 'Error: x\n'))
})

test('a code that a shell would misread becomes 1', async () => {
  for (const code of [256, -1, 1.5, Number.NaN]) assert.equal((await failing(failure('x', code))).code, 1)
})

test('a failure with no message is silent', async () => {
  assert.deepEqual(await failing(failure('', 3)), ends(3))
})

test('renderFailure words all but strings, Errors and failures', async () => {
  const options = { renderFailure: (error: unknown) => `code ${error}\n` }
  assert.deepEqual(await failing(7, options), ends(1, '', 'Error: code 7\n'))
  for (const error of ['x', new Error('x'), failure('x')])
    assert.deepEqual(await failing(error, options), ends(1, '', 'Error: x\n'))
})

test('a renderFailure that throws does not lose the failure', async () => {
  assert.deepEqual(await failing({ a: 1 }, { renderFailure: throwing('x') }), ends(1, '', 'Error: {"a":1}\n'))
})

test('DEBUG adds the stack of what was thrown, and of nothing else', async () => {
  const error = new Error('bug')
  const env = { DEBUG: '1' }
  const plain = ends(1, '', 'Error: bug\n')
  assert.deepEqual(await capture(doing(throwing(error)), [], { env }), ends(1, '', `Error: bug\n${error.stack}\n`))
  assert.deepEqual(await capture(doing(throwing(error)), [], { env: { DEBUG: '' } }), plain)
  assert.deepEqual(await capture(doing(throwing('bug')), [], { env }), plain)
  assert.deepEqual(await failing(error, { env }), plain)
})

test('a thrown TypeError or ReferenceError says how to see its stack', async () => {
  for (const error of [new TypeError('bug'), new ReferenceError('bug')]) {
    const app = doing(throwing(error))
    assert.deepEqual(await capture(app, []), ends(1, '', 'Error: bug\n  Set DEBUG=1 to see the stack.\n'))
    assert.deepEqual(await capture(app, [], { env: { DEBUG: '1' } }), ends(1, '', `Error: bug\n${error.stack}\n`))
    assert.deepEqual(await failing(error), ends(1, '', 'Error: bug\n'))
  }
})

test('a stack is escaped too', async () => {
  const { stderr } = await capture(doing(throwing(new Error('\x1bc'))), [], { env: { DEBUG: '1' } })
  assert.match(stderr, /^Error: \\x1bc\nError: \\x1bc\n +at /)
})

for (const [title, message, shown] of [
  ['text that hides what follows is escaped', '\x1b[8mgone', '\\x1b[8mgone'],
  ['so is that code among others, or with zeros', '\x1b[31;8ma\x1b[008mb', '\\x1b[31;8ma\\x1b[008mb'],
  ['so are blinking and other fonts', '\x1b[5ma\x1b[11mb', '\\x1b[5ma\\x1b[11mb'],
  ['a colour that is left on is reset', '\x1b[1;30;40mdark\x1b[22m', '\x1b[1;30;40mdark\x1b[22m\x1b[39m\x1b[49m'],
  ['an 8 inside a colour is a number', '\x1b[38;5;8ma\x1b[48;2;8;8;8mb\x1b[m', '\x1b[38;5;8ma\x1b[48;2;8;8;8mb\x1b[m'],
  ['styles that are closed stay as they are', '\x1b[1m\x1b[31ma\x1b[39m\x1b[22m', '\x1b[1m\x1b[31ma\x1b[39m\x1b[22m'],
])
  test(`in a message, ${title}`, async () =>
    assert.equal((await capture(doing(throwing(new Error(message))), [])).stderr, `Error: ${shown}\n`))

test.run()
