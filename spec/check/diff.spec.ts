import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { type Command, parse } from 'clip-ts'
import { diff } from 'clip-ts/check'
import { config, nearest } from 'clip-ts/config'
import { type Reference, toJson } from 'clip-ts/docs'
import { withStruct } from 'clip-ts/struct'
import { withConfirmation } from 'clip-ts/terminal'
import * as t from 'io-ts'
import { test } from 'uvu'
import { untyped as c } from '../support/untyped.js'
import { released } from './released.js'

const { arg, command, flag, source, value } = c

/** Each change on a line: `!` if it is breaking, and its words after `$`. */
const told = (before: Reference, after: Reference): Array<string> =>
  diff(before, after).map(
    ({ breaking, message, words }) =>
      `${breaking ? '! ' : ''}${message}${words ? ` $ ${words.join(' ')}`.trimEnd() : ''}`,
  )

const app = (options: unknown): Command => command.new('app', ...[options].flat())
const env = (...options: Array<unknown>) => c.withFlag(flag.string('env', ...options))
const typed = (codec: unknown, ...options: Array<unknown>) => c.withFlag(flag.new('size', codec, ...options))
const switches = (...names: Array<string>) => c.withFlag(...names.map((name) => flag.boolean(name)))
const args = (...names: Array<string>) =>
  c.withArg(...names.map((name) => arg.string(name.replace('?', ''), ...(name.endsWith('?') ? [c.asOptional] : []))))
const sub = (name: string, ...options: Array<unknown>) => c.withCommand(command.new(name, ...options))
const from = (...names: Array<string>) => c.withSources(source.env(...names))
const searched = (...names: Array<string>) => env(c.withSources(source.config(config(nearest(...names)))))
const even = value.refine(value.integer, (n: number) => n % 2 === 0, 'even')
const prefix = c.withSources(source.envPrefix('APP'))
const url = c.withArg(arg.string('url', c.asLeading))
const sizeOrNone = t.union([t.literal(false), value.integer])
const ab = switches('a', 'b')

