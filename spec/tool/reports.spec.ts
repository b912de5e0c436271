import assert from 'node:assert/strict'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { diff } from 'clip-ts/check'
import { toConfigSchema, toJson, toMan, toMarkdown } from 'clip-ts/docs'
import { test } from 'uvu'
import { ends } from '../support/child.js'
import { manifest } from '../support/manifest.js'
import { projectOf, tool, writeAll } from './support.js'

const version = (...flags: Array<string>): string => `import * as cli from 'clip-ts'
  import { json } from 'clip-ts/json'
  export default cli.command.new('ship', cli.withSources(cli.source.config(json('ship.json'))),
    cli.withCommand(cli.command.new('deploy', cli.withAction(() => {}),
      cli.withFlag(${flags.map((name) => `cli.flag.integer('${name}')`)}))))`

const project = projectOf({
  'old.mjs': version('port', 'retries'),
  'app.mjs': version('port', 'limit'),
  'more.mjs': version('port', 'retries', 'limit'),
  'good.md': '```sh\nship deploy --port 1\n```\n',
  'README.md': '# Ship\n\n```sh\nship deploy --prot 1\nsail deploy --retries 1\n```\n',
  'run.sh': 'ship deploy\nship deploy --port x\n',
  'ci.yml': 'steps:\n  - run: ship deploy --port x\n',
})
const load = async (file: string) => (await import(pathToFileURL(join(project, file)).href)).default
const [old, app] = [await load('old.mjs'), await load('app.mjs')]
const stored = JSON.stringify(toJson(old))
writeAll(project, { 'old.json': stored, 'utf16.json': Buffer.from(`\ufeff${stored}`, 'utf16le') })

test('check is silent about good files', async () => {
  assert.deepEqual(await tool(project, 'check', 'app.mjs', 'good.md'), ends(0))
  assert.deepEqual(await tool(project, 'check', 'app.mjs', 'good.md', '--json'), ends(0, '[]\n'))
})

test('check prints file:line for each mistake, and exits with 1', async () => {
  const { code, stdout, stderr } = await tool(project, 'check', 'app.mjs', 'good.md', 'README.md', 'run.sh', 'ci.yml')
  assert.deepEqual({ code, stderr }, { code: 1, stderr: '' })
  assert.match(
    stdout,
    /^README\.md:4: .*--prot.*Did you mean --port\?\nrun\.sh:2: .*--port.*\nci\.yml:2: .*--port.*\n$/,
  )
})

test('check gives JSON, and looks for another name', async () => {
  const { code, stdout } = await tool(project, 'check', 'app.mjs', 'README.md', '--json', '--name=sail')
  const [{ messages, ...place }, ...others] = JSON.parse(stdout)
  assert.deepEqual([code, place, others], [1, { file: 'README.md', line: 5, words: ['deploy', '--retries', '1'] }, []])
  assert.match(messages.join('\n'), /^unknown .*--retries[^\n]*$/)
})

test('check needs files that exist', async () => {
  const error = 'Error: cannot read none.md: no such file\n'
  assert.deepEqual(await tool(project, 'check', 'app.mjs', 'good.md', 'none.md'), ends(2, '', error))
  assert.equal((await tool(project, 'check', 'app.mjs')).code, 2)
})

test('diff prints a change a line, and exits with 1 only if one is breaking', async () => {
  assert.deepEqual(await tool(project, 'diff', 'utf16.json', 'old.mjs'), ends(0))
  const safe = await tool(project, 'diff', 'old.json', 'more.mjs')
  assert.equal(safe.code, 0)
  assert.match(safe.stdout, /^safe: ship deploy: .*--limit.*\n$/)
  const { code, stdout } = await tool(project, 'diff', 'old.json', 'app.mjs')
  assert.equal(code, 1)
  assert.match(stdout, /^breaking: ship deploy: .*--retries.*, as in: ship deploy --retries/m)
})

test('diff gives JSON', async () => {
  const { code, stdout } = await tool(project, 'diff', 'old.json', 'app.mjs', '--json')
  assert.deepEqual([code, JSON.parse(stdout)], [1, diff(toJson(old), toJson(app))])
})

test('diff refuses a file that describes no program', async () => {
  for (const file of ['package.json', 'README.md']) {
    const error = `Error: ${file} is no description of a program. Write one with: clip-ts docs APP --format json\n`
    assert.deepEqual(await tool(project, 'diff', file, 'app.mjs'), ends(2, '', error))
  }
})

test('docs prints what the functions of clip-ts/docs give', async () => {
  const docs = async (...flags: Array<string>) => (await tool(project, 'docs', 'app.mjs', ...flags)).stdout
  assert.equal(await docs(), toMarkdown(app))
  assert.equal(await docs('--format=man', '--name=sail'), toMan(app, { name: 'sail' }))
  assert.deepEqual(JSON.parse(await docs('--format=json')), toJson(app))
  assert.deepEqual(JSON.parse(await docs('--format=schema')), toConfigSchema(app))
})

test('the command tells the version of the package', async () => {
  assert.ok((await tool(project, '--version')).stdout.includes(manifest.version))
})

test('diff tells a flag that became hidden from one that was removed', async () => {
  writeAll(project, { 'hidden.mjs': version('port', 'retries').replace("'retries'", "'retries', cli.asHidden") })
  const told = 'safe: ship deploy: --retries is now hidden\n'
  assert.deepEqual(await tool(project, 'diff', 'old.json', 'hidden.mjs'), ends(0, told))
})

test('the name that a module gives to main is the one that is looked for, unless --name says otherwise', async () => {
  writeAll(project, {
    'main.mjs': "import { main } from 'clip-ts'; import app from './app.mjs'; await main(app, { name: 'sail' })",
  })
  assert.match((await tool(project, 'check', 'main.mjs', 'README.md')).stdout, /^README\.md:5: [^\n]*\n$/)
  assert.match(
    (await tool(project, 'check', 'main.mjs', 'README.md', '--name=ship')).stdout,
    /^README\.md:4: [^\n]*\n$/,
  )
})

test.run()
