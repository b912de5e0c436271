import assert from 'node:assert/strict'
import {
  asHidden,
  asNegatable,
  type Command,
  command,
  flag,
  parse,
  source,
  value,
  withAlias,
  withCommand,
  withFlag,
  withShort,
  withSources,
  withSpelling,
  withSuggestionDistance,
} from 'clip-ts'
import { withEnvFile, within } from 'clip-ts/config'
import { dotenv } from 'clip-ts/dotenv'
import { withStruct } from 'clip-ts/struct'
import { yaml } from 'clip-ts/yaml'
import * as t from 'io-ts'
import { test } from 'uvu'
import { holding, ran, reading } from '../source/support.js'

const settings = source.config(yaml('a'))

/** Each warning as `key > suggestions`. */
const straysOf = (app: Command, text: string, ...argv: Array<string>): Array<string> =>
  ran(parse(app, argv, holding('a', text))).warnings.map((warning) =>
    warning._tag === 'UnknownKey' ? `${warning.key} > ${warning.suggestions.join(', ')}` : warning._tag,
  )

const expectStrays = (app: Command, cases: Record<string, string>, ...argv: Array<string>): void => {
  for (const [text, expected] of Object.entries(cases))
    assert.equal(straysOf(app, text, ...argv).join('; '), expected, text)
}

const exclude = flag.string('exclude', withAlias('ignore'), withShort('e'), withSpelling('-skip'))
const color = flag.boolean('color', withAlias('paint'), asNegatable)
const ship = command.new(
  'ship',
  withSources(settings),
  withCommand(
    command.new(
      'deploy',
      withAlias('up'),
      withFlag(exclude, color, flag.integer('pool-size'), flag.string('debug', withAlias('trace'), asHidden)),
    ),
  ),
)

test('another name of a flag or command is not read, and its warning names the key that is', () => {
  assert.equal(ran(parse(ship, ['deploy'], holding('a', 'ignore: x'))).origins.exclude?._tag, 'Absent')
  const cases = {
    'ignore: x': 'ignore > exclude',
    'ignore: x\nexclude: y': 'ignore > exclude',
    'deploy: { Ignore: x }': 'deploy.Ignore > deploy.exclude',
    'e: x': 'e > exclude',
    'skip: x': 'skip > exclude',
    'no-paint: true': 'no-paint > color: false',
    'up: { exclude: x }': 'up > deploy',
    'up.exclude: x': 'up > deploy',
    'up: 1\nignore:\ntrace: x': '',
  }
  expectStrays(ship, cases, 'deploy')
  expectStrays(withSuggestionDistance(-1)(ship), { 'ignore: x': '' }, 'deploy')
})

test('the words of a key in another nesting, or after the name of the program, give a warning', () => {
  const cases = {
    'pool: { size: 1 }': 'pool.size > pool-size',
    'deploy-exclude: x': 'deploy-exclude > deploy.exclude',
    'ship: { deploy: { color: true } }': 'ship.deploy.color > deploy.color',
    'SHIP_POOL_SIZE: 1': 'SHIP_POOL_SIZE > pool-size',
    'pool: { name: x }': '',
  }
  expectStrays(ship, cases, 'deploy')
  expectStrays(reading(settings, flag.string('db.host', withAlias('server'))), {
    'db_host: x': 'db_host > db.host',
    'server: x': 'server > db.host',
  })
})

test("in a file with other programs' keys, only an alias whose key is missing gives a warning", () => {
  const cases = {
    'name: a\nversion: b\nignore: x': 'ignore > exclude',
    'name: a\nversion: b\nignore: x\nexclude: y\ne: z': '',
  }
  expectStrays(ship, cases, 'deploy')
})

test("a struct's field and its name tag stand for each other", () => {
  const struct = withStruct(t.partial({ user: t.string, db: t.partial({ host: t.string }) }), {
    env: false,
    fields: { user: { name: 'login' }, 'db.host': { name: 'server' } },
  })
  expectStrays(command.new('app', withSources(settings), struct), {
    'user: x': 'user > login',
    'db: { server: x }': 'db.server > db.host',
    'db-host: x': 'db-host > db.host, server',
  })
})

