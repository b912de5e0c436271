import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { errorsOf, inputOf, runOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const bounds = cli.withFlag(cli.flag.integer('min', cli.withDefault(0)), cli.flag.integer('max', cli.asRequired))
const withSize = cli.withDerived('size', ({ min, max }: { min: number; max: number }) =>
  min <= max ? right(max - min) : left('--min is above --max'),
)
const app = cli.command.new(
  'app',
  bounds,
  withSize,
  cli.withDerived('half', ({ size }) => size / 2),
  cli.withFlag(cli.flag.integer('later', cli.withDefault(0))),
)
const tagsOf = (command: cli.Command, line: string) => errorsOf(command, line).map(({ _tag }) => _tag)
const deriving = (derive: unknown, ...before: ReadonlyArray<unknown>): cli.Command =>
  untyped.command.new('app', ...before, untyped.withDerived('it', derive))

test('a value or a Right becomes a field, which later ones can read', () => {
  const { input, origins } = runOf(app, '--min 2 --max 6')
  assert.deepEqual(input, { min: 2, max: 6, size: 4, half: 2, later: 0 })
  assert.deepEqual(origins.size, { _tag: 'Custom', id: 'derived' })
  assert.deepEqual(
    inputOf(
      deriving(() => undefined),
      '',
    ),
    { it: undefined },
  )
})

test('a Left or a throw is a failed check, and nothing that needs the field runs', () => {
  const checked = cli.withCheck(() => left('ran'))(app)
  assert.deepEqual(errorsOf(checked, '--min 2 --max 1'), [
    { _tag: 'CheckFailed', command: '', message: '--min is above --max' },
  ])
  assert.deepEqual(
    tagsOf(
      deriving(() => JSON.parse('{')),
      '',
    ),
    ['CheckFailed'],
  )
})

test('it waits for the values before it to be valid, and not for those after it', () => {
  assert.deepEqual(tagsOf(app, '--min 2'), ['MissingFlag'])
  assert.deepEqual(tagsOf(app, '--min 2 --max x'), ['InvalidValue'])
  assert.deepEqual(tagsOf(app, '--min 2 --max 1 --later x'), ['InvalidValue', 'CheckFailed'])
})

test('it gets a copy of exactly the input before it, variants included', () => {
  const variants = cli.withVariants('how', { a: [cli.flag.string('a', cli.asRequired), cli.flag.boolean('b')] })
  const copying = cli.withFlag(cli.flag.count('v'))(deriving((input: object) => input, cli.withVersion('1'), variants))
  assert.deepEqual(inputOf(copying, '-a x').it, { how: { _tag: 'a', a: 'x', b: false } })
  assert.deepEqual(
    tagsOf(
      deriving(() => left('ran'), variants),
      '-b',
    ),
    ['MissingFlag'],
  )
})

test("a group's field is in parents, and an inherited flag can be read", () => {
  const v = cli.flag.count('v')
  const child = cli.command.new(
    'child',
    cli.withInherited(v),
    cli.withDerived('loud', ({ v }) => v > 0),
  )
  const root = cli.command.new('app', cli.withGlobalFlag(v), bounds, withSize, cli.withCommand(child))
  const { input, parents } = runOf(root, '--max 3 child -v')
  assert.deepEqual([input, parents], [{ v: 1, loud: true }, [{ v: 1, min: 0, max: 3, size: 3 }]])
})

test('on a group it may come before a required positional, and not after one', () => {
  const rest = cli.withCommand(cli.command.new('child'))
  const dir = cli.withArg(cli.arg.string('dir'))
  assert.deepEqual(runOf(rest(dir(deriving(() => 1))), 'child').parents, [{ it: 1 }])
  assert.match(cli.lint(rest(deriving(() => 1, dir)))[0]?.message ?? '', /withDerived cannot have <dir>/)
})

test('toArgv does not ask for the field, and takes a parsed input', () => {
  const words = cli.toArgv(app, { command: '', input: { min: 0, max: 6, later: 0 } })
  assert.ok(words._tag === 'Right')
  assert.deepEqual(cli.toArgv(app as cli.Command, runOf(app, words.right)), words)
  assert.equal(inputOf(app, words.right).size, 6)
})

test('a taken key, a promise and a missing function are mistakes in the definition', () => {
  assert.deepEqual(cli.lint(app), [])
  assert.match(cli.lint(deriving(() => 1, cli.withFlag(cli.flag.count('it'))))[0]?.message ?? '', /'it'/)
  assert.match(cli.lint(deriving('text'))[0]?.message ?? '', /takes a key, then a function/)
  assert.deepEqual(
    tagsOf(
      deriving(() => Promise.reject(new Error('late'))),
      '',
    ),
    ['InvalidDefinition'],
  )
})

test.run()
