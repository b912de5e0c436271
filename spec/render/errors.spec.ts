import assert from 'node:assert/strict'
import {
  type Command,
  command,
  flag,
  type ParseError,
  renderErrors,
  source,
  value,
  type World,
  withCommand,
  withFlag,
  withGlobalFlag,
  withoutHelp,
  withSources,
} from 'clip-ts'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { dep } from '../support/dep.js'
import { assertGolden } from '../support/golden.js'
import { briefsOf, errorsOf, type Line } from '../support/results.js'
import { ship } from './ship.js'

const screenOf = (app: Command, line: Line, world?: World): string => renderErrors(app, errorsOf(app, line, world))
const golden = (name: string, screen: string): void =>
  assertGolden(new URL(`fixtures/errors-${name}.txt`, import.meta.url), screen)

const forcing = withGlobalFlag(flag.boolean('force'))(dep)
const mistakes = errorsOf(forcing, 'deploy --froce', { env: { DEP_ENV: 'staging' } })

test('the plain screen is as recorded', () => golden('plain', renderErrors(forcing, mistakes)))
test('the coloured screen is as recorded', () => golden('color', renderErrors(forcing, mistakes, { color: true })))

test('the screens of everyday mistakes are as recorded', () => {
  const lines = [
    'uplaod a b',
    'upload',
    'upload a b --token --verbose',
    'upload a b --token T -t -v',
    'upload a b --token T --tag -- c',
    'upload a b --token T -r eu-wets -j 1.5 --timeout 30',
    'upload a b --token T --tgs x',
    'upload a b —token T',
    'status --profile work',
    'status —profile work',
    '--jobs 2 upload a b --token T',
    'status now -vx',
    'help logn',
  ]
  golden('everyday', lines.map((line) => `$ ship ${line}\n${screenOf(ship, line)}`).join('\n'))
})

const invalid = {
  _tag: 'InvalidValue',
  command: '',
  name: 'n',
  label: '-n',
  expected: 'an integer',
  suggestions: [],
} as const
const messages: Array<[ParseError, string]> = [
  [
    { _tag: 'UnknownCommand', command: '', actual: 'a', index: 0, suggestions: ['b', 'c', 'd'] },
    'unknown command "a"\n  Did you mean b, c or d?',
  ],
  [
    { _tag: 'UnknownFlag', command: '', actual: '-f', index: 0, suggestions: [], owner: 'a b' },
    "unknown flag -f\n  -f is a flag of 'app a b': put it after 'b'",
  ],
  [
    { _tag: 'UnknownFlag', command: 'a b c', actual: '-f', index: 0, suggestions: [], owner: 'a' },
    "unknown flag -f\n  -f is a flag of 'app a': put it before 'b'",
  ],
  [
    { _tag: 'MissingValue', command: '', name: 't', label: '-t', index: 0, next: '--x=a b' },
    `-t needs a value\n  If "--x=a b" is the value, write -t='--x=a b'`,
  ],
  [
    {
      _tag: 'MissingFlag',
      command: '',
      name: 'key',
      label: '--key',
      places: [
        { _tag: 'Env', name: 'KEY' },
        { _tag: 'Config', path: 'app.json', key: 'a.key' },
        { _tag: 'File', path: '/run/key' },
      ],
    },
    'missing --key\n  Pass --key, set $KEY, set a.key in app.json or write the file /run/key',
  ],
  [{ ...invalid, actual: '', origin: { _tag: 'Argv', index: 0 } }, '-n must be an integer (got "")'],
  [{ ...invalid, origin: { _tag: 'Argv', index: 0 } }, '-n must be an integer'],
  [{ ...invalid, origin: { _tag: 'Env', name: 'N' } }, '-n must be an integer (from $N)'],
  [
    { ...invalid, actual: 'x', origin: { _tag: 'Config', path: '/a.json', key: 'n' } },
    '-n must be an integer (got "x" from n in /a.json)',
  ],
  [
    { ...invalid, actual: 'x', expected: 'too odd', verbatim: true, origin: { _tag: 'Custom', id: 'vault' } },
    '-n is not valid: too odd (got "x" from vault)',
  ],
  [
    {
      _tag: 'Conflict',
      command: '',
      names: ['a', 'b'],
      labels: ['-a', '-b'],
      origins: [
        { _tag: 'Env', name: 'A' },
        { _tag: 'Env', name: 'B' },
      ],
    },
    '-a from $A and -b from $B cannot be used together',
  ],
  [{ _tag: 'MissingOneOf', command: '', names: ['a', 'b'], labels: ['-a', '-b'] }, 'missing one of -a or -b'],
  [
    { _tag: 'MissingDependency', command: '', name: 'a', label: '-a', names: ['b', 'c'], labels: ['-b', '-c'] },
    '-a requires -b and -c',
  ],
  [{ _tag: 'CheckFailed', command: '', message: 'too late\nTry earlier' }, 'too late\n  Try earlier'],
  [{ _tag: 'SourceFailed', command: '', source: '/a.json', message: 'bad syntax', line: 3 }, '/a.json:3: bad syntax'],
]
for (const [error, message] of messages)
  test(`${error._tag} reads ${JSON.stringify(message)}`, () =>
    assert.equal(renderErrors(command.new('app'), [error]).split('\n\n')[0]?.trimEnd(), `Error: ${message}`))

