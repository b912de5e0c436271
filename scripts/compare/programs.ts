// Programs that mix nearly every option, some of them wrongly, with command lines and Worlds for them.
import type { World } from 'clip-ts'
import * as t from 'io-ts'
import type { Dice } from './dice.js'

/** The exports of all entry points of one build. */
// biome-ignore lint/suspicious/noExplicitAny: the programs are made at run time, and some are meant to be wrong
export type Library = Record<string, any>

/** A program, with its commands as far as a line has to know them. */
export interface Generated {
  readonly command: unknown
  readonly name: string
  /** Each flag's name, with the words that suit it. */
  readonly flags: ReadonlyArray<readonly [string, ReadonlyArray<string>]>
  readonly positionals: number
  readonly below: ReadonlyArray<Generated>
}

const flagNames = [
  ['alpha', 'also', 'bravo', 'dry-run'],
  ['env', 'force', 'format', 'jobs'],
  ['keep', 'name', 'out', 'port'],
]
const commandNames = [[], ['files', 'fetch', 'other'], ['copy', 'list']]

const flagOf = (cli: Library, dice: Dice, name: string): { flag: unknown; words: Array<string> } => {
  const { flag, value, source } = cli
  const pair = value.tuple(value.string, value.integer)
  const [words, make, ...own] = dice.pick<[Array<string>, (...all: Array<unknown>) => unknown, ...Array<unknown>]>([
    [[], flag.boolean],
    [[], flag.boolean, cli.asNegatable, cli.withDefault(true)],
    [[], flag.count],
    [[], flag.string, cli.withImplicit('auto')],
    [['a'], flag.string],
    [['a'], flag.string, cli.asRequired],
    [['a'], flag.string, cli.withImplicit('auto'), cli.asGreedy],
    [['a,b'], flag.string, cli.withSeparator(',')],
    [['a', 'b'], flag.string, cli.asRepeated, cli.asGreedy],
    [['-x'], flag.string, cli.asRepeated, cli.asVerbatim],
    [['7'], flag.integer, cli.withDefault(3)],
    [['7'], flag.integer, cli.asNumberShorthand],
    [['b'], flag.new, value.oneOf('a', 'b')],
    [['1..5'], flag.new, value.range(value.integer)],
    [['k=1'], flag.new, value.pair(value.integer), cli.asRepeated],
    [['words'], flag.new, value.file],
    [['~/a'], flag.new, value.path, cli.withDefault('~/b')],
    [['a', '1'], flag.new, pair],
    [['a', '1'], flag.new, pair, cli.asRepeated, cli.asGreedy],
  ])
  const sources = [
    source.env(name.toUpperCase()),
    source.config(cli.yaml('app.yaml')),
    source.file('one'),
    cli.prompt(),
  ]
  const options = [
    ...dice.maybe(name[1] === 'l' || name[1] === 'o' ? 6 : 2, () => cli.withShort(name[0])),
    ...dice.maybe(4, () => cli.withSources(...dice.several(2, () => dice.pick(sources)))),
    ...dice.maybe(3, () =>
      dice.pick([
        cli.asSecret,
        cli.asHidden,
        cli.asAdvanced,
        cli.withDeprecation('gone'),
        cli.withFormerName(`was-${name}`),
        cli.withSpelling(`+${name}`),
        cli.withSpelling(`--${name}.`),
      ]),
    ),
  ]
  return { flag: make(name, ...own, ...options), words }
}

const positionalsOf = ({ arg, ...cli }: Library, dice: Dice, name: string, isGroup: boolean): Array<unknown> => {
  const [one, two] = [`${name}1`, `${name}2`]
  if (isGroup && dice.below(4) > 0) return dice.maybe(5, () => arg.string(one, cli.asLeading))
  return dice.pick([
    [],
    [arg.string(one)],
    [arg.integer(one, cli.asOptional)],
    [arg.string(one, cli.asRepeated), arg.string(two, cli.asSecret)],
    [arg.string(one, cli.asOptional), arg.string(two, cli.asRepeated, cli.asAfterDashes)],
    [arg.rest(one)],
  ])
}

const featuresOf = (cli: Library, dice: Dice, name: string, flags: ReadonlyArray<string>): Array<unknown> => [
  ...dice.maybe(4, () =>
    dice.pick([
      cli.withSingleDash,
      cli.withAbbreviations,
      cli.withUnknownFlags,
      cli.withFlagsFirst,
      cli.withKeyValueSyntax,
      cli.withDashlessFlags,
    ]),
  ),
  ...(flags.length > 1
    ? dice.maybe(3, () => dice.pick([cli.withExclusive, cli.withAtLeastOne, cli.withRequires])(...flags))
    : []),
  ...dice.maybe(3, () =>
    dice.pick([
      cli.withVariants(`${name}Way`, { some: [cli.flag.boolean(`${name}-some`)], none: [] }),
      cli.withStruct(t.partial({ [`${name}Db`]: t.type({ host: t.string }) })),
      cli.withCheck((input: object) =>
        JSON.stringify(input).includes('"b"') ? { _tag: 'Left', left: 'no b' } : { _tag: 'Right' },
      ),
      cli.withDerived(`${name}Keys`, (input: object) => Object.keys(input).length),
      cli.withActionFlag(cli.flag.boolean(`${name}-show`), () => cli.print('shown')),
      cli.withConfirmation('Sure?'),
      cli.withPrompts,
      cli.withDeprecation('old'),
      cli.withoutHelp,
      cli.withHelpLayout((page: { name: string }) => `help for ${page.name}`),
      cli.withBefore(() => cli.print(`before ${name}`)),
    ]),
  ),
]

