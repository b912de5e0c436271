import assert from 'node:assert/strict'
import {
  asRepeated,
  command,
  flag,
  lint,
  parse,
  renderHelp,
  source,
  value,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withSources,
} from 'clip-ts'
import { config, fromData, nearest, within } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import { toml } from 'clip-ts/toml'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { failed, hostOf, loaded, ran, reading } from '../source/support.js'
import { errorsOf, inputOf, runOf } from '../support/results.js'
import { machine, retriesOf, shipWith } from './support.js'

const retries = flag.integer('retries', withDefault(3))
const from = (document: Parameters<typeof source.config>[0]) => shipWith(withSources(source.config(document)))

test('the extension picks the format, and a name without one is YAML', () => {
  for (const [name, text] of [
    ['a.json', '{ "retries": 5, }'],
    ['a.jsonc', '// note\n{ "retries": 5 }'],
    ['a.yaml', 'retries: 5'],
    ['A.YML', 'retries: 5'],
    ['a.b.toml', 'retries = 5'],
    ['.env', 'RETRIES=5'],
    ['.env.local', 'RETRIES=5'],
    ['.apprc', '{"retries": 5}'],
    ['.apprc.toml', 'retries = 5'],
    ['conf.d/settings', 'retries: 5'],
    ['https://example.com/a.toml?v=1.2', 'retries = 5'],
  ] as const)
    assert.deepEqual([name, retriesOf(from(config(name)), { files: { [name]: text } })[0]], [name, 5])
})

test('an unknown extension is an error that lists the known ones', () => {
  assert.deepEqual(errorsOf(reading(source.config(config('a.ini')), retries), '', { files: { 'a.ini': '' } }), [
    failed('/a.ini', 'its extension is not one of .json, .jsonc, .yaml, .yml, .toml or .env'),
  ])
})

test('the files of a repeated flag are layers, and a later one wins', () => {
  const file = flag.string('config', asRepeated)
  const app = shipWith(withGlobalFlag(file), withSources(source.config(config(file))))
  const files = { 'a.yaml': 'deploy: { retries: 1, region: us }', 'b.toml': 'retries = 2', 'bad.json': '{' }
  const { input } = runOf(app, 'deploy --config a.yaml --config b.toml', { files })
  assert.deepEqual([input.retries, input.region], [2, 'us'])
  assert.deepEqual(retriesOf(app, { files }, 'deploy --config b.toml --config a.yaml'), [1, '/a.yaml'])
  assert.deepEqual(retriesOf(app, { files }), [3, 'Default'])
  for (const name of ['none.yaml', 'bad.json'])
    assert.deepEqual(
      errorsOf(app, `deploy --config ${name} --config a.yaml`, { files }).map(
        (error) => 'source' in error && error.source,
      ),
      [`/${name}`],
    )
  const whole = reading(source.file(file), file, retries)
  assert.equal(inputOf(whole, '--config a --config b', { files: { a: '1', b: '2' } }).retries, 2)
})

test('within derives keys below a table, and origins, warnings and help name them in full', () => {
  const app = from(within(toml('pyproject.toml'), 'tool.ship'))
  const text = 'retries = 1\n[tool.other]\nretrys = 1\n[tool.ship]\nregoin = "us"\n[tool.ship.deploy]\nretries = 7'
  const { input, origins, warnings } = runOf(app, 'deploy', { files: { 'pyproject.toml': text } })
  assert.deepEqual(input, { retries: 7, region: 'eu' })
  assert.deepEqual(origins.retries, { _tag: 'Config', path: '/pyproject.toml', key: 'tool.ship.deploy.retries' })
  const stray = { source: '/pyproject.toml', key: 'tool.ship.regoin', suggestions: ['tool.ship.region'] }
  assert.deepEqual(warnings, [{ _tag: 'UnknownKey', command: 'deploy', ...stray }])
  assert.match(renderHelp(app, 'deploy', { columns: 200 }), /tool\.ship\.deploy\.retries in pyproject\.toml/)
})

test('within nests, takes an explicit key, and refuses what is no table', () => {
  const app = reading(source.config(within(within(config('a.yaml'), 'x'), 'y'), 'n'), retries)
  assert.equal(inputOf(app, '', { files: { 'a.yaml': 'x.y: { n: 4 }' } }).retries, 4)
  assert.equal(inputOf(app, '', { files: { 'a.yaml': 'n: 4' } }).retries, 3)
  assert.deepEqual(errorsOf(app, '', { files: { 'a.yaml': 'x: { y: 4 }' } }), [
    failed('/a.yaml', '"x.y" must be a table of keys and values'),
  ])
})

test('a search within a key passes over the files that lack it', () => {
  const files = { 'pyproject.toml': '[tool.black]\n# ship', '../../pyproject.toml': '[tool.ship]\nretries = 8' }
  const app = from(within(toml(nearest('pyproject.toml')), 'tool.ship'))
  assert.deepEqual(retriesOf(app, machine(files)), [8, '/home/me/project/pyproject.toml'])
})

