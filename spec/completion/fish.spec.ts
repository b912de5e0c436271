import assert from 'node:assert/strict'
import { test } from 'uvu'
import { assertTyped, specifyShell } from './typing.js'

const alone = specifyShell('fish', [
  ['app deploy --out $HOME/pa\t', 'deploy', '--out', '~/package.json'],
  ['app deploy --files my\\ docs,pa\t', 'deploy', '--files', 'my docs,package.json'],
])

alone('lists summaries as they are written', {}, async (terminal) => {
  const screen = await assertTyped(terminal, ['app de\t', 'de'])
  assert.match(screen, /Ship it: \$\(touch trace\) `touch trace` \\o\//)
})

alone(
  'works from the completions folder',
  { startup: 'install -D script .config/fish/completions/app.fish' },
  (terminal) => assertTyped(terminal, ['app dep\t', 'deploy']),
)

alone('works after sudo', { startup: 'source ~/script; function sudo; $argv; end' }, (terminal) =>
  assertTyped(terminal, ['sudo app deploy --folder=\t', 'deploy', '--folder=src/']),
)

test.run()
