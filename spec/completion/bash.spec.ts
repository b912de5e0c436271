import assert from 'node:assert/strict'
import { test } from 'uvu'
import { assertTyped, specifyShell } from './typing.js'

const alone = specifyShell('bash', [
  ['app deploy --text b\t', 'deploy', '--text', 'b'],
  ['app deploy --text "$\t', 'deploy', '--text', '$(touch trace)'],
  ['app deploy --text a1\\\t', 'deploy', '--text', 'a1 two words'],
  ['app deploy 2>/dev/null <package.json pro\t', 'deploy', 'production'],
  ['app deploy <pack\t', 'deploy'],
  ['app deploy --title $(echo a) pro\t', 'deploy', '--title', 'a', 'production'],
  ['app deploy --title é日本 pro\t', 'deploy', '--title', 'é日本', 'production'],
])

alone('a second Tab lists the candidates', {}, async (terminal) => {
  assert.match(await assertTyped(terminal, ['app de\t\t', 'de']), /deploy +destroy/)
})

alone(
  'works with strict options, and with words that break at spaces only',
  { startup: "set -u; shopt -s failglob; COMP_WORDBREAKS=' '; source ~/script" },
  async (terminal) => {
    await assertTyped(terminal, ['app db:s\t', 'db:seed'])
    await assertTyped(terminal, ['app deploy --format=j\t', 'deploy', '--format=json'])
    await assertTyped(terminal, ['app deploy --out=pa\t', 'deploy', '--out=package.json'])
    await assertTyped(terminal, ['app deploy --out=zz\t', 'deploy', '--out=zz'])
  },
)

alone(
  'inserts no half of an escape where the first Tab also lists',
  { startup: "bind 'set show-all-if-ambiguous on'; source ~/script" },
  (terminal) => assertTyped(terminal, ['app deploy --text b\t', 'deploy', '--text', 'b']),
)

alone('runs no substitution in the path of the program', {}, async (terminal) => {
  for (const folder of ['"$(touch trace)"', '"`touch trace`"', `"\${x[$(touch trace)]}"`, '"$x[$(touch trace)]"'])
    await assertTyped(terminal, [`${folder}/app dep\t\x15app`])
})

test.run()
