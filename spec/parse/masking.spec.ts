// A secret is masked wherever it turns up, and nothing else is.
import assert from 'node:assert/strict'
import { withEnvFile, withExplain } from 'clip-ts/config'
import { withConfirmation, withPrompts } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { left } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'
import { errorsOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'

const { asSecret, command, flag, source, value, withFlag, withSources } = cli

const shipWith = (...options: Array<unknown>) =>
  command.new(
    'ship',
    withSources(source.envPrefix('')),
    withEnvFile('.env', { expand: true }),
    withFlag(flag.string('token', asSecret, cli.asRepeated), flag.new('endpoint', value.url)),
    ...options,
    cli.withAction(() => {}),
  )
const firstLine = async (app: never, argv: Array<string>, options = {}) =>
  (await capture(app, argv, options)).stderr.split('\n')[0]
const noUrl = 'Error: --endpoint must be an absolute URL such as https://example.com'

test('a value that a secret was filled into is masked in its error', async () => {
  for (const token of ['hunter2', 'x'])
    assert.equal(
      await firstLine(shipWith(), [], { env: { TOKEN: token }, files: { '.env': `ENDPOINT=nourl\${TOKEN}` } }),
      `${noUrl} (got "***" from ENDPOINT in /.env)`,
    )
})

test('a secret inside a word is masked, and the rest of the word is shown', async () =>
  assert.equal(
    await firstLine(shipWith(), ['--endpoint=nourl?k=hunter2'], { env: { TOKEN: 'hunter2' } }),
    `${noUrl} (got "nourl?k=***")`,
  ))

test('a short secret is masked only as a word of its own, and overlapping ones are masked whole', () => {
  const told = (message: string, line: string) =>
    errorsOf(shipWith(cli.withCheck(() => left(message))), line)[0].message
  assert.equal(told('no user has the pin no, not one', '--token=no'), '*** user has the pin ***, not one')
  assert.equal(told('not abcdefgh!', '--token=abcde --token=defgh'), 'not ***!')
})

test("the variable of another command's secret is masked too", async () => {
  const login = command.new('login', withFlag(flag.string('password', asSecret, withSources(source.env('PASSWORD')))))
  assert.equal(
    await firstLine(command.new('app', cli.withCommand(login)), ['hunter2'], { env: { PASSWORD: 'hunter2' } }),
    'Error: unknown command "***"',
  )
})

test('the line that repeats a run leaves a value with a secret to its source', async () => {
  const app = shipWith(withPrompts, withFlag(flag.string('name', cli.asRequired)))
  const world = { env: { TOKEN: 'hunter2' }, files: { '.env': `ENDPOINT=https://h.test/\${TOKEN}` } }
  assert.equal(await firstLine(app, [], { ...world, answers: { name: 'Ada' } }), 'To repeat: ship --name=Ada')
})

const explained = async (app: never, argv: Array<string>, options: object) =>
  (await capture(withExplain(app), [...argv, '--explain'], options)).stdout

test('a secret is found trimmed, escaped, or cut by the mask of a URL', async () => {
  const app = shipWith(withFlag(flag.string('note'), flag.new('data', value.json())))
  for (const [token, word] of [
    ['hunter2\n', '--note=a/hunter2'],
    ['a"hunter2', '--data={"a":"a\\"hunter2"}'],
    ['a/hunter2+=', '--endpoint=https://h.test/a%2Fhunter2%2B%3D'],
    ['a&hunter2', '--note=https://h.test/?key=a&hunter2'],
  ])
    assert.doesNotMatch(await explained(app, [word], { env: { TOKEN: token } }), /hunter2/)
})

test("a secret's line in .env counts although argv overrides it, and so does a default for its variable", async () => {
  for (const text of ['TOKEN=hunter2\nENDPOINT=https://h.test/hunter2', `ENDPOINT=https://h.test/\${TOKEN:-hunter2}`])
    assert.doesNotMatch(await explained(shipWith(), ['--token=other'], { files: { '.env': text } }), /hunter2/)
})

test('the question of a confirmation is masked', async () => {
  const app = shipWith(withConfirmation(({ endpoint }) => `Drop ${endpoint.value}?`))
  assert.equal(
    await firstLine(app, ['--endpoint=pg://h/hunter2'], { env: { TOKEN: 'hunter2' } }),
    'Error: not confirmed: Drop pg://h/***?',
  )
})

test('the name of a response file is masked', async () =>
  assert.match(await firstLine(cli.withResponseFiles(shipWith()), ['--token=hunter2', '@hunter2.txt']), /\/\*{3}\.txt/))

test('what is only filled into a secret, or is named much like a credential, is masked nowhere else', async () => {
  const app = shipWith(withFlag(flag.string('name'), flag.string('title')))
  const text = `NAME=app\nTOKEN=pg://u:pw@h/\${NAME}\nAUTHOR=ada\nTITLE=by \${AUTHOR}`
  const shown = await explained(app, [], { cwd: '/ada/app', files: { '.env': text } })
  assert.match(shown, /--name +app +from NAME in \/ada\/app\/\.env\n +--title +by ada /)
})

test('a secret that is also a name leaves that name alone', async () => {
  const test = command.new(
    'test',
    withFlag(flag.string('user', cli.asRequired, cli.withDeprecation(''))),
    cli.withAction(() => {}),
  )
  const app = shipWith(withPrompts, cli.withCommand(test))
  assert.equal(
    await firstLine(app, ['test'], { env: { TOKEN: 'test' }, answers: { user: 'x' } }),
    'To repeat: ship test --user=x',
  )
  assert.equal(await firstLine(app, ['test', '--user=x'], { env: { TOKEN: 'user' } }), 'Warning: --user is deprecated')
})

test('lint masks the secret in an example that does not parse', () =>
  assert.match(
    cli.lint(shipWith(cli.withExample(['--token', 'hunter2', '--bogus'])))[0].message,
    /^the example "ship --token '\*\*\*' --bogus" does not parse/,
  ))

test.run()
