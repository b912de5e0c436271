import assert from 'node:assert/strict'
import { symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  command,
  flag,
  lint,
  type ParseResult,
  parse,
  processHost,
  source,
  toArgv,
  type Value,
  value,
  withCompleter,
  withDefault,
  withExample,
  withFlag,
  withSources,
} from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { capture } from 'clip-ts/testing'
import { yaml } from 'clip-ts/yaml'
import { test } from 'uvu'
import { causeOf } from '../format/support.js'
import { hostOf, loaded, ran, serving } from '../source/support.js'
import { temporaryFolder } from '../support/machine.js'

const appOf = (kind: Value<string>) =>
  command.new('app', withFlag(flag.new('at', kind)), withSources(source.config(yaml('conf/a.yaml'))))
const [file, directory] = [appOf(value.file), appOf(value.directory)]
const told = (result: ParseResult) =>
  result._tag === 'Left' ? causeOf(result) : (ran(result).input.at as { value: string }).value

test('a path is kept as typed if the World has it as such, in parse and in capture', async () => {
  const world = {
    cwd: '/p',
    home: '/h',
    files: { 'src/a.ts': '', '/h/n': '' },
    kinds: { empty: 'directory' } as const,
    failures: { '/closed/a': 'permission denied' },
  }
  for (const [app, word, expected] of [
    [file, './src/a.ts', './src/a.ts'],
    [file, '/p/src/../src/a.ts', '/p/src/../src/a.ts'],
    [file, '~/n', '/h/n'],
    [file, 'src', 'must be a file, not a folder'],
    [file, 'src/b.ts', 'must be an existing file'],
    [file, 'src/a.ts/', 'must be an existing file'],
    [file, '', 'must be a path'],
    [file, '/closed/a', 'must be permission denied'],
    [directory, 'src/', 'src/'],
    [directory, '.', '.'],
    [directory, '/', '/'],
    [directory, 'empty', 'empty'],
    [directory, 'sr', 'must be an existing folder'],
    [directory, 'src/a.ts', 'must be a folder, not a file'],
  ] as const) {
    assert.equal(told(parse(app, [`--at=${word}`], world)), expected)
    assert.equal((await capture(app, [`--at=${word}`], world)).code, expected.startsWith('must') ? 2 : 0, word)
  }
})

test('a path in a config file counts from its folder, and Windows ignores letter case', () => {
  assert.equal(told(parse(file, [], { files: { 'conf/a.yaml': 'at: b', 'conf/b': '' } })), '/conf/b')
  assert.equal(told(parse(directory, ['--at=SRC'], { cwd: 'C:\\p', files: { 'c:/p/src/a': '' } })), 'SRC')
})

test('the real disk is asked, links are followed, and a host that can only read still shows files', async () => {
  const cwd = temporaryFolder()
  writeFileSync(join(cwd, 'a'), '')
  symlinkSync('a', join(cwd, 'link'))
  symlinkSync('gone', join(cwd, 'broken'))
  const host = hostOf({ cwd, kindOf: processHost().kindOf })
  assert.equal(told(await loaded(file, ['--at=link'], host)), 'link')
  assert.equal(told(await loaded(file, ['--at=broken'], host)), 'must be an existing file')
  assert.equal(told(await loaded(directory, ['--at=..'], host)), '..')
  assert.equal(told(await loaded(directory, ['--at=a'], host)), 'must be a folder, not a file')
  assert.equal(told(await loaded(file, ['--at=a'], serving({ '/a': '' }).host)), 'a')
})

test('toArgv, examples, defaults and completers ask for no disk', async () => {
  const from = flag.new('from', value.file, withDefault('~/a'))
  const next = flag.string(
    'next',
    withDefault(''),
    withCompleter((_, input) => [`${input.from}`]),
  )
  const app = command.new('app', withFlag(from, next), withExample(['--from=b']))
  assert.deepEqual(toArgv(app, { command: '', input: { from: 'b', next: '' } }), { _tag: 'Right', right: ['--from=b'] })
  assert.deepEqual(lint(app), [])
  assert.equal(ran(parse(app, [], { home: '/h' })).input.from, '/h/a')
  assert.deepEqual(
    (await complete(app, ['--from=b', '--next', ''])()).map((one) => one.value),
    ['b'],
  )
})

test.run()
