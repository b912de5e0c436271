import assert from 'node:assert/strict'
import {
  command,
  flag,
  renderHelp,
  source,
  type World,
  withCommand,
  withDefault,
  withFlag,
  withFormerName,
  withSources,
} from 'clip-ts'
import { withEnvFile } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import { yaml } from 'clip-ts/yaml'
import { test } from 'uvu'
import { runOf } from '../support/results.js'

const retries = flag.integer('retries', withFormerName('attempts'), withDefault(3))
const app = command.new(
  'ship',
  withSources(source.envPrefix('SHIP'), source.config(yaml('a'))),
  withEnvFile('.env'),
  withCommand(command.new('deploy', withFormerName('release'), withFlag(retries))),
)

const outcome = (world: World): Array<unknown> => {
  const { input, warnings } = runOf(app, 'deploy', world)
  return [input.retries, ...warnings.map((one) => (one._tag === 'Deprecated' ? `${one.label}: ${one.message}` : one))]
}

test('a variable of a former name works after the current one, with a warning', async () => {
  assert.deepEqual(outcome({ env: { SHIP_ATTEMPTS: '1', SHIP_RETRIES: '2' } }), [2])
  assert.deepEqual(outcome({ files: { '.env': 'SHIP_ATTEMPTS=1' } }), [
    1,
    'SHIP_ATTEMPTS in /.env: use SHIP_RETRIES instead',
  ])
  const { stderr } = await capture(app, ['deploy'], { env: { SHIP_ATTEMPTS: '1' } })
  assert.equal(stderr, 'Warning: $SHIP_ATTEMPTS is deprecated: use $SHIP_RETRIES instead\n')
})

test('a key of a former name works after the current one in its table, with a warning', () => {
  for (const [a, ...expected] of [
    ['attempts: 1', 1, 'attempts in /a: use retries instead'],
    ['attempts: 1\nretries: 2', 2],
    ['release: { retries: 1 }\nretries: 2', 1, 'release.retries in /a: use deploy.retries instead'],
    ['release: { attempts: 1 }', 1, 'release.attempts in /a: use deploy.retries instead'],
    ['release: { retries: 1 }\ndeploy: { retries: 2 }', 2],
  ] as const)
    assert.deepEqual(outcome({ files: { a } }), expected)
})

test('a former name is never listed or suggested', () => {
  assert.doesNotMatch(renderHelp(app, 'deploy'), /attempts|release/i)
  assert.deepEqual(outcome({ files: { a: 'atempts: 1\nrelaese: { retries: 1 }', '.env': 'SHIP_ATEMPTS=1' } }), [3])
})

test.run()
