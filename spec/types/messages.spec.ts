import * as clip from 'clip-ts'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { compile, compilers } from '../../scripts/compilers.mjs'
import { project } from './project.js'

const prelude = `import { ${Object.keys(clip)} } from 'clip-ts'
import { progress } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { left, right } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
declare const host: import('clip-ts').Host
const force = flag.boolean('force', withShort('f'))
const leaf = command.new('leaf', withAlias('l'), withFlag(force))
const group = command.new('group', withCommand(leaf))
const nothing = () => {}
command.new('fails', withBefore(() => JSON.parse('')), withAction(async () => left(failure('no'))))
const needy = command.new('needy', withAction(() => (deps: { db: string }) => deps))`

const inCommand = (options: string): string => `command.new('x', ${options})`
const summaries = (count: number): string => Array(count).fill("withSummary('')").join()

// Each mistake is refused where it is written, with one error whose first line has these words.
const definitions: Array<[code: string, words: string]> = [
  [inCommand("withFlag(force, flag.string('force'))"), "'--force' is declared twice"],
  [inCommand("withFlag(force), withGlobalFlag(flag.string('force'))"), "'--force' is declared twice"],
  [inCommand('withInherited(force), withFlag(force), withAction((input) => input.force)'), 'is declared twice'],
  [inCommand("withFlag(force, flag.string('file', withShort('f')))"), "'-f' is declared twice"],
  [inCommand("withFlag(force), withFlag(flag.count('f'))"), "'-f' is declared twice"],
  [inCommand("withFlag(force, flag.string('hard', withAlias('force')))"), "'--force' is declared twice"],
  [inCommand("withFlag(flag.string('dry-run'), flag.string('dryRun'))"), "'dryRun' is declared twice"],
  [inCommand("withFlag(force), withArg(arg.string('force'))"), "'force' is declared twice"],
  [inCommand("withArg(arg.string('args')), withArgs()"), "'args' is declared twice"],
  [inCommand("withFlag(force), withActionFlag(flag.boolean('f'), nothing)"), "'-f' is declared twice"],
  [inCommand("withVersion('1', withShort('f')), withFlag(force)"), "'-f' is declared twice"],
  [inCommand("withFlag(force), withVariants('force', { a: [] })"), "'force' is declared twice"],
  [inCommand("withFlag(force), withVariants('how', { a: [flag.count('f')] })"), "'-f' is declared twice"],
  [inCommand("withVariants('how', { a: [flag.count('n')], b: [flag.count('n')] })"), "'-n' is declared twice"],
  [inCommand("withVariants('how', { a: [flag.count('_tag')] })"), "'_tag' is declared twice"],
  [inCommand('withCommand(leaf, group, leaf)'), "the command 'leaf' is declared twice"],
  [inCommand("withCommand(leaf), withCommand(command.new('l'))"), "the command 'l' is declared twice"],
  [inCommand('withSummary'), 'an option that takes parameters is not called'],
  ["command.lazy('leaf', async () => ({ leaf }))", 'make the command its default export'],
  ["command.lazy('leaf', async () => leaf)", "cannot see the name 'l' in the module: give it to command.lazy too"],
  [inCommand("withAlias('y', 'y')"), "'y' is declared twice"],
  [inCommand('withGlobalFlag(force), withCommand(leaf)'), "'--force' of 'leaf' is also a global flag"],
  [inCommand("withCommand(group), withGlobalFlag(flag.count('f'))"), "'-f' of 'leaf' is also a global flag"],
  [
    inCommand("withGlobalFlag(force), withCommand(command.new('y', withArg(arg.string('force'))))"),
    "'force' of 'y' is also a global flag",
  ],
  [
    inCommand("withGlobalFlag(flag.string('force')), withCommand(command.new('y', withInherited(force)))"),
    "the inherited 'force' does not have the type of the global flag",
  ],
  [inCommand("withCommand(command.new('a b'))"), "'a b' is not a valid name"],
  [inCommand("withAlias('-y')"), "'-y' is not a valid name"],
  [inCommand("withArg(arg.string('a', asRepeated)), withArgs()"), '<args> is a second repeated positional'],
  [inCommand("withArgs(), withArg(arg.string('b', asOptional))"), 'the optional <b> follows a repeated positional'],
  [inCommand("withArg(arg.rest('a'), arg.string('b'))"), '<b> follows a positional that takes all the rest'],
  [inCommand("withArgs(), withCommand(leaf), withDefaultCommand('leaf')"), 'positionals or a default command'],
  [inCommand("withCommand(leaf), withDefaultCommand('leaf'), withArgs()"), 'positionals or a default command'],
  ...[
    "withArg(arg.string('a')), withBefore(nothing), withCommand(leaf)",
    "withCommand(leaf), withArg(arg.string('a')), withAfter(nothing)",
    "withArg(arg.string('a', asRepeated, asRequired)), withCommand(leaf), withWrap(nothing)",
    "withArg(arg.string('a')), withProvide(() => ({ db: 1 })), withCommand(leaf)",
  ].map((options): [string, string] => [inCommand(options), '<a> has no value when a subcommand runs: declare hooks']),
  [inCommand("withFlag(force, flag.count('n', withSpelling('-f')))"), "'-f' is declared twice"],
  [
    inCommand("withFlag(flag.count('a', withSpelling('+x'))), withFlag(flag.count('b', withSpelling('+x')))"),
    "'+x' is declared twice",
  ],
  [inCommand("withVersion('1', withSpelling('--force')), withFlag(force)"), "'--force' is declared twice"],
  [inCommand("withFlag(force, flag.count('n', withFormerName('force')))"), "'--force' is declared twice"],
  [inCommand("withCommand(leaf, command.new('y', withFormerName('leaf')))"), "the command 'leaf' is declared twice"],
  [inCommand("withFlag(flag.count('a-b', withSpelling('-aB'))), withAtLeastOne('aB')"), `parameter of type '"a-b"'`],
  [inCommand("withSpelling('-x')"), 'a command is given an option that is for flags and positionals'],
  ["flag.count('all', withSpelling('--all'))", "'--all' is declared twice"],
  ["flag.count('all', withSpelling('-', '-'))", "'-' is declared twice"],
  ["flag.count('all', withSpelling('--'))", "'--' is not a valid spelling"],
  ["arg.string('a', withSpelling('-a'))", 'a positional has no spelling'],
  ["arg.string('a', withFormerName('b'))", 'a positional has no former name'],
  ["flag.string('a', asGreedy)", 'asGreedy needs asRepeated or withImplicit'],
  ["flag.count('a', asGreedy)", 'only a flag that takes a word can be greedy'],
  ["arg.string('a', asVerbatim)", 'only a flag that takes a word can be verbatim'],
  ["flag.string('a', asRepeated, asVerbatim, asGreedy)", 'greedy or verbatim, not both'],
  ["flag.string('a', asGreedy, asVerbatim, asRepeated)", 'greedy or verbatim, not both'],
  ["flag.string('a', asLeading)", 'only a positional can be leading'],
  [inCommand("withCommand(leaf), withDefaultCommand('leaf'), withAction(nothing)"), 'an action or a default command'],
  [inCommand("withAction(nothing), withDefaultCommand('leaf'), withCommand(leaf)"), 'an action or a default command'],
  [inCommand("withCommand(leaf), withDefaultCommand('laef')"), "the default command 'laef' is not a subcommand"],
  [inCommand("withDefaultCommand('laef'), withCommand(leaf)"), "the default command 'laef' is not a subcommand"],
  [
    `const rule = withAtLeastOne('froce'); ${inCommand('withFlag(force), rule')}`,
    "'froce' is not declared before this constraint",
  ],
  [inCommand("withFlag(force), withAtLeastOne('froce')"), `'"froce"' is not assignable to parameter of type '"force"'`],
  [
    `const shared = [force, flag.count('v')]; const acting = withAction((_: { v: number }) => {}); ${inCommand('withFlag(...shared), acting')}`,
    'add `as const`',
  ],
  [`const act = withAction((_: { a: 1 }) => {}); ${inCommand('act')}`, 'asks for input that is not declared before it'],
  [
    inCommand('withAction(() => (deps: { signal: string }) => deps)'),
    "the dependency 'signal' is named like a field of Context",
  ],
  [inCommand("withProvide(() => ({ stdout: '' }))"), "the dependency 'stdout' is named like a field of Context"],
  ...[
    "withAction(() => failure('no'))",
    "withFlag(force), withAction(async ({ force }) => (force ? print('yes') : failure('no')))",
    "withAction(() => right(failure('no')))",
    "withBefore(() => failure('no'))",
    "withWrap(() => failure('no'))",
    "withProvide(() => failure('no'))",
    "withProvide(() => ({ db: 1 }), () => failure('no'))",
    "withActionFlag(force, () => failure('no'))",
  ].map((options): [string, string] => [inCommand(options), 'throw it, or put it in a Left']),
  [inCommand('withFlag(force), withCheck(({ force }) => force)'), "not assignable to type 'Either<string, unknown>'"],
  [
    `const recover = withRecover((_: number) => {}); ${inCommand("withAction(() => left('no')), recover")}`,
    'does not take every error that is declared before it',
  ],
  [inCommand("withRecover(() => failure('no'))"), 'throw it, or put it in a Left'],
  [inCommand('withOutput(String), withAction(nothing)'), 'withOutput has to follow withAction'],
  [inCommand('withAction(nothing), withOutput(String), withAction(nothing)'), 'withOutput has to follow withAction'],
  [inCommand("withFlag(flag.count('json')), withAction(nothing), withOutput(String)"), "'--json' is declared twice"],
  [
    `const output = withOutput((text: string) => text); ${inCommand('withAction(() => 1), output')}`,
    'does not take the result of the action',
  ],
  [inCommand("withFlag(force), withDerived('force', () => 1)"), "'force' is declared twice"],
  [inCommand("withDerived('force', () => 1), withFlag(force)"), "'force' is declared twice"],
  [inCommand("withDerived('a', async () => 1)"), 'use withProvide for a promise'],
  [inCommand("withDerived('a', () => left(1))"), 'it has to be a string'],
  [inCommand("withArg(arg.string('a')), withDerived('b', () => 1), withCommand(leaf)"), '<a> has no value'],
  [inCommand("withShort('y')"), 'a command is given an option that is for flags and positionals'],
  [inCommand("(self: import('clip-ts').Command) => self"), 'an option loses the types declared before it'],
  [inCommand('nothing'), 'an option did not return a command'],
  [inCommand(summaries(25)), 'more than 24 options'],
  [inCommand("withFlag(pipe(flag.count('n'), asRepeated))"), 'a count cannot also be repeated'],
  [
    inCommand("withFlag(flag.count('n', asRepeated)), withAction((input) => input.n.length)"),
    'a count cannot also be repeated',
  ],
  [`flag.string('a', ${summaries(13)})`, 'more than 12 options'],
  ["flag.string('--force')", "'--force' is not a valid name"],
  ["flag.new('a=b', value.url, asRequired)", "'a=b' is not a valid name"],
  ["arg.string('')", "'' is not a valid name"],
  ["flag.string('a', withAlias('b c'))", "'b c' is not a valid name"],
  ["flag.string('a', withShort('-'))", "'-' is not a valid name"],
  ["flag.string('all', withShort('-a'))", "withShort takes one letter without a dash, not '-a'"],
  ["flag.string('a', withShort('a'))", "'-a' is declared twice"],
  ["flag.string('all', withShort('a'), withAlias('a'))", "'-a' is declared twice"],
  ["flag.string('all', withAlias('any', 'any'))", "'--any' is declared twice"],
  ["flag.string('a', withDefault(''), asRepeated)", 'put asRepeated or withSeparator before withDefault'],
  ["flag.string('a', asRepeated, withDefault([]), asRequired)", 'a required list cannot have an empty default'],
  ["flag.integer('a', withDefault('1'))", "'string' is not assignable to parameter of type 'number'"],
  ["const one = withDefault(1); flag.string('a', one)", 'the default does not have the type of the value'],
  ["const one = withImplicit(1); flag.string('a', one)", 'the implicit value does not have the type of the value'],
  ["flag.boolean('a', withImplicit(true))", 'only a flag that takes a word can have an implicit value'],
  ["flag.string('a', asNegatable)", 'only a boolean flag can be negatable'],
  ["arg.string('a', withShort('b'))", 'a positional has no short spelling'],
  ["arg.string('a', withAlias('b'))", 'a positional has no alias'],
  ["flag.string('a', withFlag(force))", 'is given an option that is for commands'],
  ['main(needy)', "a Reader needs 'db': pass it in { deps }"],
  ["main(needy, { name: 'x' })", "a Reader needs 'db': pass it in { deps }"],
  ['run(needy, [], host)', "a Reader needs 'db': pass it in { deps }"],
  ['execute(needy, parse(needy, []), host)', "a Reader needs 'db': pass it in { deps }"],
  ['capture(needy, [])', "a Reader needs 'db': pass it in { deps }"],
]

