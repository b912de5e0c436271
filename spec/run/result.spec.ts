import assert from 'node:assert/strict'
import { runInNewContext } from 'node:vm'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { left, right } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { untyped } from '../support/untyped.js'
import { closedPipe, runOn, throwing } from './support.js'

const app = (action: (...parameters: Array<never>) => unknown, ...options: ReadonlyArray<unknown>): cli.Command =>
  untyped.command.new('app', untyped.withAction(action), cli.withOutput(String), ...options)
const stdoutOf = async (result: unknown, ...argv: ReadonlyArray<string>) =>
  (
    await capture(
      app(() => right(result)),
      argv,
    )
  ).stdout
const asJson = (error: unknown, exitCode: number) => ({
  code: exitCode,
  stdout: '',
  stderr: `${JSON.stringify({ error, exitCode })}\n`,
})

test('the text gets a line end unless it has one or is empty', async () =>
  assert.deepEqual(await Promise.all(['a', 'a\n', '', 0].map((result) => stdoutOf(result))), ['a\n', 'a\n', '', '0\n']))

test('the text comes before the after-hooks, and not after a failure', async () => {
  const after = cli.withAfter(() => cli.print('after'))
  assert.equal(
    (
      await capture(
        app(async () => 'result', after),
        [],
      )
    ).stdout,
    'result\nafter\n',
  )
  assert.deepEqual(
    await capture(
      app(() => left('no')),
      [],
    ),
    { code: 1, stdout: '', stderr: 'Error: no\n' },
  )
})

test('--json writes an Option as its value or null, and loses nothing that JSON has no form for', async () => {
  const cases = [
    [undefined, 'null'],
    [none, 'null'],
    ['a\nb', '"a\\nb"'],
    [{ a: some([some(1), none]), b: some(undefined) }, '{"a":[1,null],"b":null}'],
    [some(some(new Date(0))), '"1970-01-01T00:00:00.000Z"'],
    [{ _tag: 'None', reason: 'own' }, '{"_tag":"None","reason":"own"}'],
    [[2n ** 64n, /a/g, new Error('no'), new Uint8Array([1])], '["18446744073709551616","/a/g","no",[1]]'],
    [[new Map([['a', none]]), new Map([[1, 2]]), new Set([1])], '[{"a":null},[[1,2]],[1]]'],
  ]
  for (const [result, text] of cases) assert.equal(await stdoutOf(result, '--json'), `${text}\n`)
})

test('under --json all else that is printed goes to stderr, also by the commands above', async () => {
  const leaf = app((_, { stdout }: cli.Context) => Promise.resolve(stdout.write('working\n')).then(() => [1]))
  const root = cli.command.new(
    'root',
    cli.withBefore(() => cli.print('before')),
    cli.withCommand(leaf),
  )
  assert.deepEqual(await capture(root, ['app', '--json']), { code: 0, stdout: '[1]\n', stderr: 'before\nworking\n' })
})

test('under --json each kind of failure is JSON on stderr, with its exit code', async () => {
  const loop: Array<unknown> = []
  loop.push(loop)
  const cases = [
    [() => left('1'), asJson('1', 1)],
    [() => left(cli.failure('no', 3)), asJson('no', 3)],
    [throwing(new TypeError('oops')), asJson('oops', 1)],
    [() => left({ _tag: 'Gone', path: some('a') }), asJson({ _tag: 'Gone', path: 'a' }, 1)],
    [() => left(loop), asJson(['[Circular]'], 1)],
  ] as const
  for (const [action, expected] of cases) assert.deepEqual(await capture(app(action), ['--json']), expected)
  const { code, stdout, stderr } = await capture(
    app(() => loop),
    ['--json'],
  )
  assert.deepEqual([code, stdout, JSON.parse(stderr).exitCode], [1, '', 1])
})

test('under --json a hook that fails leaves stdout empty, and a retry gives one result', async () => {
  assert.deepEqual(
    await capture(
      app(
        () => 1,
        cli.withAfter(() => left('no')),
      ),
      ['--json'],
    ),
    asJson('no', 1),
  )
  let runs = 0
  const twice = cli.withWrap((next) => next().then(next))
  assert.equal(
    (
      await capture(
        app(() => ++runs, twice),
        ['--json'],
      )
    ).stdout,
    '2\n',
  )
})

test('under --json the outcome of a recovery is what is written, wherever it is declared', async () => {
  const wording = cli.withRecover((error) => left(cli.failure(`worded ${error}`, 4)))
  const leaf = app(() => left('no'))
  const early = untyped.command.new(
    'app',
    cli.withAction(() => left('no')),
    wording,
    cli.withOutput(String),
  )
  assert.deepEqual(await capture(early, ['--json']), asJson('worded no', 4))
  assert.deepEqual(
    await capture(
      app(() => left('no'), wording),
      ['--json'],
    ),
    asJson('worded no', 4),
  )
  assert.deepEqual(
    await capture(untyped.command.new('root', cli.withCommand(leaf), wording), ['app', '--json']),
    asJson('worded no', 4),
  )
  assert.equal(
    (
      await capture(
        app(
          () => left('no'),
          cli.withRecover(() => []),
        ),
        ['--json'],
      )
    ).stdout,
    '[]\n',
  )
})

