// How check, diff and docs find the program in a module.
import assert from 'node:assert/strict'
import { test } from 'uvu'
import { type Ended, ends } from '../support/child.js'
import { projectOf, tool, withoutEsbuild } from './support.js'

const esm = "import * as cli from 'clip-ts'\n"
const cjs = "const cli = require('clip-ts')\n"
const app = "cli.command.new('ship', cli.withAction(() => cli.print('it ran')))"

const plain = {
  'default.mjs': `${esm}export default ${app}; export const other = cli.command.new('other')`,
  'named.js': `${esm}export const app = ${app}, again = app, count = 1`,
  'whole.cjs': `${cjs}module.exports = ${app}`,
  'named.cjs': `${cjs}Object.assign(exports, { app: ${app} })`,
  'compiled.cjs': `${cjs}exports.__esModule = true; exports.default = ${app}`,
  'awaits.mjs': `#!/usr/bin/env node\n${esm}await cli.main(${app}, { argv: [] }); process.exit(7)`,
  'calls.cjs': `${cjs}cli.main(${app}, { argv: [] }).then(() => process.exit(7))`,
  'busy.mjs': `${esm}setInterval(() => {}, 1000); export default ${app}`,
}
const typed = {
  'named.ts': `${esm}import * as O from 'fp-ts/Option'; import { name } from '@/name'
    export const app: cli.Command = cli.command.new(O.getOrElse(() => name)(O.none))`,
  'default.mts': `${esm}enum Name { ship = 'ship' }; export default cli.command.new(await Name.ship)`,
  'whole.cts': `import cli = require('clip-ts'); export = ${app}`,
  'calls.ts': `${esm}import './named.js'; await cli.main(${app}, { argv: [] })`,
  'reads.ts': `${esm}import { name } from './src/reads.js'; export default cli.command.new(name)`,
}
const project = projectOf({
  ...plain,
  ...typed,
  'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
  'src/name.ts': "export const name: string = 'ship'",
  'src/name.txt': 'ship',
  'src/reads.ts': `import { readFileSync } from 'node:fs'
    export const name = readFileSync(new URL('name.txt', import.meta.url), 'utf8')`,
  'tree.mjs': `${esm}export const leaf = cli.command.new('leaf', cli.withAction(() => {}))
    export const root = cli.command.new('ship', cli.withCommand(leaf, cli.command.lazy('late', () => import('./late.mjs'))))`,
  'late.mjs': `${esm}console.log('loading'); export default cli.command.new('late', cli.withFlag(cli.flag.string('inner')))`,
  'two.mjs': `${esm}export const a = ${app}, b = cli.command.new('other')`,
  'none.mjs': 'export const a = 1',
  'throws.mjs': "throw new Error('no database')",
  'exits.mjs': 'process.exit(0)',
  'syntax.ts': 'const = 1',
  'wrong.mjs': `${esm}export default cli.command.new('ship', cli.withCommand(cli.command.lazy('a', () => import('./throws.mjs'))))`,
})

const nameIn = ({ code, stdout, stderr }: Ended): string => {
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' })
  return JSON.parse(stdout).name
}

for (const file of Object.keys({ ...plain, ...typed }))
  test(`the program of ${file} is found, and not run`, async () => {
    assert.equal(nameIn(await tool(project, 'docs', file, '--format=json')), 'ship')
    if (file in plain) assert.equal(nameIn(await withoutEsbuild(project, 'docs', file, '--format=json')), 'ship')
  })

test('the root is taken over its subcommands, lazy ones are loaded, and what they print stays out of the result', async () => {
  for (const run of [tool, withoutEsbuild]) {
    const { stdout, stderr } = await run(project, 'docs', 'tree.mjs', '--format=json')
    assert.equal(JSON.parse(stdout).commands.find(({ path }) => path === 'late').flags[0].name, 'inner')
    assert.equal(stderr, 'loading\n')
  }
})

test('--export picks one of several programs', async () => {
  assert.equal(nameIn(await tool(project, 'docs', 'two.mjs', '--export=b', '--format=json')), 'other')
})

test('a module that gives no one sound program is an error that says why', async () => {
  await tool(project, 'build', 'calls.cjs', '-o', 'built.cjs')
  for (const [words, error] of [
    ['two.mjs', 'two.mjs exports several programs. Pick one with --export: a, b'],
    ['two.mjs --export=c', 'two.mjs exports no program named c. It has: a, b'],
    ['none.mjs', 'none.mjs exports no program. Export the result of command.new'],
    ['awaits.mjs --export=a', 'awaits.mjs calls main as it loads. Leave out --export to take that program'],
    ['throws.mjs', 'cannot load throws.mjs: no database'],
    ['exits.mjs', 'exits.mjs ended the process as it loaded'],
    ['syntax.ts', 'cannot load syntax.ts: syntax.ts:1:7: Expected identifier but found "="'],
    ['absent.ts', 'cannot read absent.ts: no such file'],
    ['built.cjs', 'built.cjs is a build. Give the module that it was built from'],
    ['wrong.mjs', 'the program of wrong.mjs has mistakes\n  ship a: it cannot be loaded: no database'],
  ] as const)
    assert.deepEqual(await tool(project, 'docs', ...words.split(' ')), ends(2, '', `Error: ${error}\n`))
})

test('TypeScript without esbuild is an error that says how to get it', async () => {
  const { code, stderr } = await withoutEsbuild(project, 'docs', 'named.ts')
  assert.equal(code, 2)
  assert.match(stderr, /TypeScript needs the package esbuild.*npm install/)
})

test.run()
