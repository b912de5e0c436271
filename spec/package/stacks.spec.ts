// The package has no source maps, so a stack trace and a crash have to read well without them.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { test } from 'uvu'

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

test('the line that a crash prints is short', () => {
  for (const path of ['dist/core.js', 'dist/cjs/core.js'])
    assert.ok(!/.{2000}/.test(readFileSync(path, 'utf8').replace(/export\{.*\}/, '')), path)
})

test.run()