const cases: Record<string, [before: unknown, after: unknown, ...changes: Array<string>]> = {
  'a lost command': [[sub('a'), sub('b', args('p'))], sub('a'), "! the command 'b' was removed $ b x"],
  'a lost group': [[sub('a'), sub('b', sub('c'))], sub('a'), "! the command 'b' was removed $ b c"],
  'a renamed command': [sub('a', env()), sub('b', env()), "! the command 'a' was renamed to 'b' $ a"],
  'a command that keeps its name as an alias': [
    sub('a'),
    sub('b', c.withAlias('a')),
    "the command 'a' was renamed to 'b', and still works",
  ],
  'a lost alias': [sub('a', c.withAlias('b')), sub('a'), "! the command 'a' lost the alias 'b' $ b"],
  'another default command': [
    [sub('a'), sub('b'), c.withDefaultCommand('a')],
    [sub('a'), sub('b'), c.withDefaultCommand('b')],
    "! the default command is now 'b' (was 'a') $",
  ],
  'a command that takes a positional away': [
    [sub('a', args('p')), c.withDefaultCommand('a')],
    [sub('a', args('p')), sub('b'), c.withDefaultCommand('a')],
    "! 'b' is now a command, and no longer a positional $ b",
    "the command 'b' was added",
  ],
  'a group that no longer runs': [[sub('a'), c.withAction(() => {})], sub('a'), '! a subcommand is now required $'],
  'a lost flag': [[env(), args('p')], args('p'), '! --env was removed $ --env x x'],
  'a search that gains a name': [
    searched('a.json', '.arc'),
    searched('a.{json,yaml}', '.arc'),
    '--env is now also read from env in the nearest a.yaml',
  ],
  'a search that loses a name': [
    searched('a.json', '.arc'),
    searched('a.json'),
    '! --env is no longer read from env in the nearest .arc',
  ],
  'a new flag': [[], env(), '--env was added'],
  'a lost version flag': [c.withVersion('1'), [], '! --version was removed $ --version'],
  'another version and other texts': [
    [c.withVersion('1'), env()],
    [c.withVersion('2'), env(c.withSummary('Where'))],
  ],
  'a renamed flag': [
    env(c.withShort('e')),
    c.withFlag(flag.string('stage', c.withShort('e'))),
    '! --env was renamed to --stage $ --env x',
  ],
  'a flag that keeps its name as an alias': [
    env(),
    c.withFlag(flag.string('stage', c.withAlias('env'))),
    '--env was renamed to --stage, and still works',
  ],
  'a letter that goes to another flag': [
    [env(c.withShort('e')), switches('edit')],
    [env(), c.withFlag(flag.boolean('edit', c.withShort('e')))],
    '! -e now means --edit (was --env) $ -e x',
    '--edit gained the spelling -e',
  ],
  'a lost negation': [
    c.withFlag(flag.boolean('cache', c.asNegatable)),
    switches('cache'),
    '! --cache lost the spelling --no-cache $ --no-cache',
  ],
  'a lost global flag, once': [
    [c.withGlobalFlag(flag.boolean('all')), sub('a'), sub('b')],
    [sub('a'), sub('b')],
    '! --all was removed $ --all a',
  ],
  'a flag that is no longer global': [
    [c.withGlobalFlag(flag.boolean('all')), sub('a')],
    [switches('all'), sub('a')],
    '! --all was removed $ a --all',
  ],
  'the same loss in a group and below it': [
    [env(), sub('a', env())],
    sub('a'),
    '! --env was removed $ --env x a',
    '! --env was removed $ a --env x',
  ],
  'a flag that became global': [
    sub('a', switches('all')),
    [c.withGlobalFlag(flag.boolean('all')), sub('a')],
    '--all was added',
  ],
  'other choices': [
    typed(value.oneOf('s', 'm')),
    typed(value.oneOf('s', 'l')),
    '! --size no longer takes "m" $ --size m',
    '--size now also takes "l"',
  ],
  'a narrower type': [
    typed(value.number),
    typed(value.integer),
    '! --size now takes an integer (was a number) $ --size 1.5',
  ],
  'a wider type': [typed(value.integer), typed(value.number), '--size now takes a number (was an integer)'],
  'a type that reads the same word otherwise': [
    typed(value.number),
    typed(value.truncatedInteger),
    '! --size now takes truncatedInteger (was number) $ --size 1.5',
  ],
  'a refinement, which no line is sure to show': [
    typed(value.integer),
    typed(even),
    '! --size now takes even (was an integer)',
  ],
  'a switch that needs a value': [switches('env'), env(), '! --env is now a flag with a value (was a switch) $ --env'],
  'a flag that is no longer repeated': [
    env(c.asRepeated),
    env(),
    '! --env now keeps only its last value $ --env x --env y',
  ],
  'a new separator': [env(c.asRepeated), env(c.withSeparator(',')), '! --env is now split at "," $ --env x,y'],
  'another default': [env(c.withDefault('a')), env(c.withDefault('b')), '! the default of --env is now b (was a) $'],
  'an empty default': [env(), env(c.withDefault('')), "! --env now has a default: '' $"],
  'a default that a switch had anyway': [switches('a'), c.withFlag(flag.boolean('a', c.withDefault(false)))],
  'another implicit value': [
    env(c.withImplicit('a')),
    env(c.withImplicit('b')),
    '! --env alone now means "b" (was "a") $ --env',
  ],
  'a new requirement': [env(), env(c.asRequired), '! --env is now required $'],
  'a new required flag': [args('p'), [args('p'), env(c.asRequired)], '! --env was added, and is required $ x'],
  'a default in place of a requirement': [env(c.asRequired), env(c.withDefault('a')), '--env is no longer required'],
  'a renamed variable': [
    env(from('A')),
    env(from('B')),
    '! --env is no longer read from $A',
    '--env is now also read from $B',
  ],
  'variables in another order': [
    env(from('A', 'B')),
    env(from('B', 'A')),
    '! --env is now read in another order: $B, $A',
  ],
  'a deprecation': [env(), env(c.withDeprecation('')), '--env is now deprecated'],
  'a new exclusion': [ab, [ab, c.withExclusive('a', 'b')], '! a rule was added: At most one of: -a, -b $ -a -b'],
  'a new dependency': [ab, [ab, c.withRequires('b', 'a')], '! a rule was added: -b requires -a $ -b'],
  'a new demand for one of several': [
    ab,
    [ab, c.withAtLeastOne('a', 'b')],
    '! a rule was added: At least one of: -a, -b $',
  ],
  'a rule that only binds a new flag': [
    switches('a'),
    [ab, c.withExclusive('a', 'b')],
    '-b was added',
    'a rule was added: At most one of: -a, -b',
  ],
  'a rule in another order': [
    [ab, c.withExclusive('a', 'b')],
    [ab, c.withExclusive('b', 'a')],
  ],
  'a field that its struct now needs': [
    withStruct(t.partial({ db: t.partial({ a: t.string, b: t.string }) })),
    withStruct(t.partial({ db: t.intersection([t.partial({ a: t.string }), t.type({ b: t.string })]) })),
    '! a rule was added: --db-b is required with --db-a $ --db-a x',
  ],
  'a renamed positional': [args('p'), args('q'), 'the positional <p> was renamed to <q>'],
  'swapped positionals': [args('p', 'q'), args('q', 'p'), '! positional 1 of 2 is now <q> (was <p>) $ x y'],
  'a lost positional': [args('p', 'q?'), args('p'), '! the positional <q> was removed $ x x'],
  'an optional positional at the end': [args('p'), args('p', 'q?'), 'the positional <q> was added'],
  'an optional positional in front': [
    args('p?'),
    args('q?', 'p?'),
    'the positional <q> was added',
    '! positional 1 of 1 is now <q> (was <p>) $ x',
  ],
  'flags that have to come first': [
    [ab, args('p')],
    [ab, args('p'), c.withFlagsFirst],
    '! the first positional now ends the flags $ x -a',
  ],
  'a line that needs a value of its own, known from a default or an example': [
    [typed(even, c.asRequired), env(), c.withExample(['--size', '8'])],
    typed(even, c.asRequired),
    '! --env was removed $ --size 8 --env x',
  ],
  'a line that needs a value which nothing tells': [
    [typed(even, c.asRequired), env()],
    typed(even, c.asRequired),
    '! --env was removed',
  ],
  'a positional that now swallows flags': [
    c.withArg(arg.string('p', c.asRepeated)),
    c.withArg(arg.rest('p')),
    '! <p> now takes all that follows it, flags too $ x --help',
  ],
  'narrower bounds': [
    typed(value.between(value.integer, 1, 10)),
    typed(value.between(value.integer, 1, 5)),
    '! --size now takes an integer from 1 to 5 (was an integer from 1 to 10) $ --size 6',
  ],
  'wider bounds': [
    typed(value.between(value.integer, 1, 5)),
    typed(value.between(value.integer, 0, Infinity)),
    '--size now takes an integer of at least 0 (was an integer from 1 to 5)',
  ],
  'a bound on a size': [
    typed(value.bytes),
    typed(value.between(value.bytes, 0, 1e9)),
    '! --size now takes a size from 0 to 1GB (was a size such as 512, 10kB or 1.5GiB) $ --size 9PB',
  ],
  'a port in place of an integer': [
    typed(value.integer),
    typed(value.port),
    '! --size now takes a port from 0 to 65535 (was an integer) $ --size -1',
  ],
  'a path that has to exist': [
    typed(value.path),
    typed(value.file),
    '! --size now takes an existing file (was a path)',
  ],
  'a path that no longer has to exist': [
    typed(value.file),
    typed(value.path),
    '--size now takes a path (was an existing file)',
  ],
  'a new confirmation': [
    args('p'),
    [args('p'), withConfirmation('Sure?')],
    '! --yes was added, and is needed where nobody can confirm $ x',
  ],
  'a lost flag of a command that confirms': [
    [env(), withConfirmation('Sure?')],
    withConfirmation('Sure?'),
    '! --env was removed $ --env x --yes',
  ],
  'a default that is worked out on each machine': [
    env(c.withDefault('/a'), c.withDefaultText('here')),
    env(c.withDefault('/b'), c.withDefaultText('here')),
  ],
  'a lost flag beside a negatable one that is no boolean': [
    [env(), typed(sizeOrNone, c.asNegatable)],
    typed(sizeOrNone, c.asNegatable),
    '! --env was removed $ --env x',
  ],
  'a lost flag whose name is a symbol': [switches('🔥'), [], '! -🔥 was removed $ -🔥'],
  'a new rule two levels below a leading positional': [
    [url, sub('a', sub('a', ab))],
    [url, sub('a', sub('a', ab, c.withAtLeastOne('a', 'b')))],
    '! a rule was added: At least one of: -a, -b $ x a a',
  ],
  "a group's new flag that hides one of its default command": [
    [sub('a', env()), c.withDefaultCommand('a')],
    [env(), sub('a', env()), c.withDefaultCommand('a')],
    '--env was added',
    '! --env now goes to the group, and no longer to its default command $ --env x',
  ],
  'a flag with a former name, and its variable': [
    [env(), prefix],
    [c.withFlag(flag.string('stage', c.withFormerName('env'))), prefix],
    '--env was renamed to --stage, and still works',
    '--env is now also read from $APP_STAGE',
  ],
  'a former name that is dropped': [
    [env(c.withFormerName('old')), prefix],
    [env(), prefix],
    '! --env lost the spelling --old $ --old x',
    '! --env is no longer read from $APP_OLD',
  ],
  'a command with a former name': [
    sub('a'),
    sub('b', c.withFormerName('a')),
    "the command 'a' was renamed to 'b', and still works",
  ],
  'lost exact spellings': [
    env(c.withSpelling('+e', '--env:')),
    env(),
    '! --env lost the spelling +e $ +e x',
    '! --env lost the spelling --env: $ --env:x',
  ],
  'single dashes, which end joined letters': [
    [env(), ab],
    [env(), ab, c.withSingleDash],
    '! a long flag may now have one dash, in place of joined letters $ -aa',
  ],
  'a part of a tuple': [
    typed(value.tuple(value.string, value.number)),
    typed(value.tuple(value.string, value.integer)),
    '! --size now takes 2 values: text; an integer (was 2 values: text; a number) $ --size x 1.5',
  ],
  'a flag that became greedy': [
    [env(c.asRepeated), args('p')],
    [env(c.asRepeated, c.asGreedy), args('p')],
    '! --env now takes the words that follow it $ --env x x',
  ],
  'a flag that is no longer verbatim': [
    env(c.asVerbatim),
    env(),
    '! --env no longer takes a flag or -- as its value $ --env --',
  ],
  'a new flag that was passed on before': [
    [args('p'), c.withUnknownFlags],
    [args('p'), c.withUnknownFlags, switches('all')],
    '--all was added',
    "! '--all' is now a flag, and no longer a positional $ --all",
  ],
  'an abbreviation that became ambiguous': [
    [env(), c.withAbbreviations],
    [env(), switches('edit'), c.withAbbreviations],
    '--edit was added',
    "! '--e' no longer stands for '--env', as it also starts '--edit' $ --e x",
  ],
  'response files, which take words with @': [
    sub('a', args('p')),
    [sub('a', args('p')), c.withResponseFiles],
    '! @path now stands for the words in a file $ a @x',
  ],
  'a lost flag below a leading positional': [
    [url, sub('a', env())],
    [url, sub('a')],
    '! --env was removed $ x a --env x',
  ],
}

