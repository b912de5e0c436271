// `withInherited` below a flag that is not global.
import assert from 'node:assert/strict'
import { withPrompts } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { briefsOf, inputOf, runOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'

const { command, flag, source, value, withDefault, withFlag, withInherited, withSources } = cli

const mig = (above: unknown, own = above, ...options: Array<unknown>) =>
  command.new(
    'mig',
    withFlag(above),
    cli.withCommand(
      command.new(
        'down',
        withInherited(own),
        ...options,
        cli.withAction((input: object) => cli.print(JSON.stringify(input))),
      ),
    ),
  )
const both = (app: never, line: string, world = {}) => {
  const { parents, input } = runOf(app, line, world)
  return [parents[0], input].flatMap(Object.values)
}

test("the child sees the parent's flag, and the parent the child's", () => {
  const app = mig(flag.boolean('dry-run'))
  assert.deepEqual(both(app, '--dry-run down'), [true, true])
  assert.deepEqual(both(app, 'down --dry-run'), [true, true])
  assert.deepEqual(both(app, 'down'), [false, false])
  assert.deepEqual(runOf(app, '--dry-run down').origins.dryRun, { _tag: 'Argv', index: 0 })
})

test('lint advises withGlobalFlag', () =>
  assert.deepEqual(cli.lint(mig(flag.boolean('dry-run'))), [
    {
      _tag: 'InvalidDefinition',
      command: 'down',
      message: "--dry-run is inherited from 'mig', where it is not global: use withGlobalFlag there",
    },
  ]))

test('each keeps a word of its own, and its own default', () => {
  const app = mig(flag.string('env', withDefault('dev')), flag.string('env', withDefault('qa')))
  assert.deepEqual(both(app, '--env a down --env b'), ['a', 'b'])
  assert.deepEqual(both(app, 'down'), ['dev', 'qa'])
})

test('one mistake is one error, and one use one warning', () => {
  const app = mig(flag.integer('to', cli.asRequired, cli.withDeprecation('')))
  assert.deepEqual(briefsOf(app, 'down'), ['MissingFlag to'])
  for (const line of ['--to x down', 'down --to x']) assert.deepEqual(briefsOf(app, line), ['InvalidValue to'])
  assert.deepEqual(briefsOf(app, 'down --to'), ['MissingValue to'])
  assert.equal(runOf(app, '--to 1 down').warnings.length, 1)
})

test('a codec is given the word once', () => {
  const words: Array<string> = []
  const app = mig(
    flag.new(
      'in',
      value.custom('in', (word: string) => right(words.push(word))),
      cli.asRequired,
    ),
  )
  assert.deepEqual(both(app, 'down --in -'), [1, 1])
})

test("a word that only one command's codec takes is for that command alone", () => {
  const app = mig(flag.new('env', value.oneOf('dev', 'qa'), withDefault('dev')), flag.string('env', withDefault('')))
  assert.deepEqual(both(app, '--env qa down'), ['qa', 'qa'])
  assert.deepEqual(both(app, 'down --env staging'), ['dev', 'staging'])
  assert.deepEqual(both(mig(flag.string('it', withDefault('')), flag.boolean('it')), '--it x down'), ['x', false])
})

test("the child sees what the parent's sources give, unless a rival of its own is on the line", () => {
  const sourced = flag.boolean('json', withSources(source.env('JSON')))
  const app = mig(sourced, flag.boolean('json'), withFlag(flag.boolean('yaml')), cli.withExclusive('json', 'yaml'))
  assert.deepEqual(inputOf(app, 'down', { env: { JSON: '1' } }), { json: true, yaml: false })
  assert.deepEqual(inputOf(app, 'down --yaml', { env: { JSON: '1' } }), { json: false, yaml: true })
})

test("the parent's source is read with the child's codec", () => {
  const db = flag.string('db', withDefault(''), withSources(source.env('DB')))
  const app = mig(db, flag.integer('db', withDefault(1)))
  assert.deepEqual(both(app, 'down', { env: { DB: '2' } }), ['2', 2])
  assert.deepEqual(both(app, 'down', { env: { DB: 'e' } }), ['e', 1])
})

test("the parent's rules judge a flag that stands after the child's name", () => {
  const app = cli.withExclusive('dry', 'force')(withFlag(flag.boolean('force'))(mig(flag.boolean('dry'))))
  assert.deepEqual(briefsOf(app, '--force down --dry'), ['Conflict'])
})

test('a deprecated list that is given in both places warns', () =>
  assert.ok(
    runOf(mig(flag.string('tag', cli.asRepeated, cli.withDeprecation(''))), '--tag a down --tag b').warnings[0],
  ))

test("a word after the child's name silences a rival of the parent", () => {
  const yaml = flag.boolean('yaml', withSources(source.env('YAML')))
  const app = cli.withExclusive('json', 'yaml')(withFlag(yaml)(mig(flag.boolean('json'))))
  assert.deepEqual(runOf(app, 'down --json', { env: { YAML: '1' } }).parents, [{ json: true, yaml: false }])
})

test('one answer serves both', async () => {
  const app = withPrompts(mig(flag.string('env', cli.asRequired)))
  assert.equal((await capture(app, ['down'], { answers: { 'mig env': 'qa' } })).stdout, '{"env":"qa"}\n')
})

test('lint passes a global flag whose values all have the inherited type', () => {
  for (const [above, own] of [
    [flag.new('it', value.oneOf('a', 'b')), flag.string('it')],
    [flag.new('it', value.oneOf('a')), flag.new('it', value.oneOf('a', 'b'))],
    [flag.new('it', value.port), flag.number('it')],
    [flag.number('it'), flag.new('it', value.duration)],
    [flag.count('it'), flag.integer('it', withDefault(1))],
    [flag.string('it', cli.asRequired), flag.new('it', value.path, withDefault(undefined))],
    [flag.string('it', cli.asRepeated, cli.asRequired), flag.string('it', cli.withSeparator(','))],
    [flag.string('it'), flag.new('it', value.json())],
  ])
    assert.deepEqual(
      cli.lint(command.new('app', cli.withGlobalFlag(above), cli.withCommand(command.new('go', withInherited(own))))),
      [],
    )
})

test.run()
