import assert from 'node:assert/strict'
import { win32 } from 'node:path'
import { arg, command, flag, load, parse, print, source, value, withAction, withArg, withDefault } from 'clip-ts'
import { json } from 'clip-ts/json'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'
import { read, refusal } from '../support/word.js'
import { hostOf, loaded, ran, reading, serving } from './support.js'

const config = flag.new('config', value.path, withDefault('unset'))
const app = reading(source.config(json(config)), config, flag.new('out', value.path, withDefault('unset')))

/** The file that is read for a location, and the path that its `out` gives. */
const follow = async (cwd: string, location: string, out: string): Promise<ReadonlyArray<unknown>> => {
  const reads: Array<string> = []
  const readFile = async (path: string): Promise<string> => {
    reads.push(path)
    return JSON.stringify({ out })
  }
  const { input } = ran(await loaded(app, [`--config=${location}`], hostOf({ cwd, home: 'C:\\Users\\me', readFile })))
  return [...reads, input.out]
}

const locations = [
  'a.json',
  '..\\..\\..\\a.json',
  './sub/a.json',
  '\\proj\\a.json',
  '/proj/a.json',
  '/proj\\sub\\a.json',
  '\\a.json',
  'D:\\proj\\a.json',
  'd:/proj//sub/../a.json',
  'D:\\a.json',
  '\\\\srv\\share\\a.json',
  '//srv/share/a.json',
  '//srv//share/sub/a.json',
  '///proj/a.json',
]

for (const cwd of ['C:\\work\\here', 'C:\\', 'C:/work', '\\\\host\\home\\me', '\\\\host\\home'])
  test(`from ${cwd}, a config file and the paths in it are where path.win32 puts them`, async () => {
    for (const location of locations)
      for (const out of ['logs', '.', 'a/b\\', '..\\logs', '../../../logs', '\\logs', '/logs', '\\\\logs']) {
        const file = win32.resolve(cwd, location)
        assert.deepEqual(
          [location, out, await follow(cwd, location, out)],
          [location, out, [file, win32.resolve(win32.dirname(file), out)]],
        )
      }
  })

// path.win32 is no guide here: some of its versions take `\\?` alone for the root.
test('a long path keeps its prefix and its drive or share', async () => {
  for (const root of ['\\\\?\\D:', '\\\\?\\UNC\\srv\\share'])
    for (const out of ['../logs', '../../../logs', '\\logs'])
      assert.deepEqual(await follow('C:\\', `${root}\\p\\a.json`, out), [`${root}\\p\\a.json`, `${root}\\logs`])
})

test('a full path in a config file stays as it is written', async () => {
  for (const out of ['D:\\logs\\', 'D:/logs', '\\\\srv\\share', '//srv/share/logs', '\\\\.\\pipe\\logs'])
    assert.deepEqual(await follow('C:\\work', 'a.json', out), ['C:\\work\\a.json', out])
})

test('a drive without a root counts from the folder if that is on the drive, and is otherwise left to the system', async () => {
  assert.deepEqual(await follow('C:\\work', 'C:sub\\a.json', 'c:logs'), [
    'C:\\work\\sub\\a.json',
    'c:\\work\\sub\\logs',
  ])
  assert.deepEqual(await follow('C:\\work', 'D:a.json', '..\\logs'), ['D:.\\a.json', 'D:.\\..\\logs'])
  assert.deepEqual(await follow('C:\\work', 'D:a.json', '\\logs'), ['D:.\\a.json', 'D:\\logs'])
})

test('a config file may be under the home folder, with either slash', async () => {
  for (const location of ['~/app/a.json', '~\\app\\a.json'])
    assert.deepEqual(await follow('D:\\', location, 'logs'), ['C:\\Users\\me\\app\\a.json', 'C:\\Users\\me\\app\\logs'])
})

test("a Windows World's file is found under any spelling and letter case, and another World's is not", () => {
  const files = { 'C:/Proj/A.json': '{ "out": "D:/logs" }', '/Proj/B.json': '{ "out": "/logs" }' }
  for (const location of ['c:\\proj\\a.JSON', '\\proj\\a.json', '../proj/a.json'])
    assert.equal(ran(parse(app, ['--config', location], { cwd: 'C:\\work', files })).input.out, 'D:/logs')
  assert.equal(parse(app, ['--config', '/proj/b.json'], { cwd: '/work', files })._tag, 'Left')
})

test("a Windows World's variable is found in any letter case, and another World's is not", async () => {
  const name = flag.string('name', withDefault('unset'))
  const named = withAction((input) => print(JSON.stringify(input)))(reading(source.envPrefix('APP'), name))
  for (const [cwd, expected] of [
    ['C:\\work', 'set'],
    ['/work', 'unset'],
  ]) {
    const world = { cwd, env: { App_Name: 'set' } }
    assert.equal(ran(parse(named, [], world)).input.name, expected)
    assert.equal((await capture(named, [], world)).stdout, `{"name":"${expected}"}\n`)
  }
})

test('elsewhere, the forms of Windows are ordinary names', async () => {
  assert.deepEqual(await follow('/work', '\\proj\\a.json', 'C:\\logs'), ['/work/\\proj\\a.json', '/work/C:\\logs'])
  assert.deepEqual(await follow('/work', '//srv/share/a.json', 'logs'), ['//srv/share/a.json', '/srv/share/logs'])
})

test('a quote in a path is refused on Windows alone, with its cause', () => {
  for (const word of ['C:\\my dir" --dry-run', 'C:\\my dir"']) {
    assert.match(refusal(value.path, word, { cwd: 'C:\\work' }), /a \\ before a closing quote escapes it/)
    assert.equal(read(value.path, word, { cwd: '/work' }), word)
  }
})

test('a path asks the host only for the facts that its word calls for', async () => {
  const copy = command.new('copy', withArg(arg.new('to', value.path)))
  const { host } = serving({}, { cwd: 'C:\\work', home: 'C:\\me' })
  assert.deepEqual(await load(copy, ['a\\b'], host)(), {})
  assert.deepEqual(await load(copy, ['~\\b'], host)(), { home: 'C:\\me' })
  assert.deepEqual(await load(copy, ['a"'], host)(), { cwd: 'C:\\work' })
})

test.run()