for (const [title, [before, after, ...changes]] of Object.entries(cases))
  test(`tells of ${title}`, () => assert.deepEqual(told(toJson(app(before)), toJson(app(after))), changes))

test('a change names its command, and has words only if it has a line', () => {
  const [before, after] = [env(from('A')), switches('all')].map((option) => toJson(app(sub('a', sub('b', option)))))
  assert.deepEqual(diff(before as Reference, after as Reference), [
    { breaking: true, command: 'a b', message: '--env was removed', words: ['a', 'b', '--env', 'x'] },
    { breaking: false, command: 'a b', message: '--all was added' },
  ])
})

test('with the option hidden, what became hidden is not lost, and what always was is not new', () => {
  const always = [c.withFlag(flag.string('key', c.asRequired, c.asHidden)), sub('debug', c.asHidden)]
  const before = toJson(app([env(), sub('a'), ...always]))
  const after = app([env(c.asHidden), sub('a', c.asHidden), ...always])
  assert.deepEqual(told(before, toJson(after, { hidden: true })), [
    '--env is now hidden',
    "the command 'a' is now hidden",
  ])
  assert.deepEqual(told(toJson(after, { hidden: true }), toJson(after, { hidden: true })), [])
})

test('what is hidden and renamed at once is followed, and a namesake elsewhere is not taken for it', () => {
  const changes = (before: unknown, after: unknown) => told(toJson(app(before)), toJson(app(after), { hidden: true }))
  assert.deepEqual(changes(sub('a', env()), sub('b', c.withAlias('a'), c.asHidden, env(c.asHidden))), [
    "the command 'a' was renamed to 'b', and still works",
    "the command 'a' is now hidden",
    '--env is now hidden',
  ])
  assert.deepEqual(changes(env(), c.withFlag(flag.string('stage', c.withAlias('env'), c.asHidden))), [
    '--env was renamed to --stage, and still works',
    '--env is now hidden',
  ])
  const same = [args('p?'), sub('a', sub('list')), sub('list', c.asHidden), c.withAction(() => {})]
  assert.deepEqual(changes(same, same), [])
})

