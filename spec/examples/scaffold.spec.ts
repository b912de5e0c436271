import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import { inTerminal, withPane } from '../terminal/pane.js'
import { programOf } from './support.js'

const app = await programOf('scaffold')

inTerminal('scaffold works by prompts alone, and asks before it overwrites', () =>
  withPane(
    'mkdir site; echo old > site/README.md; app',
    async (pane) => {
      for (const [question, ...keys] of [
        ['Name of the project', 'site', 'Enter'],
        ['What are you building?', 'Down', 'Enter'],
        ['What else should it have?', 'Down', 'Space', 'Enter'],
        ['Is it private?', 'Enter'],
        ['Overwrite README.md in site?', 'y'],
      ]) {
        await pane.shows(`◆  ${question}`)
        pane.press(...keys)
      }
      const { screen, code } = await pane.ended()
      assert.equal(code, 0)
      assert.match(
        screen,
        /\nTo repeat: scaffold --yes --template=cli --extra=readme --extra=tests --private=false site\n✔ Copying files {2}5\/5.*\nCreated site$/,
      )
      assert.deepEqual(readdirSync(join(pane.folder, 'site')).sort(), ['README.md', 'package.json', 'src', 'test'])
      assert.equal(readFileSync(join(pane.folder, 'site/README.md'), 'utf8'), '# site\n')
    },
    { app, columns: 100 },
  ),
)

test.run()
