// Texts of millions of characters, on which an expression that repeats a group would overflow the stack.
import assert from 'node:assert/strict'
import * as cli from 'clip-ts'
import { checkLines } from 'clip-ts/check'
import { test } from 'uvu'

const count = 4_000_000
const app = cli.command.new(
  'app',
  cli.withResponseFiles,
  cli.withFlag(cli.flag.new('data', cli.value.json(), cli.withDefault<unknown>(null))),
  cli.withArgs(),
)

const inputOf = (words: ReadonlyArray<string>, file = ''): { data: unknown; args: ReadonlyArray<string> } => {
  const result = cli.parse(app, words, { files: { file } })
  assert.ok(result._tag === 'Right' && result.right._tag === 'Run')
  return result.right.input
}

test('a response file may hold a word of millions of escapes, with a comment after it', () => {
  for (const character of ['"', '\\']) {
    const { args } = inputOf(['@file'], `"${`\\${character}`.repeat(count)}" # it's over\nnext`)
    assert.ok(args.length === 2 && args[0] === character.repeat(count) && args[1] === 'next')
  }
})

test('a double quote in a response file ends only after an even number of backslashes', () => {
  assert.deepEqual(inputOf(['@file'], String.raw`"a\\" #b`).args, ['a\\'])
  assert.deepEqual(inputOf(['@file'], String.raw`"a\\\" #b" "" #c`).args, ['a\\" #b', ''])
})

test('JSON may hold a string of millions of escapes, and only the numbers outside strings are judged', () => {
  const text = `${'"'.repeat(2 * count)}1e999\\`
  assert.ok(inputOf(['--data', JSON.stringify(text)]).data === text)
  assert.equal(cli.parse(app, ['--data', `[${JSON.stringify(text)},1e999]`])._tag, 'Left')
})

test('joinWords and splitWords take a word of millions of letters beyond ASCII', () => {
  const word = '漢𠀀'.repeat(count)
  assert.ok(cli.joinWords([word]) === word)
  const quotes = '"'.repeat(count)
  const split = cli.splitWords(cli.joinWords([quotes]))
  assert.ok(split._tag === 'Right' && split.right[0] === quotes)
})

test('checkLines reads on after a variable or an ANSI string of millions of characters', () => {
  for (const word of [`$'${"\\'".repeat(count)}'`, `\${${'a'.repeat(3 * count)}}`]) {
    const wrong = checkLines(app, `echo ${word}\napp --wrong`, { format: 'script' })
    assert.deepEqual(
      wrong.map(({ line }) => line),
      [2],
    )
  }
})

test.run()
