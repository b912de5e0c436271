import assert from 'node:assert/strict'
import { lint, renderHelp } from 'clip-ts'
import { toJson } from 'clip-ts/docs'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { curl } from './curl.js'
import { docker } from './docker.js'
import { ffmpeg } from './ffmpeg.js'
import { git } from './git.js'
import { go } from './go.js'
import { http } from './httpie.js'
import { jq } from './jq.js'
import { pytest } from './pytest.js'
import { tar } from './tar.js'
import { terraform } from './terraform.js'
import { vite } from './vite.js'

const apps = [git, docker, tar, curl, go, terraform, ffmpeg, jq, vite, pytest, http]

for (const app of apps) test(`${app.name} has no definition mistake`, () => assert.deepEqual(lint(app), []))

test('the grammars declare more than 100 flags, each with a summary', () => {
  const flags = apps.map((app) =>
    toJson(app)
      .commands.filter(({ path }) => path !== 'container run')
      .flatMap((one) => one.flags.filter(({ builtin }) => !builtin)),
  )
  assert.deepEqual(
    flags.map(({ length }) => length),
    [57, 29, 20, 30, 26, 13, 12, 6, 8, 8, 5],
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
  ['go-test', renderHelp(go, 'test')],
  ['terraform', renderHelp(terraform)],
  ['ffmpeg', renderHelp(ffmpeg)],
  ['jq', renderHelp(jq)],
  ['vite', renderHelp(vite)],
  ['pytest', renderHelp(pytest)],
  ['http', renderHelp(http)],
])
  test(`shows the help of ${name}`, () => assertGolden(new URL(`fixtures/${name}.txt`, import.meta.url), `${screen}`))

test.run()