// For these, the words are in the lines that explain the error.
const uses: Array<[code: string, words: string]> = [
  [inCommand('force'), 'put a flag in withFlag(…)'],
  [inCommand("withSummary(''), force, withAction(nothing)"), 'put a flag in withFlag(…)'],
  [inCommand("withFlag(force), arg.string('a')"), 'a positional in withArg(…)'],
  [inCommand('leaf, group'), 'a subcommand in withCommand(…)'],
  ["flag.string('all', 'Everything')", 'put a text in withSummary(…)'],
  ["arg.new('a', value.url, source.env('A'))", 'a source in withSources(…)'],
  [
    `const shared = [force, flag.count('v')]; ${inCommand('withFlag(...shared), withAction(({ v }) => Math.abs(v))')}`,
    'add `as const`',
  ],
  ['parse(pipe(leaf, withFlag(force)), [])', "'--force' is declared twice"],
  ["main(command.new('x', withDefaultCommand('y')))", "the default command 'y' is not a subcommand"],
  ["withCommand(pipe(group, withArgs(), withDefaultCommand('leaf')))", 'positionals or a default command'],
  ["(async () => { await progress('x', nothing) })()", 'write await progress(label, use, { context })'],
  ['main(needy, { deps: {} })', "Property 'db' is missing"],
  ['main(needy, { deps: { db: 1 } })', "Type 'number' is not assignable to type 'string'"],
  ['main(leaf, { deps: { signal: 1 } })', "the dependency 'signal' is named like a field of Context"],
  ['main(pipe(needy, withProvide(() => ({ db: 1 }))))', "withProvide gives 'db' a type that its Readers cannot use"],
]

