import assert from 'node:assert/strict'
import {
  arg,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  type Command,
  type CommandOption,
  command,
  flag,
  source,
  toArgv,
  value,
  withAction,
  withActionFlag,
  withAlias,
  withArg,
  withArgs,
  withAtLeastOne,
  withCheck,
  withCommand,
  withDefault,
  withDefaultCommand,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withInherited,
  withKeyValueSyntax,
  withRequires,
  withSeparator,
  withSources,
  withVariants,
  withVersion,
} from 'clip-ts'
import { json } from 'clip-ts/json'
import { withStruct } from 'clip-ts/struct'
import { buildSync } from 'esbuild'
import { left, right } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { optionFromNullable } from 'io-ts-types'
import { test } from 'uvu'
import { runOf } from '../support/with-env.js'

type Input = Record<string, unknown>
type Options = ReadonlyArray<CommandOption>

const appOf = (options: Options): Command => command.new('app', ...options)

const outcome = (app: Command, path: string, input: Input, parents?: ReadonlyArray<Input>): ReadonlyArray<string> => {
  const result = toArgv(app, { command: path, input, parents })
  return result._tag === 'Right' ? result.right : result.left.map(({ _tag, message }) => `${_tag}: ${message}`)
}

const fromEnv = withSources(source.envPrefix(''))
const unwritable = value.custom('id', (word) => right({ id: word }))
const only = (one: Parameters<typeof withFlag>[0]): Options => [withFlag(one)]

class Sealed {
  readonly #text: string
  constructor(text: string) {
    this.#text = text
  }
  static textOf = (sealed: Sealed): string => sealed.#text
}
const sealed = value.custom('sealed', (word) => right(new Sealed(word)), Sealed.textOf)

const auth = withVariants('auth', {
  token: [flag.string('token', asRequired), flag.integer('ttl', withDefault(60))],
  agent: [flag.boolean('forward'), flag.string('socket', withDefault('s'))],
  nobody: [],
})
const struct = withStruct(
  t.intersection([
    t.type({ note: optionFromNullable(t.string) }),
    t.partial({ on: t.boolean, list: t.array(t.Int), db: t.type({ ssl: t.boolean, port: t.number }) }),
  ]),
  { env: false, fields: { 'db.port': { default: 1 } } },
)
const [a, b] = [flag.string('aa'), flag.string('bb', withDefault('x'))]
const twoOptional = withArg(arg.string('from', asOptional), arg.integer('to', asOptional))

