// `--config=` turns config files off, and a shared file that is not for the program is passed over.
import assert from 'node:assert/strict'
import { command, flag, source, toArgv, value, withDefault, withFlag, withSources } from 'clip-ts'
import { withConfig } from 'clip-ts/config'
import { yaml } from 'clip-ts/yaml'
import { test } from 'uvu'
import { briefsOf, errorsOf, inputOf, runOf } from '../support/results.js'
import { machine, retriesOf, shipWith } from './support.js'

const ship = shipWith(withConfig('ship'))
const files = { '.shiprc': 'retries: 5', '~/.config/ship/config.yaml': 'region: us', 'a.yaml': 'retries: 7', o: '' }

test("under withConfig no file is read, not the user's either", () => {
  assert.deepEqual(inputOf(ship, 'deploy --config=', machine(files)), { config: [], retries: 3, region: 'eu' })
  const env = { SHIP_CONFIG: 'a.yaml', SHIP_REGION: 'asia' }
  assert.deepEqual(inputOf(ship, 'deploy --config=', machine(files, { env })), {
    config: [],
    retries: 3,
    region: 'asia',
  })
})

test('beside a path, the empty word names nothing', () => {
  for (const line of ['deploy --config= --config a.yaml', 'deploy --config a.yaml --config='])
    assert.deepEqual(inputOf(ship, line, machine(files)), { config: ['a.yaml'], retries: 7, region: 'us' })
})

test('a path flag that names a file takes the empty word, and no other path flag does', () => {
  for (const path of [value.path, value.file]) {
    const config = flag.new('config', path, withDefault('a.yaml'))
    const flags = withFlag(config, flag.integer('retries', withDefault(3)), flag.new('out', path, withDefault('o')))
    const app = command.new('ship', flags, withSources(source.config(yaml(config))))
    const run = runOf(app, '--config=', machine(files))
    assert.deepEqual(run.input, { config: '', retries: 3, out: 'o' })
    assert.deepEqual(inputOf(app, toArgv(app, run).right, machine(files)), run.input)
    assert.deepEqual(briefsOf(app, '--out=', machine(files)), ['InvalidValue out'])
  }
})

const commented = (rest: string) => `{\n"//": "one",\n"//": "two",\n${rest}\n}`
const above = (text: string) => machine({ '../package.json': text, '../../.shiprc': 'retries: 5' })

test("a key that a package.json has twice matters only in the program's own table", () => {
  assert.deepEqual(retriesOf(ship, above(commented('"dependencies": { "ship": "1" }'))), [
    5,
    '/home/me/project/.shiprc',
  ])
  assert.deepEqual(retriesOf(ship, above(commented('"ship": { "retries": 7 }')))[0], 7)
  for (const own of ['"ship": { "retries": 7, "retries": 8 }', '"ship": {}, "ship": { "retries": 8 }'])
    assert.deepEqual(
      errorsOf(ship, 'deploy', above(commented(own))).map(({ message, line }) => [message, line]),
      [['this key is already in the table; remove one of the two', 4]],
    )
})

test.run()
