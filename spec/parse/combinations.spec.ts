import assert from 'node:assert/strict'
import {
  arg,
  asRequired,
  asSecret,
  command,
  flag,
  lint,
  renderErrors,
  renderHelp,
  source,
  value,
  withActionFlag,
  withArg,
  withAtLeastOne,
  withCommand,
  withDefaultCommand,
  withExample,
  withFlag,
  withGlobalFlag,
  withRequires,
  withShort,
  withSources,
} from 'clip-ts'
import { toJson } from 'clip-ts/docs'
import { some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { withFallback } from 'io-ts-types'
import { test } from 'uvu'
import { briefsOf, errorsOf, inputOf, runOf } from '../support/results.js'
import { refusal } from '../support/word.js'

const serve = command.new('serve', withFlag(flag.boolean('o'), flag.integer('port', withShort('p'))))
const site = command.new(
  'site',
  withFlag(flag.count('w')),
  withGlobalFlag(flag.string('env')),
  withCommand(serve),
  withDefaultCommand('serve'),
)
const outer = command.new('outer', withFlag(flag.boolean('x')), withCommand(site), withDefaultCommand('site'))

for (const [app, cluster, letters] of [
  [site, '-wwo', '-w -w -o'],
  [site, '-wop 80', '-w -o -p 80'],
  [outer, '-xwp80', '-x -w -p 80'],
  [outer, '-xo', '-x -o'],
] as const)
  test(`${cluster} equals its letters across a default command`, () => {
    const [joined, apart] = [cluster, letters]
      .map((line) => runOf(app, line))
      .map(({ command, input, parents }) => ({ command, input, parents }))
    assert.deepEqual(joined, apart)
  })

test('a dash inside a cluster starts neither a long flag nor the end of flags', () => {
  for (const line of ['-w-port=80', '-w-']) assert.ok(briefsOf(site, line).includes('UnknownFlag --'), line)
})

test("a missing value's hint has the default command's flag that followed", () => {
  assert.match(renderErrors(site, errorsOf(site, '--env --port=1')), /write --env=--port=1/)
})

test('an action flag with a bad or missing value does not also make the command miss its flags', () => {
  const app = command.new(
    'app',
    withActionFlag(flag.integer('explain'), () => {}),
    withFlag(flag.string('name', asRequired)),
  )
  assert.deepEqual(briefsOf(app, '--explain x'), ['InvalidValue explain'])
  assert.deepEqual(briefsOf(app, '--explain'), ['MissingValue explain'])
})

const withFormats = withFlag(flag.boolean('json'), flag.boolean('yaml', withSources(source.env('YAML'))))

test("a rule's error lists the sources that would meet it", () => {
  for (const [rule, line] of [
    [withAtLeastOne('json', 'yaml'), ''],
    [withRequires('json', 'yaml'), '--json'],
  ] as const) {
    const app = command.new('app', withFormats, rule)
    assert.match(renderErrors(app, errorsOf(app, line)), /\n {2}You can also set \$YAML\n/)
  }
})

test('an example shows no secret, however it is spelled', () => {
  const app = command.new(
    'app',
    withFlag(flag.string('token', withShort('t'), asSecret)),
    withArg(arg.string('user'), arg.string('pin', asSecret)),
    withExample(['--token', 'hunter2', '--token=hunter2', '-thunter2', 'bob', 'hunter2']),
  )
  assert.deepEqual(toJson(app).commands[0]?.examples[0]?.argv, ['--token', '***', '--token=***', '-t***', 'bob', '***'])
  assert.doesNotMatch(renderHelp(app), /hunter2/)
})

test('a codec that would replace every word with its fallback is a definition error', () => {
  const appWith = (codec: t.Any) => command.new('app', withFlag(flag.new('n', withFallback(codec, 7))))
  assert.match(lint(appWith(t.number))[0]?.message ?? '', /does not read text/)
  assert.deepEqual(inputOf(appWith(value.integer), '-n 4'), { n: some(4) })
})

test('a time with an offset is not a range of two times', () => {
  assert.match(refusal(value.range(value.time), '2025-01-01T10:00-05:00', { now: 0 }), /must be a range/)
})

test.run()
