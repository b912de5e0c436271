import assert from 'node:assert/strict'
import { lint, renderHelp } from 'clip-ts'
import { toJson } from 'clip-ts/docs'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { curl } from './curl.js'
import { docker } from './docker.js'
import { git } from './git.js'
import { tar } from './tar.js'

const apps = [git, docker, tar, curl]

for (const app of apps) test(`${app.name} has no definition mistake`, () => assert.deepEqual(lint(app), []))

test('the grammars declare more than 100 flags, each with a summary', () => {
  const flags = apps.map((app) =>
    toJson(app)
      .commands.filter(({ path }) => path !== 'container run')
      .flatMap((one) => one.flags.filter(({ builtin }) => !builtin)),
  )
  assert.deepEqual(
    flags.map(({ length }) => length),
    [57, 29, 20, 30],
  )
  assert.deepEqual(
    flags.flat().filter(({ summary }) => !summary),
    [],
  )
})

for (const [name, screen] of [
  ['git-log', renderHelp(git, 'log')],
  ['docker-run', renderHelp(docker, 'run')],
  ['tar', renderHelp(tar)],
])
  test(`shows the help of ${name}`, () => assertGolden(new URL(`fixtures/${name}.txt`, import.meta.url), `${screen}`))

test.run()
