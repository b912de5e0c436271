import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  arg,
  asRequired,
  asSecret,
  type Command,
  command,
  flag,
  lint,
  print,
  source,
  value,
  withAbbreviations,
  withAction,
  withArg,
  withBefore,
  withColorFlag,
  withCommand,
  withFlag,
  withGlobalFlag,
  withSources,
  withVersion,
} from 'clip-ts'
import { config, withConfig, withEnvFile, withExplain } from 'clip-ts/config'
import { toJson } from 'clip-ts/docs'
import { asTool, withMcp } from 'clip-ts/mcp'
import { withConfirmation } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'
import { ends, signalled, start } from '../support/child.js'
import { answered, program, refused } from './client.js'

const request = (id: number, name: string, args = {}) =>
  `${JSON.stringify({ jsonrpc: '2.0', id, method: 'tools/call', params: { name, arguments: args } })}\n`

const results = (stdout: string) => stdout.match(/.+/g)?.map((line) => JSON.parse(line).result)

const tool = (name: string) =>
  command.new(
    name,
    asTool,
    withAction(() => print(name)),
  )

const group = (...commands: Array<Command>) => command.new('app', withCommand(...commands), withMcp)

test('requests that are piped in get their answers, and the server ends with its input', async () => {
  const child = start([process.execPath, program, 'mcp'])
  child.process.stdin.end(`not json\n${request(1, 'later')}`)
  const { code, stdout, stderr } = await child.ended
  assert.deepEqual([code, results(stdout)], [0, [answered('loaded\n')]])
  assert.match(stderr, /^loading\nWarning: .*JSON/)
})

test('a call that outlasts its client is aborted, and cleans up', async () => {
  const child = start([process.execPath, program, 'mcp'])
  child.process.stdin.end(request(1, 'wait'))
  const { code, stderr } = await child.ended
  assert.deepEqual([code, stderr], [0, 'loading\nwaiting\naborted: AbortError\ncleaned up\n'])
})

test('a signal lets the calls clean up, and then ends the server', async () => {
  const child = start([process.execPath, program, 'mcp'])
  child.process.stdin.write(request(1, 'wait'))
  const { code, stderr } = await (await signalled(child, 'SIGTERM', 'waiting')).ended
  assert.deepEqual([code, stderr], ['SIGTERM', 'loading\nwaiting\naborted: AbortError\ncleaned up\n'])
})

test('without the SDK the program runs, and only mcp names the missing package', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'clip-mcp-'))
  try {
    for (const path of ['package.json', 'dist/index.js', 'dist/core.js', 'dist/mcp.js', 'dist/module'])
      cpSync(path, join(cwd, 'node_modules/clip-ts', path), { recursive: true })
    const source = `import { command, main, print, withAction } from 'clip-ts'
      import { asTool, withMcp } from 'clip-ts/mcp'
      await main(command.new('app', asTool, withAction(() => print('hi')), withMcp))`
    writeFileSync(join(cwd, 'app.mjs'), source)
    const run = (...words: Array<string>) => start([process.execPath, 'app.mjs', ...words], { cwd }).ended
    assert.deepEqual(await run(), ends(0, 'hi\n'))
    const sdk = '@modelcontextprotocol/sdk'
    assert.deepEqual(
      await run('mcp'),
      ends(1, '', `Error: the command 'mcp' needs the package ${sdk}\n  Install it with: npm install ${sdk}\n`),
    )
  } finally {
    rmSync(cwd, { recursive: true })
  }
})

test('the hooks and required values of the root belong to each call, not to the server', async () => {
  const app = command.new(
    'app',
    withFlag(flag.string('project', asRequired), flag.string('other')),
    withBefore(({ project }) => print(project)),
    withCommand(tool('db:migrate')),
    withMcp,
  )
  const stdin = request(1, 'db_migrate', { project: 'p' })
  const { stdout, ...rest } = await capture(app, ['mcp'], { stdin })
  assert.deepEqual([rest, results(stdout)], [{ code: 0, stderr: '' }, [answered('p\ndb:migrate\n')]])
})

test('the confirmation of a group holds for its tools, whatever the server is told', async () => {
  const app = command.new('app', withConfirmation('Sure?'), withCommand(tool('a')), withMcp)
  const stdin = request(1, 'a')
  const { stdout } = await capture(app, ['mcp', '--yes'], { stdin, isTTY: true, answers: { yes: 'yes' } })
  assert.deepEqual(results(stdout), [
    refused('Error: not confirmed: Sure?\n  If the user agrees, call again with yes: true\n'),
  ])
})

test('a call cannot name the file that a secret is read from, but the server can', async () => {
  const login = command.new(
    'login',
    asTool,
    withFlag(flag.string('token', asSecret, asRequired)),
    withAction(({ token }) => print(token)),
  )
  const app = command.new('app', withConfig('app'), withCommand(login), withMcp)
  const served = async (words: Array<string>, args: object) =>
    results(
      (await capture(app, words, { files: { 'a.json': '{ "token": "t" }' }, stdin: request(1, 'login', args) })).stdout,
    )
  assert.deepEqual(await served(['mcp'], { config: ['a.json'] }), [refused('Error: unknown argument "config"\n')])
  assert.deepEqual(await served(['mcp', '--config', 'a.json'], {}), [answered('t\n')])
})

