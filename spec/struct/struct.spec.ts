import assert from 'node:assert/strict'
import {
  type Command,
  command,
  flag,
  lint,
  renderHelp,
  value,
  withAtLeastOne,
  withCheck,
  withCommand,
  withExclusive,
  withFlag,
  withRequires,
} from 'clip-ts'
import { withStruct } from 'clip-ts/struct'
import { left, right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { withMessage } from 'io-ts-types'
import { test } from 'uvu'
import { errorsOf } from '../support/results.js'
import { messagesOf, runOf } from '../support/with-env.js'

// The options are untyped here, so that the mistakes of JavaScript callers can be made.
const appOf = (codec: t.Any, options?: object): Command => command.new('app', withStruct(codec, options))
const lintOf = (app: Command): Array<string> => lint(app).map(({ message }) => message)

const Db = t.intersection([t.type({ host: t.string, port: t.Int }), t.partial({ ssl: t.boolean })])
const Config = t.type({ doStuff: t.boolean, db: Db })
const Optional = t.partial({ text: t.string, on: t.boolean, list: t.array(t.string), db: Db })

test('nested fields are flat flags and stay nested in the input', () =>
  assert.deepEqual(runOf(appOf(Config), '--do-stuff --db-host h --db-port 1').input, {
    doStuff: true,
    db: { host: 'h', port: 1 },
  }))

test('origins have each top-level key and each dotted path', () =>
  assert.deepEqual(
    runOf(appOf(Config, { fields: { 'db.host': { default: 'h' } } }), '--db-ssl', { DB_PORT: '1' }).origins,
    {
      doStuff: { _tag: 'Absent' },
      db: { _tag: 'Env', name: 'DB_PORT' },
      'db.host': { _tag: 'Default' },
      'db.port': { _tag: 'Env', name: 'DB_PORT' },
      'db.ssl': { _tag: 'Argv', index: 0 },
    },
  ))

for (const [key, spelling, variable] of [
  ['baseURL', '--base-url', 'BASE_URL'],
  ['HTTPPort', '--http-port', 'HTTP_PORT'],
  ['userIDs', '--user-ids', 'USER_IDS'],
  ['s3Bucket', '--s3-bucket', 'S3_BUCKET'],
  ['dry_run', '--dry-run', 'DRY_RUN'],
  ['MAX_SIZE', '--max-size', 'MAX_SIZE'],
  ['großÄnderung', '--groß-änderung', 'GROSS_ÄNDERUNG'],
  ['V', '-V', 'V'],
  ['constructor', '--constructor', 'CONSTRUCTOR'],
  ['__proto__', '--proto', 'PROTO'],
] as const)
  test(`the field ${key} is ${spelling} and $${variable}`, () => {
    const app = appOf(t.partial({ [key]: t.string }))
    assert.deepEqual(Object.entries(runOf(app, [spelling, 'a']).input), [[key, 'a']])
    assert.deepEqual(Object.entries(runOf(app, '', { [variable]: 'b' }).input), [[key, 'b']])
    assert.deepEqual(runOf(app, '').input, {})
  })

test('an absent partial field is left out, whatever its type', () => {
  assert.deepEqual(runOf(appOf(Optional), '').input, {})
  assert.deepEqual(runOf(appOf(Optional), '--on=false --text= --list a').input, { on: false, text: '', list: ['a'] })
})

test('an optional struct needs its required fields once any of its fields is given', () => {
  assert.deepEqual(messagesOf(appOf(Optional), '--db-ssl=false'), ['missing --db-host', 'missing --db-port'])
  assert.deepEqual(messagesOf(appOf(Optional), '', { DB_HOST: 'h' }), ['missing --db-port'])
  assert.deepEqual(messagesOf(appOf(Optional), '--db-port x'), [
    '--db-port must be an integer (got "x")',
    'missing --db-host',
  ])
})

test('a default fills an optional struct but does not bring it about', () => {
  const app = appOf(Optional, { fields: { 'db.port': { default: 5432 } } })
  assert.deepEqual(runOf(app, '').input, {})
  assert.deepEqual(runOf(app, '').origins.db, { _tag: 'Absent' })
  assert.deepEqual(runOf(app, '--db-host h').input, { db: { host: 'h', port: 5432 } })
})

test('an array that is given as a default can change later without changing the definition', () => {
  for (const codec of [t.array(t.string), value.json(t.array(t.string))]) {
    const given = ['a']
    const app = appOf(t.type({ list: codec }), { fields: { list: { default: given } } })
    given.push('b')
    assert.deepEqual(runOf(app, '').input, { list: ['a'] })
  }
})

test('a required struct of optional fields is there, empty', () =>
  assert.deepEqual(runOf(appOf(t.type({ all: Optional })), '').input, { all: {} }))

test('readonly, exact, strict and recursion are looked through', () => {
  const plain = t.type({ a: t.number })
  for (const codec of [t.readonly(plain), t.exact(plain), t.strict(plain.props), t.recursion('R', () => plain)])
    assert.deepEqual(runOf(appOf(t.intersection([codec, t.type({ in: codec })])), '-a 1 --in-a 2').input, {
      a: 1,
      in: { a: 2 },
    })
})

test('an intersection merges nested structs, and a field that any part requires is required', () => {
  const app = appOf(
    t.intersection([
      t.partial({ db: t.partial({ a: t.string, b: t.string }) }),
      t.type({ db: t.type({ b: t.string }) }),
    ]),
  )
  assert.deepEqual(messagesOf(app, ''), ['missing --db-b'])
  assert.deepEqual(runOf(app, '--db-a x --db-b y').input, { db: { a: 'x', b: 'y' } })
})

const Span = t.refinement(t.type({ min: t.number, max: t.number }), ({ min, max }) => min <= max, 'Span')

test('a refinement of a struct is checked, at any depth, once its fields are valid', () => {
  assert.deepEqual(runOf(appOf(Span), '--min 1 --max 2').input, { min: 1, max: 2 })
  assert.deepEqual(messagesOf(appOf(Span), '--min 2 --max 1'), ['--min, --max must together make a valid Span'])
  assert.deepEqual(messagesOf(appOf(Span), '--min 2'), ['missing --max'])
  const nested = appOf(t.partial({ x: t.intersection([Span, t.type({})]) }))
  assert.deepEqual(messagesOf(nested, '--x-min 2 --x-max 1'), ['--x-min, --x-max must together make a valid Span'])
  assert.deepEqual(messagesOf(nested, ''), [])
})

test("a refinement's own message is used, unless it could repeat a secret", () => {
  const codec = withMessage(Span, (input) => `not in order: ${JSON.stringify(input)}`)
  assert.deepEqual(messagesOf(appOf(codec), '--min 2 --max 1'), ['not in order: {"min":2,"max":1}'])
  assert.deepEqual(messagesOf(appOf(codec, { fields: { min: { secret: true } } }), '--min 2 --max 1'), [
    '--min, --max must together make a valid Span',
  ])
})

test('a refinement sees only its own struct, and one that throws refuses', () => {
  const Alone = t.refinement(t.type({ a: t.boolean }), (all) => Object.keys(all).length === 1)
  assert.deepEqual(messagesOf(command.new('app', withFlag(flag.boolean('b')), withStruct(Alone)), ''), [])
  const Broken = t.refinement(Alone, () => assert.fail('broken'))
  assert.deepEqual(messagesOf(appOf(Broken), ''), ['broken'])
})

test('a check gets the assembled input, and does not run without it', () => {
  const app = command.new(
    'app',
    withStruct(t.type({ x: Span })),
    withCheck(({ x }) => (x.max < 10 ? right(x) : left('too far'))),
  )
  assert.deepEqual(messagesOf(app, '--x-min 1 --x-max 10'), ['too far'])
  assert.deepEqual(messagesOf(app, '--x-min 11 --x-max 10'), ['--x-min, --x-max must together make a valid Span'])
})

test('constraints work on the derived names', () => {
  const app = command.new(
    'app',
    withStruct(t.partial({ asJson: t.boolean, out: t.partial({ file: t.string, mode: t.string }) })),
    withExclusive('as-json', 'out-file'),
    withAtLeastOne('as-json', 'out-file'),
    withRequires('out-mode', 'out-file'),
  )
  assert.deepEqual(messagesOf(app, '--as-json --out-file a'), ['--as-json and --out-file cannot be used together'])
  assert.deepEqual(messagesOf(app, ''), ['missing one of --as-json or --out-file'])
  assert.deepEqual(messagesOf(app, '--as-json --out-mode a'), ['--out-mode requires --out-file'])
  assert.deepEqual(runOf(app, '--as-json', { OUT_FILE: 'a' }).input, { asJson: true })
})

test("a parent's struct is in `parents`", () => {
  const app = command.new('app', withStruct(Span), withCommand(command.new('go')))
  assert.deepEqual(runOf(app, '--min 1 --max 2 go').parents, [{ min: 1, max: 2 }])
})

test('argv beats a variable, and a bad variable is named', () => {
  const env = { MIN: '1', MAX: 'x' }
  assert.deepEqual(runOf(appOf(Span), '--max 3', env).input, { min: 1, max: 3 })
  assert.deepEqual(messagesOf(appOf(Span), '', env), ['--max must be a number (got "x" from $MAX)'])
  assert.deepEqual(runOf(appOf(Optional), '', { TEXT: '', ON: '', LIST: '', DB_PORT: '' }).input, { text: '' })
})

test('env is a prefix or false, and the tag of a field overrides either', () => {
  const env = { TEXT: 'bare', APP_TEXT: 'prefixed', OTHER: 'tagged' }
  for (const [options, text] of [
    [{}, 'bare'],
    [{ env: 'APP' }, 'prefixed'],
    [{ env: 'APP_' }, 'prefixed'],
    [{ env: false }, undefined],
    [{ env: 'APP', fields: { text: { env: 'OTHER' } } }, 'tagged'],
    [{ env: false, fields: { text: { env: 'OTHER' } } }, 'tagged'],
    [{ fields: { text: { env: false } } }, undefined],
    [{ fields: { text: { name: 'other' } } }, 'bare'],
  ] as const)
    assert.equal(runOf(appOf(Optional, options), '', env).input.text, text, JSON.stringify(options))
})

test("lint reports a field that would read the shell's own variable, and parse goes on", () => {
  const codec = t.type({ user: t.string })
  assert.deepEqual(lintOf(appOf(codec)), [
    "the field 'user' would read the shell's own $USER: set an env prefix, or the field's env tag",
  ])
  assert.deepEqual(runOf(appOf(codec), '--user a').input, { user: 'a' })
  for (const options of [{ env: 'APP' }, { env: false }, { fields: { user: { env: 'USER' } } }])
    assert.deepEqual(lintOf(appOf(codec, options)), [])
})

test('tags shape the flags and their help, never the keys', () => {
  const app = appOf(
    t.type({ from: t.string, to: t.array(t.string), cache: t.boolean, tags: t.array(t.Int), debug: t.boolean }),
    {
      env: false,
      fields: {
        from: { positional: true, name: 'source' },
        to: { positional: true, required: true },
        cache: { default: true, summary: 'Use the cache' },
        tags: { name: 'tag', short: 't', separator: ',', default: [1] },
        debug: { hidden: true },
      },
    },
  )
  assert.deepEqual(runOf(app, 'a b').input, { from: 'a', to: ['b'], cache: true, tags: [1], debug: false })
  assert.deepEqual(runOf(app, 'a -t2,3 --no-cache b c --debug').input, {
    from: 'a',
    to: ['b', 'c'],
    cache: false,
    tags: [2, 3],
    debug: true,
  })
  assert.deepEqual(messagesOf(app, ''), ['missing <source>', 'missing <to>'])
  const help = renderHelp(app)
  assert.match(help, /app \[options\] <source> <to>\.\.\./)
  assert.match(help, /--\[no-\]cache +Use the cache/)
  assert.doesNotMatch(help, /debug/)
})

test('a partial field can be required, or an optional positional', () => {
  assert.deepEqual(messagesOf(appOf(Optional, { fields: { on: { required: true } } }), ''), ['missing --on'])
  const app = appOf(Optional, { fields: { text: { positional: true }, on: { positional: true } } })
  assert.deepEqual(runOf(app, '').input, {})
  assert.deepEqual(runOf(app, 'a no').input, { text: 'a', on: false })
})

test('a secret is in no error', () => {
  const errors = errorsOf(appOf(Span, { fields: { min: { secret: true } } }), '--min hunter2 --max 1')
  assert.equal(errors.length, 1)
  assert.doesNotMatch(JSON.stringify(errors), /hunter2/)
})

const Tree: t.Type<unknown> = t.recursion('Tree', () => t.partial({ next: Tree })) as t.Type<unknown>
const Few = t.type({ list: t.refinement(t.array(t.string), (all) => all.length < 2, 'Few') })

const mistakes: ReadonlyArray<readonly [Command, string]> = [
  [appOf(t.string), 'withStruct needs t.type, t.partial or an intersection of them, not string'],
  [appOf(t.union([Span, Few], 'U')), 'withStruct needs t.type, t.partial or an intersection of them, not U'],
  [appOf(Tree), "the field 'next' cannot be a flag: it contains itself"],
  [
    appOf(t.intersection([Span, t.type({ min: t.string })])),
    "the field 'min' is declared twice, with different codecs",
  ],
  [appOf(Span, { fields: { mn: {} } }), "'mn' has tags but is not one of the fields: min, max"],
  [appOf(Span, { fields: { min: { sumary: '' } } }), "the field 'min' has the unknown tag 'sumary'"],
  [appOf(Span, { fields: { min: { separator: ',' } } }), "the field 'min' has a separator but is not an array"],
  [
    appOf(Span, { fields: { min: { required: false } } }),
    "the field 'min' is required by its struct: move it to t.partial, or give it a default",
  ],
  [appOf(Db, { fields: { port: { default: 1.5 } } }), '--port has a default that is not an integer'],
  [appOf(Few, { fields: { list: { default: ['a', 'b'] } } }), "the field 'list' has a default that is not a valid Few"],
  [appOf(t.type({ dbHost: t.string, db: Db }), { env: false }), "'db-host' is declared twice"],
  [
    appOf(t.type({ dbHost: t.string, db: Db }), { fields: { dbHost: { name: 'other' } } }),
    "the field 'dbHost' and the field 'db.host' both read $DB_HOST: set the env tag of one",
  ],
  [withFlag(flag.string('db'))(appOf(Config)), "'db' is declared twice"],
]

for (const [app, message] of mistakes) test(`lint says: ${message}`, () => assert.deepEqual(lintOf(app), [message]))

test('withStruct does not throw for what is not a codec', () => {
  for (const codec of [undefined, null, 1, {}]) assert.match(lintOf(appOf(codec as never)).join(), /^withStruct /)
})

test.run()
