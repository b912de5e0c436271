import assert from 'node:assert/strict'
import {
  asRepeated,
  asRequired,
  type Command,
  command,
  flag,
  lint,
  renderHelp,
  source,
  withCheck,
  withCommand,
  withDefault,
  withFlag,
  withRequires,
  withSources,
  withVariants,
} from 'clip-ts'
import { left } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf } from '../support/results.js'
import { messagesOf, runOf } from '../support/with-env.js'

const sets = {
  token: [flag.integer('ttl', withDefault(60)), flag.string('api-token', asRequired)],
  basic: [flag.string('user', asRequired), flag.string('password', asRequired), flag.string('realm')],
  agent: [flag.boolean('agent'), flag.integer('key', asRepeated)],
} as const

const app: Command = command.new('app', withSources(source.envPrefix('')), withVariants('auth', sets))
const open: Command = command.new('app', withVariants('auth', { ...sets, anonymous: [] }))

for (const [line, env, auth] of [
  ['--api-token t', {}, { _tag: 'token', ttl: 60, apiToken: 't' }],
  ['--user u --password=', {}, { _tag: 'basic', user: 'u', password: '', realm: none }],
  ['--realm r', { USER: 'u', PASSWORD: 'p' }, { _tag: 'basic', user: 'u', password: 'p', realm: some('r') }],
  ['--agent', {}, { _tag: 'agent', agent: true, key: [] }],
  ['--key 1', {}, { _tag: 'agent', agent: false, key: [1] }],
  ['', { API_TOKEN: 't', AGENT: 'no' }, { _tag: 'token', ttl: 60, apiToken: 't' }],
  ['--ttl 1', { API_TOKEN: 't', USER: 'u', AGENT: '1', KEY: 'x' }, { _tag: 'token', ttl: 1, apiToken: 't' }],
] as const)
  test(`'${line}' with ${JSON.stringify(env)} chooses ${auth._tag}`, () =>
    assert.deepEqual(runOf(app, line, env).input, { auth }))

for (const [line, env, ...messages] of [
  ['', {}, 'missing one of --api-token, --user or --agent'],
  ['--agent=false', {}, 'missing one of --api-token, --user or --agent'],
  ['--ttl 60', {}, 'missing --api-token'],
  ['--realm r', {}, 'missing --user', 'missing --password'],
  ['--api-token t --password p --realm r', {}, '--api-token and --password cannot be used together'],
  ['', { API_TOKEN: 't', USER: 'u' }, '--api-token from $API_TOKEN and --user from $USER cannot be used together'],
  ['--ttl x', {}, '--ttl must be an integer (got "x")', 'missing --api-token'],
  ['--key x', {}, '--key must be an integer (got "x")'],
  ['--api-token', {}, '--api-token needs a value'],
  ['--api-tokn t', {}, 'unknown flag --api-tokn'],
  ['--user u --pasword p', {}, 'unknown flag --pasword'],
  ['--api-token t', { AGENT: 'flase' }, '--agent must be true or false (got "flase" from $AGENT)'],
] as const)
  test(`'${line}' with ${JSON.stringify(env)} is refused`, () => assert.deepEqual(messagesOf(app, line, env), messages))

test('a variant without flags is chosen by giving none', () => {
  assert.deepEqual(runOf(open, '').input, { auth: { _tag: 'anonymous' } })
  assert.deepEqual(runOf(open, '').origins, { auth: { _tag: 'Absent' } })
  assert.deepEqual(messagesOf(open, '--user u'), ['missing --password'])
})

test('origins have the key and the fields of the chosen variant', () =>
  assert.deepEqual(runOf(app, '', { API_TOKEN: 't' }).origins, {
    auth: { _tag: 'Env', name: 'API_TOKEN' },
    'auth.ttl': { _tag: 'Default' },
    'auth.apiToken': { _tag: 'Env', name: 'API_TOKEN' },
  }))

test('a check gets the chosen variant, also if it is declared first, and does not run without one', () => {
  const check = withCheck((input: object) => left(JSON.stringify(input)))
  const checked = command.new('app', check, withVariants('auth', sets))
  assert.deepEqual(messagesOf(checked, '--agent'), ['{"auth":{"_tag":"agent","agent":true,"key":[]}}'])
  assert.deepEqual(messagesOf(checked, '--user u'), ['missing --password'])
  assert.equal(errorsOf(checked, '').length, 1)
})

test('variants mix with flags, constraints, other variants and subcommands', () => {
  const mixed = command.new(
    'app',
    withFlag(flag.boolean('tls')),
    withVariants('auth', sets),
    withVariants('out', { file: [flag.string('file', asRequired)], screen: [] }),
    withRequires('password', 'tls'),
    withCommand(command.new('go')),
  )
  assert.deepEqual(messagesOf(mixed, '--user u --password p go'), ['--password requires --tls'])
  assert.deepEqual(runOf(mixed, '--agent --file f go').parents, [
    { tls: false, auth: { _tag: 'agent', agent: true, key: [] }, out: { _tag: 'file', file: 'f' } },
  ])
})

test('help shows the choice, and calls none of its flags required', () => {
  const help = renderHelp(app, '', { columns: 100 })
  assert.match(help, /Exactly one of: \[--ttl\] --api-token \| --user --password \[--realm\] \| --agent --key\n/)
  assert.doesNotMatch(help, /required/)
  assert.match(renderHelp(open), /At most one of: /)
})

const [a, b] = [flag.string('a'), flag.string('b')]

for (const [given, message] of [
  [{}, 'a constraint has no names'],
  [{ x: [a], y: [a, b] }, "'a' is declared twice"],
  [{ x: [flag.string('dry-run'), flag.string('dryRun')] }, "the variant 'x' has the key 'dryRun' twice"],
  [{ x: [flag.string('_tag')] }, "the variant 'x' has the key '_tag' twice"],
  [{ x: [], y: [a], z: [] }, "only one variant of 'key' can be without flags"],
  [{ x: a }, "the variants of 'key' must be arrays of flags"],
  [{ x: [undefined] }, "the variants of 'key' must be arrays of flags"],
  [undefined, "the variants of 'key' must be arrays of flags"],
] as const)
  test(`${JSON.stringify(given, ['x', 'y', 'z', 'name'])} is a definition error`, () =>
    assert.deepEqual(lint(command.new('app', withVariants('key', given as never))), [
      { _tag: 'InvalidDefinition', command: '', message },
    ]))

test('the key cannot be that of a flag', () =>
  assert.deepEqual(messagesOf(withFlag(flag.string('auth'))(app), ''), [
    "invalid definition of 'app': 'auth' is declared twice",
  ]))

test.run()
