import assert from 'node:assert/strict'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Ajv2020 } from 'ajv/dist/2020.js'
import { test } from 'uvu'
import { answered, type Connected, connect, refused, using } from './client.js'

let ship: Connected
const folder = mkdtempSync(join(tmpdir(), 'clip-mcp-'))

test.before(async () => {
  writeFileSync(join(folder, 'ship.json'), '{ "region": "north" }')
  writeFileSync(join(folder, 'words'), '--backdoor')
  const env = { RETRIES: '9', TOKEN: 's3cret', FILE: 'a.txt', SHIP_YES: '1', FORCE_COLOR: '1' }
  ship = await connect({ env, cwd: folder })
})
test.after.each(() => assert.deepEqual(ship.errors, []))
test.after(async () => {
  await ship.client.close()
  rmSync(folder, { recursive: true })
})

const input = async (name: string, args: Record<string, unknown>) => {
  const result = await ship.call(name, args)
  assert.ok(result.structuredContent, JSON.stringify(result))
  return result.structuredContent as Record<string, unknown>
}

test('the server has the name, version and summary of the program', () => {
  assert.deepEqual(ship.client.getServerVersion(), { name: 'ship', version: '1.2.3' })
  assert.equal(ship.client.getInstructions(), 'Ships things')
})

test('only the marked commands are served, lazy ones too, named by their paths', async () => {
  const { tools } = await ship.client.listTools()
  assert.equal(
    tools.map(({ name }) => name).join(' '),
    'deploy grammar rules server_start settings listen noisy fail wait list wipe drop later',
  )
  for (const { inputSchema } of tools) new Ajv2020({ strict: true }).compile(inputSchema)
  assert.deepEqual(await ship.call('later'), answered('loaded\n'))
  for (const name of ['server_stop', 'server', 'mcp']) await assert.rejects(ship.call(name), /unknown tool/)
})

test('the schema has the keys of the input, but for hidden and secret flags', async () => {
  const { wait, ...properties } = (await ship.tool('deploy'))?.inputSchema.properties ?? {}
  assert.deepEqual(properties, {
    profile: { type: 'string', default: 'usual' },
    service: { type: 'string', description: 'What to deploy' },
    env: { type: 'string', enum: ['dev', 'prod'], default: 'dev' },
    maxRetries: { type: 'integer', default: 3 },
    dryRun: { type: 'boolean' },
    verbose: { type: 'integer', minimum: 0 },
    tag: { type: 'array', items: { type: 'string' }, default: ['latest'] },
  })
  assert.equal(Object(wait).description, 'Must be a duration such as 1h30m.')
  assert.deepEqual((await ship.tool('deploy'))?.inputSchema.required, ['service'])
  assert.equal((await ship.tool('deploy'))?.description, 'Deploy a service')
})

test('a flag that is not offered cannot be set', async () => {
  for (const key of ['token', 'backdoor', 'json', 'help', 'constructor'])
    assert.deepEqual(
      await ship.call('deploy', { service: 'a', [key]: true }),
      refused(`Error: unknown argument "${key}"\n`),
    )
})

test('arguments go through their values, and sources and defaults fill the rest', async () => {
  assert.deepEqual(await input('deploy', { service: 'web', dryRun: true, verbose: 2, wait: '1m', env: null }), {
    service: 'web',
    env: 'dev',
    maxRetries: 9,
    dryRun: true,
    verbose: 2,
    wait: 60_000,
    tag: ['latest'],
    token: 's3cret',
    backdoor: false,
  })
  assert.equal((await input('deploy', { service: 'web', maxRetries: 0 })).maxRetries, 0)
  assert.deepEqual(await input('settings', {}), { profile: 'usual', region: 'north', from: 'Config' })
  assert.deepEqual(await input('settings', { region: 'x', profile: 'p' }), { profile: 'p', region: 'x', from: 'Argv' })
})

