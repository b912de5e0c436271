// What each option makes of a value at run time, which has to be what its type promises.
import assert from 'node:assert/strict'
import {
  asAdvanced,
  asHidden,
  asNegatable,
  asOptional,
  asRepeated,
  asRequired,
  asSecret,
  command,
  type Flag,
  flag,
  value,
  withAlias,
  withArgs,
  withDefault,
  withFlag,
  withImplicit,
  withSeparator,
  withShort,
} from 'clip-ts'
import { none, some } from 'fp-ts/lib/Option.js'
import { NumberFromString } from 'io-ts-types'
import { test } from 'uvu'
import { briefsOf, inputOf, runOf } from '../support/results.js'

const missing = Symbol('missing')
const assertGives = (declared: Flag, line: string, expected: unknown): void => {
  const app = command.new('app', withFlag(declared))
  if (expected === missing) assert.deepEqual(briefsOf(app, line), ['MissingFlag x'])
  else assert.deepEqual(inputOf(app, line), { x: expected })
}

const integers: Array<[string, Flag, absent: unknown, twice: unknown]> = [
  ['no option', flag.integer('x'), none, some(2)],
  ['required', flag.integer('x', asRequired), missing, 2],
  ['optional', flag.integer('x', asOptional), none, some(2)],
  ['required, optional', flag.integer('x', asRequired, asOptional), none, some(2)],
  ['optional, required', flag.integer('x', asOptional, asRequired), missing, 2],
  ['default', flag.integer('x', withDefault(0)), 0, 2],
  ['two defaults', flag.integer('x', withDefault(8), withDefault(9)), 9, 2],
  ['required, default', flag.integer('x', asRequired, withDefault(9)), 9, 2],
  ['default, required', flag.integer('x', withDefault(9), asRequired), 9, 2],
  ['optional, default', flag.integer('x', asOptional, withDefault(9)), 9, 2],
  ['default, optional', flag.integer('x', withDefault(9), asOptional), some(9), some(2)],
  ['repeated', flag.integer('x', asRepeated), [], [1, 2]],
  ['repeated twice', flag.integer('x', asRepeated, asRepeated), [], [1, 2]],
  ['repeated, required', flag.integer('x', asRepeated, asRequired), missing, [1, 2]],
  ['required, repeated', flag.integer('x', asRequired, asRepeated), missing, [1, 2]],
  ['repeated, optional', flag.integer('x', asRepeated, asOptional), [], [1, 2]],
  ['repeated, required, optional', flag.integer('x', asRepeated, asRequired, asOptional), [], [1, 2]],
  ['repeated, default', flag.integer('x', asRepeated, withDefault([9])), [9], [1, 2]],
  ['repeated, required, default', flag.integer('x', asRepeated, asRequired, withDefault([9])), [9], [1, 2]],
  ['repeated, default, optional', flag.integer('x', asRepeated, withDefault([9]), asOptional), [9], [1, 2]],
  ['separator', flag.integer('x', withSeparator(',')), [], [1, 2]],
  ['an io-ts codec', flag.new('x', NumberFromString), none, some(2)],
  ['hidden, advanced, secret', flag.number('x', asHidden, asAdvanced, asSecret), none, some(2)],
]
const switches: typeof integers = [
  ['boolean', flag.boolean('x'), false, true],
  ['boolean, optional', flag.boolean('x', asOptional), none, some(true)],
  ['boolean, required', flag.boolean('x', asRequired), missing, true],
  ['boolean, default', flag.boolean('x', withDefault(true)), true, true],
  ['boolean, repeated', flag.boolean('x', asRepeated), [], [true, true]],
  ['count', flag.count('x'), 0, 2],
  ['count, optional', flag.count('x', asOptional), none, some(2)],
  ['count, required', flag.count('x', asRequired), missing, 2],
  ['count, default', flag.count('x', withDefault(5)), 5, 2],
]
for (const [line, cases] of [
  ['-x1 -x2', integers],
  ['-xx', switches],
] as const)
  for (const [title, declared, absent, twice] of cases)
    test(`${title}: absent and given twice`, () => {
      assertGives(declared, '', absent)
      assertGives(declared, line, twice)
    })

