import assert from 'node:assert/strict'
import {
  arg,
  asHidden,
  asRepeated,
  asSecret,
  type Command,
  command,
  flag,
  renderErrors,
  renderHelp,
  source,
  value,
  type World,
  withArg,
  withCommand,
  withDefault,
  withDeprecation,
  withFlag,
  withImplicit,
  withKeyValueSyntax,
  withSeparator,
  withShort,
  withSources,
} from 'clip-ts'
import { capture } from 'clip-ts/testing'
import { left } from 'fp-ts/lib/Either.js'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { briefsOf, errorsOf, inputOf, type Line, wordsOf } from '../support/results.js'
import { untyped } from '../support/untyped.js'

const secret = 'Zq7731'
const echoing = value.custom('token', (word) => left(`${word} is no good`))
const throwing = value.custom('key', (word) => {
  throw new Error(`${word} is no good`)
})
const login = command.new(
  'login',
  withFlag(
    flag.integer('password', asSecret, withShort('p'), withSources(source.env('PASSWORD'))),
    flag.new('token', echoing, asSecret, withSeparator(',')),
    flag.new('key', throwing, asSecret, asHidden),
    flag.new('phrase', value.oneOf(secret, 'other'), asSecret, withDefault(secret)),
    flag.new('claims', value.json(), asSecret),
    flag.string('unlock', asSecret, withImplicit(secret), withDeprecation('use --password')),
    flag.integer('port'),
    flag.boolean('taken'),
  ),
  withArg(arg.integer('ids', asRepeated)),
)
const app = command.new(
  'app',
  withCommand(login, command.new('pin', withArg(arg.integer('pin', asSecret))), command.new('status')),
)

const assertSilent = (program: Command, line: Line, world?: World): void => {
  const errors = errorsOf(program, line, world)
  assert.doesNotMatch(JSON.stringify(errors) + renderErrors(program, errors), /7731/)
}

const routes: Record<string, Array<Line>> = {
  'an invalid value': ['login --password $', 'login --password=$', 'login -p$', 'pin $'],
  'a codec’s own message': ['login --token a,$', 'login --key $', 'login --claims {$'],
  'choices and suggestions': ['login --phrase Zq773'],
  'an unknown flag’s value': [
    'login --pasword=$',
    'login --unheard=$',
    'login -z$',
    'login —password=$',
    'login -taken=$',
  ],
  'the word after an unknown flag': [
    'login --pasword $',
    'login --unheard $',
    'login --kye $',
    'status --password $',
    '--unheard $',
  ],
  'a misplaced flag': ['--password $ login', '--password=$ login', '-p$ login', 'lgoin --password $'],
  'the word that another flag refused': ['login --port --password=$', 'login --port -p$'],
  'the word that another flag took': ['login --port --pasword=$', 'login --port password=$'],
  'a flag without its dashes': ['login password=$', 'password=$ login', 'help password=$', 'login —pasword=$'],
  'a flag after --': ['login -- --password $', 'login -- --password=$', 'login -- -p$', '-- login --password $'],
  'a flag and its value in one word': [['login', '--password $'], 'login --password:$'],
  'a value that had to be attached': ['login --unlock $'],
}
for (const [route, lines] of Object.entries(routes))
  for (const line of lines)
    test(`no secret escapes through ${route}: ${line}`, () =>
      assertSilent(
        app,
        wordsOf(line).map((word) => word.replace('$', secret)),
      ))

test('no secret escapes from a variable or the key-value syntax', () => {
  assertSilent(app, 'login', { env: { PASSWORD: secret } })
  for (const name of ['password', 'pasword', 'unheard'])
    assertSilent(withKeyValueSyntax(app), `status ${name}=${secret}`)
})

test('a secret’s error says what is expected and where the value came from', () =>
  assert.deepEqual(errorsOf(app, 'login', { env: { PASSWORD: secret } }), [
    {
      _tag: 'InvalidValue',
      command: 'login',
      name: 'password',
      label: '--password',
      expected: 'an integer',
      origin: { _tag: 'Env', name: 'PASSWORD' },
      suggestions: [],
    },
  ]))

test('only the secret part of a stray word is concealed', () =>
  assert.deepEqual(
    briefsOf(app, `-- a=b password=${secret} -p${secret} --password ${secret} c`),
    ['a=b', 'password=***', '-p***', '--password', '***', 'c'].map((word) => `UnexpectedArg ${word}`),
  ))

test('a declared flag that resembles a secret one conceals nothing', () =>
  assert.match(renderErrors(app, errorsOf(app, 'login --taken x')), /got "x"/))

test('a secret default, implicit value or choice is in no help or definition error', () => {
  assert.doesNotMatch(renderHelp(app, 'login', { advanced: true }), /7731/)
  assertSilent(command.new('app', withFlag(untyped.flag.integer('pin', asSecret, withDefault(secret)))), '')
})

test('a deprecated secret warns without its value', async () => {
  const { stderr } = await capture(app, ['login', `--unlock=${secret}`])
  assert.equal(stderr, 'Warning: --unlock is deprecated: use --password\n')
})

test('the action still gets the secret', () => assert.deepEqual(inputOf(app, 'login -p7731').password, some(7731)))

test('an error shows a URL without its credentials', () => {
  const app = command.new('app', withFlag(flag.new('api', value.url)))
  const errors = errorsOf(app, ['--api', 'https://bob:hunter2@bad host/', 'https://bob:hunter2@example.com/a'])
  assert.deepEqual(
    errors.map((error) => 'actual' in error && error.actual),
    ['https://***@bad host/', 'https://***@example.com/a'],
  )
})

test.run()
