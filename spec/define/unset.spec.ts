import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { inputOf, runOf } from '../support/results.js'

const unset = cli.withDefault(undefined)
const app = cli.command.new(
  'app',
  cli.withFlag(
    cli.flag.boolean('install', cli.asNegatable, unset),
    cli.flag.integer('port', unset, cli.withSources(cli.source.env('PORT'))),
    cli.flag.string('tag', cli.asRepeated, unset),
  ),
  cli.withArg(cli.arg.string('dir', unset)),
)
const absent = { install: undefined, port: undefined, tag: undefined, dir: undefined }

test('a default of undefined is that in the input, with the origin Absent', () => {
  const { input, origins } = runOf(app, '')
  assert.deepEqual(input, absent)
  assert.deepEqual(new Set(Object.values(origins).map(({ _tag }) => _tag)), new Set(['Absent']))
})

test('what is given is bare, and a boolean has three states', () => {
  const input = { install: false, port: 80, tag: ['a'], dir: 'here' }
  assert.deepEqual(inputOf(app, '--no-install --tag a here', { env: { PORT: '80' } }), input)
  assert.equal(inputOf(app, '--install').install, true)
})

test('it is no mistake, help shows no default, and toArgv leaves it out', () => {
  assert.deepEqual(cli.lint(app), [])
  assert.doesNotMatch(cli.renderHelp(app), /default|undefined/)
  assert.deepEqual(cli.toArgv(app, { command: '', input: absent }), right([]))
  assert.deepEqual(cli.toArgv(app, { command: '', input: { ...absent, install: false } }), right(['--no-install']))
})

test.run()
