import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, inputOf, runOf } from '../support/results.js'
import { about, isMistake } from './support.js'

const cc = cli.command.new(
  'cc',
  cli.withResponseFiles,
  cli.withFlag(cli.flag.integer('jobs'), cli.flag.string('user'), cli.flag.string('token', cli.asSecret)),
  cli.withArg(cli.arg.string('words', cli.asRepeated)),
  cli.withAction(({ words }) => cli.print(words.join('|'))),
)
const files = {
  plain: "--jobs 2 # how many\r\n\"a b\" '#c' d#e f\\ #g\n# it's all\n",
  outer: 'x @sub/inner y',
  'sub/inner': '@plain',
  ends: '-- @plain',
  loop: '@loop2',
  loop2: '@./loop',
  open: 'a\n"b',
  wrong: 'a --jobs x',
  utf16: new Uint8Array(Buffer.from('\ufeffé', 'utf16le')),
  latin: new Uint8Array([0xe9, 0x20]),
}
const world = { cwd: '/w', files }
const { reads, refuses, shows } = about(cc, world)

reads('@plain', { jobs: some(2), words: ['a b', '#c', 'd#e', 'f #g'] })
reads('@outer --jobs 3', { jobs: some(3), words: ['x', 'a b', '#c', 'd#e', 'f #g', 'y'] })
reads('@ends @plain', { words: ['@plain', '@plain'] })
reads('--user=@me @ -- @types/node', { user: some('@me'), words: ['@', '@types/node'] })
reads('@utf16', { words: ['é'] })
refuses('@loop', '/w/loop: this response file includes itself')
refuses('@open', '/w/open: the double quote at line 2, column 1 is not closed')
refuses('@nope', '/w/nope: no such file; to pass a word that starts with @, attach it with = or put -- before it')
refuses('@https://u:p@example.org/a', 'https://example.org/a: a response file is named by a path, not a URL')
refuses(
  '--token @hunter2',
  '@***: it cannot be read; to pass a word that starts with @, attach it with = or put -- before it',
)
shows('@<file> stands for the words in that file')

test('indexes count in the words that were typed', () => {
  assert.deepEqual(runOf(cc, '@outer --user me', world).origins.user, { _tag: 'Argv', index: 1 })
  const [error] = errorsOf(cc, 'a b @wrong', world)
  assert.deepEqual(error?._tag === 'InvalidValue' && error.origin, { _tag: 'Argv', index: 2 })
})

test('the word after a flag of a lazy command may be a secret too', () => {
  const app = cli.command.new(
    'app',
    cli.withResponseFiles,
    cli.withCommand(cli.command.lazy('up', async () => cli.command.new('up'))),
  )
  assert.doesNotMatch(JSON.stringify(errorsOf(app, 'up --token @hunter2', world)), /hunter2/)
})

test('a guessed encoding warns, as for any file', () =>
  assert.deepEqual(runOf(cc, '@latin', world).warnings, [{ _tag: 'GuessedEncoding', command: '', source: '/w/latin' }]))

test('a run reads the files through its host', async () =>
  assert.equal((await capture(cc, ['@outer'], world)).stdout, 'x|a b|#c|d#e|f #g|y\n'))

test('on Windows a backslash is part of a path', () =>
  assert.deepEqual(inputOf(cc, '@a', { cwd: 'C:\\w', files: { a: 'C:\\new\\x "\\\\srv\\my dir\\" # no' } }).words, [
    'C:\\new\\x',
    '\\\\srv\\my dir\\',
  ]))

test('nesting and size have limits', () => {
  const chain = (count: number, text: (next: string) => string) => ({
    files: { ...Object.fromEntries(Array.from({ length: count }, (_, at) => [at, text(`@${at + 1} `)])), [count]: 'x' },
  })
  const messages = (limits: cli.World) => errorsOf(cc, '@0', limits).map((error) => 'message' in error && error.message)
  assert.deepEqual(inputOf(cc, '@0', chain(9, String)).words, ['x'])
  assert.deepEqual(messages(chain(10, String)), ['response files are nested deeper than the limit of 10'])
  assert.deepEqual(messages(chain(9, (next) => next.repeat(20))), ['it stands for more than the limit of 16 MiB'])
})

isMistake('withResponseFiles belongs on the root command', cli.command.new('app', cli.withCommand(cc)))

test.run()
