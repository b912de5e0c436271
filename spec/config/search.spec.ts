import assert from 'node:assert/strict'
import { chmodSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { flag, processHost, renderHelp, source, withSources } from 'clip-ts'
import { config, nearest, userFile } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import { yaml } from 'clip-ts/yaml'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { hostOf, loaded, ran, reading } from '../source/support.js'
import { temporaryFolder } from '../support/machine.js'
import { inputOf, runOf } from '../support/results.js'
import { machine, retriesOf, shipWith } from './support.js'

const near = shipWith(withSources(source.config(config(nearest('ship.{yaml,toml}', '.shiprc')))))
const own = shipWith(withSources(source.config(yaml(userFile('ship/config.yaml')))))

test('the nearest folder wins, and its file is not merged with those above', () => {
  const world = machine({ '/home/me/project/a/.shiprc': 'retries: 1', '/home/me/project/ship.yaml': 'region: us' })
  assert.deepEqual(retriesOf(near, world), [1, '/home/me/project/a/.shiprc'])
  assert.equal(inputOf(near, 'deploy', world).region, 'eu')
})

test('the search ends at the home folder when inside it, else at the root', () => {
  const above = { '/home/ship.yaml': 'retries: 1' }
  for (const home of ['/home/me', '/home/me/'])
    assert.deepEqual(retriesOf(near, machine(above, { home })), [3, 'Default'])
  assert.equal(retriesOf(near, machine({ '/home/me/ship.yaml': 'retries: 2' }))[0], 2)
  assert.equal(retriesOf(near, machine(above, { cwd: '/home/meg/x' }))[0], 1)
  assert.equal(retriesOf(near, machine({ '/ship.yaml': 'retries: 4' }, { home: undefined }))[0], 4)
})

test('on Windows it climbs to the home folder in any letter case, a drive or a share', () => {
  const found = (cwd: string, file: string) =>
    retriesOf(near, { cwd, home: 'C:\\Users\\Me', files: { [file]: 'retries: 1' } })[1]
  assert.equal(found('c:\\users\\me\\a', 'C:\\Users\\Me\\ship.yaml'), 'c:\\users\\me\\ship.yaml')
  assert.equal(found('c:\\users\\me\\a', 'C:\\Users\\ship.yaml'), 'Default')
  assert.equal(found('D:\\a\\b', 'D:\\ship.yaml'), 'D:\\ship.yaml')
  assert.equal(found('\\\\srv\\share\\a', '\\\\srv\\share\\ship.yaml'), '\\\\srv\\share\\ship.yaml')
})

test('of two rivals in a folder the first is used, with a warning that says so', async () => {
  const world = machine({ 'ship.toml': 'not even = = TOML', 'ship.yaml': 'retries: 1', '../.shiprc': '' })
  assert.equal(runOf(near, 'deploy', world).warnings.length, 1)
  const { stdout, stderr } = await capture(near, ['deploy'], world)
  assert.equal(stdout, '1 eu\n')
  assert.match(stderr, /^Warning: \S+\/b\/ship\.toml: this file is ignored, as \S+\/b\/ship\.yaml is used/)
})

test('a folder that may not be read is passed over, but a file that may not be read is an error', async () => {
  const failures = { '/home/me/project/a/ship.yaml': 'permission denied' }
  const files = { '/home/me/ship.yaml': 'retries: 1' }
  assert.deepEqual(await capture(near, ['deploy'], machine(files, { failures })), {
    code: 0,
    stdout: '1 eu\n',
    stderr: '',
  })
  const kinds = { '/home/me/project/a/ship.yaml': 'file' } as const
  const { code, stderr } = await capture(near, ['deploy'], machine(files, { failures, kinds }))
  assert.deepEqual([code, stderr.split('\n')[0]], [2, 'Error: /home/me/project/a/ship.yaml: permission denied'])
})

test('on a real disk it passes over a closed folder, and a folder with the name of a file', async () => {
  const home = temporaryFolder()
  const cwd = join(home, 'closed/a')
  for (const folder of [cwd, join(home, 'ship.yaml')]) mkdirSync(folder, { recursive: true })
  writeFileSync(join(home, '.shiprc'), 'retries: 6')
  const { readFile, kindOf } = processHost()
  chmodSync(dirname(cwd), 0)
  const result = await loaded(near, ['deploy'], hostOf({ cwd, home, readFile, kindOf }))
  chmodSync(dirname(cwd), 0o700)
  assert.deepEqual([ran(result).input.retries, ran(result).warnings], [6, []])
})

test('userFile follows XDG_CONFIG_HOME if that is absolute, and APPDATA on Windows', () => {
  const files = { '/home/me/.config/ship/config.yaml': 'retries: 1', '/xdg/ship/config.yaml': 'retries: 2' }
  for (const [XDG_CONFIG_HOME, expected] of [
    [undefined, 1],
    ['', 1],
    ['xdg', 1],
    ['/xdg', 2],
    ['/none', 3],
  ] as const)
    assert.equal(retriesOf(own, machine(files, { env: { XDG_CONFIG_HOME } }))[0], expected)
  assert.equal(retriesOf(own, { files })[0], 3)
  const windows = {
    cwd: 'C:\\work',
    home: 'C:\\me',
    files: { 'R:\\ship\\config.yaml': 'retries: 4', 'C:\\me\\AppData\\Roaming\\ship\\config.yaml': 'retries: 5' },
  }
  assert.deepEqual(retriesOf(own, { ...windows, env: { AppData: 'R:\\' } }), [4, 'R:\\ship\\config.yaml'])
  assert.equal(retriesOf(own, windows)[0], 5)
})

test('a search is a location for source.file, and help describes it', () => {
  const app = reading(source.file(nearest('.nvmrc')), flag.string('node'))
  assert.deepEqual(inputOf(app, '', machine({ '../.nvmrc': '22\n' })).node, some('22'))
  assert.match(renderHelp(near, 'deploy', { columns: 200 }), /retries in the nearest ship\.\{yaml,toml\} or\s+\.shiprc/)
  assert.match(renderHelp(own, 'deploy', { columns: 200 }), /retries in the user's ship\/config\.yaml/)
})

test.run()
