import assert from 'node:assert/strict'
import {
  arg,
  asRepeated,
  asRequired,
  asSecret,
  type Command,
  command,
  flag,
  source,
  value,
  type World,
  withArg,
  withCommand,
  withCompleter,
  withDefault,
  withFlag,
  withGlobalFlag,
  withSeparator,
  withSources,
  withVariants,
} from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { withStruct } from 'clip-ts/struct'
import { none, some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { test } from 'uvu'

type Completer = Parameters<typeof withCompleter>[0]

const taking = (completer: Completer): Command =>
  command.new('app', withFlag(flag.new('name', value.oneOf('ash'), withCompleter(completer))))

const names = ['ann', { value: 'abe', summary: 'The elder' }, 'bob', 'ann']
const working: Record<string, Completer> = {
  'an array': () => names,
  'a Promise': async () => names,
  'a Task': () => async () => names,
  'an array with things that are not candidates': () => [null, 1, { value: 2 }, ...names] as never,
}
for (const [kind, completer] of Object.entries(working))
  test(`${kind} is filtered by the prefix, and replaces the choices`, async () =>
    assert.deepEqual(await complete(taking(completer), ['--name=a'])(), [
      { value: '--name=ann' },
      { value: '--name=abe', summary: 'The elder' },
    ]))

const broken: Record<string, Completer> = {
  throws: () => assert.fail(),
  rejects: () => Promise.reject(new Error('no')),
  'gives a Task that throws': () => () => assert.fail(),
  'never settles': () => new Promise(() => {}),
  'gives no array': () => 'ann' as never,
}
for (const [kind, completer] of Object.entries(broken))
  test(`one that ${kind} offers nothing`, async () =>
    assert.deepEqual(await complete(taking(completer), ['--name', ''])(), []))

const calls: Array<Parameters<Completer>> = []
const spy = withCompleter((...call) => {
  calls.push(call)
  return []
})
const callsFor = async (app: Command, line: string, world?: World): Promise<typeof calls> => {
  await complete(app, line.split(' '), world)()
  return calls.splice(0)
}

const get = command.new(
  'get',
  withFlag(
    flag.string('region', withSources(source.env('REGION'))),
    flag.integer('limit', withDefault(10)),
    flag.string('needed', asRequired),
    flag.string('tag', withSeparator(','), spy),
    flag.string('token', asSecret, spy),
  ),
  withArg(arg.string('from', asRepeated), arg.string('to', spy)),
)
const app = command.new('app', withGlobalFlag(flag.count('v')), withFlag(flag.string('profile')), withCommand(get))
const usual = { v: 0, profile: none, region: none, limit: 10, tag: [], token: none, from: [] }

test('the input has the words so far, variables and defaults, also of the commands above', async () =>
  assert.deepEqual(await callsFor(app, '--profile p get -vv a b c', { env: { REGION: 'eu' } }), [
    ['c', { ...usual, v: 2, profile: some('p'), region: some('eu'), from: ['a', 'b'] }],
  ]))

test('the input leaves out what is invalid', async () => {
  const { limit: _, ...rest } = usual
  assert.deepEqual(await callsFor(app, 'get --limit many '), [['', rest]])
})

test("a flag's completer gets the last piece, its earlier values, and the positionals as parse deals them", async () =>
  assert.deepEqual(await callsFor(app, 'get a b --tag x --tag y,z'), [
    ['z', { ...usual, tag: ['x'], from: ['a'], to: 'b' }],
  ]))

test('the input has the fields of a struct or variant that is not yet whole', async () => {
  const nested = command.new(
    'app',
    withStruct(t.type({ db: t.type({ host: t.string, port: t.number }) }), { env: false }),
    withVariants('auth', { basic: [flag.string('user', asRequired), flag.string('password', asRequired)] }),
    withArg(arg.string('table', spy)),
  )
  assert.deepEqual(await callsFor(nested, '--db-host h --user me '), [
    ['', { db: { host: 'h' }, auth: { _tag: 'basic', user: 'me' } }],
  ])
})

test('no completer runs for a secret or for the name of a flag', async () => {
  assert.deepEqual(await callsFor(app, 'get --token '), [])
  assert.deepEqual(await callsFor(app, 'get --t'), [])
})

test.run()