test('a required value that a source may give is not required of the call', async () => {
  const { required, properties } = (await ship.tool('settings'))?.inputSchema ?? {}
  assert.equal(required, undefined)
  assert.match(Object(properties?.region).description, /^Required, unless the server has it from .*ship\.json/)
})

test('bounds are in the schema and hold, and a file has to exist where the server runs', async () => {
  const { type, minimum, maximum } = Object((await ship.tool('listen'))?.inputSchema.properties?.port)
  assert.deepEqual([type, minimum, maximum], ['integer', 0, 65535])
  assert.deepEqual(await input('listen', { port: 80, cert: 'words' }), { port: 80, cert: 'words' })
  const { isError, content } = await ship.call('listen', { port: 65536, cert: 'absent' })
  assert.equal(isError, true)
  assert.match(
    Object(content)[0].text,
    /^Error: port must be a port from 0 to 65535.*\nError: cert must be an existing file/,
  )
})

test('an argument stays data, whatever it looks like', async () => {
  for (const word of ['--help', '--backdoor', '-x', '--', '@words', 'text=x', 'help', '?', 'stop', '', ' a\n"b" ']) {
    const args = { text: word, first: word, second: word, rest: [word, word], pair: [[word, -1]], data: word }
    assert.deepEqual(await input('grammar', args), { ...args, big: null, mode: null })
    assert.deepEqual(await ship.call('server_start', { url: word }), answered(`before\nhello ${word}\nafter\n`))
  }
})

test('a call can say what no command line can', async () => {
  assert.deepEqual((await input('deploy', { service: 'a', tag: ['b,c'] })).tag, ['b,c'])
  assert.deepEqual((await input('deploy', { service: 'a', tag: [] })).tag, [])
  const { first, second, rest } = await input('grammar', { second: 'b', rest: ['c'] })
  assert.deepEqual([first, second, rest], [null, 'b', ['c']])
})

test('a number that may have been misread is refused', async () => {
  const { big, mode } = await input('grammar', { big: '9007199254740993', mode: '755' })
  assert.deepEqual([big, mode], ['9007199254740993', 0o755])
  assert.deepEqual(
    await ship.call('grammar', { big: 2 ** 53, mode: 493 }),
    refused(
      'Error: big must be a string, as JSON rounds a number of this size\n' +
        'Error: mode must be a string, as a number does not show its base\n',
    ),
  )
})

test('a wrong argument is a tool error that names its key', async () => {
  assert.deepEqual(
    await ship.call('deploy', { env: 'prd', maxRetries: 1.5 }),
    refused(
      'Error: env must be one of: dev, prod (got "prd")\n  Did you mean prod?\n' +
        'Error: maxRetries must be an integer (got "1.5")\nError: missing service\n',
    ),
  )
  assert.deepEqual(
    await ship.call('deploy', { service: ['a'], tag: [null], 'dry-run': true }),
    refused(
      'Error: service must be a single value, not a list\nError: each of tag must be a single value, not null\n' +
        'Error: unknown argument "dry-run"\n  Did you mean dryRun?\n',
    ),
  )
  assert.deepEqual(
    await ship.call('grammar', { pair: [['a']] }),
    refused('Error: each of pair must be a list of 2 values\n'),
  )
})

test('rules hold and are told, and structs and variants are objects', async () => {
  const db = { port: 1 }
  assert.deepEqual(await input('rules', { db, url: 'u', auth: { userName: 'me' } }), {
    file: null,
    url: 'u',
    auth: { _tag: 'basic', userName: 'me' },
    db,
  })
  assert.deepEqual(
    await ship.call('rules', { file: 'f', url: 'u', db: { port: 'x' } }),
    refused('Error: db.port must be a number (got "x")\nError: file and url cannot be used together\n'),
  )
  assert.deepEqual(await ship.call('rules', { db: 1 }), refused('Error: db must be an object\n'))
  const { description } = (await ship.tool('rules')) ?? {}
  assert.match(description ?? '', /file, url\n\nAt most one of: auth\.userName$/)
})

const unconfirmed = (question: string) =>
  refused(`Error: not confirmed: ${question}\n  If the user agrees, call again with yes: true\n`)

