import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import { inTerminal, type Pane, withPane } from './pane.js'

/** Presses keys once a question is the open one, and gives the screen before them. */
const answer = async (pane: Pane, question: string, ...keys: Array<string>) => {
  const screen = await pane.shows(new RegExp(`[◆▲] {2}${question}[^◇]*└[^◇]*$`))
  pane.press(...keys)
  return screen
}
const read = ({ folder }: Pane, file: string) => readFileSync(join(folder, file), 'utf8')

inTerminal('each value gets its widget, in order and on stderr, and the last line repeats the run', () =>
  withPane(
    'app all > out',
    async (pane) => {
      await answer(pane, 'Name', 'Ann Lee', 'Enter')
      assert.match(await answer(pane, 'Size', 'Down', 'Enter'), /○ s\n.*● m\n.*○ l/)
      await answer(pane, 'Extras', 'Space', 'Up', 'Space', 'Enter')
      await answer(pane, 'Hot', 'y')
      await answer(pane, 'PIN', '4711', 'Enter')
      await answer(pane, 'Notes', 'one "and two"', 'Enter')
      assert.match(await answer(pane, 'Tip', 'Enter'), /Tip\?\n│ {2}10\n/)
      const { screen, ...rest } = await pane.ended()
      assert.deepEqual(rest, { code: 0, restored: true })
      assert.equal(
        screen,
        `│
◇  Name?
│  Ann Lee
│
◇  Size?
│  l
│
◇  Extras?
│  ham, kale
│
◇  Hot?
│  Yes
│
◇  PIN?
│  ▪▪▪▪
│
◇  Notes?
│  one "and two"
│
◇  Tip?
│  10
└
To repeat: app all --size=l --extra=ham --extra=kale --hot '--pin=***' --note=one '--note=and two' --tip=10 'Ann Lee'`,
      )
      const input = { name: 'Ann Lee', size: 'l', extra: ['ham', 'kale'], hot: true, pin: '4711' }
      assert.deepEqual(JSON.parse(read(pane, 'out')), { ...input, note: ['one', 'and two'], tip: 10 })
    },
    { columns: 130 },
  ),
)

inTerminal('an empty or refused answer is asked again with the reason, also in a narrow window', () =>
  withPane(
    'app port',
    async (pane) => {
      await answer(pane, 'Port', 'Enter')
      await pane.shows('An answer is needed')
      pane.press('http', 'Enter')
      await pane.shows(/must be[^◇]*◆ {2}Port[^◇]*└/)
      pane.press('80', 'Enter')
      const { screen, code } = await pane.ended()
      assert.equal(code, 0)
      assert.match(
        screen,
        /^│\n◇ {2}Port\n│ {2}http\n│\n▲ {2}--port must be an\n│ {2}integer \(got "http"\)\n│\n◇ {2}Port\n│ {2}80\n/,
      )
      assert.match(screen, /\n{"port":80}$/)
    },
    { columns: 26 },
  ),
)

for (const [line, question, ...keys] of [
  ['app port', 'Port', '8', 'C-c'],
  ['app port', 'Port', 'C-d'],
  ['app all x', 'Size', 'C-d'],
  ['app drop', 'Drop', 'C-c'],
] as const)
  inTerminal(`${keys.at(-1)} at "${question}" restores the terminal, runs nothing and exits with 130`, () =>
    withPane(line, async (pane) => {
      await answer(pane, question, ...keys)
      const { screen, ...rest } = await pane.ended()
      assert.deepEqual(rest, { code: 130, restored: true })
      assert.match(screen, /^│\n■ [^■]*└ {2}Cancelled$/)
    }),
  )

inTerminal('SIGTERM at a prompt restores the terminal, and the process dies by it', () =>
  withPane('app port', async (pane) => {
    await answer(pane, 'Port', '8')
    process.kill(Number(read(pane, 'pid')), 'SIGTERM')
    const { code, restored } = await pane.ended()
    assert.deepEqual({ code, restored }, { code: 143, restored: true })
  }),
)

