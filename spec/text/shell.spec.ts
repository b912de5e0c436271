import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { joinWords, splitWords } from 'clip-ts'
import fc from 'fast-check'
import { left, right } from 'fp-ts/lib/Either.js'
import { test } from 'uvu'

/** What `sh` makes of each line as the arguments of a command: its words, or undefined for a syntax error. */
const bySh = (lines: ReadonlyArray<string>): Array<Array<string> | undefined> => {
  const script = `show() { for word; do printf '%s\\0' "$word"; done; }
for line; do (eval "show $line") 2>/dev/null || printf refused; printf '\\1'; done`
  return execFileSync('sh', ['-c', script, 'sh', ...lines], { encoding: 'utf8' })
    .split('\x01')
    .slice(0, -1)
    .map((output) => (output === 'refused' ? undefined : output.split('\0').slice(0, -1)))
}

const textOf = (...units: ReadonlyArray<string>) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 })

test('quotes and backslashes group and protect, and blanks separate', () => {
  assert.deepEqual(
    splitWords(` cp\t'a b'  "c \\"d\\" \\e"\nf\\ g '' x'y'"z" `),
    right(['cp', 'a b', 'c "d" \\e', 'f g', '', 'xyz']),
  )
  assert.deepEqual(splitWords('a\\\nb \\\n "c\\\nd" \'e\\\nf\' g\\'), right(['ab', 'cd', 'e\\\nf', 'g\\']))
  assert.deepEqual(splitWords(' \n'), right([]))
})

test('nothing is expanded, and operators and # are ordinary characters', () =>
  assert.deepEqual(
    splitWords('$HOME ~ * `a` a;b | #c "$d"'),
    right(['$HOME', '~', '*', '`a`', 'a;b', '|', '#c', '$d']),
  ))

test('an open quote is a Left that says where', () => {
  assert.deepEqual(splitWords(`😀 'a' "b\\"`), left('the double quote at column 7 is not closed'))
  assert.deepEqual(splitWords("a\nit's"), left('the single quote at line 2, column 3 is not closed'))
})

test('joinWords quotes only what needs it', () => {
  assert.equal(
    joinWords(['cp', '--to=a/é.txt', 'k=v', '', "it's", '~/a', '=b']),
    `cp --to=a/é.txt k=v '' 'it'\\''s' '~/a' '=b'`,
  )
  assert.equal(joinWords(['k=v']), "'k=v'")
})

test('splitWords undoes joinWords', () => {
  const word = fc.oneof(fc.string({ unit: 'binary' }), textOf(...`a'"\\ \t\n=`))
  fc.assert(
    fc.property(fc.array(word), (words) => assert.deepEqual(splitWords(joinWords(words)), right(words))),
    { seed: 1, numRuns: 1000 },
  )
})

test('splitWords agrees with sh, also on which lines are refused', () => {
  // A line end or a dollar comes only after a backslash of its own, as a bare one would run or expand something.
  const units = [...`ab-é \t\r''""`, '\\a', '\\\\', '\\ ', "\\'", '\\"', 'a\\\n', 'a\\$', 'a\\`']
  const lines = fc.sample(textOf(...units), { seed: 2, numRuns: 600 })
  const results = lines.map(splitWords).map((result) => (result._tag === 'Right' ? result.right : undefined))
  assert.deepEqual(results, bySh(lines))
  assert.ok(results.includes(undefined) && results.some((words) => words && words.length > 2))
})

test('sh reads the words that were joined', () => {
  const lists = fc.sample(fc.array(textOf(...`aé'"\\ \t\n$\`*?~#;|&<>(){}[]!=,/`)), { seed: 3, numRuns: 300 })
  assert.deepEqual(bySh(lists.map(joinWords)), lists)
})

test.run()
