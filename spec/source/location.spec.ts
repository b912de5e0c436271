import assert from 'node:assert/strict'
import {
  asSecret,
  type Command,
  command,
  flag,
  lint,
  parse,
  renderHelp,
  source,
  value,
  type World,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withSources,
} from 'clip-ts'
import { json } from 'clip-ts/json'
import { yaml } from 'clip-ts/yaml'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, failed, holding, ran, reading } from './support.js'

const config = flag.string('config', withSources(source.env('CONFIG')), withDefault('app.yaml'))
const port = flag.integer('port')
const app = reading(source.config(yaml(config)), port, flag.string('host'), config)

test('a location flag takes its value from argv, a source or its default', () => {
  const files = { 'a.yaml': 'port: 1', '/etc/b.yaml': 'port: 2', './app.yaml': 'port: 3', '~/c.yaml': 'port: 4' }
  const cases: Array<[Array<string>, World['env'], number, string]> = [
    [['--config', './x/../a.yaml'], { CONFIG: '/etc/b.yaml' }, 1, '/project/a.yaml'],
    [[], { CONFIG: '/etc/b.yaml' }, 2, '/etc/b.yaml'],
    [[], {}, 3, '/project/app.yaml'],
    [['--config=~/c.yaml'], {}, 4, '/home/me/c.yaml'],
  ]
  for (const [argv, env, number, path] of cases) {
    const { input, origins } = ran(parse(app, argv, { env, files, cwd: '/project', home: '/home/me' }))
    assert.deepEqual([input.port, origins.port], [some(number), { _tag: 'Config', path, key: 'port' }])
  }
})

test('a missing file is absent, unless the user named it', () => {
  assert.deepEqual(ran(parse(app, [])).input.port, none)
  assert.deepEqual(errorsOf(parse(app, ['--config=app.yaml'])), [failed('/app.yaml', 'no such file')])
  assert.deepEqual(errorsOf(parse(app, [], { env: { CONFIG: 'b' } })), [failed('/b', 'no such file')])
})

test('an empty location turns the file off', () => {
  assert.deepEqual(ran(parse(app, ['--config='], holding('app.yaml', 'port: 1'))).input.port, none)
})

test('without a home folder, a declared ~ is absent and a typed one is an error', () => {
  assert.deepEqual(ran(parse(reading(source.file('~/p'), port), [], holding('/~/p', '1'))).input.port, none)
  assert.deepEqual(errorsOf(parse(app, ['--config=~/a'])), [
    failed('~/a', 'the home or working folder that it counts from is unknown'),
  ])
})

test('an unreadable or broken file is one error, however many flags read it', () => {
  assert.deepEqual(errorsOf(parse(app, [], { failures: { 'app.yaml': 'denied' } })), [failed('/app.yaml', 'denied')])
  assert.equal(errorsOf(parse(app, [], holding('app.yaml', 'a: ['))).length, 1)
})

test('a flag never reads the document that it names', () => {
  assert.equal(ran(parse(app, [], holding('app.yaml', 'config: other.yaml'))).input.config, 'app.yaml')
})

test('one document may name another', () => {
  const next = flag.new('next', value.path, withSources(source.config(json('/etc/a.json'))))
  const program = command.new('app', withFlag(flag.integer('port', withSources(source.config(yaml(next)))), next))
  const files = { '/etc/a.json': '{"next": "b.yaml"}', '/etc/b.yaml': 'port: 5' }
  assert.deepEqual(ran(parse(program, [], { files })).input, { port: some(5), next: some('/etc/b.yaml') })
})

test('a subcommand reads the document that a flag of its parent names', () => {
  const serve = withCommand(command.new('serve', withFlag(port)))
  const sources = withSources(source.config(yaml(config)))
  const local = command.new('app', withFlag(config), sources, serve)
  const global = command.new('app', withGlobalFlag(config), sources, serve)
  assert.deepEqual(ran(parse(local, ['--config=b', 'serve'], holding('b', 'port: 1'))).input.port, some(1))
  assert.deepEqual(ran(parse(global, ['serve', '--config=b'], holding('b', 'port: 1'))).input.port, some(1))
})

test('a location flag may hold a URL object, and an invalid one is the only error', () => {
  const url = flag.new('url', value.url)
  const program = reading(source.config(yaml(url)), url, port)
  const world = holding('https://example.test/a', 'port: 1')
  assert.deepEqual(ran(parse(program, ['--url=https://example.test/a'], world)).input.port, some(1))
  assert.deepEqual(
    errorsOf(parse(program, ['--url=x'])).map(({ _tag }) => _tag),
    ['InvalidValue'],
  )
})