test('under --json a later failure is printed too, and the JSON line of the first stays last', async () => {
  const { code, stderr } = asJson('no', 3)
  const locked = cli.withProvide(() => ({}), throwing(cli.failure('still locked', 4)))
  assert.deepEqual(
    await capture(
      app(() => left(cli.failure('no', 3)), locked),
      ['--json'],
    ),
    { code, stdout: '', stderr: `Error: still locked\n${stderr}` },
  )
})

test('under --json a warning names each value that JSON has no form for', async () => {
  const lacking = (...lines: Array<string>) =>
    `Warning: the JSON lacks values that it has no form for\n${lines.map((line) => `  ${line}\n`).join('')}`
  const cases = [
    [Number.NaN, 'null', lacking('result is NaN')],
    [{ a: [1, -1 / 0] }, '{"a":[1,null]}', lacking('result.a[1] is -Infinity')],
    [
      [new Date('no'), some(new Date('no'))],
      '[null,null]',
      lacking('result[0] is an invalid Date', 'result[1] is an invalid Date'),
    ],
    [new Map([['the keys', new Set([1]).keys()]]), '{"the keys":{}}', lacking('result["the keys"] is an iterator')],
    [{ sent: new Headers({ a: 'b' }) }, '{"sent":{}}', lacking('result.sent is an instance of Headers')],
    [
      [Promise.resolve(1), () => 1],
      '[{},null]',
      lacking('result[0] is an instance of Promise', 'result[1] is a function'),
    ],
    [
      Array(7).fill(0 / 0),
      `[${Array(7).fill('null')}]`,
      lacking(...[0, 1, 2, 3, 4].map((at) => `result[${at}] is NaN`), 'and 2 more'),
    ],
    [
      { none: {}, list: [], gone: undefined, nil: null, method() {}, url: new URL('a:b') },
      '{"none":{},"list":[],"nil":null,"url":"a:b"}',
      '',
    ],
    [runInNewContext('[new Map([["a", 1]]), new Set([2]), {}]'), '[{"a":1},[2],{}]', ''],
  ] as const
  for (const [result, text, stderr] of cases)
    assert.deepEqual(
      await capture(
        app(() => right(result)),
        ['--json'],
      ),
      { code: 0, stdout: `${text}\n`, stderr },
    )
})

test('under --json a Map or Set that holds itself is named as a cycle, and one that is there twice is none', async () => {
  const [map, set] = [new Map(), new Set()]
  for (const [result, path] of [
    [map.set('me', map), 'result.me'],
    [{ all: set.add([some(set)]) }, 'result.all[0][0]'],
  ])
    assert.deepEqual(
      await capture(
        app(() => result),
        ['--json'],
      ),
      asJson(`the result cannot be written as JSON: it is circular, with a cycle at ${path}`, 1),
    )
  const shared = new Map([['a', 1]])
  assert.equal(await stdoutOf([shared, shared], '--json'), '[{"a":1},{"a":1}]\n')
})

test('under --json what a terminal would act on is escaped, in a result and in a failure', async () => {
  const text = 'a\u009b\u202e\u007f\u2028é'
  const escaped = '"a\\u009b\\u202e\\u007f\\u2028é"'
  assert.equal(await stdoutOf({ [text]: text }, '--json'), `{${escaped}:${escaped}}\n`)
  assert.equal(
    (
      await capture(
        app(() => left(text)),
        ['--json'],
      )
    ).stderr,
    `{"error":${escaped},"exitCode":1}\n`,
  )
})

test("a group's text is for its own action only", async () => {
  const group = app(
    () => 'own',
    cli.withCommand(
      cli.command.new(
        'a',
        cli.withAction(() => 'other'),
      ),
    ),
  )
  assert.equal((await capture(group, [])).stdout, 'own\n')
  assert.equal((await capture(group, ['a'])).stdout, '')
  assert.equal((await capture(group, ['--json', 'a'])).stdout, '"other"\n')
})

test('a closed pipe is no failure', async () => {
  for (const argv of [[], ['--json']])
    assert.deepEqual(
      await runOn(
        { stdout: { write: throwing(closedPipe()) } },
        app(() => 1),
        argv,
      ),
      { code: 0, stdout: '', stderr: '' },
    )
})

test('--json is a flag like another, in help and for toArgv', () => {
  assert.match(cli.renderHelp(app(() => 1)), /--json +Print the result as JSON/)
  assert.deepEqual(
    cli.toArgv(
      app(() => 1),
      { command: '', input: { json: true } },
    ),
    right(['--json']),
  )
})

test('an output without an action, a function or a text is reported', async () => {
  const messageOf = (...options: ReadonlyArray<unknown>) =>
    cli.lint(untyped.command.new('a', ...options))[0]?.message ?? ''
  const acting = cli.withAction(() => 1)
  assert.match(messageOf(cli.withOutput(String)), /has to follow withAction/)
  assert.match(messageOf(acting, untyped.withOutput('text')), /takes a function/)
  assert.match(
    (await capture(untyped.command.new('a', acting, untyped.withOutput(Number)), [])).stderr,
    /must return a string/,
  )
})

test.run()
