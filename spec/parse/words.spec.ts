import assert from 'node:assert/strict'
import {
  arg,
  asNegatable,
  asOptional,
  command,
  flag,
  source,
  value,
  withAlias,
  withArg,
  withArgs,
  withCommand,
  withDefault,
  withFlag,
  withKeyValueSyntax,
  withShort,
  withSources,
} from 'clip-ts'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { dep } from '../support/dep.js'
import { briefsOf, errorsOf, inputOf, type Line, runOf } from '../support/results.js'

const app = command.new(
  'app',
  withFlag(
    flag.string('name', withShort('n'), withAlias('title')),
    flag.boolean('force', withShort('f')),
    flag.boolean('dry-run', withShort('x')),
    flag.count('verbose', withShort('v')),
    flag.boolean('color', asNegatable, asOptional),
    flag.string('r'),
  ),
  withArgs(),
)
const absent = { name: none, force: false, dryRun: false, verbose: 0, color: none, r: none, args: [] }

const accepted: Record<string, Array<[Line, object]>> = {
  'a value follows its flag or is attached': [
    ['--name v', { name: some('v') }],
    ['--name=v', { name: some('v') }],
    ['-n v', { name: some('v') }],
    ['-nv', { name: some('v') }],
    ['--title v', { name: some('v') }],
    ['-r v', { r: some('v') }],
    ['--name=a=b', { name: some('a=b') }],
    ['-na=b', { name: some('a=b') }],
    ['--name 007', { name: some('007') }],
    [['--name', ' a\nb '], { name: some(' a\nb ') }],
  ],
  'a cluster is its letters': [
    ['-xfn file', { dryRun: true, force: true, name: some('file') }],
    ['-xnfile', { dryRun: true, name: some('file') }],
    ['-nx', { name: some('x') }],
    ['-vvv', { verbose: 3 }],
    ['-vfv --verbose', { verbose: 3, force: true }],
  ],
  'flags stand before, between and after positionals': [
    ['-f a -x b -v', { force: true, dryRun: true, verbose: 1, args: ['a', 'b'] }],
  ],
  'one = after a letter is dropped': [
    ['-n=v', { name: some('v') }],
    ['-n==v', { name: some('=v') }],
    ['-fn=v', { force: true, name: some('v') }],
    ['-xf=no', { dryRun: true }],
  ],
  'an empty value leaves the next word alone': [
    ['--name= a', { name: some(''), args: ['a'] }],
    ['-n= a', { name: some(''), args: ['a'] }],
    [['--name', '', 'a'], { name: some(''), args: ['a'] }],
    [[''], { args: [''] }],
  ],
  'a flag that needs a value takes the next word, dash or not': [
    ['--name -5', { name: some('-5') }],
    ['--name -Xmx1g', { name: some('-Xmx1g') }],
    ['--name -', { name: some('-') }],
    ['--name --other', { name: some('--other') }],
    ['--name -foo', { name: some('-foo') }],
    ['--name ---', { name: some('---') }],
    ['--name ?', { name: some('?') }],
    ['--name=--force', { name: some('--force') }],
    ['--name=--', { name: some('--') }],
    ['-n--help', { name: some('--help') }],
  ],
  'a negative number is a positional': [['-7 -.5 -2e-3 -1.5E+3 -0', { args: ['-7', '-.5', '-2e-3', '-1.5E+3', '-0'] }]],
  'a lone dash and all after -- are data': [
    ['- -f', { force: true, args: ['-'] }],
    ['-- --help -f -- ? -', { args: ['--help', '-f', '--', '?', '-'] }],
    ['a --', { args: ['a'] }],
  ],
  'a boolean never reads the next word': [
    ['--force false', { force: true, args: ['false'] }],
    ['--verbose 3', { verbose: 1, args: ['3'] }],
    ['--force=false', {}],
    ['--force=OFF', {}],
    ['--force=Yes', { force: true }],
    ['--no-color=false', { color: some(true) }],
    ['--no-color=true', { color: some(false) }],
  ],
  'the last of a single value wins': [
    ['--name a -nb --title=c', { name: some('c') }],
    ['--color --no-color', { color: some(false) }],
    ['--no-color --color', { color: some(true) }],
    ['-f --force=no', {}],
  ],
  'a long dash is data in a value, after -- and before an undeclared name': [
    ['--name —force', { name: some('—force') }],
    ['-- —force', { args: ['—force'] }],
    ['—so –5 —', { args: ['—so', '–5', '—'] }],
  ],
  'name=value is a positional unless the syntax is on': [['name=v', { args: ['name=v'] }]],
}
for (const [title, cases] of Object.entries(accepted))
  for (const [line, fields] of cases)
    test(`${title}: ${JSON.stringify(line)}`, () => assert.deepEqual(inputOf(app, line), { ...absent, ...fields }))

const refused: Record<string, Array<[string, ...Array<string>]>> = {
  'a long name is exact': [
    ['--forc', 'UnknownFlag --forc'],
    ['--FORCE', 'UnknownFlag --FORCE'],
    ['--dryRun', 'UnknownFlag --dryRun'],
    ['--no-force', 'UnknownFlag --no-force'],
    ['--r v', 'UnknownFlag --r'],
    ['---force', 'UnknownFlag ---force'],
    ['--=v', 'UnknownFlag --'],
  ],
  'what only starts like a number is a flag': [['-7up', 'UnknownFlag -7']],
  'a value is never -- or an accepted flag': [
    ['--name', 'MissingValue name'],
    ['-fn', 'MissingValue name'],
    ['--name --', 'MissingValue name'],
    ['--name --dry-run', 'MissingValue name'],
    ['--name --title=a', 'MissingValue name'],
    ['--name --no-color', 'MissingValue name'],
    ['--name -f', 'MissingValue name'],
    ['--name -fx', 'MissingValue name'],
    ['--name -rv', 'MissingValue name'],
  ],
  'an attached word is checked': [
    ['--force=ture', 'InvalidValue force'],
    ['--force=', 'InvalidValue force'],
    ['--no-color=x', 'InvalidValue color'],
    ['--verbose=-1', 'InvalidValue verbose'],
    ['--force=ture --force', 'InvalidValue force'],
  ],
}
for (const [title, cases] of Object.entries(refused))
  for (const [line, ...briefs] of cases) test(`${title}: ${line}`, () => assert.deepEqual(briefsOf(app, line), briefs))

