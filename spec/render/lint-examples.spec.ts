import assert from 'node:assert/strict'
import {
  arg,
  asRequired,
  type Command,
  type CommandOption,
  command,
  flag,
  lint,
  parse,
  source,
  value,
  withArg,
  withAtLeastOne,
  withCheck,
  withCommand,
  withExample,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withRequires,
  withSources,
  withVariants,
} from 'clip-ts'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'

type Options = ReadonlyArray<CommandOption>

const [json, out] = [flag.boolean('json'), flag.string('out')]
const token = flag.string('token', withSources(source.env('TOKEN')))

/** What lint says of an example of `app files copy`, written on that command and then on the root. */
const complaints = (line: string, options: Options, above: Options): Array<Array<string>> => {
  const argv = line.split(' ').filter(Boolean)
  const tree = (leaf: Options, root: Options): Command =>
    command.new(
      'app',
      ...above,
      ...root,
      withCommand(command.new('files', withCommand(command.new('copy', ...options, ...leaf)))),
    )
  return [tree([withExample(argv)], []), tree([], [withExample(['files', 'copy', ...argv])])].map((app) =>
    lint(app).map(({ message }) => message.replace(/^the example .* does not parse: /, '')),
  )
}

const cases: ReadonlyArray<readonly [string, string, Options, ...Array<string>]> = [
  ['the right words', '--json a', [withFlag(json), withArg(arg.string('file'))]],
  ['a request for help', '--help', [withArg(arg.string('file'))]],
  ['an unknown flag', '--jsno', [withFlag(json)], 'unknown flag --jsno'],
  ['a bad value', 'x', [withArg(arg.integer('size'))], '<size> must be an integer (got "x")'],
  ['a word too many', 'x', [], 'unexpected argument "x"'],
  ['a missing positional', '', [withArg(arg.string('file'))], 'missing <file>'],
  ['a missing flag', '', [withFlag(asRequired(out))], 'missing --out'],
  ['a flag that a variable can give', '', [withFlag(asRequired(token))]],
  ['the home folder and the clock', '~/a 11:56', [withArg(arg.new('to', value.path), arg.new('at', value.time))]],
  [
    'a conflict',
    '--json --token t',
    [withFlag(json, token), withExclusive('json', 'token')],
    '--json and --token cannot be used together',
  ],
  ['none of several', '', [withFlag(json, out), withAtLeastOne('json', 'out')], 'missing one of --json or --out'],
  ['none of several, where a variable can give one', '', [withFlag(json, token), withAtLeastOne('json', 'token')]],
  ['a dependency that a variable can give', '--json', [withFlag(json, token), withRequires('json', 'token')]],
  [
    'dependencies that variables give only in part',
    '--json',
    [withFlag(json, out, token), withRequires('json', 'out', 'token')],
    '--json requires --out and --token',
  ],
  ['no variant', '', [withVariants('to', { a: [json], b: [out] })], 'missing one of --json or --out'],
  ['a variant that a variable can choose', '', [withVariants('to', { a: [json], b: [out, token] })]],
  ['a failed check', '', [withCheck(() => left('never'))], 'never'],
  [
    'a check that is no Either',
    '',
    [withCheck((() => true) as never)],
    "invalid definition of 'app files copy': a check must return an Either",
  ],
]

for (const [title, line, options, ...expected] of cases)
  test(`an example with ${title} is ${expected.length > 0 ? 'reported' : 'accepted'}`, () =>
    assert.deepEqual(complaints(line, options, []), [expected, expected]))

test("an example need not have a parent's flag that could only stand before its command's name", () => {
  assert.deepEqual(complaints('', [], [withFlag(asRequired(out))]), [[], ['missing --out']])
  assert.deepEqual(complaints('', [], [withFlag(json), withAtLeastOne('json')]), [[], ['missing --json']])
  assert.deepEqual(complaints('', [], [withFlag(json), withCheck(() => left('no'))]), [[], ['no']])
  assert.deepEqual(complaints('--json', [], [withFlag(json)]), [['unknown flag --json'], ['unknown flag --json']])
})

test("an example must obey a parent's global flags and the rules on them", () => {
  for (const [line, above, message] of [
    ['', [withGlobalFlag(asRequired(out))], 'missing --out'],
    [
      '--json --out a',
      [withGlobalFlag(json, out), withExclusive('json', 'out')],
      '--json and --out cannot be used together',
    ],
    ['--json', [withGlobalFlag(json, out), withRequires('json', 'out')], '--json requires --out'],
    ['', [withGlobalFlag(json), withAtLeastOne('json')], 'missing --json'],
    ['', [withGlobalFlag(json), withCheck(() => left('no'))], 'no'],
  ] as const)
    assert.deepEqual(complaints(line, [], above), [[message], [message]])
})

test('each bad example is one error, with its command and its words as a shell needs them', () => {
  const go = command.new('go', withExample(['a b', 'c']), withExample([]), withExample(['--x']))
  assert.deepEqual(lint(command.new('app', withCommand(go))), [
    {
      _tag: 'InvalidDefinition',
      command: 'go',
      message: `the example "app go 'a b' c" does not parse: unexpected argument "a b"`,
    },
    { _tag: 'InvalidDefinition', command: 'go', message: 'the example "app go --x" does not parse: unknown flag --x' },
  ])
})

test('a mistake in the definition is not repeated for each example', () => {
  const once = ["'json' is declared twice"]
  assert.deepEqual(complaints('', [withFlag(json), withFlag(json)], []), [once, once])
})

test('a bad example does not stop parse', () => {
  const app = command.new('app', withExample(['--x']))
  assert.equal(lint(app).length, 1)
  assert.equal(parse(app, [])._tag, 'Right')
})

test.run()
