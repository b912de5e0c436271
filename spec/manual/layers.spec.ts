import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'uvu'
import { entryPoints } from '../support/manifest.js'

// As docs/architecture.md lists them. No room imports one beside or above it.
const layers = [
  ['tool'],
  ['addons/mcp', 'addons/terminal', 'addons/config', 'addons/check', 'addons/completion', 'addons/testing'],
  ['addons/docs'],
  ['addons/format', 'addons/struct'],
  ['index.ts', 'core/internal.ts'],
  ['core/host'],
  ['core/run'],
  ['core/render', 'core/argv'],
  ['core/syntax'],
  ['core/parse'],
  ['core/plan'],
  ['core/source'],
  ['core/define'],
  ['core/typing'],
  ['core/value'],
  ['core/text'],
  ['core/model'],
]
const door = 'core/internal.ts'
const roomOf = (path: string) => path.split('/', path.startsWith('tool/') ? 1 : 2).join('/')
const depthOf = (path: string) => layers.findIndex((layer) => layer.includes(roomOf(path)))
const isInCore = (path: string) => path.startsWith('core/')

const files = readdirSync('lib', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({ path, code: readFileSync(`lib/${path}`, 'utf8').replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, '') }))
const pathsWhere = (holds: (file: (typeof files)[number]) => unknown) => files.filter(holds).map(({ path }) => path)

// Type imports, `import()` and `require` count like any other.
const imports = files.flatMap(({ path, code }) =>
  [...code.matchAll(/(?:(type )?(?:\{([^{}]*)\} )?from |import\(|require\()'(\.[^']*)\.js'/g)].map(
    ([, type, names = '', to]) => ({
      from: path,
      to: join(dirname(path), `${to}.ts`),
      isType: !!type,
      names: names.match(/(?<=(^|,)\s*(type )?)(?!type )\w+/g) ?? [],
    }),
  ),
)
const importsWhere = (holds: (one: (typeof imports)[number]) => unknown) =>
  imports.filter(holds).map(({ from, to }) => `${from} imports ${to}`)

test('lib holds the rooms of the design, and nothing else', () => {
  assert.deepEqual([...new Set(files.map(({ path }) => roomOf(path)))].sort(), layers.flat().sort())
})

test('imports point down the layers', () => {
  assert.deepEqual(
    importsWhere(({ from, to }) => roomOf(from) !== roomOf(to) && depthOf(to) <= depthOf(from)),
    [],
  )
})

test('add-ons reach the core only through the public API and the door', () => {
  const entering = imports.filter(({ from, to }) => from !== 'index.ts' && !isInCore(from) && isInCore(to))
  assert.deepEqual([...new Set(entering.map(({ to }) => to))], [door])
})

test('the door offers nothing that is public, or that no add-on uses', () => {
  const namesIn = (all: typeof imports) => [...new Set(all.flatMap(({ names }) => names))].sort()
  const offered = namesIn(imports.filter(({ from }) => from === door))
  assert.deepEqual(offered, namesIn(imports.filter(({ to }) => to === door)))
  const published = namesIn(imports.filter(({ from }) => from === 'index.ts'))
  assert.deepEqual(
    offered.filter((name) => published.includes(name)),
    [],
  )
  assert.equal(/lists (\d+) names/.exec(readFileSync('docs/architecture.md', 'utf8'))?.[1], `${offered.length}`)
})

test('no files import each other in a circle, but for the types of the model', () => {
  const counted = imports.filter(({ from, isType }) => !(isType && roomOf(from) === 'core/model'))
  const targets = new Map(files.map(({ path }) => [path, counted.filter(({ from }) => from === path)]))
  const circles = ({ path }) => {
    const reached = new Set(targets.get(path)?.map(({ to }) => to))
    for (const target of reached) for (const { to } of targets.get(target) ?? []) reached.add(to)
    return reached.has(path)
  }
  assert.deepEqual(pathsWhere(circles), [])
})

test('no two types have one name', () => {
  const names = files.flatMap(({ code }) => code.match(/(?<=^(export )?(interface|type) )\w+/gm) ?? [])
  assert.ok(names.includes('Match'))
  assert.deepEqual(
    names.filter((name, at) => names.indexOf(name) < at),
    [],
  )
})

test('what parses holds no promise and no Proxy', () => {
  const rooms = ['core/parse', 'core/plan', 'core/source', 'core/syntax', 'addons/format']
  assert.deepEqual(
    pathsWhere(({ path, code }) => rooms.includes(roomOf(path)) && /\b(async|await|Promise|Proxy)\b/.test(code)),
    [],
  )
})

test('entry files and the door only re-export', () => {
  const lists = files.filter(({ path }) => path.endsWith('index.ts') || path === door)
  assert.equal(lists.length, entryPoints.length + 1)
  for (const { path, code } of lists) assert.equal(code.replace(/export [^']* from '[^']*'/g, '').trim(), '', path)
})

test('only the real host reaches the process, the clock or the network', () => {
  const reaching = pathsWhere(({ code }) =>
    /\bglobalThis\b|\bDate\.now\b|new Date\(\)|\bfetch\(|\bprocess\.(?!js)/.test(code),
  )
  // The `clip-ts` command is a program, which may do as it likes.
  assert.deepEqual(reaching.filter((path) => !['tool', 'core/host'].includes(roomOf(path))).sort(), [
    'addons/mcp/stdio.ts',
    'addons/terminal/process.ts',
  ])
})

test.run()