const stored: Reference = JSON.parse(readFileSync(new URL('fixtures/released.json', import.meta.url), 'utf8'))

test('a file of the first release does not differ from the same definition today', () => {
  // Only the library's own list of shells has grown since.
  const changes = diff(stored, toJson(released))
  assert.deepEqual(
    changes.filter(({ breaking, command }) => breaking || command !== 'completion'),
    [],
  )
})

test('each flag and positional in a file of the first release gets a line that its program takes', () => {
  const commands = stored.commands.map((one) => ({
    ...one,
    flags: [],
    args: [],
    rules: [],
    flagsFirst: false,
    helpCommand: false,
  }))
  const changes = diff(stored, { ...stored, commands } as unknown as Reference).filter(
    ({ command, message }) =>
      command !== 'completion' && message.endsWith(' was removed') && message !== '--config was removed',
  )
  assert.ok(changes.length > 25)
  for (const { message, words } of changes)
    assert.equal(parse(released, words ?? assert.fail(message))._tag, 'Right', message)
})

test('passes over fields and rules that a later release may add', () => {
  const later = JSON.parse(JSON.stringify(stored))
  for (const one of later.commands)
    Object.assign(one, { more: 1, rules: [...one.rules, { kind: 'Other', names: [], text: '' }] })
  assert.deepEqual(diff(later, later), [])
})

test('what cannot be compared is a breaking change that says why', () => {
  const sound = toJson(app([]))
  assert.deepEqual(told(sound, toJson(app([env(), env()]))), [
    "! the new version has a mistake: 'env' is declared twice",
  ])
  for (const other of [null, {}, { ...sound, formatVersion: 2 }])
    assert.deepEqual(told(other as Reference, sound), ['! the old version is no result of toJson in format 1'])
  assert.match(
    `${told({ ...sound, commands: [{}] } as unknown as Reference, sound)}`,
    /^! one version is no whole result/,
  )
  assert.deepEqual(told(sound, { ...sound, name: 'other' }), ["! the program was renamed to 'other' (was 'app')"])
})

test.run()
