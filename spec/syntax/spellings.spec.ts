import assert from 'node:assert/strict'
import { toJson } from 'clip-ts/docs'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help, parsedOf, runOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'
import { about, isMistake } from './support.js'

const { arg, command, flag, value, withArg, withCommand, withFlag, withShort, withSpelling, withFormerName } = cli
const files = withArg(arg.string('files', cli.asRepeated))

const mixed = command.new(
  'mixed',
  withFlag(
    flag.boolean('race', withSpelling('-race')),
    flag.string('root', withShort('r'), withSpelling('-chdir')),
    flag.integer('level', withSpelling('--v')),
    flag.boolean('short', withSpelling('+short')),
    flag.integer('time', withSpelling('+time')),
    flag.boolean('login', withSpelling('-')),
    flag.new('define', value.pair(value.string), cli.asRepeated, withSpelling('--define:')),
    flag.new('loader', value.oneOf('js', 'css'), withSpelling('-W,', '-W,l,')),
  ),
  files,
)
{
  const { reads, refuses, offers, shows } = about(mixed)
  reads('-race', { race: true, root: none })
  reads('-rac', { race: false, root: some('ac') })
  reads('-chdir=x -race=false', { root: some('x'), race: false })
  reads('--v 3 a +short +time=2 +other', { level: some(3), short: true, time: some(2), files: ['a', '+other'] })
  reads('- root', { login: true, files: ['root'] })
  reads('-- - +short', { login: false, files: ['-', '+short'] })
  reads('--define:K=V=1 -W,l,css', { define: [['K', 'V=1']], loader: some('css') })
  refuses('--root +short', '--root needs a value', 'If "+short" is the value, write --root=+short')
  refuses('-W, js', '--loader must be one of: js, css (got "")')
  offers('-rac', '-race')
  offers('+s', '+short')
  offers('-W,c', '-W,css')
  shows('-race, --race')
  shows('--define <key=value>, --define:<key=value>')
}

const dev = command.new('dev', withFlag(flag.boolean('race', withSpelling('-race'))))
about(command.new('below', withFlag(flag.string('r')), withCommand(dev), cli.withDefaultCommand('dev'))).reads(
  '-race',
  { race: true, r: none },
  'dev',
)

const go = command.new(
  'go',
  cli.withSingleDash,
  cli.withGlobalFlag(flag.string('chdir')),
  withCommand(
    command.new(
      'build',
      withFlag(flag.boolean('race'), flag.boolean('v'), flag.boolean('n'), flag.string('o')),
      withFlag(
        flag.boolean('vet', cli.asNegatable, cli.withDefault(true)),
        flag.integer('count', withFormerName('times')),
      ),
      files,
    ),
  ),
)
{
  const { reads, refuses, offers, shows } = about(go)
  reads('-chdir=x build -race --v -o out -no-vet -5', { chdir: some('x'), v: true, vet: false, files: ['-5'] }, 'build')
  reads('build --race -count -1 --chdir x', { race: true, count: some(-1) }, 'build')
  refuses('build -vn', 'unknown flag -vn', 'Did you mean -vet?')
  refuses('build -oout', 'unknown flag -oout', 'Did you mean -count?')
  refuses('build --rcae', 'unknown flag --rcae', 'Did you mean -race?')
  refuses('build -count x', '-count must be an integer (got "x")')
  offers('build -v', '-v', '-vet')
  offers('build --r', '--race')
  shows('-[no-]vet', 'build')
  shows('-h, -help ', 'build')
  test('help takes one dash too', () => assert.deepEqual(parsedOf(go, 'build -help'), help('build')))
  test('so does the warning for a former name', () =>
    assert.deepEqual(runOf(go, 'build -times 1').warnings, [
      { _tag: 'Deprecated', command: 'build', name: 'count', label: '-times', message: 'use -count instead' },
    ]))
}

