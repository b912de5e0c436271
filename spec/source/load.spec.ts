import assert from 'node:assert/strict'
import {
  asRepeated,
  asRequired,
  command,
  flag,
  load,
  parse,
  print,
  run,
  source,
  value,
  withAction,
  withCommand,
  withDefault,
  withFlag,
  withSources,
  withVersion,
} from 'clip-ts'
import { json } from 'clip-ts/json'
import { capture } from 'clip-ts/testing'
import { yaml } from 'clip-ts/yaml'
import fc from 'fast-check'
import { none, some } from 'fp-ts/lib/Option.js'
import { left, right } from 'fp-ts/lib/TaskEither.js'
import { test } from 'uvu'
import { errorsOf, errorsOfRun, failed, hostOf, loaded, ran, reading, serving } from './support.js'

const port = flag.integer('port')
const host = flag.string('host')
const thrower = (): never => {
  throw new Error('broken')
}

test('each file is read once, and a later source only if a flag gets that far', async () => {
  const sources = [source.config(yaml('a')), source.config(json('./a')), source.config(yaml('b')), source.file('c')]
  const { host: machine, reads } = serving({ '/a': '{"port": 1}', '/b': 'host: h', '/c': '2' })
  assert.deepEqual(ran(await loaded(reading(sources, port, host), [], machine)).input, {
    port: some(1),
    host: some('h'),
  })
  assert.deepEqual(reads, ['/a', '/b'])
})

test('nothing is read for help, the version, another command or a flag on argv', async () => {
  const app = command.new(
    'app',
    withVersion('1'),
    withSources(source.env('PORT'), source.config(yaml('a')), source.custom('vault', thrower)),
    withCommand(command.new('serve', withFlag(port)), command.new('stop')),
  )
  for (const argv of [['serve', '--help'], ['help'], ['--version'], [], ['stop'], ['serve', '--port=1']]) {
    const { host: machine, reads } = serving({ '/a': 'port: 2' }, { env: { PORT: '3' } })
    assert.deepEqual([await load(app, argv, machine)(), reads], [{}, []])
  }
})

test('the World holds only what was used', async () => {
  const app = reading([source.envPrefix('APP'), source.config(yaml('a'))], port, host)
  const { host: machine } = serving(
    { '/w/a': 'host: h' },
    { env: { APP_PORT: '1', OTHER: 'x' }, cwd: '/w', home: '/h' },
  )
  assert.deepEqual(await load(app, [], machine)(), { env: { APP_PORT: '1' }, cwd: '/w', files: { '/w/a': 'host: h' } })
})

test('a file is decoded and parsed once, however many flags, documents and rounds read it', async () => {
  // Decoding starts by measuring the content.
  let measured = 0
  const bytes = new TextEncoder().encode('port: 1')
  Object.defineProperty(bytes, 'length', { get: () => ++measured && 7 })
  const once = reading(source.config(yaml('/a')), port)
  parse(once, [], { files: { '/a': bytes } })
  const cost = measured
  const app = reading([source.config(yaml('/a')), source.file('/b', '/c'), source.config(yaml('/a'), 'x')], port, host)
  await run(app, [], hostOf({ readFile: async (path) => (path === '/a' ? bytes : undefined) }))()
  assert.deepEqual([cost > 0, measured], [true, cost * 2])
})

test('a custom source is asked once for each flag that reaches it', async () => {
  const asked: Array<unknown> = []
  const vault = source.custom('vault', (request) => {
    asked.push(request)
    return right(request.name === 'tag' ? some(['a', 'b']) : none)
  })
  const serve = command.new('serve', withFlag(port, host, flag.string('tag', asRepeated)))
  const app = command.new('app', withSources(source.file('none'), vault, source.file('b', 'c')), withCommand(serve))
  const { input } = ran(await loaded(app, ['serve', '--port=1'], serving({}).host))
  assert.deepEqual(input, { port: some(1), host: none, tag: ['a', 'b'] })
  assert.deepEqual(asked, [
    { command: 'serve', name: 'host' },
    { command: 'serve', name: 'tag' },
  ])
})

test('whatever goes wrong in a custom source is one SourceFailed', async () => {
  const shape = 'it must give a TaskEither of an Option of a string or of an array of strings'
  const cases: Array<[unknown, string]> = [
    [() => left('sealed'), 'sealed'],
    [thrower, 'broken'],
    [() => thrower, 'broken'],
    [() => () => Promise.reject(new Error('late')), 'late'],
    [() => right('bare'), shape],
    [() => right(some(5)), shape],
    [() => async () => undefined, shape],
  ]
  for (const [ask, message] of cases) {
    const app = reading(source.custom('vault', ask as never), port, flag.string('host', asRequired))
    assert.deepEqual(errorsOf(await loaded(app, [], hostOf({}))), [failed('vault', message)])
    assert.deepEqual(await errorsOfRun(app, [], hostOf({})), [failed('vault', message)])
  }
})