test('fromData loads once, and only for a flag that needs it', async () => {
  let loads = 0
  const app = from(fromData('ship.config.ts', async () => ({ deploy: { retries: 4 + loads++ }, region: 'us' })))
  for (const argv of [['--help'], ['deploy', '--retries=1', '--region=x']]) await capture(app, argv)
  assert.equal(loads, 0)
  const { input, origins } = ran(await loaded(app, ['deploy'], hostOf({})))
  assert.deepEqual([input, loads], [{ retries: 4, region: 'us' }, 1])
  assert.deepEqual(origins.retries, { _tag: 'Config', path: 'ship.config.ts', key: 'deploy.retries' })
})

test('fromData takes a module, and a World or capture stands in for its loader', async () => {
  const address = 'data:text/javascript,export default { retries: 6 }; export const other = 1'
  assert.equal((await capture(from(fromData('m', () => import(address))), ['deploy'])).stdout, '6 eu\n')
  const app = from(fromData('m', () => Promise.reject(new Error('line 3 is wrong'))))
  const modules = { m: { retries: 9 } }
  assert.deepEqual(retriesOf(app, { modules }), [9, 'm'])
  assert.deepEqual(retriesOf(app, {}), [3, 'Default'])
  assert.equal((await capture(app, ['deploy'], { modules })).stdout, '9 eu\n')
  const { code, stderr } = await capture(app, ['deploy'])
  assert.deepEqual([code, stderr.split('\n')[0]], [2, 'Error: m: line 3 is wrong'])
})

test('data keeps its meaning, and what is no data is an error only when it is read', () => {
  const flags = [retries, flag.new('at', value.time), flag.new('big', value.bigint), flag.new('out', value.path)]
  const sources = source.config(fromData('m', async () => ({})))
  const app = reading(sources, ...flags, flag.string('tag', asRepeated), flag.new('extra', value.json()))
  const plugin: Record<string, unknown> = { run: () => {} }
  plugin.self = plugin
  const data = { retries: undefined, at: new Date(5), big: 2n ** 70n, out: 'x', tag: new Set(['a', 1]), plugin }
  assert.deepEqual(inputOf(app, '', { modules: { m: { ...data, extra: { a: [true, 1.5] } } } }), {
    retries: 3,
    at: some(new Date(5)),
    big: some(2n ** 70n),
    out: some('x'),
    tag: ['a', '1'],
    extra: some({ a: [true, 1.5] }),
  })
  for (const [m, message] of [
    [{ retries: () => 1 }, '"retries" is a function, not data'],
    [{ extra: { self: plugin.self, run: 1 } }, '"extra.self.run" is a function, not data'],
    [{ default: () => ({}) }, 'it is a function, not data'],
    [[1], 'it must be an object of keys and values'],
  ] as const)
    assert.deepEqual(errorsOf(app, '', { modules: { m } }), [failed('m', message)])
})

test('a key that a command which is not loaded may read raises no warning', () => {
  const later = command.lazy('later', async () => command.new('later'))
  const app = shipWith(withCommand(later), withSources(source.config(config('a.yaml'))))
  const files = { 'a.yaml': 'regions: 1\nlater: { regoin: 1 }\ndeploy: { retrys: 1 }' }
  assert.deepEqual(
    runOf(app, 'deploy', { files }).warnings.map((warning) => 'key' in warning && warning.key),
    ['deploy.retrys'],
  )
})

test('mistakes in making a document are definition errors', () => {
  for (const [document, message] of [
    [within(config('a'), ''), /within takes/],
    [within('a' as never, 'x'), /within takes/],
    [fromData('m', {} as never), /fromData takes/],
    [config(nearest()), /nearest takes/],
    [config(nearest('/etc/a.yaml')), /nearest takes/],
  ] as const) {
    const app = command.new('app', withFlag(retries), withSources(source.config(document)))
    assert.match(`${lint(app)[0]?.message}`, message)
    assert.equal(parse(app, [])._tag, 'Left')
  }
})

test('a name without an extension may hold JSON with comments, and loses no key to them', async () => {
  for (const text of [
    '{\n  "region": "us",\n  // why\n  "retries": 5\n}',
    '{ /* why */ "retries": 5 }',
    '// why\n{ "retries": 5 }',
    '{ retries: 5, url: http://a//b, note: "a // b" } # c // d',
    'retries: 5\nglob: /*.ts',
    "{ retries: 5, note: 'a // b' }",
  ])
    assert.deepEqual(retriesOf(from(config('.shiprc')), { files: { '.shiprc': text } }), [5, '/.shiprc'])
  const files = { '.shiprc': '{ a: 1,\n// why\nretries: 5 }' }
  assert.match((await capture(from(config('.shiprc')), ['deploy'], { files })).stderr, /\.shiprc:1: invalid JSON/)
})

test.run()