test('false satisfies a required boolean and beats a true default', () => {
  assertGives(flag.boolean('x', asRequired, asNegatable), '--no-x', false)
  assertGives(flag.boolean('x', withDefault(true)), '-x=0', false)
  assertGives(flag.boolean('x', asOptional), '-x=0', some(false))
})

test('an attached number sets a count, and later uses add to it', () => {
  assertGives(flag.count('x'), '-xx=5 -x', 6)
  assertGives(flag.count('x', withDefault(5)), '-x=0', 0)
})

test('a separator splits each word and keeps empty pieces', () => {
  assertGives(flag.string('x', withSeparator(',')), '-x a,b -x c,,', ['a', 'b', 'c', '', ''])
  assertGives(flag.string('x', withSeparator('::'), asRequired), '-x a::b:c', ['a', 'b:c'])
  assertGives(flag.string('x', asRepeated), '-x a,b', ['a,b'])
})

test('a negation turns every piece around, by name or alias', () =>
  assertGives(flag.boolean('x', asNegatable, withAlias('ex'), withSeparator(',')), '-x --no-ex --no-x=1,0', [
    true,
    false,
    false,
    true,
  ]))

test('an implicit value stands for a bare flag, which never reads the next word', () => {
  const color = flag.new(
    'color',
    value.oneOf('auto', 'always', 'never'),
    withShort('c'),
    withImplicit('always'),
    withDefault('auto'),
  )
  const app = command.new('app', withFlag(color), withArgs())
  for (const [line, expected] of Object.entries({
    '': 'auto',
    '--color': 'always',
    '-c': 'always',
    '--color=never': 'never',
    '-cnever': 'never',
    '-cnever -c': 'always',
  }))
    assert.deepEqual(inputOf(app, line), { color: expected, args: [] })
  assert.deepEqual(inputOf(app, '--color never'), { color: 'always', args: ['never'] })
  assert.deepEqual(briefsOf(app, '--color='), ['InvalidValue color'])
  assertGives(flag.integer('x', withImplicit(0)), '-x', some(0))
  assertGives(flag.integer('x', asRepeated, withImplicit(7)), '-x -x1', [7, 1])
})

test('a flag may have several letters and aliases', () =>
  assertGives(
    flag.count('x', withShort('a'), withShort('b'), withAlias('c', 'one'), withAlias('two')),
    '-xabc --one --two',
    6,
  ))

test('a default is a typed value, which is not decoded', () => {
  assertGives(flag.new('x', value.duration, withDefault(1500)), '', 1500)
  assertGives(flag.new('x', value.json(), withDefault(null)), '', null)
  assertGives(flag.string('x', withDefault('')), '', '')
})

test('the key is the name in camelCase', () => {
  const names = ['dry-run', 'a-b-c', 'utf-8', 'keepCase', 'snake_case', 'db.host', 'x--y']
  const app = command.new('app', withFlag(...names.map((name) => flag.boolean(name))))
  assert.deepEqual(Object.keys(inputOf(app, '')), ['dryRun', 'aBC', 'utf8', 'keepCase', 'snake_case', 'db.host', 'xY'])
})

test('the origin of a single value is its last flag, and of a list its first', () => {
  const app = command.new(
    'app',
    withFlag(flag.string('a'), flag.string('b', asRepeated), flag.count('c'), flag.string('d', asRepeated)),
  )
  assert.deepEqual(runOf(app, '-a 1 -b 1 -a 2 -b 2').origins, {
    a: { _tag: 'Argv', index: 4 },
    b: { _tag: 'Argv', index: 2 },
    c: { _tag: 'Absent' },
    d: { _tag: 'Absent' },
  })
})

test.run()
