// Slips of the hand and of launchers: each gives one error, with advice that can be followed.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, help, inputOf, type Line, parsedOf, suggestionsOf } from '../support/results.js'

const { arg, command, flag, value, withArg, withCommand, withFlag, withShort } = cli

const said = (app: cli.Command, line: Line) => cli.renderErrors(app, errorsOf(app, line)).split('\n\n')[0]

const name = flag.string('name', withShort('n'))
const add = command.new('add', withFlag(name, flag.boolean('all', withShort('a'))), withArg(arg.string('text')))
const show = command.new('show', withFlag(flag.string('env', withShort('e'), cli.asRequired)))
const todo = command.new('todo', withCommand(add, show))

test('a long flag with one dash is not read as a letter and its value', () => {
  for (const line of ['add -name web x', 'add -name=web x'])
    assert.equal(said(todo, line), 'Error: unknown flag -name\n  Did you mean --name or -n=ame?')
  assert.deepEqual(inputOf(todo, 'add -n=ame x').name, some('ame'))
  assert.deepEqual(inputOf(todo, 'add -names x').name, some('ames'))
})

test('nor is a negation, or the long flag of a default command', () => {
  const cache = command.new('app', withFlag(name, flag.boolean('cache', cli.asNegatable)))
  assert.deepEqual(suggestionsOf(cache, '-no-cache'), ['--no-cache', '-n=o-cache'])
  const dev = command.new('dev', withFlag(flag.string('node')))
  const group = command.new('app', cli.withGlobalFlag(name), withCommand(dev), cli.withDefaultCommand('dev'))
  assert.deepEqual(suggestionsOf(group, '-node 20'), ['--node', '-n=ode'])
})

for (const text of ['- buy milk', '-hello world', '-all of it', '--do it now'])
  test(`the text "${text}" is one error that suggests --`, () => {
    assert.equal(said(todo, ['add', text]), `Error: unknown flag "${text}"\n  If it is an argument, put -- before it`)
    assert.equal(inputOf(todo, ['add', '--', text]).text, text)
  })

test('a text with spaces is never a request for help', () => {
  const say = command.new('say', withFlag(flag.string('env', withShort('e'))), withArg(arg.string('text')))
  assert.match(said(say, ['-hello world']) ?? '', /^Error: unknown flag "-hello world"/)
  assert.equal(errorsOf(todo, ['-hi there']).length, 1)
})

for (const [line, next] of [
  ['-- add x --all', 'add'],
  ['-- help', 'help'],
  ['show -- --env qa', '--env'],
  ['add -- --name=secret x', '--name'],
] as const)
  test(`a forwarded -- is blamed once in: ${line}`, () =>
    assert.equal(
      said(todo, line),
      `Error: unexpected argument "--"\n  After it, "${next}" is only an argument: leave the -- out`,
    ))

test('help after a command without positionals is its help', () => {
  assert.deepEqual(parsedOf(todo, 'show help'), help('show'))
  assert.equal(inputOf(todo, 'add help').text, 'help')
})

test('a name in another case style is suggested', () => {
  const app = command.new('app', withFlag(flag.boolean('passWithNoTests'), flag.boolean('fail-on-no-tests')))
  assert.deepEqual(suggestionsOf(app, '--pass-with-no-tests'), ['--passWithNoTests'])
  assert.deepEqual(suggestionsOf(app, '--pass_with_no_test'), ['--passWithNoTests'])
  assert.deepEqual(suggestionsOf(app, '--failOnNoTests'), ['--fail-on-no-tests'])
})

const vite = (...options: Array<typeof cli.asHidden>) =>
  command.new(
    'vite',
    withFlag(flag.boolean('open')),
    withCommand(command.new('dev', withArg(arg.string('root')), ...options)),
    cli.withDefaultCommand('dev'),
  )

test('advice on a misplaced flag names no command that was not typed', () => {
  const lead = "Error: unknown flag --open\n  --open is a flag of 'vite': put it"
  assert.equal(said(vite(), 'src --open'), `${lead} right after 'vite'`)
  assert.equal(said(vite(), 'dev src --open'), `${lead} before 'dev'`)
})

test('a hidden default command is never named', async () => {
  for (const argv of [['src', '--open'], [], ['src', '--help']]) {
    const { stdout, stderr } = await capture(vite(cli.asHidden), argv)
    assert.match(stdout + stderr, /vite \[options\] <root>/)
    assert.doesNotMatch(stdout + stderr, /dev/)
  }
})

test('help shows that name=value is accepted, also below', () =>
  assert.match(cli.renderHelp(cli.withKeyValueSyntax(todo), 'add'), /written as name=value/))

const paths = command.new(
  'app',
  withFlag(
    flag.new('out', value.path, cli.withDefault('~/x')),
    flag.new('in', value.path, cli.asRepeated, cli.withDefault(['~', 'a'])),
    flag.new('log', value.path, cli.withImplicit('~/log')),
    flag.string('text', cli.withDefault('~/x')),
  ),
  cli.withAction(({ out }) => cli.print(out)),
)

test('a declared path is under the home folder, like a typed one', async () => {
  const input = { out: '/h/x', in: ['/h', 'a'], log: some('/h/log'), text: '~/x' }
  assert.deepEqual(inputOf(paths, '--log', { home: '/h' }), input)
  assert.equal((await capture(paths, [], { home: '/h' })).stdout, '/h/x\n')
  assert.match(cli.renderHelp(paths), /\(default: ~\/x\)/)
})

test("a program's own codec runs once, however many rounds the sources take", async () => {
  const words: Array<string> = []
  const counted = value.custom('word', (word) => ({ _tag: 'Right', right: words.push(word) }))
  const sources = cli.withSources(cli.source.env('A', 'B'), cli.source.file('x'))
  const app = command.new('app', withFlag(flag.new('one', counted), flag.new('two', counted), name), sources)
  await capture(app, ['--one', 'typed'], { env: { B: 'set' } })
  assert.deepEqual(words, ['typed', 'set'])
})

test.run()