test('a command with a confirmation is destructive, and needs a yes that no variable can give', async () => {
  const { annotations, inputSchema } = (await ship.tool('wipe')) ?? {}
  assert.deepEqual([annotations, inputSchema?.required], [{ destructiveHint: true }, ['yes']])
  assert.equal((await ship.tool('deploy'))?.annotations, undefined)
  for (const args of [{}, { yes: false }, { yes: null }])
    assert.deepEqual(await ship.call('wipe', args), unconfirmed('Wipe it all?'))
  assert.deepEqual(await ship.call('wipe', { yes: true }), answered('wiped\n'))
})

test('a confirmation that depends on the input is needed only where it has a message', async () => {
  assert.deepEqual(await ship.call('drop', { table: 'users' }), unconfirmed('Drop users?'))
  assert.equal((await input('drop', { table: 'users', yes: true })).isLive, true)
  assert.equal((await input('drop', { table: 'scratch' })).isLive, false)
})

test('nothing prompts, and a derived field is no argument', async () => {
  assert.deepEqual(await ship.call('drop'), refused('Error: missing table\n'))
  assert.equal((await input('drop', { table: 'scratch' })).why, 'unused')
  assert.deepEqual(Object.keys((await ship.tool('drop'))?.inputSchema.properties ?? {}), [
    'profile',
    'table',
    'why',
    'yes',
  ])
})

test('a result is JSON, and also structured if it is an object', async () => {
  const result = await ship.call('settings')
  assert.deepEqual(result.content, answered(JSON.stringify(result.structuredContent)).content)
  assert.deepEqual(await ship.call('list', { size: 2 }), answered('["xx"]'))
})

test('a result too large for the client is an error, and the connection stays', async () => {
  assert.deepEqual(
    await ship.call('list', { size: 11_000_000 }),
    refused('Error: list succeeded, but its output is larger than the limit of 8 MiB\n'),
  )
  assert.deepEqual(await ship.call('list', { size: 1 }), answered('["x"]'))
})

test('a failure is a tool error, in the words of the options of main', async () => {
  assert.deepEqual(await ship.call('fail', { how: 'typed' }), refused('so far\n', 'Error: code 7\n'))
  assert.deepEqual(await ship.call('fail', { how: 'thrown' }), refused('so far\n', 'Error: it broke\n'))
  assert.deepEqual(await ship.call('fail', { how: 'silent' }), refused('so far\n', 'Error: exit code 3\n'))
})

test('what is printed around the context goes to its own call, or else to standard error', async () => {
  assert.deepEqual(await Promise.all(['a', 'é'].map((word) => ship.call('noisy', { word }))), [
    answered('log a\nraw a', 'careful\n'),
    answered('log é\nraw é', 'careful\n'),
  ])
  await Promise.all(['loading', 'late a'].map(ship.says))
  await ship.client.ping()
})

test('cancelling aborts the signal of that call, and its hooks clean up', async () => {
  const controller = new AbortController()
  const call = ship.client.callTool({ name: 'wait' }, undefined, { signal: controller.signal })
  await ship.says('waiting')
  assert.deepEqual(await ship.call('later'), answered('loaded\n'))
  controller.abort('enough')
  await assert.rejects(call)
  await ship.says('aborted: AbortError\ncleaned up')
  assert.deepEqual(await ship.call('later'), answered('loaded\n'))
})

for (const words of [
  ['--profile', 'mine', 'mcp'],
  ['mcp', '--profile=mine'],
])
  test(`a flag of the server holds for every call: ${words.join(' ')}`, () =>
    using({ words }, async ({ call, tool }) => {
      assert.deepEqual(Object.keys((await tool('settings'))?.inputSchema.properties ?? {}), ['region'])
      assert.equal(Object((await call('settings', { region: 'x' })).structuredContent).profile, 'mine')
      assert.deepEqual(await call('settings', { profile: 'x' }), refused('Error: unknown argument "profile"\n'))
    }))

test.run()
