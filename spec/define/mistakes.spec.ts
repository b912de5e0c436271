import assert from 'node:assert/strict'
import type { ParseError } from 'clip-ts'
import { test } from 'uvu'
import { briefsOf, errorsOf, inputOf, runOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const {
  arg,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  command,
  flag,
  lint,
  parse,
  renderErrors,
  renderHelp,
  value,
  withAction,
  withActionFlag,
  withAlias,
  withArg,
  withArgs,
  withCommand,
  withDefault,
  withDefaultCommand,
  withDescription,
  withExample,
  withExclusive,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withInherited,
  withSeparator,
  withShort,
  withSources,
  withVersion,
} = untyped

const flags = (...all: Array<unknown>): unknown => withFlag(...all)
const child = command.new('child')
const nothing = (): void => {}
const malformed = (name: string): string => `'${name}' is not a valid name: leave out leading dashes, spaces and '='`
const notAnOption = 'an option is not a function from a definition to a definition: call withX(…), pass asX uncalled'

const cases: Array<[message: string, ...options: Array<unknown>]> = [
  ["'force' is declared twice", flags(flag.boolean('force'), flag.string('force'))],
  ["'force' is declared twice", flags(flag.boolean('force')), withGlobalFlag(flag.boolean('force'))],
  ["'force' is declared twice", flags(flag.boolean('force')), withActionFlag(flag.boolean('force'), nothing)],
  ["'force' is declared twice", withInherited(flag.boolean('force'), flag.boolean('force'))],
  ["'file' is declared twice", flags(flag.string('file')), withArg(arg.string('file'))],
  ["'file' is declared twice", withArg(arg.string('file'), arg.string('file'))],
  ["'args' is declared twice", flags(flag.string('args')), withArgs()],
  ["'--yes' is declared twice", flags(flag.boolean('yes'), flag.boolean('force', withAlias('yes')))],
  ["'--yes' is declared twice", flags(flag.boolean('yes', withAlias('yes')))],
  ["'-f' is declared twice", flags(flag.boolean('force', withShort('f')), flag.string('file', withShort('f')))],
  ["'-f' is declared twice", flags(flag.boolean('f'), flag.string('file', withShort('f')))],
  ["'-v' is declared twice", flags(flag.count('v')), withVersion('1', withShort('v'))],
  ["'dryRun' is declared twice", flags(flag.boolean('dryRun'), flag.boolean('dry-run'))],
  ["the command 'child' is declared twice", withCommand(child), withCommand(child)],
  [
    "the commands 'child' and 'kid' both have the name 'child'",
    withCommand(child, command.new('kid', withAlias('child'))),
  ],
  ...['', '--force', '-f', 'dry run', 'a=b', 'a\tb'].flatMap((name): typeof cases => [
    [malformed(name), flags(flag.boolean(name))],
    [malformed(name), flags(flag.boolean('ok', withAlias(name)))],
    [malformed(name), withArg(arg.string(name))],
    [malformed(name), withCommand(command.new(name))],
    [malformed(name), withCommand(command.new('ok', withAlias(name)))],
  ]),
  ...['', 'ab', '-', '-f', '=', ' '].map((letter): (typeof cases)[0] => [
    `--ok has the short spelling '${letter}', which is not one letter`,
    flags(flag.boolean('ok', withShort(letter))),
  ]),
  ["--version has the short spelling 'ab', which is not one letter", withVersion('1', withShort('ab'))],
  ['<b> is a second repeated positional', withArg(arg.string('a', asRepeated), arg.rest('b'))],
  ['<args> is a second repeated positional', withArg(arg.string('a', withSeparator(','))), withArgs()],
  ['the optional <b> follows a repeated positional', withArg(arg.string('a', asRepeated), arg.string('b', asOptional))],
  ['<b> follows a positional that takes all the rest', withArg(arg.rest('a'), arg.string('b'))],
  [
    "a word could be <args> or belong to the default command 'child'",
    withArgs(),
    withCommand(child),
    withDefaultCommand('child'),
  ],
  [
    'a command has an action or a default command, not both',
    withCommand(child),
    withDefaultCommand('child'),
    withAction(nothing),
  ],
  ["the default command 'kid' is not a subcommand", withCommand(child), withDefaultCommand('kid')],
  ["the default command 'kid' is not a subcommand", withDefaultCommand('kid')],
  ["the constraint names 'b', which is not declared", flags(flag.boolean('a')), withExclusive('a', 'b')],
  ['-n has a default that is not an integer', flags(flag.integer('n', withDefault(1.5)))],
  ['-n has a default that is not an integer', flags(flag.integer('n', withDefault('1')))],
  ['-n has a default that is not an integer', flags(flag.integer('n', withDefault(null)))],
  ['-n has a default that is not an integer', flags(flag.integer('n', asRepeated, withDefault([1, 'x'])))],
  ['<e> has a default that is not one of: a, b', withArg(arg.new('e', value.oneOf('a', 'b'), withDefault('c')))],
  ['-n has a default that is not an array', flags(flag.integer('n', withDefault(1), asRepeated))],
  [
    '-n has a default that is not an array that is not empty',
    flags(flag.integer('n', asRepeated, withDefault([]), asRequired)),
  ],
  ['-n has an implicit value that is not an integer', flags(flag.integer('n', withImplicit('x')))],
  ['-n is negatable but not a boolean', flags(flag.integer('n', asNegatable))],
  ['-n has an empty separator', flags(flag.string('n', withSeparator('')))],
  ['-n is a count, which cannot also be repeated', flags(flag.count('n', asRepeated))],
  ['<a> is a positional but has an option of flags', withArg(arg.string('a', withShort('b')))],
  ['-n needs a value, such as value.string, after its name', flags(flag.new('n'))],
  ['-n is wrong: it is given an option that is for commands', flags(flag.string('n', withArgs()))],
  ['it is given an option that is for flags and positionals', asRequired],
  [`-n is wrong: ${notAnOption}`, flags(flag.string('n', withDefault))],
  [`-n is wrong: ${notAnOption}`, flags(flag.string('n', asRequired()))],
  [notAnOption, withArgs],
  ['an option is a bare flag: put it in withFlag(…)', flag.boolean('force')],
  [notAnOption, undefined],
  [notAnOption, nothing],
  ['an option threw: boom', () => assert.fail('boom')],
  ['-? is wrong: the name is not a string', flags(flag.boolean(withShort('f')))],
  ['an option that takes flags is given something else', flags([flag.boolean('force')])],
  ['an option that takes flags is given something else', withGlobalFlag(undefined)],
  ['an option that takes args is given something else', withArg(flag.string('file'))],
  ['an option that takes commands is given something else', withCommand('child')],
  ['an option that takes sources is given something else', withSources('HOME')],
  ['an example is an array of strings, then a summary', withExample('--force x')],
  ['the action is not a function', withAction(undefined)],
  ['-n is wrong: the action is not a function', withActionFlag(flag.boolean('n'))],
  ['--version is wrong: the version is not a string', withVersion(undefined)],
  ['the description is not a string', withDescription(['a', 'b'])],
]
for (const [at, [message, ...options]] of cases.entries())
  test(`${at}: lint and parse report ${JSON.stringify(message)}`, () => {
    const broken = command.new('broken', ...options)
    const app = command.new('app', withCommand(broken, child))
    const error = { _tag: 'InvalidDefinition', command: 'broken', message }
    assert.deepEqual(lint(app), [error])
    assert.deepEqual(errorsOf(app, 'broken --bogus'), [error])
    assert.deepEqual(errorsOf(app, 'broken --help'), [error])
    assert.deepEqual(errorsOf(broken, ''), [{ ...error, command: '' }])
    assert.equal(renderHelp(app, 'broken'), renderErrors(app, [error]))
    assert.equal(runOf(app, 'child').command, 'child')
  })

for (const [taken, option] of [
  ['dry-run', flags(flag.string('dry-run'))],
  ['dry-run', withGlobalFlag(flag.boolean('dry-run'))],
  ['dry-run', withArg(arg.string('dry-run'))],
  ['dryRun', flags(flag.string('dryRun'))],
  ['-n', flags(flag.string('name', withShort('n')))],
  ['--dry', flags(flag.string('dry'))],
])
  test(`${taken} clashes with a global flag at any depth`, () => {
    const global = withGlobalFlag(flag.boolean('dry-run', withShort('n'), withAlias('dry')))
    const app = command.new('app', global, withCommand(command.new('a', withCommand(command.new('b', option)))))
    const errors = [
      { _tag: 'InvalidDefinition', command: 'a b', message: `'${taken}' clashes with the global flag --dry-run` },
    ]
    assert.deepEqual(lint(app), errors)
    assert.deepEqual(errorsOf(app, 'a b'), errors)
  })

test('lint finds every mistake once, and parse those on its path', () => {
  const twice = withGlobalFlag(flag.boolean('x'), flag.boolean('x'))
  const app = command.new(
    'app',
    twice,
    withCommand(command.new('a', asHidden, asRequired, withDefaultCommand('z')), command.new('b', asRequired)),
  )
  const pathsOf = (errors: ReadonlyArray<ParseError>): Array<string> => errors.map((error) => error.command)
  assert.deepEqual(pathsOf(lint(app)), ['', 'a', 'a', 'b'])
  assert.deepEqual(pathsOf(errorsOf(app, 'b')), ['', 'b'])
})

test('a mistake in the default command is on the path', () => {
  const app = command.new('app', withCommand(command.new('a', asRequired)), withDefaultCommand('a'))
  assert.deepEqual(briefsOf(app, ''), ['InvalidDefinition'])
})

test('only lint minds an example that does not parse', () => {
  const app = command.new('app', withExample(['--bogus']))
  assert.match(lint(app)[0].message, /--bogus/)
  assert.deepEqual(inputOf(app, ''), {})
})

const junk = [
  undefined,
  null,
  0,
  Number.NaN,
  true,
  '',
  'x',
  Symbol('x'),
  1n,
  [],
  [null],
  {},
  Object.create(null),
  nothing,
]
// Rules and variants have specs of their own.
const options = Object.entries(untyped).filter(([name]) =>
  /^(as|with)(?!Exclusive|AtLeastOne|Requires|Check|Variants)/.test(name),
)

for (const [name, make] of options)
  test(`${name} takes junk without throwing, and so does what reads the result`, () => {
    for (const item of junk) {
      const made = make(item, item)
      const option = typeof made === 'function' ? made : make
      option(item)
      for (const app of [command.new('app', option), command.new('app', flags(flag.string('x', option)))]) {
        const problems = lint(app)
        assert.doesNotMatch(
          problems.map((error: { message: string }) => error.message).join(),
          /Cannot |\w\.\w+ is not/,
        )
        assert.equal(parse(app, ['--help'])._tag === 'Right' || problems.length > 0 || name.startsWith('without'), true)
        assert.match(renderHelp(app), problems.length > 0 ? /^Error: |^app/ : /^app/)
      }
    }
  })

test('a constructor that is given junk makes a definition error', () => {
  for (const item of junk) {
    for (const make of Object.values<typeof flag.new>(flag))
      assert.notDeepEqual(lint(command.new('app', flags(make(item, item, item)))), [])
    for (const make of Object.values<typeof arg.new>(arg))
      assert.notDeepEqual(lint(command.new('app', withArg(make(item, item, item)))), [])
    assert.notDeepEqual(lint(command.new(item, item)), [])
  }
})

test.run()
