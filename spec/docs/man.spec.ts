import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  command,
  flag,
  value,
  withCommand,
  withDefault,
  withDefaultText,
  withDeprecation,
  withDescription,
  withExample,
  withFlag,
  withSection,
  withSummary,
  withUsage,
} from 'clip-ts'
import { type ManOptions, toMan } from 'clip-ts/docs'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { needing, temporaryFolder } from '../support/machine.js'
import { app } from './app.js'
import { assertTextStaysText } from './awkward.js'

const withMandoc = needing('mandoc', !spawnSync('mandoc', ['-Tlint'], { input: '' }).error)

const mandoc = (input: string, ...options: Array<string>): string => {
  const { error, stdout, stderr } = spawnSync('mandoc', options, { input, encoding: 'utf8' })
  assert.ifError(error)
  return stdout + stderr
}

/** A page as a terminal shows it, without the overstrikes for bold and italic. It must lint clean. */
const rendered = (page: string): string => {
  assert.match(page.replace(/^\.SH "NAME"\n[^\n]*/m, ''), /^[\t\n -~]*$/)
  assert.equal(mandoc(page, '-Tlint'), '')
  return mandoc(page, '-Tutf8').replace(/.[\b]/gu, '')
}

test('writes the golden page', () => assertGolden(new URL('fixtures/dep.1', import.meta.url), toMan(app)))

withMandoc('the page passes lint with no options, and has the sections of a manual', () => {
  assert.deepEqual(rendered(toMan(app)).match(/^[A-Z ]+$(?<=\S)/gm), [
    'NAME',
    'SYNOPSIS',
    'DESCRIPTION',
    'OPTIONS',
    'GLOBAL OPTIONS',
    'COMMANDS',
    'COMMAND REFERENCE',
    'ENVIRONMENT',
    'EXAMPLES',
  ])
})

const titles: ReadonlyArray<[ManOptions, RegExp]> = [
  [{ date: '2025-01-31' }, /^dep 2\.1\.0 +2025-01-31 +DEP\(1\)$/m],
  [{ date: 'January 31, 2025' }, / January 31, 2025 /],
  [{ date: new Date('2025-01-31T23:30:00-05:00') }, / 2025-02-01 /],
  [{ section: 8 }, /^DEP\(8\) +System Manager's Manual/],
  [{ name: 'my-dep' }, /^MY-DEP\(1\).*\n {7}my-dep - Ship.*\n {3}my-dep deploy\n/s],
]
for (const [options, pattern] of titles)
  withMandoc(`takes ${JSON.stringify(options)}`, () => assert.match(rendered(toMan(app, options)), pattern))

test('options cannot add a request, and a date that is none says so', () => {
  const text = '1"\n.SH X'
  assert.doesNotMatch(toMan(app, { name: text, section: text, date: text }), /^\.SH X/m)
  assert.match(toMan(app, { date: new Date(Number.NaN) }), /^\.TH "DEP" "1" "Invalid Date"/)
})

withMandoc('a bare command, and texts that are blank, still make a clean page', () => {
  assert.match(rendered(toMan(command.new('bare'))), /NAME\n +bare\n\nSYNOPSIS\n +bare \[options\]\n/)
  for (const blank of ['', ' ', '\n\n', ' \t\r\n']) {
    const options = [withSummary(blank), withDescription(blank), withSection(blank), withDeprecation(blank)]
    const sub = command.new(
      'sub',
      ...options,
      withUsage(blank),
      withExample([blank], blank),
      withFlag(flag.boolean('x', ...options)),
    )
    assert.match(rendered(toMan(command.new('app', ...options, withCommand(sub)))), /-x +Deprecated\./)
  }
})

withMandoc('keeps paragraphs, line ends and indented lines', () => {
  const description = "\n.one\r\n'two\r\n\r\n\r\nthree:\n  .a   b\n\n    \\c\nfour\n"
  const page = rendered(toMan(command.new('app', withDescription(description)))).replace(/^ {7}/gm, '')
  assert.ok(page.includes("DESCRIPTION\n.one\n'two\n\nthree:\n\n  .a   b\n\n    \\c\n\nfour\n\nOPTIONS"), page)
})

withMandoc("authors' text reads as it was written, and lint stays silent", () => {
  assertTextStaysText((one) => rendered(toMan(one, { date: '2025-01-31' })), 300)
})

const withManDb = needing('lexgrog of man-db', !spawnSync('lexgrog', ['--version']).error)

// But for the comma, after which lexgrog itself puts a space.
const punctuation = '!"#$%&\'()*+-./:;<=>?@[\\]^_`{|}~'
for (const [name, summary] of [
  ['app', 'Café'],
  ['café', '日本語 — “quoted” 🙂'],
  ['my-app', `Reads C:\\files, \\fB and ${punctuation} ${'and more '.repeat(9)}too`],
] as const)
  withManDb(`the index of apropos reads "${name} - ${summary}"`, () => {
    const cwd = temporaryFolder()
    writeFileSync(join(cwd, 'page.1'), toMan(command.new(name, withSummary(summary))))
    const env = { ...process.env, LC_ALL: 'C.UTF-8' }
    assert.equal(`${spawnSync('lexgrog', ['page.1'], { cwd, env }).stdout}`, `page.1: "${name} - ${summary}"\n`)
  })

withMandoc('an empty section is a block with no title, before those that have one', () => {
  const flags = [flag.boolean('a', withSection('Net')), flag.boolean('b', withSection('')), flag.boolean('c')]
  assert.match(
    rendered(toMan(command.new('app', withFlag(...flags)))),
    /OPTIONS\n +-c\n\n +-h, --help\n +Print.*\n\n\n +-b\n\n +Net\n +-a\n/,
  )
})

withMandoc('a word that ends in a dot or comma is told from the marks of its sentence', () => {
  const flags = withFlag(
    flag.new('root', value.oneOf('..', ',', 'src', '.'), withDefault('.')),
    flag.string('out', withDefaultText('dist, build, etc.')),
  )
  const page = mandoc(toMan(command.new('app', flags)), '-Tascii').replace(/.[\b]/g, '')
  assert.ok(page.includes('One of: "..", ",", src, ".". Default: ".".\n'), page)
  assert.ok(page.includes('Default: dist, build, etc.\n'), page)
})

test.run()