for (const [word, actual, meant] of [
  ['—force', '—force', '--force'],
  ['–force', '–force', '--force'],
  ['––force', '––force', '--force'],
  ['-–force', '-–force', '--force'],
  ['–f', '–f', '-f'],
  ['—name=v', '—name', '--name'],
  ['—no-color', '—no-color', '--no-color'],
  ['—help', '—help', '--help'],
] as const)
  test(`a pasted ${word} is refused in favour of ${meant}`, () =>
    assert.deepEqual(errorsOf(app, [word]), [
      { _tag: 'UnknownFlag', command: '', actual, index: 0, suggestions: [meant] },
    ]))

test('a declared digit is a flag, and other negative numbers stay data', () => {
  const ls = command.new('ls', withFlag(flag.boolean('1'), flag.integer('offset')), withArgs())
  assert.deepEqual(inputOf(ls, '-1 -7 --offset -5'), { 1: true, offset: some(-5), args: ['-7'] })
  assert.deepEqual(briefsOf(ls, '--offset -1'), ['MissingValue offset'])
})

test('a negative range is a positional', () => {
  const cut = command.new('cut', withArg(arg.new('span', value.range(value.integer))))
  assert.deepEqual(inputOf(cut, '-5..-1'), { span: { start: -5, end: -1, inclusive: true } })
})

test('a letter may be any code point', () => {
  const fun = command.new('fun', withFlag(flag.count('fire', withShort('🔥')), flag.string('größe', withShort('ß'))))
  assert.deepEqual(inputOf(fun, '-🔥🔥ßé'), { fire: 2, größe: some('é') })
  assert.deepEqual(briefsOf(fun, '-🙂'), ['UnknownFlag -🙂'])
})

test('a flag declared as no-proxy is just that', () => {
  const alone = command.new('app', withFlag(flag.boolean('no-proxy')))
  assert.deepEqual(inputOf(alone, '--no-proxy'), { noProxy: true })
  assert.deepEqual(briefsOf(alone, '--proxy'), ['UnknownFlag --proxy'])
  const both = command.new(
    'app',
    withFlag(flag.boolean('proxy', asNegatable, withDefault(true)), flag.string('no-proxy')),
  )
  assert.deepEqual(inputOf(both, '--no-proxy lan'), { proxy: true, noProxy: some('lan') })
})

for (const name of ['constructor', 'toString', '__proto__', 'hasOwnProperty'] as Array<string>)
  test(`${name} is ordinary text`, () => {
    assert.deepEqual(briefsOf(app, `--${name}`), [`UnknownFlag --${name}`])
    assert.deepEqual(briefsOf(dep, name), [`UnknownCommand ${name}`])
    assert.deepEqual(inputOf(withKeyValueSyntax(app), `${name}=1`).args, [`${name}=1`])
    const odd = command.new(
      'app',
      withCommand(command.new(name, withFlag(flag.string(name, withSources(source.env(name)))))),
    )
    const given = runOf(odd, [name, `--${name}=v`])
    assert.equal(given.command, name)
    assert.deepEqual(given.input, { [name]: some('v') })
    assert.deepEqual(given.origins, { [name]: { _tag: 'Argv', index: 1 } })
    assert.deepEqual(inputOf(odd, name, { env: {} }), { [name]: none })
    assert.deepEqual(inputOf(odd, name, { env: { [name]: 'e' } }), { [name]: some('e') })
  })

const keyed = command.new(
  'app',
  withKeyValueSyntax,
  withCommand(
    command.new('go', withFlag(flag.string('env', withShort('e'), withAlias('stage')), flag.boolean('force'))),
    command.new('set', withFlag(flag.string('env')), withArg(arg.string('pair'))),
  ),
)

test('name=value sets a flag by name, alias or letter, also below', () => {
  for (const word of ['env=a=b', 'stage=a=b', 'e=a=b'])
    assert.deepEqual(inputOf(keyed, ['go', word]), { env: some('a=b'), force: false })
  assert.deepEqual(inputOf(keyed, 'go env= force=yes'), { env: some(''), force: true })
})

test('any other a=b is a positional, as is one after -- or in a value', () => {
  assert.deepEqual(inputOf(keyed, 'set evn=qa'), { env: none, pair: 'evn=qa' })
  assert.deepEqual(inputOf(keyed, 'set help=me'), { env: none, pair: 'help=me' })
  assert.deepEqual(inputOf(keyed, 'set -- env=qa'), { env: none, pair: 'env=qa' })
  assert.deepEqual(inputOf(keyed, 'set --env env=qa x'), { env: some('env=qa'), pair: 'x' })
})

test('a=b with no positional to fill is an unknown flag', () => {
  assert.deepEqual(errorsOf(keyed, 'go evn=qa'), [
    { _tag: 'UnknownFlag', command: 'go', actual: 'evn', index: 1, suggestions: ['--env'] },
  ])
  assert.deepEqual(briefsOf(keyed, 'set a=b c=d'), ['UnknownFlag c'])
})

test.run()
