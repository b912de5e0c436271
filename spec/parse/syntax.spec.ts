import assert from 'node:assert/strict'
import {
  arg,
  asAfterDashes,
  asNumberShorthand,
  asOptional,
  asRepeated,
  type Command,
  command,
  flag,
  lint,
  renderHelp,
  toArgv,
  withArg,
  withCommand,
  withCompleter,
  withDashlessFlags,
  withDefaultCommand,
  withFlag,
  withFlagsFirst,
  withGlobalFlag,
  withKeyValueSyntax,
} from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { toJson, toMarkdown } from 'clip-ts/docs'
import { right } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { briefsOf, errorsOf, help, inputOf, parsedOf, runOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const lines = flag.integer('lines', asNumberShorthand)
const words = arg.string('words', asRepeated)
const paths = arg.string('paths', asRepeated, asAfterDashes)
const letters = withFlag(flag.boolean('x'), flag.string('f'), flag.integer('b'))

const head = command.new('head', withFlag(lines, flag.integer('skip')), withArg(words))
const log = command.new('log', withFlag(flag.boolean('p')), withArg(words, paths))
const run = command.new('run', withFlag(flag.string('e')), withArg(arg.string('image'), words), withFlagsFirst)
const tar = command.new('tar', letters, withArg(words), withDashlessFlags)

const byDefault = (child: Command): Command => command.new('app', withCommand(child), withDefaultCommand(child.name))
const argv = (index: number): object => ({ _tag: 'Argv', index })

test('a number shorthand is one more spelling of its flag', () => {
  assert.deepEqual(inputOf(head, 'a -15'), { lines: some(15), skip: none, words: ['a'] })
  assert.deepEqual(inputOf(head, '--lines 1 -2 --skip=-3 -- -4'), { lines: some(2), skip: some(-3), words: ['-4'] })
  assert.deepEqual(runOf(head, 'a -15').origins.lines, argv(1))
  assert.deepEqual(briefsOf(head, '--skip -3'), ['MissingValue skip'])
  assert.deepEqual(briefsOf(head, '-1.5'), ['InvalidValue lines'])
  assert.deepEqual(briefsOf(head, '-5x'), ['UnknownFlag -5'])
})

test('a number shorthand enters a default command, and goes below only if it is global', () => {
  assert.deepEqual(inputOf(byDefault(command.new('show', withFlag(lines))), '-3'), { lines: some(3) })
  const show = withCommand(command.new('show', withArg(words)))
  assert.deepEqual(inputOf(command.new('app', withGlobalFlag(lines), show), 'show -3'), { lines: some(3), words: [] })
  assert.deepEqual(inputOf(command.new('app', withFlag(lines), show), '-2 show -3'), { words: ['-3'] })
})

test('the first -- divides the positionals', () => {
  assert.deepEqual(inputOf(log, 'a -p b -- c -p -- --help'), {
    p: true,
    words: ['a', 'b'],
    paths: ['c', '-p', '--', '--help'],
  })
  assert.deepEqual(runOf(log, 'a -- c').origins, { p: { _tag: 'Absent' }, words: argv(0), paths: argv(2) })
})

test('a positional after -- is required, single and decoded like any other', () => {
  const wait = command.new('wait', withArg(arg.string('job', asOptional), arg.integer('pid', asAfterDashes)))
  assert.deepEqual(inputOf(wait, '-- 7'), { job: none, pid: 7 })
  assert.deepEqual(briefsOf(wait, '7'), ['MissingArg pid'])
  assert.deepEqual(briefsOf(wait, 'a b -- x 8'), ['UnexpectedArg b', 'InvalidValue pid', 'UnexpectedArg 8'])
})

test('a default command that waits for -- does not swallow a mistyped command', () => {
  const stash = byDefault(command.new('push', withArg(paths)))
  assert.deepEqual(inputOf(stash, '-- push'), { paths: ['push'] })
  assert.deepEqual(briefsOf(stash, 'psuh'), ['UnknownCommand psuh'])
})

test('with flags first, all after the first positional is data', () => {
  assert.deepEqual(inputOf(run, '-e a img -e b -- -h'), { e: some('a'), image: 'img', words: ['-e', 'b', '--', '-h'] })
  assert.deepEqual(inputOf(byDefault(run), 'img -h'), { e: none, image: 'img', words: ['-h'] })
  assert.deepEqual(parsedOf(run, '-h img'), help(''))
})

test('dashless letters take their values in turn, and have the index of their word', () => {
  const { input, origins } = runOf(command.new('app', withCommand(tar)), 'tar fbx =a 2 x')
  assert.deepEqual(input, { x: true, f: some('=a'), b: some(2), words: ['x'] })
  assert.deepEqual(origins, { x: argv(1), f: argv(1), b: argv(1), words: argv(4) })
  assert.deepEqual(inputOf(tar, ['f', '']).f, some(''))
  assert.deepEqual(briefsOf(tar, 'fb a'), ['MissingValue b'])
  assert.deepEqual(briefsOf(tar, 'bf a b'), ['InvalidValue b'])
})

test('only the first word can be dashless letters', () => {
  for (const line of ['-x f', '-- f', 'x f']) assert.deepEqual(inputOf(tar, line).words, ['f'], line)
  assert.deepEqual(inputOf(tar, ['', 'f']).words, ['', 'f'])
  assert.deepEqual(inputOf(byDefault(tar), '-- f').words, ['f'])
  assert.deepEqual(inputOf(withKeyValueSyntax(tar), 'f=x').f, some('x'))
})

test('a first word with unknown letters is one error', () => {
  assert.deepEqual(errorsOf(tar, 'x5qb'), [
    { _tag: 'UnknownFlag', command: '', actual: '-5', index: 0, suggestions: [] },
  ])
})

test('syntaxes combine, and one that is given twice counts once', () => {
  const both = withFlagsFirst(withDashlessFlags(tar))
  assert.deepEqual(inputOf(both, 'f a -x b -x'), { x: true, f: some('a'), b: none, words: ['b', '-x'] })
  assert.equal(renderHelp(withDashlessFlags(tar)), renderHelp(tar))
  const divided = command.new('app', letters, withArg(paths), withDashlessFlags)
  assert.deepEqual(inputOf(divided, 'x -- f').paths, ['f'])
})

test('toArgv puts -- where each syntax needs it', () => {
  assert.deepEqual(toArgv(log, { command: '', input: { p: false, words: ['a=b'], paths: [] } }), right(['a=b']))
  assert.deepEqual(toArgv(log, { command: '', input: { p: true, words: [], paths: ['a'] } }), right(['-p', '--', 'a']))
  assert.deepEqual(
    toArgv(tar, { command: '', input: { x: false, f: none, b: none, words: ['x'] } }),
    right(['--', 'x']),
  )
  assert.deepEqual(
    toArgv(head, { command: '', input: { lines: none, skip: some(-1), words: ['-2'] } }),
    right(['--skip=-1', '--', '-2']),
  )
  const refused = toArgv(log, { command: '', input: { p: false, words: ['-p'], paths: [] } })
  assert.ok(refused._tag === 'Left' && refused.left.every(({ _tag }) => _tag === 'Inexpressible'))
})

test('the reference tells each syntax', () => {
  const facts = [head, log, run, tar].map((app) => {
    const [{ flags, args, flagsFirst, dashlessFlags }] = toJson(app).commands
    return [flags[0]?.numberShorthand, args.at(-1)?.mode, flagsFirst, dashlessFlags]
  })
  assert.deepEqual(facts, [
    [true, 'value', false, false],
    [false, 'afterDashes', false, false],
    [false, 'value', true, false],
    [false, 'value', false, true],
  ])
  assert.match(toMarkdown(head), /-<number>, --lines/)
  assert.match(toMarkdown(log), /\[-- <paths>\.\.\.\]/)
  assert.match(toMarkdown(run), /before the first argument/)
  assert.match(toMarkdown(tar), /without a dash/)
})

test('completion follows each syntax', async () => {
  const offering = (word: string) => withCompleter(() => [word])
  const flags = withFlag(flag.string('f', offering('file')), flag.string('n', asNumberShorthand, offering('50')))
  const first = arg.string('first', asRepeated, offering('one'))
  const divided = command.new('app', flags, withArg(first, arg.string('last', asAfterDashes, offering('two'))))
  const plain = command.new('app', flags, withArg(first))
  for (const [app, line, expected] of [
    [divided, 'a ', ['one']],
    [divided, 'a -- ', ['two']],
    [byDefault(divided), '-- ', ['two']],
    [plain, '-5', ['-50']],
    [withFlagsFirst(plain), '--h', ['--help']],
    [withFlagsFirst(plain), 'a --h', []],
    [withDashlessFlags(plain), 'fn ', ['file']],
    [withDashlessFlags(plain), 'fn a ', ['50']],
    [withDashlessFlags(plain), 'fn a 1 ', ['one']],
  ] as const) {
    const offered = await complete(app, line.split(' '))()
    assert.deepEqual(
      offered.map((one) => one.value),
      expected,
      line,
    )
  }
})

const child = withCommand(command.new('child'))

const mistakes: ReadonlyArray<readonly [ReadonlyArray<unknown>, string]> = [
  [[withFlag(flag.count('v', asNumberShorthand))], '-v is not a flag that takes a word, so it has no number shorthand'],
  [
    [withArg(arg.integer('n', asNumberShorthand))],
    '<n> is not a flag that takes a word, so it has no number shorthand',
  ],
  [[withFlag(lines, flag.integer('n', asNumberShorthand))], 'the number shorthand of -n clashes with --lines'],
  [[withFlag(lines, flag.boolean('4'))], 'the number shorthand of --lines clashes with -4'],
  [[withArg(paths, words)], '<paths> comes after --, so it must be the last positional'],
  [[withArg(arg.rest('all'), paths)], '<paths> cannot come after --, as a positional takes all the rest'],
  [[withArg(words, paths), withFlagsFirst], 'withFlagsFirst needs positionals, and none that comes after --'],
  [[child, withFlagsFirst], 'withFlagsFirst needs positionals, and none that comes after --'],
  [[child, withDashlessFlags], 'a command takes dashless flags or subcommands, not both'],
  [[asAfterDashes], 'it is given an option that is for flags and positionals'],
  [[withFlag(untyped.withFlagsFirst(lines))], '--lines is wrong: it is given an option that is for commands'],
]

for (const [at, [options, message]] of mistakes.entries())
  test(`reports mistake ${at + 1}: ${message}`, () => {
    const app = untyped.command.new('app', ...options)
    assert.deepEqual(lint(app), [{ _tag: 'InvalidDefinition', command: '', message }])
  })

test.run()