test('Windows paths count from a Windows folder', () => {
  const program = reading(source.config(yaml('conf/app.yaml')), flag.new('out', value.path))
  const { input, origins } = ran(parse(program, [], { cwd: 'C:\\work', files: { 'conf\\app.yaml': 'out: dist' } }))
  assert.deepEqual(input.out, some('C:\\work\\conf\\dist'))
  assert.deepEqual(origins.out, { _tag: 'Config', path: 'C:\\work\\conf\\app.yaml', key: 'out' })
})

test('a relative path counts from its config file, but not from a URL or a pipe', () => {
  const cases = [
    ['/etc/app/a', '/etc/app/dist'],
    ['/a', '/dist'],
    ['https://example.test/a', 'dist'],
    ['/dev/fd/63', 'dist'],
  ] as const
  for (const [location, expected] of cases) {
    const program = reading(source.config(yaml(location)), flag.new('out', value.path))
    assert.deepEqual(ran(parse(program, [], holding(location, 'out: dist'))).input.out, some(expected))
  }
})

test('credentials in a URL reach no origin or error', () => {
  const cases = [
    ['https://me:hunter2@example.test/a@1', 'https://example.test/a@1', 'not found (status 404)'],
    ['https://me:hun@ter2@example.test', 'https://example.test', 'not found (status 404)'],
    [
      'https://example.test/?ref=main&access_token=hunter2',
      'https://example.test/?ref=main&access_token=***',
      'not found (status 404)',
    ],
    ['https://me:hun/ter2@example.test/a', 'https://example.test/a', 'it is not a valid http or https URL'],
    ['ftp://me:hunter2@example.test/a', 'ftp://example.test/a', 'it is not a valid http or https URL'],
  ] as const
  for (const [url, shown, message] of cases)
    assert.deepEqual(errorsOf(parse(app, ['--config', url])), [failed(shown, message)])
  const [[url, shown]] = cases
  assert.deepEqual(ran(parse(app, ['--config', url], holding(url, 'port: 1'))).origins.port, {
    _tag: 'Config',
    path: shown,
    key: 'port',
  })
  assert.deepEqual(errorsOf(parse(app, ['--config', url], { failures: { [url]: `cannot get ${url}` } })), [
    failed(shown, `cannot get ${shown}`),
  ])
})

test('help shows a default URL without its credentials', () => {
  const remote = flag.string('config', withDefault('https://me:hunter2@example.test/a'))
  const help = renderHelp(reading(source.config(yaml(remote)), remote, port))
  assert.ok(help.includes('https://***@example.test/a') && !help.includes('hunter2'), help)
})

test('a secret location is named by its flag', () => {
  const secret = flag.string('config', asSecret)
  const program = reading(source.config(yaml(secret)), secret, port)
  assert.deepEqual(errorsOf(parse(program, ['--config=/hunter2'], { failures: { '/hunter2': 'no /hunter2' } })), [
    failed('--config', 'no --config'),
  ])
})

test('source.file reads the first file that exists and drops one final line end', () => {
  const program = reading(source.file('a', 'b'), flag.string('text'))
  const cases = [
    ['x\n', 'x'],
    ['x\r\n', 'x'],
    [' x \n\n', ' x \n'],
    ['x\r\ny', 'x\r\ny'],
    ['', ''],
  ] as const
  for (const [content, text] of cases) {
    assert.deepEqual(ran(parse(program, [], holding('b', content))).input.text, some(text))
    assert.deepEqual(ran(parse(program, [], { files: { a: content, b: 'other' } })).input.text, some(text))
  }
})

test('mistakes in locations are definition errors', () => {
  const [a, b] = [flag.string('aa'), flag.string('bb')]
  const many = flag.count('many')
  const cases: Array<[Command, string]> = [
    [reading(source.config(yaml(a)), port, b), 'a source reads the file named by --aa, which is not declared'],
    [
      reading([source.config(yaml(a)), source.file(b)], a, b, port),
      '--aa and --bb depend on each other through the files that they name: move the sources to a subcommand or to single flags',
    ],
    [reading(source.file(many), many, port), '--many names a file, so it must take one value'],
    [reading(source.config(yaml(undefined as never)), port), 'a location must be a path, a URL or a flag'],
    [
      reading(source.config('app.yaml' as never), port),
      "source.config takes a document, such as yaml('app.yaml'), and may take a key",
    ],
  ]
  for (const [program, message] of cases) {
    assert.deepEqual(lint(program), [{ _tag: 'InvalidDefinition', command: '', message }])
    assert.deepEqual(errorsOf(parse(program, [])), lint(program))
  }
})

test.run()
