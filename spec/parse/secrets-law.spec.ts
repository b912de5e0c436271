// The law that the value of a secret is in no output that the library words, not even inside another value.
import assert from 'node:assert/strict'
import { withConfig, withEnvFile, withExplain } from 'clip-ts/config'
import { asTool, withMcp } from 'clip-ts/mcp'
import { withStruct } from 'clip-ts/struct'
import { withPrompts } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import fc from 'fast-check'
import { left, right } from 'fp-ts/lib/Either.js'
import { some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { test } from 'uvu'
import { z } from 'zod'
import { sampling } from '../support/sampling.js'
import { percent } from '../support/settings.js'
import { request } from '../support/tools.js'
import { untyped as cli } from '../support/untyped.js'

const { arg, command, flag, source, value, withFlag, withSources } = cli

// Each secret has this in it twice, so that a part of one or an escaped one is found too.
const mark = 'zq7x'
const secrets = fc.constantFrom('', ' ', ',', '/', '"', '=', 'É', '@', '<').map((middle) => `${mark}${middle}${mark}9`)

const codecs = {
  text: value.string,
  integer: value.integer,
  url: value.url,
  percent,
  choice: value.oneOf(`${mark}${mark}`.toUpperCase().replaceAll('7', '8'), 'b'),
  zod: value.schema(z.string().refine((word) => word.length < 3, { error: ({ input }) => `${input} is too long` })),
  shouting: value.custom('word', (word: string) => left(word.toUpperCase())),
  json: value.json(),
}
const kinds = fc.constantFrom(...(Object.keys(codecs) as Array<keyof typeof codecs>))

const cases = fc.record({
  secret: secrets,
  secretKind: fc.oneof(fc.constant('text'), kinds),
  declared: fc.constantFrom('own', 'global', 'inherited', 'struct', 'variant'),
  from: fc.constantFrom('argv', 'variable', '.env', 'config', 'file', 'custom', 'answer'),
  kind: kinds,
  isSplit: fc.boolean(),
  isDeprecated: fc.boolean(),
  /** The other flag or the positional that the secret turns up in, how it gets there, and what stands around it. */
  into: fc.constantFrom('endpoint', 'endpoint', 'config', 'target', 'surplus', 'nothing'),
  by: fc.constantFrom('argv', 'variable', 'config', 'fill', 'chain'),
  around: fc.constantFrom('%', 'nourl?k=%', 'https://h.test/%/a.json', 'a%b', '/srv/%.json', 'a,%'),
  check: fc.constantFrom('none', 'message', 'throw', 'rivals'),
  isAsked: fc.boolean(),
  more: fc.subarray(['--explain', '--bogus', '--retries=x']),
})

const programOf = ({ secret, secretKind, declared, from, kind, isSplit, isDeprecated, check, isAsked }) => {
  const vault = source.custom(
    'vault',
    ({ name }) =>
      async () =>
        right(name === 'token' && from === 'custom' ? some(secret) : { _tag: 'None' }),
  )
  const token = flag.new('token', codecs[secretKind], cli.asSecret, cli.asRequired, withSources(source.file('/token')))
  const endpoint = flag.new(
    'endpoint',
    codecs[kind],
    ...(isSplit ? [cli.withSeparator(',')] : []),
    ...(isDeprecated ? [cli.withDeprecation('do without')] : []),
  )
  const tell = (input: object) =>
    `cannot use ${Object.values(input)
      .map((one) => one?.value ?? one?.token ?? one)
      .join(' ')}`
  const deploy = command.new(
    'deploy',
    {
      own: withFlag(token),
      struct: withStruct(t.type({ token: codecs[secretKind] }), { env: false, fields: { token: { secret: true } } }),
      variant: cli.withVariants('auth', { token: [token] }),
    }[declared] ?? cli.withInherited(token),
    withFlag(endpoint, flag.integer('retries', ...(isAsked ? [cli.asRequired] : []))),
    cli.withArg(arg.new('target', codecs[kind], cli.asOptional)),
    {
      message: cli.withCheck((input: object) => left(tell(input))),
      throw: cli.withDerived('all', (input: object) => assert.fail(tell(input))),
      rivals: cli.withExclusive('endpoint', 'token'),
    }[check] ?? cli.withSummary(''),
    cli.withAction(() => {}),
    asTool,
  )
  return command.new(
    'ship',
    withConfig('ship'),
    withSources(vault, ...(declared === 'struct' && from === 'file' ? [source.env('SHIP_TOKEN')] : [])),
    withEnvFile('.env', { expand: true }),
    withExplain,
    withPrompts,
    withMcp,
    { global: cli.withGlobalFlag(token), inherited: withFlag(token) }[declared] ?? cli.withSummary(''),
    cli.withCommand(deploy),
  )
}

/** The line and the machine of a case, or nothing if the secret would not have its value there. */
const runOf = ({ secret, declared, from, into, by, around, check, more }) => {
  const word = around.replace('%', secret)
  const isFilled = by === 'fill' || by === 'chain'
  const isPositional = into === 'target' || into === 'surplus'
  // A secret has a value from a file or a prompt only if the run gets as far as reading that.
  if ((from === 'config' && into === 'config') || (from === 'file' && declared === 'struct')) return undefined
  if (into === 'config' && (from === 'custom' || from === 'answer')) return undefined
  if (from === 'answer' && into !== 'nothing') return undefined
  if (check === 'rivals' && into === 'endpoint' && by === 'argv' && from !== 'argv' && from !== 'variable')
    return undefined
  const name = `SHIP_${into.toUpperCase()}`
  const reference = (variable: string) => `\${${variable}}`
  const quoted = (text: string) => `'${text}'`
  const env = { ...(from === 'variable' && { SHIP_TOKEN: secret }), ...(by === 'variable' && { [name]: word }) }
  const lines = [
    from === '.env' ? `SHIP_TOKEN=${quoted(secret)}` : '',
    `COPY=${from === '.env' || from === 'variable' ? reference('SHIP_TOKEN') : quoted(secret)}`,
    isFilled
      ? `${name}=${around.replace('%', by === 'fill' && /env|variable/.test(from) ? reference('SHIP_TOKEN') : reference('COPY'))}`
      : '',
  ]
  const settings = { ...(from === 'config' && { token: secret }), ...(by === 'config' && { [into]: word }) }
  const files = {
    '.env': lines.join('\n'),
    '.shiprc': JSON.stringify(settings),
    ...(from === 'file' && { '/token': `${secret}\n` }),
    ...(into === 'config' && word.length % 2 && { [word]: '{ "endpoint": "x", "retrys": 1 }' }),
  }
  const argv = [
    'deploy',
    ...(from === 'argv' ? [`--token=${secret}`] : []),
    ...(isPositional ? [...(into === 'surplus' ? ['b'] : []), word] : []),
    ...(by === 'argv' && (into === 'endpoint' || into === 'config') ? [`--${into}=${word}`] : []),
    ...more,
  ]
  const answers = { retries: '1', ...(from === 'answer' && { token: secret, 'ship token': secret }) }
  return { argv, options: { cwd: '/p', env, files, answers } }
}

test('no output holds a secret', async () => {
  const sights = {
    error: /Error.*\*\*\*/,
    explanation: /--endpoint +\*\*\*/,
    warning: /Warning.*\*\*\*/,
    repeat: /To repeat/,
  }
  const seen = new Set<string>()
  await fc.assert(
    fc.asyncProperty(cases, async (one) => {
      const run = runOf(one)
      fc.pre(!!run)
      const { stdout, stderr, code } = await capture(programOf(one), run.argv, run.options)
      assert.ok(code === 0 || code === 2, stderr)
      assert.doesNotMatch(stdout + stderr, new RegExp(mark, 'i'))
      for (const [sight, pattern] of Object.entries(sights)) if (pattern.test(stdout + stderr)) seen.add(sight)
    }),
    sampling(1500),
  )
  assert.deepEqual([...seen].sort(), Object.keys(sights).sort())
})

test('nor does the answer to an MCP client', async () => {
  let masked = 0
  await fc.assert(
    fc.asyncProperty(cases, async (one) => {
      const run = runOf(one)
      fc.pre(!!run && one.from !== 'argv' && one.from !== 'answer')
      const given = one.into === 'target' || (one.into === 'endpoint' && one.by === 'argv')
      const call = { name: 'deploy', arguments: given ? { [one.into]: one.around.replace('%', one.secret) } : {} }
      const answer = JSON.stringify(await request(programOf(one), 'tools/call', call, run.options))
      assert.doesNotMatch(answer, new RegExp(mark, 'i'))
      if (answer.includes('***')) masked++
    }),
    sampling(200),
  )
  assert.ok(masked > 10, `${masked}`)
})

test.run()