inTerminal('a prompt goes on after Ctrl-Z and fg', () =>
  withPane('set -m; "$@" port; fg', async (pane) => {
    await answer(pane, 'Port', 'C-z')
    await pane.shows('"$@" port')
    pane.press('80', 'Enter')
    assert.match((await pane.ended()).screen, /{"port":80}$/)
  }),
)

inTerminal('a confirmation is a no unless the person says yes', async () => {
  await withPane('app drop', async (pane) => {
    await answer(pane, 'Drop it', 'Enter')
    const screen = '│\n◇  Drop it?\n│  No\n└  Cancelled'
    assert.deepEqual(await pane.ended(), { screen, code: 1, restored: true })
  })
  await withPane('app drop', async (pane) => {
    await answer(pane, 'Drop it', 'y')
    assert.equal((await pane.ended()).screen, '│\n◇  Drop it?\n│  Yes\n└\nTo repeat: app drop --yes\ndropped')
  })
})

inTerminal('escape sequences in a message or a choice are tamed, and an optional choice can be left out', () =>
  withPane('app odd', async (pane) => {
    assert.match(await answer(pane, 'Pick', 'Enter'), /Pick\\x1b]0;x\\x07\n.*● \(none\)\n.*○ a\\x1b\[2Jb\n/)
    assert.match((await pane.ended()).screen, /To repeat: app odd < \/dev\/null\n{"pick":{"_tag":"None"}}$/)
  }),
)

for (const line of [
  'echo 80 | app port',
  'app port 2> err; e=$?; cat err; (exit $e)',
  'CI=1 app port',
  'TERM=dumb app port',
])
  inTerminal(`${line} asks nothing, and gives the usual error`, () =>
    withPane(line, async (pane) => {
      const { screen, code } = await pane.ended()
      assert.equal(code, 2)
      assert.match(screen, /^Error: missing --port\n\n/)
    }),
  )

inTerminal('piped input is left to the action', () =>
  withPane('echo data | app cat', async (pane) => assert.equal((await pane.ended()).screen, 'reading\nall "data\\n"')),
)

inTerminal('the action can read the terminal after a prompt', () =>
  withPane('app cat', async (pane) => {
    await answer(pane, 'To', 'me', 'Enter')
    await pane.shows('reading')
    pane.press('data', 'Enter', 'C-d')
    assert.match((await pane.ended()).screen, /\nme "data\\n"$/)
  }),
)

inTerminal('the widgets are imported only when a question is shown', async () => {
  const imports = async (line: string, ...keys: Array<string>) => {
    let found = false
    await withPane(`export NODE_V8_COVERAGE=loaded; ${line}`, async (pane) => {
      if (keys.length > 0) await answer(pane, 'Port', ...keys)
      await pane.ended()
      found = readdirSync(join(pane.folder, 'loaded')).some((file) =>
        read(pane, `loaded/${file}`).includes('/@clack/prompts/dist'),
      )
    })
    return found
  }
  assert.equal(await imports('app port --port 1; app port --help; CI=1 app port; app drop --yes; app exits'), false)
  assert.equal(await imports('app port', '1', 'Enter'), true)
})

for (const [line, isColored] of [
  ['app paint', true],
  ['app paint --no-color', false],
  ['app paint --color --color=never', false],
] as const)
  inTerminal(`the question of '${line}' is ${isColored ? 'in' : 'without'} colour`, () =>
    withPane(line, async (pane) => {
      await answer(pane, 'To')
      assert.equal(pane.painted().includes('\x1b[36m'), isColored)
      pane.press('me', 'Enter')
      const { screen, ...rest } = await pane.ended()
      assert.deepEqual(rest, { code: 0, restored: true }, screen)
    }),
  )

inTerminal('a question is painted by the theme', () =>
  withPane('THEMED=1 app paint', async (pane) => {
    await answer(pane, 'To')
    assert.ok(pane.painted().includes('\x1b[35m◆') && !pane.painted().includes('\x1b[36m'), pane.painted())
  }),
)

test.run()