const short = command.new(
  'short',
  cli.withAbbreviations,
  withCommand(
    command.new(
      'install',
      cli.withAlias('inst'),
      withFlag(flag.boolean('verbose', cli.asNegatable), flag.string('verify', cli.asRequired), flag.boolean('ver')),
      withFlag(flag.boolean('secret', cli.asHidden), flag.boolean('color', cli.withAlias('colour'))),
    ),
    command.new('init'),
    command.new('internal', cli.asHidden),
  ),
)
{
  const { reads, refuses } = about(short)
  reads('ins --verb --veri x --ver --col', { verbose: true, verify: 'x', ver: true, color: true }, 'install')
  reads('ins --no --veri=x', { verbose: false }, 'install')
  refuses('install --ve x', 'ambiguous flag --ve', 'Did you mean --verbose, --verify or --ver?')
  refuses('in', 'ambiguous command "in"', 'Did you mean install or init?')
  refuses('install --verify x --secre', 'unknown flag --secre')
  refuses('inte', 'unknown command "inte"', 'Did you mean inst or init?')
  test('help can be cut short', () => assert.deepEqual(parsedOf(short, 'he ini'), help('init')))
}

about(
  command.new(
    'nested',
    cli.withAbbreviations,
    withCommand(command.new('install'), command.new('dev', withCommand(command.new('in')))),
    cli.withDefaultCommand('dev'),
  ),
).reads('in', {}, 'dev in')

about(
  command.new(
    'dashes',
    cli.withSingleDash,
    withFlag(flag.string('define', withSpelling('-D,')), flag.boolean('login', withSpelling('-'))),
  ),
).offers('--', '--define', '--login', '--help')

const renamed = command.new(
  'renamed',
  withCommand(
    command.new(
      'deploy',
      withFormerName('push'),
      withFlag(flag.boolean('cache', cli.asNegatable, withFormerName('keep'))),
    ),
  ),
)
{
  const { reads, refuses, offers } = about(renamed)
  reads('push --keep', { cache: true }, 'deploy')
  refuses('puhs', 'unknown command "puhs"')
  refuses('deploy --kepe', 'unknown flag --kepe')
  offers('', 'deploy', 'help')
  offers('deploy --', '--cache', '--no-cache', '--help')
  test('each former name warns once, naming the new one', () => {
    assert.deepEqual(
      runOf(renamed, 'push --keep --no-keep --keep').warnings.map((one) => 'label' in one && [one.label, one.message]),
      [
        ['push', 'use deploy instead'],
        ['--keep', 'use --cache instead'],
        ['--no-keep', 'use --no-cache instead'],
      ],
    )
    assert.deepEqual(runOf(renamed, 'deploy --cache').warnings, [])
  })
  test('former names are in toJson, and in no help', () => {
    assert.deepEqual(toJson(renamed).commands[1]?.formerNames, ['push'])
    assert.doesNotMatch(cli.renderHelp(renamed) + cli.renderHelp(renamed, 'deploy'), /push|keep/)
  })
}

const app = (...options: Array<unknown>) => command.new('app', ...options)
const spelled = (name: string, word: string) => withFlag(flag.boolean(name, withSpelling(word)))
isMistake("'+x' is a spelling of both --one and --two", app(spelled('one', '+x'), spelled('two', '+x')))
isMistake("--one takes no value, but its spelling '-x:' ends in one", app(spelled('one', '-x:')))
isMistake("'a=b' is not a valid spelling: it is one word, without spaces or '='", app(spelled('one', 'a=b')))
isMistake("'dev' is both a spelling of --one and a command", app(spelled('one', 'dev'), withCommand(dev)))
isMistake(
  "under withSingleDash, '-two' is a spelling of both -one and -two",
  app(cli.withSingleDash, spelled('one', '-two'), withFlag(flag.boolean('two'))),
)
isMistake(
  "the former name 'dev' of the command 'new' is taken by 'dev'",
  app(withCommand(dev, command.new('new', withFormerName('dev')))),
)
isMistake(
  "under withAbbreviations, the start of a command's name could also be <files>",
  app(cli.withAbbreviations, files, withCommand(dev)),
)
isMistake(
  "under withAbbreviations, the start of a command's name could also be <chain>",
  app(cli.withAbbreviations, withArg(arg.string('chain', cli.asLeading, cli.asOptional)), withCommand(dev)),
)
isMistake(
  "'db:seed' is both --db with a value and a command",
  app(withFlag(flag.string('db', withSpelling('db:'))), withCommand(command.new('db:seed'))),
)
isMistake(
  'under both withUnknownFlags and withAbbreviations, the start of a flag has two readings',
  app(cli.withAbbreviations, cli.withUnknownFlags, files),
)

test.run()
