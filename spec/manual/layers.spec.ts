import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'uvu'

// As docs/architecture.md lists them. No room imports one beside or above it.
const layers = [
  ['tool'],
  ['mcp', 'terminal', 'config', 'check'],
  ['run'],
  ['render', 'completion', 'docs', 'argv', 'syntax'],
  ['parse'],
  ['plan'],
  ['format', 'struct'],
  ['source'],
  ['define'],
  ['typing'],
  ['value'],
  ['text'],
  ['model'],
]
const depthOf = (folder: string): number => layers.findIndex((layer) => layer.includes(folder))

const files = readdirSync('lib', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({
    path,
    folder: dirname(path),
    code: readFileSync(`lib/${path}`, 'utf8').replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, ''),
  }))

// Type imports, `import()` and `require` count like any other.
const imports = new Map(
  files.map(({ path, folder, code }) => [
    path,
    [...code.matchAll(/(?:from |import\(|require\()'(\.[^']*)\.js'/g)].map(([, to]) => join(folder, `${to}.ts`)),
  ]),
)

test('imports point down the layers', () => {
  const upward = [...imports].flatMap(([path, targets]) => {
    const [room, depth] = [dirname(path), depthOf(dirname(path))]
    const isAllowed = (target: string) =>
      room === '.' || dirname(target) === room || (depth >= 0 && depthOf(dirname(target)) > depth)
    return targets.filter((target) => !isAllowed(target)).map((target) => `${path} imports ${target}`)
  })
  assert.deepEqual(upward, [])
})

test('no files import each other in a circle', () => {
  const circling = [...imports].filter(([path, targets]) => {
    const reached = new Set(targets)
    for (const target of reached) for (const next of imports.get(target) ?? []) reached.add(next)
    return reached.has(path)
  })
  assert.deepEqual(
    circling.map(([path]) => path),
    [],
  )
})

test('the core holds no promise and no Proxy', () => {
  const core = files.filter(({ folder }) => ['parse', 'plan', 'source', 'format', 'syntax'].includes(folder))
  assert.deepEqual(
    core.filter(({ code }) => /\b(async|await|Promise|Proxy)\b/.test(code)).map(({ path }) => path),
    [],
  )
})

test('entry files only re-export', () => {
  for (const { path, folder, code } of files)
    if (folder === '.') assert.equal(code.replace(/export [^']* from '[^']*'/g, '').trim(), '', path)
})

test('only the real host reaches the process, the clock or the network', () => {
  const reaching = files.filter(({ code }) =>
    /\bglobalThis\b|\bDate\.now\b|new Date\(\)|\bfetch\(|\bprocess\.(?!js)/.test(code),
  )
  const host = ['crashes', 'output', 'process', 'readers', 'signals', 'zone'].map((name) => `run/${name}.ts`)
  // The `clip-ts` command is a program, which may do as it likes.
  const paths = reaching.filter(({ folder }) => folder !== 'tool').map(({ path }) => path)
  assert.deepEqual(paths.sort(), ['mcp/stdio.ts', ...host, 'terminal/process.ts'])
})

test.run()