test('mcp can be abbreviated where commands can', async () => {
  const app = command.new('app', withMcp, withAbbreviations, withCommand(tool('m')))
  assert.deepEqual(results((await capture(app, ['mc'], { stdin: request(1, 'm') })).stdout), [answered('m\n')])
  assert.equal((await capture(app, ['m'])).stdout, 'm\n')
})

test('a root that is a tool has the name of the program, and keeps its positionals', async () => {
  const app = command.new(
    'app',
    withArg(arg.rest('words')),
    withAction(({ words }) => print(words.join())),
    asTool,
    withMcp,
  )
  const { stdout } = await capture(app, ['mcp'], { name: 'say', stdin: request(1, 'say', { words: ['mcp'] }) })
  assert.deepEqual(results(stdout), [answered('mcp\n')])
  assert.equal((await capture(app, ['a', 'mcp'])).stdout, 'a,mcp\n')
  assert.equal((await capture(app, ['--', 'mcp'])).stdout, 'mcp\n')
})

test('mcp is a command like any other in help, errors and docs', async () => {
  const app = command.new('app', withFlag(flag.integer('n')), withCommand(tool('a')), withMcp)
  assert.deepEqual(lint(app), [])
  assert.match((await capture(app, ['--help'])).stdout, /^ +mcp +Serve tools over the Model Context Protocol$/m)
  for (const words of ['mcp --help', 'mcp -h', 'help mcp'])
    assert.match((await capture(app, words.split(' '))).stdout, /^app mcp - Serve/)
  for (const words of ['mcp --bogus', 'mcp bogus', 'mcp a', '-n x mcp', '--__mcp x', 'a mcp'])
    assert.equal((await capture(app, words.split(' '))).code, 2, words)
  assert.deepEqual(toJson(app).commands[0]?.subcommands, ['a', 'mcp'])
})

test('a mistake in the definition keeps the server from starting', async () => {
  const mistakes: Array<[Command, RegExp]> = [
    [group(command.new('a')), /withMcp has nothing to serve/],
    [group(command.new('a', asTool)), /'app a': asTool needs a command that has an action/],
    [group(tool('a_b'), command.new('a', withCommand(tool('b')))), /its tool name "a_b" is also that of 'a_b'/],
    [group(tool('mcp')), /the command 'mcp' is declared twice/],
  ]
  for (const [app, message] of mistakes) {
    const { code, stdout, stderr } = await capture(app as never, ['mcp'])
    assert.deepEqual([code, stdout], [70, ''])
    assert.match(stderr, message)
  }
  assert.match(lint(command.new('top', withCommand(group(tool('a')))))[0]?.message ?? '', /belongs on the root/)
})

test('a command that cannot be loaded is reported, and the other tools are served', async () => {
  const broken = command.lazy('broken', () => Promise.reject(new Error('no such module')))
  const { stdout, stderr } = await capture(group(tool('a'), broken) as never, ['mcp'], { stdin: request(1, 'a') })
  assert.deepEqual(results(stdout), [answered('a\n')])
  assert.match(stderr, /^Warning: .*'app broken'.*no such module\n$/)
})

test('--explain and --version after mcp do their job, and serve nothing', async () => {
  const app = command.new('app', withConfig('app'), withExplain, withVersion('1.0'), withCommand(tool('a')), withMcp)
  const printed = async (...words: Array<string>) =>
    (await capture(app, words, { files: { '/a.json': '{}' }, stdin: request(1, 'a') })).stdout
  assert.match(
    await printed('mcp', '--config', 'a.json', '--explain'),
    /^Values:\n +--config +a\.json +from the command/,
  )
  assert.equal(await printed('mcp', '--version'), await printed('--version'))
  assert.deepEqual(results(await printed('mcp', '--explain=false')), [answered('a\n')])
})

test('the flags of withColorFlag are no arguments', async () => {
  const app = command.new('app', withColorFlag, withCommand(tool('a')), withMcp)
  const { stdout } = await capture(app, ['mcp'], { stdin: '{"jsonrpc":"2.0","id":1,"method":"tools/list"}\n' })
  assert.deepEqual(results(stdout)?.[0].tools[0].inputSchema.properties, {})
})

test("a call cannot name the file that names a secret's file", async () => {
  const [envFile, file] = [flag.string('env-file'), flag.string('file', withSources(source.env('FILE')))]
  const token = flag.string('token', asSecret, withSources(source.config(config(file))))
  const app = command.new(
    'app',
    withGlobalFlag(envFile, file),
    withEnvFile(envFile),
    withCommand(withFlag(token)(tool('a'))),
    withMcp,
  )
  const { stdout } = await capture(app, ['mcp'], { stdin: request(1, 'a', { envFile: 'x' }) })
  assert.deepEqual(results(stdout), [refused('Error: unknown argument "envFile"\n')])
})

test('null is data for a JSON value that is required', async () => {
  const app = command.new(
    'app',
    withFlag(flag.new('data', value.json(), asRequired)),
    withAction(({ data }) => print(JSON.stringify(data))),
    asTool,
    withMcp,
  )
  const { stdout } = await capture(app, ['mcp'], { stdin: request(1, 'app', { data: null }) })
  assert.deepEqual(results(stdout), [answered('null\n')])
})

test.run()
