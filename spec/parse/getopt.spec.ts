// Compares random command lines with util-linux getopt, whose grammar is GNU getopt_long's.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import { asRepeated, command, flag, parse, withArgs, withFlag, withImplicit, withoutHelp, withShort } from 'clip-ts'
import fc from 'fast-check'
import { test } from 'uvu'
import { needing } from '../support/machine.js'

const bare = '(bare)'
const app = command.new(
  'app',
  withoutHelp,
  withFlag(
    flag.count('all', withShort('a')),
    flag.count('brief', withShort('b')),
    flag.string('file', withShort('f'), asRepeated),
    flag.string('name', withShort('n'), asRepeated),
    flag.string('color', withShort('c'), asRepeated, withImplicit(bare)),
  ),
  withArgs(),
)
const declaration = ['-o', 'abf:n:c::', '-l', 'all,brief,file:,name:,color::']
const keys = { a: 'all', b: 'brief', f: 'file', n: 'name', c: 'color' } as const
const env = { PATH: process.env.PATH }

/** What getopt makes of a line, in the shape of the input; undefined if it refuses the line. */
const reference = (argv: ReadonlyArray<string>): object | undefined => {
  const { status, stdout } = spawnSync('getopt', [...declaration, '--', ...argv], { encoding: 'utf8', env })
  if (status === 1) return undefined
  assert.equal(status, 0)
  // It prints flags bare and all else in single quotes, which no generated word contains.
  const tokens = stdout.match(/'[^']*'|\S+/g) ?? []
  const input = { all: 0, brief: 0, file: [] as Array<string>, name: [] as Array<string>, color: [] as Array<string> }
  for (let token = tokens.shift(); token !== '--'; token = tokens.shift()) {
    const key = keys[token?.replace(/^-+/, '')[0] as keyof typeof keys]
    if (key === 'all' || key === 'brief') input[key]++
    else input[key].push(tokens.shift()?.slice(1, -1) || (key === 'color' ? bare : ''))
  }
  return { ...input, args: tokens.map((token) => token.slice(1, -1)) }
}

const ours = (argv: ReadonlyArray<string>): unknown => {
  const result = parse(app, argv)
  return result._tag === 'Left' ? undefined : result.right._tag === 'Run' ? result.right.input : result.right
}

const needsValue = /^(--file|--name|-[ab]*[fn])$/
const isFlag = /^(--(all|brief|file|name|color)(=|$)|-[ab]*([fnc]|[ab]$))/

/** Whether a line meets a documented departure: `-n=v`, a flag or `--` as a value, or a negative number. */
const departs = (argv: ReadonlyArray<string>): boolean => {
  for (let at = 0; at < argv.length && argv[at] !== '--'; at++) {
    const word = argv[at] as string
    if (/^-[ab]*[fnc]=|^-\d/.test(word)) return true
    if (needsValue.test(word) && (argv[++at] === '--' || isFlag.test(argv[at] ?? ''))) return true
  }
  return false
}

// getopt takes `--fi` for `--file` and cannot print `--color=` apart from `--color`, so neither is generated.
const data = fc.constantFrom('x', 'two words', 'k=v', '-', '', 'é', '-5', '-Xmx1g', '--other', '---')
const word = fc.oneof(
  { weight: 3, arbitrary: data },
  { weight: 3, arbitrary: fc.constantFrom('--all', '--brief', '--file', '--name', '--color', '--file=', '--') },
  {
    weight: 2,
    arbitrary: fc.tuple(fc.constantFrom('--file=', '--name=', '--color=c'), data).map((parts) => parts.join('')),
  },
  {
    weight: 4,
    arbitrary: fc
      .array(fc.constantFrom(...'aabbfnnc', 'z', 'f=', 'n-'), { minLength: 1, maxLength: 4 })
      .map((letters) => `-${letters.join('')}`),
  },
)

// Only util-linux's answers `-T` with 4.
const compare = needing('getopt of util-linux', spawnSync('getopt', ['-T'], { env }).status === 4)

compare('random command lines mean what they mean to getopt', () => {
  const tally = { accepted: 0, refused: 0 }
  fc.assert(
    fc.property(
      fc.array(word, { maxLength: 7 }).filter((argv) => !departs(argv)),
      (argv) => {
        const expected = reference(argv)
        tally[expected ? 'accepted' : 'refused']++
        assert.deepEqual(ours(argv), expected)
      },
    ),
    { seed: 2, numRuns: 1000 },
  )
  assert.ok(tally.accepted > 300 && tally.refused > 100, JSON.stringify(tally))
})

compare('each documented departure is a real one', () => {
  for (const argv of [['-n=v'], ['--name', '--all'], ['--name', '--'], ['-5']]) {
    assert.ok(departs(argv))
    assert.notDeepEqual(ours(argv), reference(argv))
  }
})

test.run()
