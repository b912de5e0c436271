import assert from 'node:assert/strict'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import { inTerminal, type Pane, withPane } from './pane.js'

const open = ({ folder }: Pane, gate: string) => writeFileSync(join(folder, gate), '')
const timeless = (screen: string) => screen.replace(/ {2}(\d+m )?\d+s$/gm, '')

inTerminal('a bar shows the count and the time left, and stays under all other output', () =>
  withPane('app logs', async (pane) => {
    await pane.shows(/^. Copying {2}█{6}░{18} {2}1\/4 {2}\d+s left$/m)
    open(pane, 'one')
    await pane.shows(/a line\n. Copying {2}█{12}░{12} {2}2\/4/)
    open(pane, 'two')
    const { screen, ...rest } = await pane.ended()
    assert.equal(timeless(screen), 'before:\nfrom console.log\nfrom console.error\nhalf a line\n✔ Copying  4/4')
    assert.deepEqual(rest, { code: 0, restored: true })
  }),
)

inTerminal('nested work gets a line each, cut to a narrow window', () =>
  withPane(
    'app nested',
    async (pane) => {
      assert.match(await pane.shows(/\ds\n.*0\/100/), /^. A label that.*….*\n. 内側の仕事です {2}0\/100$/)
      open(pane, 'one')
      assert.match((await pane.ended()).screen, /^✔ 内側の仕事.* 0\/100.*\n✔ A label that.*….*$/)
    },
    { columns: 30 },
  ),
)

inTerminal('Ctrl-C ends a program that shows progress at once, with the cursor in sight', () =>
  withPane('app stuck', async (pane) => {
    await pane.shows('Waiting')
    pane.press('C-c')
    const { code, restored } = await pane.ended()
    assert.deepEqual({ code, restored }, { code: 130, restored: true })
  }),
)

inTerminal('after Ctrl-C the line says so, and clean-up runs', () =>
  withPane('app tidy', async (pane) => {
    await pane.shows('Waiting')
    pane.press('C-c')
    const { screen, ...rest } = await pane.ended()
    assert.equal(timeless(screen), '✖ Waiting  interrupted\ntidied')
    assert.deepEqual(rest, { code: 130, restored: true })
  }),
)

inTerminal('process.exit leaves no line behind', () =>
  withPane('app exits', async (pane) => assert.deepEqual(await pane.ended(), { screen: '', code: 3, restored: true })),
)

for (const line of ['app nested 2>&1 | cat', 'TERM=dumb app nested'])
  inTerminal(`${line} gets plain lines`, () =>
    withPane(`touch one; ${line}`, async (pane) =>
      assert.match((await pane.ended()).screen, /^A label.*\.\.\.\n.*\.\.\.\n.*: done \(0\/100\)\n.*window: done$/),
    ),
  )

test.run()
