// The package has no source maps, so a stack trace and a crash have to read well without them.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { test } from 'uvu'
import { entryPoints } from '../support/manifest.js'

/** The stack that a check sees when the library calls it. */
const stackUnder = (load: string): string => {
  const program = `(async () => {
    const { command, parse, withCheck } = ${load}('clip-ts')
    parse(command.new('app', withCheck(() => console.log(new Error().stack))), [])
  })()`
  return execFileSync(process.execPath, ['--stack-trace-limit=50', '-e', program], { encoding: 'utf8' })
}

for (const load of ['await import', 'require'])
  test(`a stack trace names the library's functions, after ${load}`, () => {
    const stack = stackUnder(load)
    assert.match(stack, /at (Object\.)?parse \(.*dist.(cjs.)?core\.js:/)
    assert.doesNotMatch(stack, /at (Object\.)?[\w$]{1,2} \(.*core\.js:/)
  })

test('a function inside another keeps its name too', () => {
  for (const path of ['dist/core.js', 'dist/cjs/core.js'])
    assert.match(readFileSync(path, 'utf8'), /\bfitsBefore=function\b/, path)
})

test('no exported function has been renamed for a clash with an inner one', async () => {
  for (const entry of entryPoints)
    for (const [key, { name = '' }] of Object.entries<{ name?: string }>(await import(entry.name)))
      assert.doesNotMatch(name, /\d$/, key)
})

// A line can end only between statements or fields, so a long text or list of names is on one.
test('a crash prints a line of a file, not the whole of it', () => {
  for (const path of ['dist/core.js', 'dist/cjs/core.js', 'dist/config.js', 'dist/check.js']) {
    const lengths = readFileSync(path, 'utf8')
      .split('\n')
      .map(({ length }) => length)
    assert.ok(Math.max(...lengths) < 4000, path)
    assert.ok(lengths.filter((length) => length > 300).length < lengths.length / 20, path)
  }
})

test.run()
