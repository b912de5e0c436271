import assert from 'node:assert/strict'
import {
  type Command,
  command,
  flag,
  source,
  withCommand,
  withDescription,
  withFlag,
  withSection,
  withSources,
  withSummary,
} from 'clip-ts'
import { toMarkdown } from 'clip-ts/docs'
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { app } from './app.js'
import { assertTextStaysText } from './awkward.js'

const github = { extensions: [gfm()], htmlExtensions: [gfmHtml()] }

const htmlOf = (one: Command, dialect = {}): string =>
  micromark(toMarkdown(one), { allowDangerousHtml: true, ...dialect })

const entities: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' }

/** What a browser shows of a page, which may hold no other elements than those of its own layout. */
const textOf = (html: string): string => {
  const text = html.replace(/<\/?(h[1-4]|p|ul|li|pre|code|a|br \/|code class="language-text"|a href="#[^"]*")>/g, '')
  assert.doesNotMatch(text, /</)
  return text.replace(/&\w+;/g, (entity) => entities[entity] ?? entity)
}

test('writes the golden page', () => assertGolden(new URL('fixtures/dep.md', import.meta.url), toMarkdown(app)))

test('takes the name of the program', () => {
  const page = toMarkdown(app, { name: 'other' })
  assert.match(page, /^# other\n.*\n### other db status\n.*other deploy web/s)
  assert.doesNotMatch(page, /\bdep\b/)
})

test('leaves out the sections that would be empty', () => {
  assert.deepEqual(toMarkdown(command.new('bare')).match(/^#.*/gm), ['# bare', '## Synopsis', '## Options'])
})

test('keeps paragraphs, line ends and indented lines, also in a list', () => {
  const description = withDescription('\n1. one\r\n---\r\n\r\n\r\n# two\n  ```   b\n\n\tc\nthree\n')
  const html = htmlOf(command.new('app', description, withFlag(flag.boolean('x', description))), github)
  const expected =
    '1. one<br />\n---</p>\n<p># two</p>\n<pre><code class="language-text">  ```   b\n\n\tc\n</code></pre>\n<p>three</p>'
  assert.equal(html.split(expected).length, 3, html)
})

test('links lead to the right heading where several have the same fragment', () => {
  const subcommands = ['db:seed', 'dbseed', 'Été'].map((name) => command.new(name))
  const page = toMarkdown(
    command.new('app', withFlag(flag.boolean('x', withSection('App été'))), withCommand(...subcommands)),
  )
  assert.deepEqual(page.match(/\(#.*\)/g), ['(#app-dbseed)', '(#app-dbseed-1)', '(#app-été-1)'])
})

test('names that look like markup stay text in headings, links and labels', () => {
  for (const name of ['a]:b', '`a`', '*a*', '<b>', '#', '1.', 'a\\', '&amp;']) {
    const text = textOf(
      htmlOf(command.new(name, withCommand(command.new(name, withFlag(flag.boolean(`x${name}`))))), github),
    )
    for (const line of [name, `${name} ${name}`, `--x${name}`])
      assert.ok(text.split('\n').includes(line), `${line} in ${text}`)
  }
})

test('lists each variable once, in order, with all that it sets', () => {
  const region = flag.string('region', withSummary('Where to run'))
  const page = htmlOf(
    command.new(
      'app',
      withSources(source.envPrefix('APP')),
      withCommand(
        command.new('up', withFlag(region, flag.string('in', withSources(source.env('ZONE'))))),
        command.new('down', withFlag(region, flag.string('at', withSources(source.env('ZONE'))))),
      ),
    ),
  )
  assert.deepEqual(textOf(page).split('Environment')[1]?.trim().split(/\n+/), [
    'APP_AT: Sets --at of app down.',
    'APP_IN: Sets --in of app up.',
    'APP_REGION: Where to run',
    'Sets --region of app up, app down.',
    'ZONE: Sets --in of app up.',
    'Sets --at of app down.',
  ])
})

for (const [name, dialect] of Object.entries({ CommonMark: {}, GFM: github }))
  test(`authors' text reads as it was written in ${name}`, () => {
    assertTextStaysText((one) => textOf(htmlOf(one, dialect)), 300)
  })

test('an empty section is a list with no title, before those that have one', () => {
  const flags = [flag.boolean('a', withSection('Net')), flag.boolean('b', withSection('')), flag.boolean('c')]
  const parts = htmlOf(command.new('app', withFlag(...flags))).match(/<(?:h\d|ul|hr)|(?<=<code>)-[abc]/g)
  assert.equal(parts?.join(' '), '<h1 <h2 <h2 <ul -c <hr <ul -b <h3 <ul -a')
})

test.run()
