import assert from 'node:assert/strict'
import {
  arg,
  asAdvanced,
  asHidden,
  asNegatable,
  asRepeated,
  asRequired,
  asSecret,
  type Command,
  command,
  type Flag,
  flag,
  lint,
  type ParseResult,
  parse,
  source,
  value,
  withAction,
  withActionFlag,
  withArg,
  withCheck,
  withCommand,
  withDefault,
  withDefaultCommand,
  withDefaultText,
  withExclusive,
  withFlag,
  withFooter,
  withFormerName,
  withGlobalFlag,
  withImplicit,
  withInherited,
  withoutAnyHelp,
  withShort,
  withSources,
  withVariants,
  withVersion,
} from 'clip-ts'
import { type FlagReference, toJson, toMan, toMarkdown } from 'clip-ts/docs'
import { json } from 'clip-ts/json'
import { withStruct } from 'clip-ts/struct'
import { withConfirmation } from 'clip-ts/terminal'
import { right } from 'fp-ts/lib/Either.js'
import { some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { inputOf } from '../support/results.js'
import { app } from './app.js'

const referenceOf = (one: Flag): FlagReference | undefined =>
  toJson(command.new('app', withFlag(one))).commands[0].flags[0]

const everything = (one: Command): string => [JSON.stringify(toJson(one)), toMarkdown(one), toMan(one)].join('\n')

// Stored files are in this format. The golden file may gain fields; any other change to it breaks their readers.
test('writes version 1 of the format', () => {
  assert.deepEqual(lint(app), [])
  assertGolden(new URL('fixtures/dep.json', import.meta.url), `${JSON.stringify(toJson(app), null, 2)}\n`)
})

test('is the same after a trip through JSON', () => {
  assert.deepEqual(JSON.parse(JSON.stringify(toJson(app))), toJson(app))
})

test('shares nothing with the definition, so a tool may change it', () => {
  const before = JSON.stringify(toJson(app))
  const scramble = (data: unknown): void => {
    if (typeof data !== 'object' || !data) return
    Object.values(data).forEach(scramble)
    Object.assign(data, { 0: 'changed', name: 'changed' })
  }
  scramble(toJson(app))
  assert.equal(JSON.stringify(toJson(app)), before)
})

const defaults: ReadonlyArray<[Flag, string, FlagReference['default']]> = [
  [flag.string('x', withDefault('')), 'string', ''],
  [flag.integer('x', withDefault(0)), 'integer', '0'],
  [flag.boolean('x', withDefault(false)), 'boolean', 'false'],
  [flag.new('x', value.bigint, withDefault(2n ** 64n)), 'bigint', '18446744073709551616'],
  [flag.new('x', value.time, withDefault(new Date(0))), 'time', '1970-01-01T00:00:00.000Z'],
  [flag.new('x', value.symbol, withDefault(Symbol.for('a'))), 'symbol', 'a'],
  [flag.new('x', value.regexp, withDefault(/a/i)), 'regexp', '/a/i'],
  [flag.new('x', value.oneOf(1, 2), withDefault(2)), 'oneOf', '2'],
  [flag.new('x', value.pair(value.integer), withDefault(['a', 1])), 'pair(integer)', 'a=1'],
  [flag.new('x', value.pair(value.integer), asRepeated, withDefault([['a', 1]])), 'pair(integer)', ['a=1']],
  [flag.string('x', asRepeated, withDefault([])), 'string', []],
  [
    flag.new(
      'x',
      value.custom('set', (word) => right(new Set(word))),
      withDefault(new Set<string>()),
    ),
    'set',
    null,
  ],
]
for (const [one, type, words] of defaults)
  test(`gives a default of the type ${type} as ${JSON.stringify(words)}`, () => {
    const reference = referenceOf(one)
    assert.deepEqual([reference?.type, reference?.hasDefault, reference?.default], [type, true, words])
  })

test('an example and a spelling mean to parse what the reference says', () => {
  const deploy = toJson(app).commands.find(({ path }) => path === 'deploy')
  assert.ok(deploy)
  const flags = deploy.flags.filter(({ mode, action }) => mode === 'switch' && !action)
  assert.equal(flags.length, 3)
  for (const { key, spellings, negations } of flags)
    for (const spelling of [...spellings, ...negations]) {
      const result: ParseResult = parse(app, [deploy.path, ...(deploy.examples[0]?.argv ?? []), spelling])
      assert.ok(result._tag === 'Right' && result.right._tag === 'Run')
      assert.equal(Object(result.right.input)[`${key}`], spellings.includes(spelling))
    }
})

test('lists only the spellings that reach a flag', () => {
  const flags = withFlag(
    flag.string('host', withShort('h')),
    flag.boolean('proxy', asNegatable),
    flag.boolean('no-proxy'),
  )
  assert.deepEqual(
    toJson(command.new('app', flags)).commands[0].flags.map(({ spellings, negatable }) => [spellings, negatable]),
    [
      [['-h', '--host'], false],
      [['--proxy'], false],
      [['--no-proxy'], false],
      [['--help'], false],
    ],
  )
})

test('lists an inherited flag once, as its ancestor declares it', () => {
  const verbose = flag.boolean('verbose')
  const one = command.new(
    'app',
    withoutAnyHelp,
    withGlobalFlag(verbose),
    withCommand(command.new('sub', withInherited(verbose))),
  )
  const [root, sub] = toJson(one).commands
  assert.deepEqual(sub?.flags, root.flags)
  assert.deepEqual(
    [root.flags.length, root.flags[0]?.global, root.flags[0]?.declaredBy, root.helpCommand],
    [1, true, '', false],
  )
})

test('a group runs only if it has an action, and an action flag is never required', () => {
  const group = command.new(
    'app',
    withCommand(command.new('sub')),
    withActionFlag(flag.string('x', asRequired), () => {}),
  )
  assert.deepEqual(
    toJson(group).commands.map(({ runs }) => runs),
    [false, true],
  )
  assert.equal(
    toJson(
      command.new(
        'app',
        withCommand(command.new('sub')),
        withAction(() => {}),
      ),
    ).commands[0].runs,
    true,
  )
  assert.equal(toJson(group).commands[0].flags[0]?.required, false)
})

test("lists sources in order, each once, with the commands' after the flag's own", () => {
  const one = flag.string('dry-run', withSources(source.env('B', 'APP_DRY_RUN', 'A')))
  const { flags } = toJson(command.new('app', withSources(source.envPrefix('APP'), source.env('C')), withFlag(one)))
    .commands[0]
  assert.deepEqual(
    flags.map(({ sources }) => sources),
    [['B', 'APP_DRY_RUN', 'A', 'C'].map((name) => ({ _tag: 'Env', name })), []],
  )
})

test('describes the fields of a struct by their nested keys, and lists no rule for it or for a check', () => {
  const codec = t.intersection([
    t.type({ port: t.Int }),
    t.partial({ db: t.type({ hostName: t.string, mode: t.keyof({ a: null, b: null }) }) }),
  ])
  const one = command.new('app', withoutAnyHelp, withStruct(codec, { env: 'APP' }), withCheck(right))
  const { flags, rules } = toJson(one).commands[0]
  assert.deepEqual(
    flags.map(({ name, key, type, required, requiredInSet }) => [name, key, type, required, requiredInSet]),
    [
      ['port', 'port', 'Int', true, false],
      ['db-host-name', 'db.hostName', 'string', false, true],
      ['db-mode', 'db.mode', 'oneOf', false, true],
    ],
  )
  assert.deepEqual(rules, [])
  assert.match(toMan(one), /ENVIRONMENT.*APP_DB_HOST_NAME/s)
})

test('gives bounds as numbers or words, with null for an open side, and the pages show them', () => {
  const values = [
    value.port,
    value.between(value.number, 0.5, Infinity),
    value.between(value.duration, 1000, 60_000),
    value.integer,
  ]
  assert.deepEqual(
    values.map((one) => referenceOf(flag.new('x', one))?.bounds),
    [{ min: 0, max: 65535 }, { min: 0.5, max: null }, { min: '1s', max: '1m' }, undefined],
  )
  assert.match(toMarkdown(command.new('app', withFlag(flag.new('x', value.port)))), /from 0 to 65535/)
})

test("the pages show a default's text in its place, and end a command with its footer", () => {
  const flags = withFlag(
    flag.integer('jobs', withDefault(77), withDefaultText('one a core')),
    flag.integer('seed', withDefault(88), withDefaultText('')),
  )
  const one = command.new(
    'app',
    withFooter('Mind the gap'),
    withCommand(command.new('sub', flags, withFooter('Last words'))),
  )
  const [root, sub] = toJson(one).commands
  assert.deepEqual(
    [root.footer, sub?.footer, sub?.flags[0]?.default, sub?.flags[0]?.defaultText],
    ['Mind the gap', 'Last words', '77', 'one a core'],
  )
  for (const page of [toMarkdown(one), toMan(one)]) {
    assert.match(page, /Default: one a core\..*Notes.*Last words.*Notes.*Mind the gap/is)
    assert.doesNotMatch(page, /77|88/)
  }
})

test('marks the flag of a confirmation, which is not in the input', () => {
  const confirming = [
    command.new('app', withConfirmation('Sure?')),
    command.new(
      'app',
      withConfirmation(() => undefined),
    ),
  ]
  assert.deepEqual(
    confirming.map((one) => toJson(one).commands[0].flags[0]).map((yes) => [yes?.name, yes?.key, yes?.confirms]),
    [
      ['yes', null, 'always'],
      ['yes', null, 'sometimes'],
    ],
  )
})

test('each former place is one that the program reads', () => {
  const stage = flag.string(
    'stage',
    withFormerName('env'),
    withSources(source.envPrefix('APP'), source.config(json('/a.json'))),
  )
  const one = command.new('app', withCommand(command.new('up', withFormerName('go'), withFlag(stage))))
  const places = toJson(one).commands[1]?.flags[0]?.formerSources ?? []
  assert.deepEqual(
    places.map((place) => Object(place).name ?? Object(place).key),
    ['APP_ENV', 'up.env', 'go.stage', 'go.env'],
  )
  for (const { name, key } of places.map(Object)) {
    const world = name ? { env: { [name]: 'qa' } } : { files: { '/a.json': JSON.stringify({ [key]: 'qa' }) } }
    assert.deepEqual(inputOf(one, 'up', world).stage, some('qa'))
  }
})

test('includes and marks what is hidden only when it is asked to', () => {
  const deploy = toJson(app, { hidden: true }).commands.find(({ path }) => path === 'deploy')
  assert.deepEqual(
    deploy?.flags.flatMap(({ name, hidden }) => (hidden ? name : [])),
    ['chaos'],
  )
  assert.equal(toJson(app, { hidden: true }).commands.find(({ path }) => path === 'debug')?.hidden, true)
  assert.doesNotMatch(JSON.stringify(toJson(app)), /"hidden"/)
})

test('a definition with mistakes gives them in place of a description', () => {
  const untyped = flag.new as (...given: Array<unknown>) => Flag
  const flags = [flag.boolean('force'), flag.string('force'), untyped('size')]
  const one = command.new('app', withFlag(flag.boolean('sound')), withCommand(command.new('sub', withFlag(...flags))))
  const { errors, commands } = toJson(one)
  assert.equal(errors.length, 2)
  assert.deepEqual(
    errors,
    lint(one).map(({ command, message }) => ({ command, message })),
  )
  assert.deepEqual(
    commands.map(({ path, flags, subcommands }) => [path, flags, subcommands]),
    [['', [], []]],
  )
  assert.match(toMarkdown(one), /^# app\n\n## Errors in the definition\n\n`app sub`: 'force' is declared twice/)
  assert.match(toMan(one), /ERRORS IN THE DEFINITION.*is declared twice/s)
})

test('no output tells of anything hidden', () => {
  const build = (hide: <T>(self: T) => T): Command =>
    command.new(
      'app',
      withSources(source.envPrefix('APP')),
      withGlobalFlag(flag.boolean('covert1', hide), flag.boolean('open')),
      withExclusive('covert1', 'open'),
      withVariants('mode', { covert2: [flag.boolean('covert3', hide)], plain: [flag.boolean('plain')] }),
      withCommand(
        command.new('covert4', hide, withCommand(command.new('covert5', withFlag(flag.boolean('covert6'))))),
        command.new('sub', withArg(arg.string('covert7', hide, withSources(source.env('COVERT8'))))),
      ),
      withDefaultCommand('covert4'),
    )
  assert.equal(
    new Set(
      everything(build((self) => self))
        .toLowerCase()
        .match(/covert\d/g),
    ).size,
    8,
  )
  assert.doesNotMatch(everything(build(asHidden)), /covert/i)
  assert.doesNotMatch(
    toMarkdown(command.new('app', withVersion('1', asHidden), withCommand(command.new('sub')))),
    /version/,
  )
})

test("no output tells a secret's default, implicit value or choices", () => {
  const build = (conceal: typeof asSecret): Command =>
    command.new(
      'app',
      withFlag(
        flag.string('a', withDefault('hunter1'), withImplicit('hunter2'), conceal),
        flag.string('b', asRepeated, withDefault(['hunter3']), conceal),
        flag.new('c', value.oneOf('hunter4'), conceal),
      ),
      withArg(arg.string('d', withDefault('hunter5'), conceal)),
    )
  assert.equal(new Set(everything(build(asAdvanced as typeof asSecret)).match(/hunter\d/g)).size, 5)
  assert.doesNotMatch(everything(build(asSecret)), /hunter/)
})

test.run()
