import assert from 'node:assert/strict'
import { command, flag, lint, load, renderHelp, toArgv, withFlag } from 'clip-ts'
import { complete } from 'clip-ts/completion'
import { withConfig } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import { right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { hostOf } from '../source/support.js'
import { setUpBy } from '../support/inlined.js'
import { errorsOf, inputOf, runOf } from '../support/results.js'
import { machine, retriesOf, shipWith } from './support.js'

const app = shipWith(withConfig('ship'))
const user = '/home/me/.config/ship/config.toml'
const project = '/home/me/project/ship.config.yml'

test('argv, variables, --config or else the project, then the user', async () => {
  const files = { [user]: 'retries = 1\nregion = "us"', [project]: 'retries: 2', '/a.json': '{"retries": 4}', '/b': '' }
  const env = { SHIP_RETRIES: '5' }
  assert.deepEqual(retriesOf(app, machine({})), [3, 'Default'])
  assert.deepEqual(retriesOf(app, machine(files)), [2, project])
  assert.deepEqual(retriesOf(app, machine(files), '--config /a.json deploy --config /b'), [4, '/a.json'])
  assert.deepEqual(retriesOf(app, machine(files), 'deploy --config /b'), [1, user])
  assert.deepEqual(retriesOf(app, machine(files, { env: { SHIP_CONFIG: '/a.json' } })), [4, '/a.json'])
  assert.deepEqual(retriesOf(app, machine(files, { env }), 'deploy --config /a.json'), [5, 'SHIP_RETRIES'])
  assert.deepEqual(retriesOf(app, machine(files, { env }), 'deploy --retries 6'), [6, 'Argv'])
  assert.deepEqual(await capture(app, ['deploy'], machine(files)), { code: 0, stdout: '2 us\n', stderr: '' })
})

test('--config refuses a file of variables', () =>
  assert.deepEqual(
    errorsOf(app, 'deploy --config /a.env', machine({ '/a.env': 'SHIP_RETRIES=9' })).map(
      (error) => 'message' in error && error.message,
    ),
    ['it holds variables, not settings: put them in the environment'],
  ))

test('a package.json counts only if it has the key', () => {
  const files = {
    'package.json': '{ "name": "ship", "retries": 1 }',
    '../package.json': '{ broken',
    [project]: 'retries: 2',
  }
  assert.deepEqual(retriesOf(app, machine(files)), [2, project])
  assert.deepEqual(runOf(app, 'deploy', machine({ ...files, '.shiprc': '' })).warnings, [])
  const world = machine({ ...files, 'package.json': '{ "regoin": 1, "ship": { "retries": 7, "regoin": "us" } }' })
  for (const line of ['deploy', 'deploy --config package.json']) {
    const { origins, warnings } = runOf(app, line, world)
    assert.deepEqual(origins.retries, { _tag: 'Config', path: `${world.cwd}/package.json`, key: 'ship.retries' })
    assert.deepEqual(
      warnings.map((warning) => 'suggestions' in warning && warning.suggestions),
      [['ship.region']],
    )
  }
  assert.equal(errorsOf(app, 'deploy', machine({ 'package.json': '{ "ship": {' }))[0]?._tag, 'SourceFailed')
})

test('no file can set --config, and a name with dashes gives a prefix with underscores', () => {
  assert.deepEqual(inputOf(app, 'deploy', machine({ [project]: 'config: a', [user]: 'config = "b"' })).config, [])
  assert.equal(retriesOf(shipWith(withConfig('my-ship')), { env: { MY_SHIP_RETRIES: '1' } })[0], 1)
})

test('all files are asked for together, each once, and none for help', async () => {
  const events: Array<string> = []
  const readFile = async (path: string) => {
    events.push(path)
    await null
    return void events.push('answered')
  }
  const host = hostOf({ cwd: '/home/me/a', home: '/home/me', readFile })
  await load(app, ['deploy', '--help'], host)()
  assert.equal(events.length, 0)
  await load(app, ['deploy'], host)()
  assert.equal(new Set(events.slice(0, 16)).size, 16)
  assert.deepEqual(events.slice(16), Array(16).fill('answered'))
})

test('no parser is loaded for a package.json that never names the program', () => {
  const parsing = (files: object): string => `import { command, flag, parse, withFlag } from 'clip-ts'
    import { withConfig } from 'clip-ts/config'
    const app = command.new('ship', withConfig('ship'), withFlag(flag.string('v')))
    if (parse(app, [], ${JSON.stringify({ files })})._tag !== 'Right') process.exit(1)`
  assert.deepEqual(setUpBy(parsing({ 'package.json': '{}' })), [])
  assert.deepEqual(setUpBy(parsing({ 'ship.config.toml': '' })), ['smol-toml', 'toml-literals', 'toml-reader'])
})

test('help, completion, toArgv and lint know the flag', async () => {
  const help = renderHelp(app, 'deploy', { columns: 300 })
  assert.match(help, /--retries.*\[\$SHIP_RETRIES\] \[deploy\.retries in --config\]\n/)
  assert.match(help, /--config <path>.*ship\.config\.\{json,yaml,yml,toml\},\s+\.shiprc\s+or\s+package\.json/s)
  assert.deepEqual(
    (await complete(app, ['deploy', '--con'])()).map(({ value }) => value),
    ['--config'],
  )
  const words = ['deploy', '--config=a.yaml', '--retries=3', '--region=eu']
  const written = toArgv(app, { command: 'deploy', input: { config: ['a.yaml'], retries: 3, region: 'eu' } })
  assert.deepEqual(written._tag === 'Right' ? right(written.right.toSorted()) : written, right(words.toSorted()))
  assert.deepEqual(lint(app), [])
  assert.match(`${lint(shipWith(withConfig('a/b')))[0]?.message}`, /withConfig takes a name/)
  const twice = withConfig('ship')(command.new('ship', withFlag(flag.string('config'))))
  assert.match(`${lint(twice)[0]?.message}`, /'config' is declared twice/)
})

test("a dot in the program's name is no extension of its rc file", () => {
  assert.deepEqual(retriesOf(shipWith(withConfig('my.app')), { files: { '.my.apprc': 'retries: 5' } }), [
    5,
    '/.my.apprc',
  ])
})

test.run()