const cases: ReadonlyArray<readonly [title: string, Options, Input, ...Array<string>]> = [
  ['a value is attached', [withFlag(a, flag.string('n'))], { aa: some('--help'), n: some('=') }, '--aa=--help', '-n=='],
  [
    'what is absent or a default is not said',
    [withFlag(a, b, flag.boolean('c'), flag.count('d'))],
    { aa: none, bb: 'x', c: false, d: 0 },
  ],
  ['a true boolean is bare', only(flag.boolean('dry-run')), { dryRun: true }, '--dry-run'],
  ['false beats a true default', only(flag.boolean('on', withDefault(true))), { on: false }, '--on=false'],
  ['a negatable boolean is negated', only(flag.boolean('on', asNegatable, asOptional)), { on: some(false) }, '--no-on'],
  [
    'a declared no- flag is not a negation',
    [withFlag(flag.boolean('on', asNegatable, withDefault(true)), flag.boolean('no-on'))],
    { on: false, noOn: false },
    '--on=false',
  ],
  ['a required boolean is said', only(flag.boolean('on', asRequired)), { on: false }, '--on=false'],
  ['a count is a number', only(flag.count('verbose')), { verbose: 1e9 }, '--verbose=1000000000'],
  [
    'an implicit value is bare',
    only(flag.string('color', asRepeated, withImplicit('on'))),
    { color: ['on', ''] },
    '--color',
    '--color=',
  ],
  ['each item is one flag', only(flag.string('tag', withSeparator(','))), { tag: ['a', ''] }, '--tag=a', '--tag='],
  [
    'built-in values are encoded',
    [
      withFlag(flag.new('at', value.time, asRequired)),
      withArg(
        arg.new('url', value.url),
        arg.new('re', value.regexp),
        arg.new('big', value.bigint),
        arg.new('sym', value.symbol),
      ),
    ],
    { at: new Date(0), url: new URL('https://example.com'), re: /a/i, big: 2n ** 64n, sym: Symbol.for('s') },
    '--at=1970-01-01T00:00:00.000Z',
    'https://example.com/',
    '/a/i',
    '18446744073709551616',
    's',
  ],
  [
    'an equal object is the default',
    only(flag.new('url', value.url, withDefault(new URL('https://example.com')))),
    { url: new URL('https://example.com') },
  ],
  [
    'a default needs no encoder',
    only(flag.new('id', unwritable, withDefault({ id: 'a' }), fromEnv)),
    { id: { id: 'a' } },
  ],
  [
    'private state is not taken for the default',
    only(flag.new('it', sealed, withDefault(new Sealed('a')))),
    { it: new Sealed('b') },
    '--it=b',
  ],
  ['plain positionals need no --', [withArgs()], { args: ['?', 'help', ''] }, '?', 'help', ''],
  ['dashes in a positional are data', [withArgs()], { args: ['a', '--', '-h'] }, '--', 'a', '--', '-h'],
  [
    'a positional is never key=value',
    [withKeyValueSyntax, withFlag(a), withArgs()],
    { aa: none, args: ['aa=1'] },
    '--',
    'aa=1',
  ],
  [
    'the rest keeps its flags',
    [withArg(arg.string('image'), arg.rest('cmd'))],
    { image: 'i', cmd: ['ls', '-l'] },
    '--',
    'i',
    'ls',
    '-l',
  ],
  [
    'a default holds the place before a positional',
    [withArg(arg.string('from', withDefault('.')), arg.string('to', asOptional))],
    { from: '.', to: some('b') },
    '.',
    'b',
  ],
  ['action flags are no input', [withVersion('1'), withActionFlag(flag.boolean('list'), () => {})], {}],
  ['a variant is its flags', [auth], { auth: { _tag: 'token', token: 't', ttl: 60 } }, '--token=t'],
  [
    'a default is said to choose its variant',
    [auth],
    { auth: { _tag: 'agent', forward: false, socket: 's' } },
    '--socket=s',
  ],
  ['a variant without flags has no words', [auth], { auth: { _tag: 'nobody' } }],
  ['absent fields of a struct have no words', [struct], { note: none, on: undefined }],
  [
    'a partial false is said',
    [struct],
    { note: some('n'), on: false, list: [1] },
    '--note=n',
    '--on=false',
    '--list=1',
  ],
  [
    'a default is said to bring its struct about',
    [struct],
    { note: none, db: { ssl: false, port: 1 } },
    '--db-ssl=false',
  ],
  [
    'a default that a source could override is said',
    [fromEnv, withFlag(a, b, flag.boolean('on'), flag.count('v'))],
    { aa: none, bb: 'x', on: false, v: 0 },
    '--bb=x',
    '--on=false',
    '-v=0',
  ],
  [
    'a default is not said where that makes a conflict',
    [fromEnv, withFlag(a, b), withExclusive('aa', 'bb')],
    { aa: some('1'), bb: 'x' },
    '--aa=1',
  ],
  [
    'a default is not said where that requires more',
    [fromEnv, withFlag(a, b), withRequires('bb', 'aa')],
    { aa: none, bb: 'x' },
  ],

  [
    'no encoder',
    only(flag.new('id', unwritable)),
    { id: some({ id: 'a' }) },
    'Unencodable: input.id cannot be written, as its value does not encode it',
  ],
  [
    'an encoder that loses something',
    only(
      flag.new(
        'n',
        value.custom(
          'n',
          (word) => right(Number(word)),
          (n) => n.toFixed(),
        ),
      ),
    ),
    { n: some(1.5) },
    'Inexpressible: input.n has a value that no command line gives',
  ],
  [
    'a symbol outside the registry',
    only(flag.new('s', value.symbol)),
    { s: some(Symbol('s')) },
    'Inexpressible: input.s has a value that no command line gives',
  ],
  [
    'a path that would be expanded',
    only(flag.new('to', value.path)),
    { to: some('~/a') },
    'InvalidInput: input.to must be a full path, as the home folder is unknown',
  ],
  [
    'a separator in an item',
    only(flag.string('tag', withSeparator(','))),
    { tag: ['a,b'] },
    'Inexpressible: input.tag has an item that contains the separator ","',
  ],
  [
    'an empty list over a default',
    only(flag.string('tag', asRepeated, withDefault(['a']))),
    { tag: [] },
    'Inexpressible: input.tag has a value that no command line gives',
  ],
  [
    'an empty partial list',
    [struct],
    { note: none, list: [] },
    'Inexpressible: input.list has a value that no command line gives',
  ],
  [
    'a gap among positionals',
    [twoOptional],
    { from: none, to: some(1) },
    'Inexpressible: input.from has a value that no command line gives',
    'Inexpressible: input.to has a value that no command line gives',
  ],
  [
    'text that no process can take',
    [withFlag(a, b)],
    { aa: some('\0'), bb: '\ud800' },
    'Inexpressible: input.aa contains a NUL or half a surrogate pair, which no process can be given',
    'Inexpressible: input.bb contains a NUL or half a surrogate pair, which no process can be given',
  ],
  [
    'values of the wrong type',
    [withFlag(a, b, flag.integer('n'), flag.string('all', asRepeated))],
    { aa: 'a', n: some(1.5), all: 'a' },
    'InvalidInput: input.aa must be an Option',
    'InvalidInput: input.bb is missing',
    'InvalidInput: input.n must be an integer',
    'InvalidInput: input.all must be an array',
  ],
  ['a negative count', only(flag.count('v')), { v: -1 }, 'InvalidInput: input.v must be a count of 0 or more'],
  [
    'an empty list that is required',
    only(flag.string('all', asRepeated, asRequired)),
    { all: [] },
    'InvalidInput: input.all needs a value',
  ],
  [
    'a stray key',
    [struct],
    { note: none, db: { ssl: true, port: 1, prot: 2 } },
    'InvalidInput: input.db.prot is not declared',
  ],
  [
    'a conflict',
    [withFlag(a, b), withExclusive('aa', 'bb')],
    { aa: some(''), bb: '' },
    'InvalidInput: input.aa, input.bb cannot be used together',
  ],
  [
    'none of several',
    [twoOptional, withAtLeastOne('from', 'to')],
    { from: none, to: none },
    'InvalidInput: input.from, input.to cannot all be absent',
  ],
  [
    'a missing dependency',
    [withFlag(a, b), withRequires('bb', 'aa')],
    { aa: none, bb: '' },
    'InvalidInput: input.bb requires input.aa',
  ],
  ['a failed check', [withCheck(() => left('never'))], {}, 'InvalidInput: never'],
  ['a wrong definition', [withFlag(a), withFlag(a)], { aa: none }, "InvalidDefinition: 'aa' is declared twice"],
]

