// The packages that clip-ts imports on demand, in a built program.
import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { test } from 'uvu'
import { start } from '../support/child.js'
import { hasScript, needing } from '../support/machine.js'
import { built, projectOf } from './support.js'

const project = projectOf({
  'main.ts': `import * as cli from 'clip-ts'
    import { asTool, withMcp } from 'clip-ts/mcp'
    import { withPrompts } from 'clip-ts/terminal'
    const hello = cli.command.new('hello', asTool, cli.withArg(cli.arg.string('name')),
      cli.withAction(({ name }) => cli.print('Hello, ' + name)))
    await cli.main(cli.command.new('app', withPrompts, cli.withCommand(hello), withMcp))`,
  'progress.ts': `import * as cli from 'clip-ts'
    import { progress } from 'clip-ts/terminal'
    await cli.main(cli.command.new('app', cli.withAction(() => progress('Working', () => cli.print('done')))))`,
})
const withTerminal = needing('script of util-linux', hasScript())

for (const extension of ['cjs', 'mjs']) {
  let building: Promise<string> | undefined
  const app = (): Promise<string> => (building ??= built(project, 'main.ts', `app.${extension}`))

  test(`the prompts and the MCP SDK are not in the files that every run reads, in .${extension}`, async () => {
    const file = await app()
    const maps = [`${file}.map`, ...(extension === 'mjs' ? [`${file}.shared.mjs.map`] : [])].filter(existsSync)
    const sources = maps.flatMap((map) => JSON.parse(readFileSync(map, 'utf8')).sources).join('\n')
    assert.match(sources, /dist\/module\/addons\/mcp\//)
    assert.doesNotMatch(sources, /@clack|@modelcontextprotocol|zod/)
    assert.match(readFileSync(`${file}.LICENSE.txt`, 'utf8'), /^@clack\/prompts \d.*^@modelcontextprotocol\/sdk \d/ms)
  })

  withTerminal(`a built program prompts, in .${extension}`, async () => {
    const child = start(
      ['script', '--quiet', '--return', '--command', `stty cols 80 rows 24; '${await app()}' hello`, '/dev/null'],
      {
        env: { SHELL: '/bin/sh', TERM: 'xterm', CI: undefined },
      },
    )
    await child.says('name')
    child.process.stdin.write('Alice\r')
    assert.match((await child.ended).stdout, /Hello, Alice/)
  })

  test(`a built program serves its tools, in .${extension}`, async () => {
    const client = new Client({ name: 'spec', version: '1' })
    await client.connect(new StdioClientTransport({ command: await app(), args: ['mcp'] }))
    const { content } = await client
      .callTool({ name: 'hello', arguments: { name: 'Alice' } })
      .finally(() => client.close())
    assert.match(JSON.stringify(content), /Hello, Alice/)
  })
}

test('a program that never prompts gets no file of prompts', async () => {
  const file = await built(project, 'progress.ts', 'app.cjs', '--no-source-map')
  assert.deepEqual(readdirSync(dirname(file)), ['app.cjs', 'app.cjs.LICENSE.txt', 'app.cjs.screens-piece.cjs'])
  assert.equal((await start([process.execPath, file]).ended).stdout, 'done\n')
})

test.run()