test('a list from a custom source is refused for a single flag', () => {
  const app = reading(source.custom('vault', thrower), host)
  const [error] = errorsOf(parse(app, [], { custom: { vault: { host: ['a', 'b'] } } }))
  assert.equal(error?._tag === 'InvalidValue' && error.expected, 'a single value, not a list')
})

test('nothing that a host throws escapes', async () => {
  const file = flag.string('file', withDefault('/a'))
  const app = command.new(
    'app',
    withFlag(file, flag.new('out', value.path, withSources(source.env('OUT'), source.file(file)))),
  )
  const throwingAt = (key: string): object => Object.defineProperty({}, key, { get: thrower })
  const cases: Array<[object, Array<string>, unknown]> = [
    [{ readFile: thrower }, [], failed('/a', 'broken')],
    [{ readFile: () => Promise.reject('plain') }, [], failed('/a', 'plain')],
    [throwingAt('readFile'), [], failed('/a', 'broken')],
    [{ readFile: async () => 5 }, [], failed('/a', 'its content is neither text nor bytes')],
    [{ env: throwingAt('OUT') }, [], failed('$OUT', 'broken')],
    [throwingAt('cwd'), ['--file=a'], failed('a', 'the home or working folder that it counts from is unknown')],
    [throwingAt('home'), ['--file=~/a'], failed('~/a', 'the home or working folder that it counts from is unknown')],
  ]
  for (const [parts, argv, error] of cases) {
    assert.deepEqual(errorsOf(await loaded(app, argv, hostOf(parts))), [error])
    assert.deepEqual(await errorsOfRun(app, argv, hostOf(parts)), [error])
  }
})

test('parse of the loaded World gives what run acts on', async () => {
  const content = fc.constantFrom(
    'port: 1',
    'host: h\nprot: 2',
    'port: x',
    'a: [',
    'config: c',
    '',
    new Error('denied'),
  )
  const answer = fc.constantFrom(right(none), right(some('7')), left('sealed'))
  const scene = fc.record({
    files: fc.dictionary(fc.constantFrom('/a', '/b', '/c'), content),
    env: fc.dictionary(fc.constantFrom('CONFIG', 'PORT'), fc.constantFrom('b', '3', '')),
    answers: fc.record({ port: answer, host: answer, config: answer }),
    argv: fc.subarray(['--config=b', '--port=4', '--host=x']),
  })
  const property = fc.asyncProperty(scene, async ({ files, env, answers, argv }) => {
    const config = flag.string('config', withDefault('a'))
    const vault = source.custom('vault', ({ name }) => answers[name as 'port'])
    const acted: Array<unknown> = []
    const app = command.new(
      'app',
      withSources(source.envPrefix(''), source.config(yaml(config)), vault, source.config(yaml('c'))),
      withFlag(port, flag.string('host', asRequired), config),
      withAction((input, { origins }) => void acted.push(input, origins)),
    )
    const { host: machine, reads } = serving(files, { env })
    const errors = await errorsOfRun(app, argv, machine)
    assert.deepEqual(reads, [...new Set(reads)])
    const result = await loaded(app, argv, machine)
    const expected = result._tag === 'Left' ? [result.left, []] : [[], [ran(result).input, ran(result).origins]]
    assert.deepEqual([errors, acted], expected)
  })
  await fc.assert(property, { seed: 4, numRuns: 500 })
})

test('capture takes files and failures', async () => {
  const app = command.new(
    'app',
    withSources(
      source.config(yaml('a')),
      source.file('https://example.test/p'),
      source.custom('vault', () => right(some('3'))),
    ),
    withFlag(flag.integer('port', asRequired)),
    withAction((input) => print(String(input.port))),
  )
  const output = async (options: Parameters<typeof capture>[2]): Promise<string | undefined> => {
    const { stdout, stderr } = await capture(app, [], options)
    return (stderr + stdout).split('\n')[0]
  }
  assert.equal(await output({ cwd: '/w', files: { a: 'port: 1' } }), '1')
  assert.equal(await output({ files: { 'https://example.test/p': '2' } }), '2')
  assert.equal(await output({}), '3')
  assert.equal(await output({ files: { a: 'prot: 1' } }), 'Warning: unknown key "prot" in /a')
  assert.equal(await output({ failures: { a: 'denied' } }), 'Error: /a: denied')
  assert.equal(await output({ failures: { vault: 'sealed' } }), 'Error: vault: sealed')
})

test.run()