for (const [title, options, input, ...expected] of cases)
  test(title, () => assert.deepEqual(outcome(appOf(options), '', input), expected))

const verbose = flag.count('verbose')
const copy = command.new('copy', withAlias('cp'), withInherited(verbose), withArg(arg.string('file')))
const tree: Command = command.new(
  'app',
  withVersion('1'),
  withGlobalFlag(verbose),
  withFlag(flag.string('profile', withDefault('dev'), fromEnv)),
  withAction(() => {}),
  withCommand(command.new('files', withFlag(flag.string('root')), withCommand(copy), withDefaultCommand('copy'))),
)

test('a parsed run goes back as it is: flags at their own command, and every command named', () =>
  assert.deepEqual(
    toArgv(tree, runOf(tree, '--profile files files --root r -- help')),
    right(['--profile=files', 'files', '--root=r', 'copy', 'help']),
  ))

test('parents that are left out have their defaults, and a global flag comes from the input', () =>
  assert.deepEqual(outcome(tree, 'files copy', { verbose: 2, file: 'a' }), [
    '--verbose=2',
    '--profile=dev',
    'files',
    'copy',
    'a',
  ]))

test('parents that contradict the input or the tree are refused', () => {
  const input = { verbose: 2, file: 'a' }
  assert.deepEqual(
    outcome(tree, 'files copy', input, [
      { verbose: 1, profile: 'p' },
      { verbose: 2, root: none },
    ]),
    ['InvalidInput: parents.0.verbose must equal input.verbose'],
  )
  assert.deepEqual(outcome(tree, 'files copy', input, []), [
    'InvalidInput: parents must hold one input for each command above this one: 2',
  ])
})

