import assert from 'node:assert/strict'
import { stripVTControlCharacters as bare } from 'node:util'
import {
  arg,
  asSecret,
  type Command,
  command,
  type Flag,
  flag,
  type HelpPage,
  lint,
  renderErrors,
  renderHelp,
  source,
  type Theme,
  value,
  withAction,
  withArg,
  withCommand,
  withDefault,
  withDefaultText,
  withDeprecation,
  withExclusive,
  withFlag,
  withFooter,
  withHelpLayout,
  withPlaceholder,
  withRequires,
  withShort,
  withSources,
  withSummary,
  withUsage,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import stringWidth from 'fast-string-width'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { errorsOf } from '../support/results.js'
import { get } from './kubectl.js'
import { ship, wide } from './ship.js'

const roles = ['heading', 'flag', 'placeholder', 'note', 'error', 'culprit', 'hint'] as const
const tags = Object.fromEntries(roles.map((role) => [role, (text: string) => `{${role} ${text}}`])) as unknown as Theme

const ruled = command.new(
  'app',
  withFlag(flag.boolean('a'), flag.boolean('b'), flag.boolean('c'), flag.boolean('old', withDeprecation('use -a'))),
  withExclusive('a', 'b'),
  withRequires('a', 'c'),
  withUsage('[-a | -b] FILE\napp -c <one more file>'),
  withAction(() => left('it broke')),
)
const mistakes: Array<[Command, Array<string>]> = [
  [ship, ['uplaod']],
  [ship, ['upload']],
  [ship, ['upload', 'a', 'b', '--token=T', '-r', 'eu-wets', '--timeout', '30', '--tgs', 'x', '-t', '-v']],
  [ship, ['status', '--profile', 'work', '  two  words ', '', '漢字 (と) 仮名']],
  [wide, ['--区城', '已经存在的文件会被跳过，所以中断的上传可以重新开始']],
  [ruled, ['-ab']],
]

test('with colours removed, a screen equals the plain one, at any width and in any theme', () => {
  const linked = (text: string): string => `\x1b]8;;https://example.com\x07\x1b[4;38;5;208m${text}\x1b[0m\x1b]8;;\x07`
  const loud = Object.fromEntries(roles.map((role) => [role, linked]))
  const screens = [
    ...mistakes.map(([app, argv]) => renderErrors.bind(null, app, errorsOf(app, argv))),
    ...[ship, wide, get, ruled].map((app) => renderHelp.bind(null, app, '')),
    renderHelp.bind(null, ship, 'upload'),
    renderHelp.bind(null, ship, 'sync'),
  ]
  for (const render of screens)
    for (const columns of [undefined, ...Array.from({ length: 100 }, (_, at) => at + 1)])
      for (const theme of [undefined, loud]) {
        const coloured = render({ columns, theme, color: true })
        assert.notEqual(bare(coloured), coloured)
        assert.equal(bare(coloured), bare(render({ columns })))
      }
})

test('errors fit the width and lose nothing', () => {
  for (const [app, argv] of mistakes)
    for (let columns = 30; columns <= 100; columns++) {
      const errors = errorsOf(app, argv)
      const screen = renderErrors(app, errors, { columns })
      assert.equal(screen.replace(/\s/g, ''), renderErrors(app, errors).replace(/\s/g, ''))
      for (const line of screen.split('\n')) assert.ok(stringWidth(line) <= columns, `${columns}: ${line}`)
    }
})

test('the narrow error screen is as recorded', () =>
  assertGolden(
    new URL('fixtures/errors-narrow.txt', import.meta.url),
    mistakes.map(([app, argv]) => renderErrors(app, errorsOf(app, argv), { columns: 40 })).join('\n'),
  ))

test('errors wrap only where a width is known', async () => {
  const word = 'many words '.repeat(10)
  const line = `Error: unexpected argument "${word}"\n`
  for (const columns of [undefined, 0, -1, Number.NaN])
    assert.ok(renderErrors(ship, errorsOf(ship, ['status', word]), { columns }).startsWith(line))
  assert.ok((await capture(ship, ['status', word])).stderr.startsWith(line))
  assert.match((await capture(ship, ['status', word], { columns: 40 })).stderr, /^.{20,40}\n {7}\w/)
  assert.equal(
    (await capture(ruled, ['--old'], { columns: 30 })).stderr,
    'Warning: --old is deprecated:\n         use -a\nError: it broke\n',
  )
})

test('each part of an error has its role', () =>
  assert.equal(
    renderErrors(ship, errorsOf(ship, 'upload a b -r eu-wets --tgs x'), { color: true, theme: tags }),
    `{error Error:} {flag --region} must be one of: eu-west, us-east, ap-south (got "{culprit eu-wets}")
  Did you mean {hint eu-west}?
{error Error:} unknown flag {culprit --tgs}
  Did you mean {hint --tag}?
{error Error:} missing {culprit --token}
  Pass {hint --token}, set {hint $SHIP_TOKEN} or set {hint $TOKEN}

{heading Usage:} {flag ship} {flag upload} {placeholder [options]} {placeholder <files>...} {placeholder <bucket>}
Run '{flag ship upload --help}' for more.
`,
  ))

const underline = (text: string): string => `\x1b[4m${text}\x1b[24m`

test('a theme replaces only the roles that it names', () => {
  const painted = (role: keyof Theme): Array<string> =>
    // biome-ignore lint/suspicious/noControlCharactersInRegex: it finds what is underlined
    renderHelp(ship, '', { color: true, columns: 100, theme: { [role]: underline } }).match(/(?<=\x1b\[4m)[^\x1b]+/g) ??
    []
  assert.deepEqual(painted('heading'), ['Usage:', 'Commands:', 'Account:', 'Options:', 'Global options:'])
  assert.deepEqual(painted('placeholder'), ['[options]', '[<command>]', '<profile>', '[=<when>]'])
  assert.deepEqual(painted('note').slice(0, 2), ['(default)', '(deprecated: use upload)'])
  assert.equal(renderHelp(ship, '', { color: true, theme: { note: undefined } }), renderHelp(ship, '', { color: true }))
})

test("the runner's theme reaches help, errors, warnings and failures, but only with colour", async () => {
  const options = { theme: tags, isTTY: true }
  assert.match((await capture(ruled, ['-h'], options)).stdout, /\{heading Options:\}/)
  assert.match((await capture(ruled, ['-x'], options)).stderr, /^\{error Error:\} unknown flag \{culprit -x\}/)
  assert.equal(
    (await capture(ruled, ['--old'], options)).stderr,
    '{culprit Warning:} {culprit --old} is deprecated: use -a\n{error Error:} it broke\n',
  )
  for (const argv of [['-h'], ['-x'], ['--old']])
    assert.deepEqual(await capture(ruled, argv, { theme: tags }), await capture(ruled, argv))
})

test('paragraphs stand under their flags where the column would be cramped, and beside them where it is not', () => {
  assertGolden(new URL('fixtures/help-cramped.txt', import.meta.url), renderHelp(get))
  assert.match(renderHelp(get, '', { columns: 100 }), /--all-namespaces +List the objects/)
})

test('a footer ends the help of its own command only', () => {
  const app = withFooter('\nRead more in the manual, which is long.\n\n  man ship\n')(ship) as Command
  assert.equal(
    renderHelp(app, '', { columns: 30 }),
    `${renderHelp(ship, '', { columns: 30 })}\nRead more in the manual, which\nis long.\n\n  man ship\n`,
  )
  assert.equal(renderHelp(app, 'upload'), renderHelp(ship, 'upload'))
  assert.equal(renderHelp(withFooter('')(ship) as Command), renderHelp(ship))
})

const leaf = command.new(
  'leaf',
  withSummary('A leaf'),
  withFlag(flag.new('env', value.oneOf('dev', 'qa'), withShort('e'), withDefault('dev'), withSources(source.env('E')))),
  withFooter('Bye'),
)

test('a layout serves its command and those below, and the nearest wins', async () => {
  const app = command.new(
    'app',
    withHelpLayout((page) => `outer ${page.name}`),
    withCommand(
      leaf,
      command.new(
        'own',
        withHelpLayout((_, { standard }) => `LOGO\n${standard()}`),
      ),
    ),
  )
  assert.equal(renderHelp(app), 'outer app\n')
  assert.equal((await capture(app, ['help', 'leaf'])).stdout, 'outer app leaf\n')
  assert.equal(
    renderHelp(app, 'own'),
    `LOGO\n${renderHelp(command.new('app', withCommand(command.new('own'))), 'own')}`,
  )
})

test('a layout is told the width and the paints, and may lay out a changed page as usual', async () => {
  const app = withHelpLayout(
    (page, { columns, color, theme, standard }) =>
      `${columns} ${color} ${theme.hint('x')}\n${standard({ ...page, usage: [], sections: [] })}`,
  )(leaf)
  assert.equal(renderHelp(app), '80 false x\nleaf - A leaf\n\nBye\n')
  assert.match((await capture(app, ['-h'], { isTTY: true, columns: 50, theme: tags })).stdout, /^50 true \{hint x\}\n/)
})

test('a page is plain data', () => {
  const app = command.new(
    'app',
    withCommand(leaf),
    withHelpLayout((page) => JSON.stringify(page)),
  )
  const entry = { summary: '', description: '', choices: [], notes: [] }
  assert.deepEqual(JSON.parse(renderHelp(app, 'leaf', { color: true })), {
    command: 'leaf',
    name: 'app leaf',
    summary: 'A leaf',
    description: '',
    usage: ['app leaf [options]'],
    aliases: [],
    sections: [
      {
        title: 'Options',
        kind: 'flags',
        entries: [
          { ...entry, label: '-e, --env <env>', choices: [['dev', 'qa']], notes: ['(default: dev)', '[$E]'] },
          { ...entry, label: '-h, --help', summary: 'Print help and exit' },
        ],
      },
    ],
    rules: [],
    examples: [],
    more: '',
    footer: 'Bye',
  } satisfies Omit<HelpPage, 'deprecation'>)
})

test('a layout that gives no text is a failure', async () =>
  assert.deepEqual(await capture(withHelpLayout((() => {}) as never)(leaf), ['-h']), {
    code: 1,
    stdout: '',
    stderr: 'Error: the function of withHelpLayout must return a string\n',
  }))

test('renderHelp and lint report a layout that throws, and do not throw themselves', () => {
  const app = withHelpLayout(() => assert.fail('no logo'))(leaf)
  assert.equal(renderHelp(app), "Error: invalid definition of 'leaf': no logo\n")
  assert.deepEqual(lint(app), [{ _tag: 'InvalidDefinition', command: '', message: 'no logo' }])
})

test('the options of screens are checked where there are no types', () => {
  const faultsOf = (...options: Array<unknown>): string =>
    lint(command.new('app', ...(options as []))).map(({ message }) => message)[0] ?? ''
  assert.match(faultsOf(withFooter(1 as never)), /withFooter takes a string/)
  assert.match(faultsOf(withHelpLayout('x' as never)), /withHelpLayout takes a function/)
  assert.match(faultsOf(withDefaultText('x')), /withDefaultText is for flags and positionals/)
  assert.match(faultsOf(withFlag(flag.string('x', withFooter('x') as never) as never)), /withFooter is for commands/)
})

const rowOf = (declared: Flag): string | undefined =>
  renderHelp(command.new('app', withFlag(declared)), '', { columns: 100 })
    .split('Options:\n')[1]
    ?.split('\n')[0]
    ?.trim()
    .replace(/ {2,}/g, ' | ')

const rows: Array<[Flag, string]> = [
  [flag.integer('jobs', withDefault(8), withDefaultText('all cores')), '--jobs <integer> | (default: all cores)'],
  [flag.string('dir', withDefaultText('the name')), '--dir <dir> | (default: the name)'],
  [flag.string('key', asSecret, withDefault('k'), withDefaultText('built in')), '--key <key> | (default: built in)'],
  [flag.string('tag', withDefault('latest'), withDefaultText('')), '--tag <tag>'],
  [flag.new('port', value.port, withDefault(80)), '--port <port> | (0 to 65535) (default: 80)'],
  [flag.new('jobs', value.between(value.integer, 1, Infinity)), '--jobs <integer> | (at least 1)'],
  [flag.new('gain', value.between(value.number, -Infinity, 0)), '--gain <number> | (at most 0)'],
  [flag.new('wait', value.between(value.duration, 1000, 90_000)), '--wait <duration> | (1s to 1m30s)'],
  [flag.string('db.primary.host'), '--db.primary.host <host>'],
  [flag.string('db.name', withPlaceholder('a.b')), '--db.name <a.b>'],
]
for (const [declared, row] of rows) test(`a flag is listed as ${row}`, () => assert.equal(rowOf(declared), row))

test('a positional may have a default text', () =>
  assert.match(
    renderHelp(command.new('app', withArg(arg.string('dir', withDefault('.'), withDefaultText('here'))))),
    /<dir> +\(default: here\)\n/,
  ))

test('each line of a usage starts under the first', () =>
  assert.match(renderErrors(ruled, errorsOf(ruled, '-x')), /\nUsage: app \[-a \| -b\] FILE\n {7}app -c /))

test.run()
