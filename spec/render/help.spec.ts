import assert from 'node:assert/strict'
import { stripVTControlCharacters } from 'node:util'
import {
  arg,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  type Command,
  command,
  type Flag,
  flag,
  type HelpOptions,
  renderHelp,
  source,
  value,
  withAction,
  withAlias,
  withArg,
  withArgs,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withImplicit,
  withInherited,
  withoutHelp,
  withPlaceholder,
  withSeparator,
  withShort,
  withSources,
  withUsage,
  withVersion,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import stringWidth from 'fast-string-width'
import { right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { dep } from '../support/dep.js'
import { assertGolden } from '../support/golden.js'
import { ship, wide } from './ship.js'

const screens: Record<string, [Command, string, HelpOptions?]> = {
  plain: [dep, 'deploy'],
  color: [dep, 'deploy', { color: true }],
  group: [ship, ''],
  'group-advanced': [ship, '', { advanced: true }],
  sections: [ship, 'upload'],
  advanced: [ship, 'upload', { advanced: true, columns: 100 }],
  narrow: [ship, 'upload', { columns: 40 }],
  deprecated: [ship, 'sync'],
  wide: [wide, '', { columns: 60 }],
}
for (const [name, [app, path, options]] of Object.entries(screens))
  test(`the ${name} screen is as recorded`, () =>
    assertGolden(new URL(`fixtures/help-${name}.txt`, import.meta.url), renderHelp(app, path, options)))

test('colour changes no layout', () => {
  for (const [app, path, options] of Object.values(screens))
    for (const columns of [30, 80])
      assert.equal(
        stripVTControlCharacters(renderHelp(app, path, { ...options, columns, color: true })),
        stripVTControlCharacters(renderHelp(app, path, { ...options, columns, color: false })),
      )
})

test('at any width, text fits in cells and loses nothing', () => {
  const letters = (screen: string): string => stripVTControlCharacters(screen).replace(/\s/g, '')
  for (const [app, path] of [
    [ship, ''],
    [ship, 'upload'],
    [wide, ''],
  ] as const)
    for (let columns = 1; columns <= 100; columns++) {
      const screen = renderHelp(app, path, { columns })
      assert.equal(letters(screen), letters(renderHelp(app, path)))
      assert.doesNotMatch(screen, / \n|\n\n\n|[^\n]$/)
      // Single words, examples and a description's indented lines are never broken.
      const breakable = screen
        .split('\n')
        .filter((line) => /\S \S/.test(line) && !/^ {2}(\*|ship upload --)/.test(line))
      if (columns >= 30) for (const line of breakable) assert.ok(stringWidth(line) <= columns, `${columns}: ${line}`)
    }
})

test('the width is 80 when unknown, and at most 100', () => {
  const at = (columns: number | undefined): string => renderHelp(ship, 'upload', { columns })
  for (const unknown of [undefined, 0, -1, Number.NaN]) assert.equal(at(unknown), at(80))
  for (const huge of [101, 500, Number.POSITIVE_INFINITY]) assert.equal(at(huge), at(100))
  assert.notEqual(at(80), at(100))
})

test('Chinese and Japanese lines never start with a stop or end with an opening bracket', () => {
  for (let columns = 20; columns <= 80; columns++)
    assert.doesNotMatch(renderHelp(wide, '', { columns }), /^ *[，。、」）ー]|[「（]$/m)
})

const rowOf = (declared: Flag): string | undefined =>
  renderHelp(command.new('app', withoutHelp, withFlag(declared)), '', { columns: 100 })
    .split('Options:\n')[1]
    ?.trim()
    .replace(/ {2,}/g, ' | ')

const rows: Array<[Flag, string]> = [
  [flag.string('name'), '--name <name>'],
  [flag.string('r', withPlaceholder('ref'), asRepeated), '-r <ref> | (repeatable)'],
  [flag.boolean('all', withAlias('every'), withShort('a'), asNegatable), '-a, --[no-]all, --[no-]every'],
  [flag.boolean('x', asNegatable), '-x, --no-x'],
  [flag.boolean('x', withDefault(false)), '-x | (default: false)'],
  [flag.count('x', withDefault(0)), '-x... | (default: 0)'],
  [flag.string('x', withDefault('')), '-x <x> | (default: "")'],
  [flag.string('x', withDefault(' ')), '-x <x> | (default: " ")'],
  [flag.string('x', withDefault('\r\n')), '-x <x> | (default: "\\r\\n")'],
  [flag.string('x', withSeparator('\t')), '-x <x> | (repeatable) (separated by "\\t")'],
  [flag.string('x', withImplicit('')), '-x[=<x>]'],
  [flag.string('x', asRepeated, withDefault([])), '-x <x> | (repeatable)'],
  [flag.string('x', asRequired, withDefault('a')), '-x <x> | (default: a)'],
  [flag.new('x', value.oneOf('a', ''), asRequired), '-x <x> | One of: a, "" (required)'],
  [flag.new('x', value.oneOf('a', 'b'), asSecret, withDefault('a')), '-x <x>'],
  [
    flag.new(
      'x',
      value.custom('point', () => right([0, 0])),
      withDefault([1, 2]),
    ),
    '-x <point>',
  ],
  [
    flag.string('x', withSources(source.env('X'), source.envPrefix(''), source.envPrefix('APP'))),
    '-x <x> | [$X] [$APP_X]',
  ],
]
for (const [declared, row] of rows) test(`a flag is listed as ${row}`, () => assert.equal(rowOf(declared), row))

const child = withCommand(command.new('child'))
const usages: Array<[Command, string]> = [
  [command.new('app'), 'app [options]'],
  [command.new('app', withoutHelp, withFlag(flag.boolean('x', asHidden))), 'app'],
  [command.new('app', withArgs()), 'app [options] [<args>...]'],
  [
    command.new('app', withArg(arg.string('a', withPlaceholder('file')), arg.string('b', asOptional))),
    'app [options] <file> [<b>]',
  ],
  [command.new('app', withArg(arg.string('a', withDefault('.')), arg.rest('b', asHidden))), 'app [options] [<a>]'],
  [command.new('app', child), 'app [options] <command>'],
  [
    command.new(
      'app',
      child,
      withAction(() => {}),
    ),
    'app [options] [<command>]',
  ],
  [command.new('app', withUsage('FILE...')), 'app FILE...'],
  [command.new('app', withUsage('app -a | -b')), 'app -a | -b'],
  [command.new('app', withUsage('apple')), 'app apple'],
]
for (const [app, usage] of usages)
  test(`the usage line is ${usage}`, () => assert.equal(renderHelp(app).split('\n')[3], `  ${usage}`))

test('help lists only the built-in spellings that work', () => {
  const app = command.new(
    'app',
    withVersion('1', asHidden),
    withFlag(flag.string('host', withShort('h'))),
    withCommand(command.new('help')),
  )
  const screen = renderHelp(app)
  assert.match(screen, /\n {2}-h, --host <host>\n {6}--help /)
  assert.doesNotMatch(screen, /version|help for a command/)
})

test('an inherited flag is listed once, as a global one', () => {
  const loud = flag.boolean('loud')
  const app = command.new('app', withGlobalFlag(loud), withCommand(command.new('go', withInherited(loud))))
  assert.match(renderHelp(app, 'go'), /Print help and exit\n\nGlobal options:\n +--loud\n$/)
})

test('hidden things are never listed, although a hidden command has its own help', () => {
  for (const path of ['', 'upload']) assert.doesNotMatch(renderHelp(ship, path, { advanced: true }), /chaos|doctor/)
  assert.match(renderHelp(ship, 'doctor'), /^ship doctor\n/)
})

test('a path may use aliases, and the program another name', () => {
  assert.equal(renderHelp(ship, 'up'), renderHelp(ship, 'upload'))
  assert.equal(renderHelp(ship, 'upload', { name: 'boat' }), renderHelp(ship, 'upload').replaceAll('ship ', 'boat '))
})

test('a path that leads nowhere gives an error screen', () =>
  assert.match(renderHelp(ship, 'upload nope'), /^Error: unknown command "upload nope"\n/))

test('help shows the names of sources, never their values', async () => {
  const { stdout } = await capture(dep, ['deploy', '--env=prod', '--help'], { env: { DEP_ENV: 'qa' } })
  assert.equal(stdout, renderHelp(dep, 'deploy'))
})

test.run()
