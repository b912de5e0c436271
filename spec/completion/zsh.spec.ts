import assert from 'node:assert/strict'
import { test } from 'uvu'
import { assertTyped, specifyShell } from './typing.js'

const alone = specifyShell('zsh', [
  ['app deploy 2>/dev/null <package.json pro\t', 'deploy', 'production'],
  ["app deploy --text $'a1 t\t", 'deploy', '--text', 'a1 two words'],
  ['app deploy --text a1" t\t', 'deploy', '--text', 'a1 two words'],
  ['app deploy --files my\\ docs,pa\t', 'deploy', '--files', 'my docs,package.json'],
])

alone('lists summaries as they are written', {}, async (terminal) => {
  const screen = await assertTyped(terminal, ['app de\t', 'de'])
  assert.match(screen, /deploy +-- Ship it: \$\(touch trace\) `touch trace` \\o\//)
})

alone(
  'works from fpath, on the first Tab and after it',
  { startup: 'fpath=(~/functions $fpath); autoload -Uz compinit; compinit -u' },
  async (terminal) => {
    await assertTyped(terminal, ['app dep\t', 'deploy'])
    await assertTyped(terminal, ['app deploy --format=j\t', 'deploy', '--format=json'])
  },
)

alone('works after sudo', { startup: 'source ~/script; sudo() { "$@" }' }, (terminal) =>
  assertTyped(terminal, ['sudo app deploy --folder=\t', 'deploy', '--folder=src/']),
)

test.run()
