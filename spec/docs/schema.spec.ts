import assert from 'node:assert/strict'
import { Ajv } from 'ajv'
import {
  arg,
  asHidden,
  asRepeated,
  asSecret,
  type Command,
  command,
  flag,
  loadCommands,
  parse,
  source,
  value,
  withArg,
  withCommand,
  withDefault,
  withDeprecation,
  withFlag,
  withFormerName,
  withGlobalFlag,
  withSeparator,
  withSources,
  withSummary,
} from 'clip-ts'
import { withConfig, within } from 'clip-ts/config'
import { toConfigSchema } from 'clip-ts/docs'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { test } from 'uvu'

const file = json('app.json')
const fromFile = withSources(source.config(file))

const validator = (app: Command) => new Ajv({ strict: true }).compile(JSON.parse(JSON.stringify(toConfigSchema(app))))

const readsCleanly = (app: Command, argv: Array<string>, data: unknown) => {
  const result = parse(app, argv, { files: { 'app.json': JSON.stringify(data) }, now: 0 })
  return result._tag === 'Right' && result.right._tag === 'Run' && result.right.warnings.length === 0
}

/** Both the program and its schema take the good files and refuse the bad ones. */
const agree = (app: Command, argv: Array<string>, good: Array<unknown>, bad: Array<unknown>) => {
  const valid = validator(app)
  for (const data of [...good, ...bad]) {
    assert.equal(readsCleanly(app, argv, data), good.includes(data), `the program on ${JSON.stringify(data)}`)
    assert.equal(valid(data), good.includes(data), `the schema on ${JSON.stringify(data)}`)
  }
}

const scalars = [null, true, false, 0, 1, 2, -3, 1.5, '', 'dev', 'prod', 'Yes', 'off', '2', '-3', '1.5', '1e3', 'x y']
const words = [
  '1h30m',
  '10kB',
  '10k',
  '300us',
  '5 minutes',
  'https://example.com',
  'example.com',
  'a=1',
  'a=x',
  '=1',
  'dev,prod',
  '1,2',
]
const shapes = [[], ['dev'], ['dev', null], [1, '2'], ['x y'], [[1]], { a: 1 }, { a: 'x' }, { a: [1] }, { 'a=b': 1 }]

const flags = {
  string: flag.string('it'),
  boolean: flag.boolean('it'),
  integer: flag.new('it', value.integer),
  number: flag.new('it', value.number),
  bigint: flag.new('it', value.bigint),
  path: flag.new('it', value.path),
  duration: flag.new('it', value.duration),
  url: flag.new('it', value.url),
  choices: flag.new('it', value.oneOf('dev', 'prod', '2')),
  'numeric choices': flag.new('it', value.oneOf(1, 2)),
  size: flag.new('it', value.bytes),
  'secret pair': flag.new('it', value.pair(value.integer), asSecret),
  pair: flag.new('it', value.pair(value.integer)),
  'repeated text': flag.string('it', asRepeated),
  'repeated choices': flag.new('it', value.oneOf('dev', 'prod'), asRepeated),
  'repeated pairs': flag.new('it', value.pair(value.integer), asRepeated),
  'separated choices': flag.new('it', value.oneOf('dev', 'prod'), asRepeated, withSeparator(',')),
  'separated integers': flag.new('it', value.integer, asRepeated, withSeparator(',')),
}

for (const [kind, it] of Object.entries(flags))
  test(`the schema takes just what the program takes: ${kind}`, () => {
    const app = command.new('app', fromFile, withFlag(it)) as Command
    const valid = validator(app)
    const differing = [...scalars, ...words, ...shapes].filter((it) => valid({ it }) !== readsCleanly(app, [], { it }))
    assert.deepEqual(differing, [])
  })

const ship = command.new(
  'ship',
  fromFile,
  withGlobalFlag(flag.boolean('dry-run'), flag.count('verbose')),
  withCommand(
    command.new(
      'deploy',
      withFlag(
        flag.new('max-retries', value.integer, withSummary('How often to try'), withDefault(3)),
        flag.new('db.port', value.integer),
        flag.new('mode', value.octal),
        flag.new('extra', value.json()),
        flag.new('wait', value.duration, withDefault(90_000), withDeprecation('use max-retries')),
        flag.new('token', value.oneOf('hunter2'), asSecret, withDefault('hunter2')),
        flag.string('backdoor', asHidden),
        flag.new('login', value.tuple(value.string, value.oneOf('hunter2')), asSecret),
      ),
    ),
    command.new('hush', asHidden, withFlag(flag.string('whisper'))),
  ),
)

test('a key is checked in its kebab, camel and snake spellings, in any case', () => {
  const keys = ['max-retries', 'maxRetries', 'max_retries', 'MAX_RETRIES', 'MaxRetries', 'maxretries']
  const files = (it: unknown) => keys.map((key) => ({ [key]: it }))
  agree(ship, ['deploy'], files(5), files('many'))
})

test('a key is checked at the top, under its command, nested and with dots', () => {
  const files = (it: unknown) => [
    { db: { port: it } },
    { 'db.port': it },
    { deploy: { db: { port: it } } },
    { Deploy: { 'db.port': it } },
    { 'deploy.db': { PORT: it } },
    { 'deploy.db.port': it },
    { deploy: { verbose: it } },
  ]
  agree(ship, ['deploy'], files(5), files('many'))
})

test('other keys and empty sections pass, and a section must be a table', () => {
  const good = [
    {},
    { $schema: './schema.json', unrelated: [1] },
    { deploy: null },
    { extra: { a: [1] }, mode: '0o755' },
  ]
  agree(ship, ['deploy'], good, [{ deploy: 5 }, { db: 'localhost' }, [], { verbose: -1 }, { mode: '9' }])
})

