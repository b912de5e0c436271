import assert from 'node:assert/strict'
import { readdirSync, readFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { test } from 'uvu'

// As docs/architecture.md lists them. Only the folders of the last layer may import their neighbours.
const layers = [
  ['run'],
  ['render', 'completion', 'docs', 'argv'],
  ['outline'],
  ['parse', 'struct', 'format'],
  ['define', 'typing', 'source', 'value'],
]
const depthOf = (folder: string): number => layers.findIndex((layer) => layer.includes(folder))

const files = readdirSync('lib', { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.ts'))
  .map((path) => ({
    path,
    folder: dirname(path),
    code: readFileSync(`lib/${path}`, 'utf8').replace(/\/\*.*?\*\/|^\s*\/\/[^\n]*/gms, ''),
  }))

test('imports point down the layers', () => {
  const upward = files.flatMap(({ path, folder, code }) =>
    [...code.matchAll(/from '\.\.\/(\w+)\//g)].flatMap(([, target = '']) =>
      depthOf(folder) >= 0 && (depthOf(target) > depthOf(folder) || depthOf(target) === layers.length - 1)
        ? []
        : `${path} imports ${target}`,
    ),
  )
  assert.deepEqual(upward, [])
})

test('entry files only re-export', () => {
  for (const { path, folder, code } of files)
    if (folder === '.') assert.equal(code.replace(/export [^']* from '[^']*'/g, '').trim(), '', path)
})

test('only the real host reaches the process, the clock or the network', () => {
  const reaching = files.filter(({ code }) =>
    /\bglobalThis\b|\bDate\.now\b|new Date\(\)|\bfetch\(|\bprocess\.(?!js)/.test(code),
  )
  assert.deepEqual(reaching.map(({ path }) => path).sort(), ['run/process.ts', 'run/readers.ts'])
})

test.run()