const rootFeaturesOf = (cli: Library, dice: Dice): Array<unknown> =>
  [
    cli.withResponseFiles,
    cli.withVersion('1.0'),
    cli.withColorFlag,
    cli.withCompletion,
    cli.withConfig('app'),
    cli.withEnvFile('.env'),
    cli.withExplain,
  ].filter(() => dice.below(4) === 0)

const actionOf = (cli: Library, dice: Dice): Array<unknown> =>
  dice.pick([
    [cli.withAction((input: object) => cli.print(JSON.stringify(input)))],
    [cli.withAction((input: object) => input), cli.withOutput(JSON.stringify)],
    [cli.withAction(() => ({ _tag: 'Left', left: 'lost' })), cli.withRecover(() => cli.print('recovered'))],
  ])

/** A command with all below it. `plugin` is the build that makes the subcommands. */
export const programOf = (cli: Library, plugin: Library, dice: Dice, name = 'app', depth = 0): Generated => {
  const names = (flagNames[depth] ?? []).filter(() => dice.below(2) === 0)
  const flags = names.map((one) => ({ name: one, ...flagOf(cli, dice, one) }))
  const below = (dice.below(3) > depth ? (commandNames[depth + 1] ?? []) : []).map((child) =>
    programOf(plugin, plugin, dice, child, depth + 1),
  )
  const children = below.map(({ name, command }) =>
    dice.below(5) === 0 ? cli.command.lazy(name, async () => command) : command,
  )
  const positionals = positionalsOf(cli, dice, name, below.length > 0)
  const byDefault = below[0] && positionals.length === 0 && dice.below(3) === 0 && below[0].name
  const command = cli.command.new(
    name,
    ...flags.map(({ flag }) => dice.pick([cli.withFlag, cli.withGlobalFlag])(flag)),
    cli.withArg(...positionals),
    cli.withCommand(...children),
    ...featuresOf(cli, dice, name, names),
    ...(depth === 0 ? rootFeaturesOf(cli, dice) : []),
    ...(byDefault ? [cli.withDefaultCommand(byDefault)] : below.length === 0 ? actionOf(cli, dice) : []),
  )
  return { command, name, flags: flags.map(({ name, words }) => [name, words]), positionals: positionals.length, below }
}

const oddWords = [
  ...'a b 1 -5 - -- -z --zzz=1 ? help -h --help --advanced --version version completion bash --yes --json'.split(' '),
  ...'--explain --color --no-color --color=never --config=app.yaml @words @nope @ --app-show --app-some'.split(' '),
  ...['', '- two words', '-he is', '--files-db-host=h', 'https://u:p@h/'],
]

const useOf = (dice: Dice, [name, words]: Generated['flags'][number]): Array<string> => {
  const [first, ...others] = words
  if (dice.below(4) > 0) return [`--${name}`, ...words]
  const letter = name.charAt(0)
  const spelling = dice.pick([
    ...[`-${letter}`, `-${letter}`, `-${letter}b`, `-z${letter}`, letter, name, `-${name}`, `+${name}`, `—${name}`],
    ...[`--no-${name}`, `--was-${name}`, `--${name.slice(0, 2)}`, `--${name}x`, `--${name}.`, `-${name} x`],
  ])
  return first === undefined
    ? [spelling]
    : dice.pick([[spelling], [spelling, ...words], [`${spelling}=${first}`, ...others]])
}

const goodPieces = (dice: Dice, { flags, positionals, below }: Generated): Array<Array<string>> => {
  const child = below.length > 0 && dice.below(6) > 0 ? dice.pick(below) : undefined
  return [
    ...flags.filter(() => dice.below(2) === 0).map((flag) => useOf(dice, flag)),
    ...Array.from({ length: positionals }, () => ['1']),
    ...(child ? [[child.name], ...goodPieces(dice, child)] : []),
  ]
}

/** A line that is nearly good, with up to two odd words or misplaced flags in it. */
export const lineOf = (dice: Dice, program: Generated): Array<string> => {
  const pieces = goodPieces(dice, program)
  const odd = (): Array<string> => dice.pick([[dice.pick(oddWords)], ...goodPieces(dice, program).slice(-1)])
  for (const piece of dice.several(2, odd)) pieces.splice(dice.below(pieces.length + 1), dice.below(2), piece)
  return pieces.flat()
}

/** Variables, files and replies that some of the flags read. */
export const worldOf = (dice: Dice): World & { answers: Record<string, string> } => {
  const settings = (format: (name: string, word: string) => string): Array<string> =>
    [...new Set(dice.several(3, () => dice.pick([...flagNames.flat(), 'forse'])))].map((name) =>
      format(name, dice.pick(['a', '1', 'true', 'false'])),
    )
  const variables = (): Array<string> =>
    settings((name, word) => `${dice.pick(['', 'APP_'])}${name.toUpperCase()}=${word}`)
  const table = (pairs: Array<string>): Record<string, string> =>
    Object.fromEntries(pairs.map((pair) => pair.split('=')))
  const answers = table([...settings((name, word) => `${name}=${word}`), ...dice.maybe(2, () => 'yes=yes')])
  return {
    cwd: '/work',
    home: '/home',
    env: table(variables()),
    files: {
      words: dice.pick(['--alpha a', 'files "b c"', '"open']),
      '.env': variables().join('\n'),
      [dice.pick(['app.yaml', 'app.config.yaml'])]: settings((name, word) => `${name}: ${word}`).join('\n'),
      ...Object.fromEntries(dice.maybe(2, () => ['one', '1\n'])),
    },
    custom: dice.below(4) === 0 ? { prompt: answers } : undefined,
    answers,
  }
}