test('a definition error has no usage, which would not cure it', () =>
  assert.equal(
    renderErrors(dep, [{ _tag: 'InvalidDefinition', command: 'deploy', message: 'oops' }]),
    "Error: invalid definition of 'dep deploy': oops\n",
  ))

test('the last line offers only help that exists', () => {
  assert.match(screenOf(command.new('app', withoutHelp), 'x'), /\n\nUsage: app\n$/)
  assert.match(screenOf(command.new('app', withFlag(flag.string('help'))), 'x'), /\nRun 'app -h' for more\.\n$/)
})

test('the program may go by another name', () =>
  assert.match(renderErrors(dep, errorsOf(dep, 'deploy'), { name: 'd' }), /Usage: d deploy .*\nRun 'd deploy --help'/))

const echoing = command.new(
  'app',
  withFlag(
    flag.string('t'),
    flag.integer('n', withSources(source.env('N'))),
    flag.new(
      'c',
      value.custom('c', (word) => left(`no ${word}`)),
    ),
  ),
  withCommand(command.new('go')),
)
const echoes = (text: string): Array<string> => [
  ...[[text], [`--${text}`], ['go', text], ['-n', text], ['-c', text], ['-t', `-n${text}`]].map((argv) =>
    screenOf(echoing, argv),
  ),
  screenOf(echoing, 'go', { env: { N: text } }),
  renderErrors(echoing, [{ _tag: 'SourceFailed', command: '', source: text, message: text }]),
  renderErrors(echoing, [{ ...invalid, origin: { _tag: 'Config', path: text, key: text } }]),
  renderErrors(echoing, [
    { _tag: 'MissingArg', command: '', name: 'a', label: '<a>', places: [{ _tag: 'File', path: text }] },
  ]),
]

for (const [character, escaped] of Object.entries({
  '\x1b': '\\x1b',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\0': '\\x00',
  '\x7f': '\\x7f',
  '\x9b': '\\x9b',
  '\u2028': '\\u2028',
  '\u202e': '\\u202e',
  '\u200b': '\\u200b',
  '\ufeff': '\\ufeff',
}))
  test(`${escaped} is escaped wherever text is echoed`, () => {
    for (const screen of echoes(`a${character}z`)) {
      assert.ok(screen.includes(`a${escaped}z`), screen)
      assert.ok(!screen.includes(`a${character}z`), screen)
    }
  })

test('other text is echoed as it is', () => {
  for (const screen of echoes('é漢👩‍👧C:\\')) assert.ok(screen.includes('é漢👩‍👧C:\\'), screen)
})

test('very long text is cut, never inside a character, and only on the screen', () => {
  for (const text of ['🔥'.repeat(5000), `a${'🔥'.repeat(5000)}`]) {
    for (const screen of echoes(text)) {
      assert.ok(screen.length < 1000 && screen.includes('🔥…'), screen)
      assert.doesNotMatch(screen, /\p{Cs}/u)
    }
    assert.deepEqual(briefsOf(echoing, [text]), [`UnknownCommand ${text}`])
  }
})

test.run()
