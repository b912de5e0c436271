import assert from 'node:assert/strict'
import { symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { test } from 'uvu'
import { type Ended, inShell, start } from '../support/child.js'
import { temporaryFolder } from '../support/machine.js'

const folder = temporaryFolder()

// The cap is on every run: a limit that is only checked after the damage would crash here.
const program = [process.execPath, '--max-old-space-size=96', resolve('spec/source/program.mjs')]
const firstLine = ({ code, stdout, stderr }: Ended): unknown => [code, (stderr + stdout).split('\n')[0]]
const readAt = async (format: string, path: string): Promise<unknown> =>
  firstLine(await start([...program, format, '--config', path], { cwd: folder }).ended)
const saved = (content: string): string => {
  const path = join(folder, 'config')
  writeFileSync(path, content)
  return path
}

test('a file is read from the working folder', async () => {
  saved('name: Ada\nmaxSize: 5\ntag: [a, b]')
  assert.deepEqual(await readAt('yaml', 'config'), [0, '["Ada",5,false,["a","b"]]'])
})

test('a pipe is read to its end', async () => {
  for (const line of [
    '"$@" --config <(echo name: Ada; sleep 0.1; echo force: yes)',
    'printf "name: Ada\\nforce: on" | "$@" --config /dev/stdin',
  ])
    assert.deepEqual(firstLine(await inShell(line, [...program, 'yaml']).ended), [0, '["Ada",0,true,[]]'])
})

test('what cannot be read is named with its cause', async () => {
  const loop = join(folder, 'loop')
  symlinkSync(loop, loop)
  const cases = [
    [folder, 'it is a folder, not a file'],
    [join(folder, 'missing'), 'no such file'],
    [join(saved(''), 'below'), 'no such file'],
    [loop, 'too many symbolic links encountered'],
  ] as const
  for (const [path, cause] of cases) assert.deepEqual(await readAt('json', path), [2, `Error: ${path}: ${cause}`])
})

test('16 MiB is read, and one more byte or an endless pipe is refused', async () => {
  const path = saved('NAME=Ada\n'.padEnd(2 ** 24, '\n'))
  assert.deepEqual(await readAt('dotenv', path), [0, '["Ada",0,false,[]]'])
  const cause = 'it is larger than the limit of 16 MiB'
  truncateSync(path, 2 ** 24 + 1)
  assert.deepEqual(await readAt('dotenv', path), [2, `Error: ${path}: ${cause}`])
  const endless = await inShell('"$@" --config /dev/stdin < <(yes)', [...program, 'yaml']).ended
  assert.deepEqual(firstLine(endless), [2, `Error: /dev/stdin: ${cause}`])
})

test('millions of levels are refused at the hundred and first', async () => {
  const many = 4_000_000
  const cases = [
    ['json', '['.repeat(many)],
    ['json', '{"":'.repeat(many)],
    ['yaml', '['.repeat(many)],
    ['yaml', '- '.repeat(many)],
    ['toml', `a = ${'['.repeat(many)}`],
    ['toml', `${'a.'.repeat(many)}a = 1`],
    ['toml', `[${'a.'.repeat(many)}a]`],
  ] as const
  for (const [format, text] of cases) {
    const path = saved(text)
    assert.deepEqual(await readAt(format, path), [
      2,
      `Error: ${path}:1: it is nested deeper than the limit of 100 levels`,
    ])
  }
})

test('runaway aliases are refused', async () => {
  const lines = (count: number, line: (index: number) => string): string =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n')
  const cases = [
    `a0: &a0 x\n${lines(40, (index) => `a${index + 1}: &a${index + 1} [${`*a${index},`.repeat(9)}]`)}`,
    `a: &a\n${lines(5000, (index) => `  k${index}: 1`)}\n${lines(5000, (index) => `m${index}: { <<: *a }`)}`,
    `a: &a ${'x'.repeat(100_000)}\ntag: [${'*a,'.repeat(100_000)}]`,
  ]
  for (const text of cases)
    assert.match(
      String(await readAt('yaml', saved(text))),
      /^2,Error: .*config:\d+: its aliases expand beyond the limit of 16 MiB$/,
    )
})

test.run()
