import assert from 'node:assert/strict'
import { test } from 'uvu'
import { openTerminal, type Setup, type Terminal } from './terminal.js'
import { assertTyped, awkward, type Case, cases, needingShell, specifyCases, specifyPatience } from './typing.js'

const spec = needingShell('nushell')
const startup = 'source ~/script'

// Outside double quotes a backslash is a letter here, and the path of a program is quoted as a whole.
const shared = cases.filter(([keys]) => !/\\|^\S*['"$]/.test(keys))

const sharing = specifyCases(spec, 'nushell', { shell: 'nushell', startup }, [
  ...shared,
  ...awkward.map((text): Case => [`app deploy --text \`${text.slice(0, 2)}\t`, 'deploy', '--text', text]),
  ['^app dep\t', 'deploy'],
  ["^'./some tools/app' dep\t", 'deploy'],
  ['`./some tools/app` dep\t', 'deploy'],
  [`app 'deploy' --title "a \\"b\\\\" --echo \t`, 'deploy', '--title', 'a "b\\', '--echo', 'is a "b\\'],
  [`app deploy --title r#'a'b'# --echo \t`, 'deploy', '--title', "a'b", '--echo', "is a'b"],
  ['app deploy --text "$\t', 'deploy', '--text', '$(touch trace)'],
  [`app deploy --text "'\t`, 'deploy', '--text', "'single"],
  ['app deploy --text "\\"\t', 'deploy', '--text', '"double'],
  ['app deploy --title "\\u{21}" --echo \t', 'deploy', '--title', '!', '--echo', 'is !'],
  ['app deploy --text *\t', 'deploy', '--text', '*'],
  ['app deploy --out nowhere/x\t', 'deploy', '--out', 'nowhere/x'],
  ['app deploy --out .con\tnus\tconf\t', 'deploy', '--out', '.config/nushell/config.nu'],
])
specifyPatience(sharing)

sharing('runs no subexpression on the line', async (terminal) => {
  for (const typed of ['--title (touch trace) --out (touch trace)/', '--out $"(touch trace)"/'])
    await assertTyped(terminal, [`app deploy ${typed}\t\x15app`])
})

const alone = (title: string, setup: Partial<Setup>, body: (terminal: Terminal) => Promise<unknown>): void =>
  spec(`nushell: ${title}`, async () => {
    const terminal = await openTerminal({ shell: 'nushell', startup, ...setup })
    await body(terminal).finally(terminal.close)
  })

alone('lists summaries as they are written', {}, async (terminal) => {
  const screen = await assertTyped(terminal, ['app de\t', 'de'])
  assert.match(screen, /Ship it: \$\(touch trace\) `touch trace` \\o\//)
})

alone(
  'works from the autoload folder, and leaves other programs to the completer that was there',
  {
    startup: `^install -D script .config/nushell/autoload/app.nu; cp bin/app bin/other
      $env.config.completions.external.completer = {|spans| [($spans | str join +)] }`,
  },
  async (terminal) => {
    await assertTyped(terminal, ['app dep\t', 'deploy'])
    await assertTyped(terminal, ['other dep\t', 'other+dep'])
  },
)

alone('leaves files to the shell for other programs', { startup: `${startup}; cp bin/app bin/other` }, (terminal) =>
  assertTyped(terminal, ['other scr\t', 'script']),
)

alone('offers nothing when the program is gone', { startup: `${startup}; rm elsewhere/app` }, (terminal) =>
  assertTyped(terminal, ['./elsewhere/app dep\t\x15app']),
)

alone('any name stays text in the script', { name: 'é a"(touch trace)\\$' }, (terminal) =>
  assertTyped(terminal, [`^'é a"(touch trace)\\$' dep\t`, 'deploy']),
)

alone(
  'works after sudo',
  { startup: `${startup}; "#!/bin/sh\\nexec \\"$@\\"" | save bin/sudo; chmod +x bin/sudo` },
  (terminal) => assertTyped(terminal, ['sudo app deploy --folder=\t', 'deploy', '--folder=src/']),
)

alone('completes an alias', { startup: `${startup}; alias a = app` }, (terminal) =>
  assertTyped(terminal, ['a dep\t', 'deploy']),
)

test.run()