test("an unread key in a table of the program's own gives a warning, while the table lacks a key", () => {
  const struct = withStruct(t.partial({ db: t.partial({ host: t.string, port: t.number }) }))
  expectStrays(command.new('app', withSources(settings), struct), {
    'db: { hostname: prod }': 'db.hostname > db.host',
    'name: a\nversion: b\ndb: { hostname: prod }': 'db.hostname > db.host',
    'db: { server: prod, port: 1 }': 'db.server > ',
    'db: { host: prod, port: 1, pool: 5 }': '',
    'db: { host: prod, pool: 5, ssl: true }': '',
    'db: { $schema: a, x-note: b }': '',
    'name: a\ndb: { server: prod }': '',
  })
  expectStrays(ship, { 'deploy: { excluded-files: x }': 'deploy.excluded-files > deploy.exclude' }, 'deploy')
})

test("beside a key that the program spells out, only the flag's names and a name like that key give a warning", () => {
  expectStrays(reading(source.config(yaml('a'), 'db.host'), flag.string('server')), {
    'db: { server: x }': 'db.server > db.host',
    'db: { hostname: x }': 'db.hostname > db.host',
    'db: { pool: 1 }\nserver: x': '',
  })
})

test('a key that is read as part of a value, or through another document, is no stray', () => {
  const pool = flag.string('pool', withSources(source.config(within(yaml('a'), 'db'))))
  for (const other of [pool, flag.new('db', value.json())])
    expectStrays(reading(settings, flag.string('db.host'), other), { 'db: { pool: 1 }': '' })
})

const sharing = (...names: Array<string>): Array<Command> => {
  const flags = names.map((name) => flag.string(name))
  return [reading(source.config(dotenv('a')), ...flags), withEnvFile('a')(reading(source.envPrefix(''), ...flags))]
}

test("in a .env file, another program's variable gives no warning", () => {
  const others =
    'DB_PORT CACHE_HOST SORT ES_HOST DB2_HOST HTTPS_PROXY GITLAB_TOKEN GITEA_TOKEN SES_KEY GID MSSQL_HOST SMTPS_PORT'.split(
      ' ',
    )
  for (const app of sharing(
    'port',
    'cache-port',
    'db-host',
    'http-proxy',
    'github-token',
    'sms-key',
    'uid',
    'mysql-host',
    'smtp-port',
  ))
    assert.deepEqual(straysOf(app, others.map((name) => `${name}=1`).join('\n')), [])
})

test('nor does one that an alias without a prefix, or the opposite of a boolean, is named like', () => {
  const flags = [flag.string('login', withAlias('user')), flag.boolean('proxy')]
  expectStrays(withEnvFile('a')(reading(source.envPrefix(''), ...flags)), { 'USER=me\nNO_PROXY=localhost': '' })
})

test('in a .env file, a mistyped variable gives a warning', () => {
  for (const app of sharing('ship-retries', 'db-host', 'api-key'))
    expectStrays(app, {
      'SHIP_RETRYS=1': 'SHIP_RETRYS > SHIP_RETRIES',
      'SHP_RETRIES=1': 'SHP_RETRIES > SHIP_RETRIES',
      'DB_HOTS=1': 'DB_HOTS > DB_HOST',
      'API_KY=1': 'API_KY > API_KEY',
    })
})

test('in a .env file, the variable of an alias gives a warning, unless the file has the one that is read', () => {
  expectStrays(withEnvFile('a')(reading(source.envPrefix('SHIP'), exclude, color)), {
    'SHIP_IGNORE=x': 'SHIP_IGNORE > SHIP_EXCLUDE',
    'SHIP_E=x': 'SHIP_E > SHIP_EXCLUDE',
    'ship_exclude=x': 'ship_exclude > SHIP_EXCLUDE',
    'SHIP_NO_COLOR=1': 'SHIP_NO_COLOR > SHIP_COLOR=false',
    'IGNORE=x\nEXCLUDE=x': '',
    'SHIP_IGNORE=x\nSHIP_EXCLUDE=y': '',
  })
  expectStrays(reading(source.config(dotenv('a')), exclude), {
    'IGNORE=x': 'IGNORE > EXCLUDE',
    'E=x\nIGNORE=x\nEXCLUDE=y': '',
  })
  const struct = withStruct(t.partial({ user: t.string }), { env: 'SHIP', fields: { user: { name: 'login' } } })
  expectStrays(command.new('ship', withEnvFile('a'), struct), { 'SHIP_LOGIN=x': 'SHIP_LOGIN > SHIP_USER' })
})

test('a mistyped key is found after a thousand others, among a thousand flags', () => {
  const numbers = Array.from({ length: 1000 }, (_, at) => at)
  const app = reading(settings, flag.string('retries'), ...numbers.map((at) => flag.string(`flag${at}`)))
  const text = [...numbers.map((at) => `other${at}: 1`), 'retires: 1'].join('\n')
  assert.deepEqual(straysOf(app, text), ['retires > retries'])
})

test.run()