test('an editor gets each key once, with its texts and default, and nothing hidden or secret', () => {
  const schema = toConfigSchema(ship)
  const properties = schema.properties as Record<string, Record<string, unknown>>
  assert.equal(Object.keys(properties).join(' '), 'dry-run verbose deploy max-retries db mode extra wait token login')
  const { anyOf: _, ...wait } = properties.wait ?? {}
  assert.deepEqual(wait, {
    description: 'Must be a duration such as 1h30m.\n\nDeprecated: use max-retries',
    deprecated: true,
    default: '1m30s',
  })
  assert.equal(properties['max-retries']?.description, 'How often to try')
  assert.equal(properties['max-retries']?.default, 3)
  assert.doesNotMatch(JSON.stringify(schema), /hunter2|backdoor|whisper|hush/)
})

test('a key that the program spells out has no other spelling, and may index a list', () => {
  const app = command.new(
    'app',
    withFlag(flag.new('port', value.integer, withSources(source.config(file, 'net/v4.listen_on')))),
    withArg(arg.string('host', withDefault('x'), withSources(source.config(file, 'hosts.0')))),
  )
  const good = [{ 'net/v4': { listen_on: 1 }, hosts: ['a'] }, { port: 'x' }]
  agree(app, [], good, [{ 'net/v4': { listen_on: 'x' } }, { 'net/v4.listen_on': 'x' }])
})

test('flags that differ only in case keep their own types', () => {
  const app = command.new('app', fromFile, withFlag(flag.boolean('v'), flag.new('V', value.oneOf('a'))))
  agree(app, [], [{ v: true, V: 'a' }], [{ v: 'a' }, { V: true }])
})

test('a shared key takes what any command reads, and may be named like a command', () => {
  const app = command.new(
    'app',
    fromFile,
    withCommand(
      command.new('a', withFlag(flag.new('level', value.integer), flag.boolean('b'))),
      command.new('b', withFlag(flag.new('level', value.oneOf('high')))),
    ),
  )
  agree(app, ['a'], [{ level: 1, b: true }], [{ level: 'low' }, { a: { level: 'high' } }, { b: 'x' }])
  agree(app, ['b'], [{ level: 'high' }, { b: { level: 'high' } }], [{ b: { level: 1 } }])
})

test('variables, .env files and the flag that names the file give no keys', () => {
  const config = flag.string('config')
  const app = command.new(
    'app',
    withFlag(config, flag.string('a', withSources(source.env('A'), source.config(dotenv('.env'))))),
    withSources(source.config(json(config))),
  )
  assert.deepEqual(Object.keys(toConfigSchema(app).properties as object), ['a'])
})

test('bounds hold at both ends, and an open end is left out', () => {
  const ratio = flag.new('ratio', value.between(value.number, 0.5, Infinity))
  const app = command.new('app', fromFile, withFlag(flag.new('port', value.port), ratio))
  const good = [{ port: 0 }, { port: 65535 }, { port: '80' }, { ratio: 0.5 }, { ratio: 1e300 }]
  agree(app, [], good, [{ port: -1 }, { port: 65536 }, { port: 1.5 }, { ratio: 0.4 }])
})

test('a tuple is a list or its words, and a repeated one a list of those', () => {
  const tuple = value.tuple(value.string, value.integer)
  const app = command.new('app', fromFile, withFlag(flag.new('one', tuple), flag.new('many', tuple, asRepeated)))
  const good = [{ one: ['a', 1] }, { one: 'a 1' }, { many: [['a', 1], 'b 2'] }, { many: 'a 1' }]
  const bad = [{ one: ['a'] }, { one: ['a', 'b'] }, { one: ['a', 1, 2] }, { one: 'a' }, { many: ['a', 1] }]
  agree(app, [], good, bad)
})

test('keys lie below the key that within names', () => {
  const sources = withSources(source.config(within(file, 'tool.ship')))
  const app = command.new('app', sources, withFlag(flag.integer('max-age')))
  const good = [{ tool: { ship: { maxAge: 1 }, other: { maxAge: 'x' } } }, { maxAge: 'x' }]
  agree(app, [], good, [{ tool: { ship: { maxAge: 'x' } } }, { tool: { ship: 1 } }, { 'tool.ship': { max_age: 'x' } }])
})

test('withConfig gives every flag a key, but its own', () => {
  const app = command.new('app', withConfig('app'), withFlag(flag.integer('port')))
  assert.deepEqual(Object.keys(toConfigSchema(app).properties as object), ['port'])
  agree(app, ['--config', 'app.json'], [{ port: 1 }], [{ port: 'x' }])
})

test('a former name is allowed, and not suggested', () => {
  const serve = command.new('serve', withFormerName('run'), withFlag(flag.integer('port', withFormerName('socket'))))
  const app = command.new('app', fromFile, withCommand(serve))
  assert.equal(validator(app)({ run: { socket: 1 } }), true)
  assert.doesNotMatch(JSON.stringify(toConfigSchema(app)), /run|socket/)
})

test('a lazy command has its keys once it is loaded, and is named until then', async () => {
  const later = command.lazy('later', async () => command.new('later', withFlag(flag.integer('port'))))
  const app = command.new('app', fromFile, withCommand(later))
  assert.match(String(toConfigSchema(app).$comment), /app later: .*loadCommands/)
  const loaded = await loadCommands(app)()
  assert.equal(toConfigSchema(loaded).$comment, undefined)
  agree(loaded, ['later'], [{ later: { port: 1 } }], [{ later: { port: 'x' } }])
})

test.run()