test("an error is plain data, and names a parent's field too", () => {
  const app = command.new('app', withFlag(flag.string('api-key', asRequired)), withCommand(command.new('go')))
  assert.deepEqual(
    toArgv(app, { command: 'go', input: {} }),
    left([
      { _tag: 'InvalidInput', command: 'go', fields: ['parents.0.apiKey'], message: 'parents.0.apiKey needs a value' },
    ]),
  )
})

test('only a command that runs has words', () => {
  assert.deepEqual(outcome(tree, '', { verbose: 0, profile: 'p' }), ['--profile=p'])
  assert.deepEqual(outcome(tree, 'nope', {}), ["NotRunnable: there is no command 'nope'"])
  for (const path of ['files', 'version'])
    assert.deepEqual(outcome(tree, path, {}), [
      `NotRunnable: '${path}' has no input of its own: name a command that runs`,
    ])
})

test('a secret is in no error, even where it lands in the wrong place or a codec repeats it', () => {
  const echo = value.custom('echo', (word) => left(`bad ${word}`), String)
  const throwing = value.custom('throwing', right, (word) => assert.fail(word))
  for (const options of [
    [withArg(arg.integer('port', asOptional), arg.string('key', asOptional, asSecret))],
    [withArg(arg.new('port', echo, asOptional), arg.string('key', asOptional, asSecret))],
    [withFlag(flag.string('port'), flag.new('key', echo, asSecret))],
    [withFlag(flag.string('port'), flag.new('key', throwing, asSecret))],
  ]) {
    const result = toArgv(appOf(options), { command: '', input: { port: none, key: some('hunter2') } })
    assert.equal(result._tag, 'Left')
    assert.doesNotMatch(JSON.stringify(result), /hunter2/)
  }
})

test('a config file is not read, and its flag is said only where it differs, as a named file must exist', () => {
  const config = flag.string('config', withDefault('app.json'), fromEnv)
  const app = appOf([withFlag(config, a), withSources(source.config(json(config)))])
  assert.deepEqual(outcome(app, '', { config: 'other.json', aa: none }), ['--config=other.json'])
  assert.deepEqual(outcome(app, '', { config: 'app.json', aa: none }), [])
})

test('a program that does not use it does not bundle it', () => {
  const bundle = (names: string): string => {
    const stdin = { contents: `export { ${names} } from 'clip-ts'`, resolveDir: '.' }
    return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0]?.text ?? ''
  }
  assert.match(bundle('toArgv'), /Inexpressible/)
  assert.doesNotMatch(bundle('command, flag, lint, main, parse'), /Inexpressible|isEqual/)
})

test('nothing makes it throw', () => {
  const app = appOf(only(flag.new('data', value.json(), asRequired)))
  const cycle: Input = {}
  cycle.self = cycle
  const trap = Object.defineProperty({}, 'data', { enumerable: true, get: () => assert.fail('trap') })
  for (const input of [
    undefined,
    null,
    1,
    [],
    trap,
    { data: cycle },
    { data: 1n },
    { data: Number.NaN },
    { data: [new Date(0)] },
  ])
    assert.equal(toArgv(app, { command: '', input } as never)._tag, 'Left')
  assert.equal(toArgv(app, undefined as never)._tag, 'Left')
  assert.equal(toArgv(undefined as never, undefined as never)._tag, 'Left')
})

test.run()
