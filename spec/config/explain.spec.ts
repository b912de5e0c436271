// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the references of a .env file look like placeholders
import assert from 'node:assert/strict'
import {
  arg,
  asHidden,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  command,
  flag,
  source,
  value,
  withAction,
  withArg,
  withBefore,
  withCommand,
  withDefault,
  withDerived,
  withExclusive,
  withFlag,
  withSources,
} from 'clip-ts'
import { config, nearest, withEnvFile, withExplain } from 'clip-ts/config'
import { type CaptureOptions, capture } from 'clip-ts/testing'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'

const deploy = command.new(
  'deploy',
  withArg(arg.string('target', asOptional)),
  withFlag(
    flag.integer('retries', asRequired),
    flag.new('wait', value.duration, withDefault(90_000)),
    flag.string('tag', asRepeated),
    flag.string('token', asSecret),
    flag.boolean('inner', asHidden),
  ),
  withExclusive('target', 'tag'),
  withAction(() => assert.fail('the action ran')),
)
const app = command.new(
  'ship',
  withExplain,
  withFlag(flag.boolean('quiet')),
  withSources(source.envPrefix('SHIP'), source.config(config(nearest('a.yaml')))),
  withBefore(() => assert.fail('the hook ran')),
  withCommand(command.lazy('deploy', async () => deploy)),
)

const explained = async (line: string, options?: CaptureOptions): Promise<string> => {
  const { code, stdout, stderr } = await capture(app, line.split(' '), { cwd: '/p/q', ...options })
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  return stdout
}

test('it prints each value with its origin and each file that was looked for, and runs nothing', async () => {
  const world = { files: { '/p/a.yaml': 'deploy: { retries: 5 }' }, env: { SHIP_TOKEN: 'hunter2' } }
  const expected = `Values:
  --quiet (of ship)  false  not set
  <target>           -      not set
  --retries          5      from deploy.retries in /p/a.yaml
  --wait             1m30s  from the default
  --tag              a, ""  from the command line
  --token            ***    from $SHIP_TOKEN

Files:
  not found  /p/q/a.yaml
  read       /p/a.yaml
`
  assert.equal(await explained('deploy --tag a --tag= --explain', world), expected)
  assert.equal(await explained('--explain deploy --tag a --tag=', world), expected)
})

test('it answers when the parse fails, and tells the errors and warnings', async () => {
  const text = await explained('deploy x --tag a --explain', { env: { SHIP_WAIT: 'soon' }, files: { 'a.yaml': '' } })
  assert.match(text, /--wait +\(not valid\) +from \$SHIP_WAIT/)
  assert.match(text, /Errors:\n.*--wait must be.*"soon".*missing --retries.*cannot be used together/s)
  assert.match(await explained('deploy --explain', { files: { 'a.yaml': '[' } }), /Errors:\n {2}\/p\/q\/a\.yaml:/)
  assert.match(await explained('deploy --explain', { files: { 'a.yaml': 'retrys: 1' } }), /Warnings:\n {2}unknown key/)
  assert.match(await explained('--explain deplyo'), /Did you mean deploy/)
})

test('no secret, credential or control character is shown', async () => {
  for (const line of [
    '--token hunter2',
    '--tokn hunter2',
    '--tokn=hunter2',
    '-thunter2',
    'x -- --token hunter2',
    'x y --token=hunter2',
    '--tag https://me:hunter2@example.com/?key=hunter2',
    '--tag db=https://me:hunter2@example.com',
    '--tag {"db":"https://me:hunter2@example.com"}',
    '--tag jdbc:postgresql://db/app?password=hunter2',
    '--wait db=https://me:hunter2@example.com',
    '--wait https://me:hunter2@example.com',
  ])
    assert.doesNotMatch(await explained(`deploy --explain ${line}`), /hunter2/)
  assert.match(await explained('deploy --explain', { env: { SHIP_TAG: '\x1b[2J' } }), /\\x1b\[2J/)
})

test('it is in help, and not in the input', async () => {
  assert.match(await explained('deploy --help'), /--explain +Print each value/)
  const plain = command.new(
    'app',
    withExplain,
    withAction((input, { stdout }) => stdout.write(JSON.stringify(input))),
  )
  assert.equal((await capture(plain, [])).stdout, '{}')
  assert.equal((await capture(plain, ['--explain'])).stdout, 'Values:\n  none\n')
})

test('a value that a secret was filled into is masked, also in its error', async () => {
  const expanding = command.new(
    'app',
    withExplain,
    withSources(source.envPrefix('')),
    withEnvFile('.env', { expand: true }),
    withFlag(flag.string('dsn'), flag.integer('size'), flag.string('pin', asSecret)),
  )
  const shown = async (text: string) => (await capture(expanding, ['--explain'], { files: { '.env': text } })).stdout
  for (const text of [
    'PIN=hunter2\nDSN=a ${PIN}\nSIZE=${PIN}',
    'PIN=hunter2\nVIA=${PIN}\nDSN=a ${VIA}',
    'X=hunter2\nPIN=${X}\nDSN=a ${X}',
    'DB_PASSWORD=hunter2\nDSN=a ${DB_PASSWORD}',
  ]) {
    assert.match(await shown(text), /--dsn +\*\*\* +from DSN in/)
    assert.doesNotMatch(await shown(text), /hunter2/)
  }
  assert.match(await shown('PIN=hunter2\nHOST=db\nDSN=a ${HOST}'), /--dsn +a db +from/)
})

test("a secret is masked in the message of the program's own check", async () => {
  const checking = command.new(
    'app',
    withExplain,
    withFlag(flag.string('token', asSecret, asRequired)),
    withDerived('user', ({ token }) => left(`no user has ${token}`)),
  )
  assert.match((await capture(checking, ['--explain', '--token=hunter2'])).stdout, /no user has \*\*\*\n/)
})

test("a group's positional is listed only where it can have a word", async () => {
  const group = command.new(
    'app',
    withExplain,
    withArg(arg.rest('filters')),
    withCommand(command.new('list')),
    withAction(() => {}),
  )
  assert.match((await capture(group, ['--explain', 'a'])).stdout, /<filters> +a /)
  assert.equal((await capture(group, ['list', '--explain'])).stdout, 'Values:\n  none\n')
})

test.run()
