// One process may hold the package twice, and may outlive its files.
import assert from 'node:assert/strict'
import { cpSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { none } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { start } from '../support/child.js'
import { temporaryFolder } from '../support/machine.js'
import { entryPoints } from '../support/manifest.js'

/** A project with a copy of the package. */
const projectWithCopy = (): string => {
  const folder = temporaryFolder()
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(folder, 'node_modules/clip-ts', path), { recursive: true })
  return folder
}

/** The exports of all entry points in one object. */
const allOf = async (load: (entry: (typeof entryPoints)[number]) => unknown) =>
  Object.assign({}, ...(await Promise.all(entryPoints.map(load))))

const elsewhere = join(projectWithCopy(), 'node_modules/clip-ts')
const copies = {
  import: await allOf(({ name }) => import(name)),
  require: await allOf(({ name }) => createRequire(import.meta.url)(name)),
  "a plugin's own copy": await allOf((entry) => import(pathToFileURL(join(elsewhere, entry.import.default)).href)),
  "a bundler's modules": await allOf((entry) => import(pathToFileURL(entry.import.module).href)),
}

/** What a program gives on several lines, when `pick` says which copy each use of an export comes from. */
const outcomesOf = async (pick: () => (typeof copies)['import']) => {
  const cli = new Proxy({}, { get: (_, name) => pick()[name] })
  const deploy = cli.command.new(
    'deploy',
    cli.withFlag(
      cli.flag.new('port', cli.value.between(cli.value.integer, 1, 99), cli.withDefault(80)),
      cli.flag.string('token', cli.asSecret, cli.withSources(cli.source.env('TOKEN'))),
      cli.flag.boolean('fail'),
    ),
    cli.withExclusive('token', 'fail'),
    cli.withAction(({ port, fail }) => (fail ? Promise.reject(cli.failure('no luck', 3)) : cli.print(port))),
  )
  const app = cli.command.new(
    'app',
    cli.withSources(cli.source.config(cli.yaml('app.yaml')), cli.source.config(cli.toml('app.toml'))),
    cli.withCommand(cli.command.lazy('deploy', async () => ({ default: deploy }))),
    cli.withExplain,
    cli.withCompletion,
  )
  const loaded = await cli.loadCommands(app)()
  const runs = []
  for (const [line, files] of [
    ['deploy', { 'app.yaml': 'deploy:\n  port: 7\n  prot: 1' }],
    ['deploy', { 'app.toml': 'port = [' }],
    ['deploy --explain --token x', { 'app.toml': 'deploy.port = 8' }],
    ['deploy --fail', {}],
    ['deploy --fail --token x --port 100 --prot', {}],
    ['deploy --help', {}],
  ] as const)
    runs.push(await cli.capture(app, line.split(' '), { files }))
  const input = { port: 9, fail: false, token: none }
  return { runs, json: cli.toJson(loaded), words: cli.toArgv(loaded, { command: 'deploy', input }) }
}

const alone = await outcomesOf(() => copies.import)

test('the program that mixes copies does real work', () => {
  assert.deepEqual(
    alone.runs.map(({ code }) => code),
    [0, 2, 0, 3, 2, 0],
  )
  assert.equal(alone.runs[0].stdout, '7\n')
  assert.deepEqual(alone.words.right, ['deploy', '--port=9', '--fail=false'])
})

for (const [name, other] of Object.entries(copies).slice(1))
  test(`exports from import mix with those from ${name}`, async () => {
    assert.notEqual(other.parse, copies.import.parse)
    // In turns of one, two and three uses, from either copy first.
    for (const turn of [1, 2, 3])
      for (let first = 0; first < turn * 2; first++) {
        let uses = first
        assert.deepEqual(await outcomesOf(() => (Math.floor(uses++ / turn) % 2 ? other : copies.import)), alone)
      }
  })

for (const load of ['await import', 'require'])
  test(`a program goes on when the package is removed under it, after ${load}`, async () => {
    const program = `(async () => {
      const [cli, { yaml }] = [${load}('clip-ts'), ${load}('clip-ts/yaml')]
      const fs = require('node:fs')
      fs.rmSync('node_modules', { recursive: true })
      fs.writeFileSync('app.yaml', 'port: 7')
      const app = cli.command.new('app', cli.withSources(cli.source.config(yaml('app.yaml'))),
        cli.withFlag(cli.flag.integer('port', cli.asRequired)), cli.withAction(({ port }) => cli.print(port)))
      console.log(cli.toArgv(app, { command: '', input: { port: 1 } }).right.join(' '), cli.lint(app).length)
      for (const argv of [[], ['--help'], ['--prot']]) await cli.main(app, { argv })
    })()`
    const { stdout, stderr, code } = await start([process.execPath, '-e', program], { cwd: projectWithCopy() }).ended
    assert.equal(code, 2)
    assert.match(stdout, /^--port=1 0\n7\n.*--port <integer>/s)
    assert.match(stderr, /^Error: unknown flag --prot\n {2}Did you mean --port\?/)
  })

test.run()
