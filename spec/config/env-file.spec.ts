// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the references of a .env file look like placeholders
import assert from 'node:assert/strict'
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import {
  arg,
  asRepeated,
  command,
  flag,
  lint,
  load,
  parse,
  processHost,
  source,
  type World,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withSources,
} from 'clip-ts'
import { nearest, withConfig, withEnvFile } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { temporaryFolder } from '../support/machine.js'
import { inputOf, runOf } from '../support/results.js'
import { machine, retriesOf, shipWith } from './support.js'

const app = shipWith(withConfig('ship'), withEnvFile('.env'))

test('the file stands behind the environment, and before later sources', () => {
  const files = { '.env': 'SHIP_RETRIES=9', '.shiprc': 'retries: 1' }
  assert.deepEqual(runOf(app, 'deploy', { files }).origins.retries, {
    _tag: 'Config',
    path: '/.env',
    key: 'SHIP_RETRIES',
  })
  assert.deepEqual(retriesOf(app, { files, env: { SHIP_RETRIES: '2' } }), [2, 'SHIP_RETRIES'])
  assert.deepEqual(retriesOf(app, { files: { ...files, '.env': 'SHIP_RETRIES=\nRETRIES=7' } }), [1, '/.shiprc'])
  assert.deepEqual(retriesOf(app, { files: { '.env': 'SHIP_CONFIG=a', a: 'retries: 4' } }), [4, '/a'])
})

test('it serves the own sources of flags and positionals, here and below but not above', () => {
  const token = flag.string('token', withSources(source.env('A', 'B')))
  const sub = command.new(
    'sub',
    withEnvFile(nearest('.env')),
    withFlag(token),
    withArg(arg.string('x', withSources(source.env('A')))),
  )
  const root = command.new('app', withFlag(token), withCommand(sub))
  const { input, parents } = runOf(root, 'sub', machine({ '../.env': 'A=file' }))
  assert.deepEqual([input, parents], [{ token: some('file'), x: 'file' }, [{ token: none }]])
  assert.deepEqual(inputOf(root, 'sub', machine({ '.env': 'A=file' }, { env: { B: 'env' } })).token, some('env'))
})

test('a flag may name the files, beside withConfig; of several options the first wins', async () => {
  const file = flag.string('env-file', asRepeated)
  const layered = shipWith(withConfig('ship'), withGlobalFlag(file), withEnvFile(file), withEnvFile('.env'))
  const files = { a: 'SHIP_RETRIES=1', b: 'SHIP_RETRIES=2', '.env': 'SHIP_RETRIES=4\nSHIP_REGION=us' }
  assert.deepEqual(lint(layered), [])
  assert.equal((await capture(layered, ['deploy', '--env-file=a', '--env-file=b'], { files })).stdout, '2 us\n')
  assert.match((await capture(layered, ['deploy', '--env-file=c'], { files })).stderr, /\/c: no such file/)
  assert.match(
    `${lint(shipWith(withConfig('ship'), withEnvFile(file)))[0]?.message}`,
    /--env-file, which is not declared/,
  )
})

test('a mistyped name, a stray line and a cut value each get a warning; other names get none', async () => {
  const files = { '.env': 'SHIP_RETRYS=1\nDATABASE_URL=x\nPORT:1\nSHIP_REGION=u#s' }
  const { stdout, stderr } = await capture(app, ['deploy'], { files })
  assert.equal(stdout, '3 u\n')
  assert.equal(stderr.match(/^Warning/gm)?.length, 3)
  assert.match(stderr, /\.env:3: this line.*"SHIP_RETRYS".*Did you mean SHIP_RETRIES\?.*\.env:4: the value/s)
})

const expanding = shipWith(withSources(source.envPrefix('')), withEnvFile('.env', { expand: true }), withEnvFile('b'))
const regionOf = async (text: string, env: World['env'] = {}): Promise<string> => {
  const { stdout, stderr } = await capture(expanding, ['deploy'], { env, files: { '.env': text, b: 'B=${raw}' } })
  return stdout.slice(2, -1) || `${stderr.split('\n')[0]}`
}

test('expand fills in a name from the environment, then from the files', async () => {
  for (const [text, expected] of [
    ['REGION=${A}-${C}\nA=x\nC="${A}${SET}"', 'x-xenv'],
    ['SET=file\nREGION=${SET}', 'env'],
    ['REGION=${B}', '${raw}'],
    ['REGION=<${EMPTY}|${EMPTY-a}|${EMPTY:-b}|${NO-c}|${NO:-}>', '<||b|c|>'],
    ["REGION='${SET}'", '${SET}'],
    ["REGION='${SET}'\nREGION=${SET}!", 'env!'],
    ['REGION=\\${SET} $SET $$', '${SET} $SET $$'],
    ['REGION=ok\nUNREAD=${NO}', 'ok'],
  ] as const)
    assert.equal(await regionOf(text, { SET: 'env', EMPTY: '' }), expected)
  assert.equal(inputOf(app, 'deploy', { files: { '.env': 'SHIP_REGION=${A}' } }).region, '${A}')
})

test('a name that is unset, circular or malformed is an error, and so is endless growth', async () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `A${n}=\${A${n + 1}}\${A${n + 1}}`).join('\n')
  const chain = Array.from({ length: 200 }, (_, n) => `A${n}=\${A${n + 1}}`).join('\n')
  for (const [text, expected] of [
    ['REGION=${constructor}', /\/\.env: the value of REGION needs \$\{constructor\}, which is not set/],
    ['REGION=${A}\nA=${REGION}', /circular: REGION needs A needs REGION/],
    ['REGION=${A', /starts neither/],
    ['REGION=${A:-${B}', /starts neither/],
    [`REGION=\${A0}\n${doubling}\nA40=x`, /16 MiB/],
    [`REGION=\${A0}\n${chain}`, /more than 100 references/],
  ] as const)
    assert.match(await regionOf(text), expected)
})

test('a folder named .env is passed over unless the user names it, and a file that cannot be read is not', async () => {
  const cwd = temporaryFolder()
  mkdirSync(join(cwd, '.env'))
  const file = flag.string('env-file', withDefault('.env'))
  const byFlag = shipWith(withSources(source.envPrefix('SHIP')), withGlobalFlag(file), withEnvFile(file))
  const byPath = shipWith(withSources(source.envPrefix('SHIP')), withEnvFile('.env'))
  const outcomeOf = async (program: typeof app, ...argv: Array<string>) =>
    parse(program, argv, await load(program, argv, { ...processHost(), cwd, env: {} })())._tag
  assert.equal(await outcomeOf(byPath, 'deploy'), 'Right')
  assert.equal(await outcomeOf(byFlag, 'deploy'), 'Right')
  assert.equal(await outcomeOf(byFlag, 'deploy', '--env-file=.env'), 'Left')
  assert.match((await capture(byPath, ['deploy'], { failures: { '/.env': 'denied' } })).stderr, /\.env: denied/)
})

test.run()