const cases = [...definitions, ...uses]
const folder = project({ 'cases.ts': [prelude, ...cases.map(([code]) => `{ ${code} }`)].join('\n') })
const firstLine = prelude.split('\n').length + 1

for (const compiler of compilers) {
  const errors = (await compile(compiler, folder)).split(/\n(?=\S)/)
  const errorsAt = (index: number): Array<string> =>
    errors.filter((error) => error.includes(`cases.ts(${firstLine + index},`))

  for (const [index, [code, words]] of cases.entries())
    test(`on ${compiler}, ${code.slice(0, 120)} says: ${words}`, () => {
      const [error = 'no error', ...others] = errorsAt(index)
      assert.ok((index < definitions.length ? error.split('\n')[0] : error)?.includes(words), error)
      assert.equal(others, [])
    })

  test(`on ${compiler}, a missing dependency is one short sentence`, () => {
    const lengths = errors
      .filter((error) => error.includes('a Reader needs'))
      .map((error) => error.replace(/^.*?error TS|typeof import\(.*?\)/g, '').trim().length)
    assert.ok(lengths.length > 0 && lengths.every((length) => length < 200), `${lengths}`)
  })

  test(`on ${compiler}, nothing else is refused`, () => assert.is(errors.length, cases.length))
}

test.run()
