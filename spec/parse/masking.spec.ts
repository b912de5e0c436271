// A secret is masked wherever it turns up, and nothing else is.
import assert from 'node:assert/strict'
import { withEnvFile } from 'clip-ts/config'
import { withPrompts } from 'clip-ts/terminal'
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

test('lint masks the secret in an example that does not parse', () =>
  assert.match(
    cli.lint(shipWith(cli.withExample(['--token', 'hunter2', '--bogus'])))[0].message,
    /^the example "ship --token '\*\*\*' --bogus" does not parse/,
  ))

test.run()
