import assert from 'node:assert/strict'
import { command, flag, value, withFlag } from 'clip-ts'
import { right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { DateFromISOString, JsonFromString, NumberFromString, UUID, withMessage } from 'io-ts-types'
import { test } from 'uvu'
import * as v from 'valibot'
import { z } from 'zod'
import { errorsOf } from '../support/results.js'
import { refusal } from '../support/word.js'
import { refuses, takes } from './cases.js'

type Brand = { readonly Positive: unique symbol }
const Positive = t.brand(t.number, (n): n is t.Branded<number, Brand> => n > 0, 'Positive')
const id = '00000000-0000-4000-8000-000000000000'

takes('NumberFromString is a value', NumberFromString, [['1.5', 1.5]])
takes('DateFromISOString is a value', DateFromISOString, [['1970-01-01T00:00Z', new Date(0)]])
takes<string>('UUID is a value', UUID, [[id, id]])
refuses('a codec without a message is named', UUID, ['x'], 'must be a valid UUID')
refuses(
  'a pipe of two such is named by its end',
  NumberFromString.pipe(Positive),
  ['0'],
  'must be a valid Positive (NumberFromString)',
)
refuses('keyof lists its keys', t.keyof({ a: null, b: null }), ['c', 'toString'], 'must be one of: a, b')
refuses(
  'withMessage gives the message',
  withMessage(UUID, (word) => `${word} is no id`),
  ['x'],
  'is not valid: x is no id',
)
refuses(
  'withMessage rewords a built-in',
  withMessage(value.integer, () => 'count it'),
  ['x'],
  'is not valid: count it',
)
refuses(
  'a structure behind a pipe names the failing path',
  JsonFromString.pipe(t.type({ a: t.type({ b: t.string }) })),
  ['{"a":{"b":1}}'],
  'is not valid: a.b must be text',
)

const count = value.integer.pipe(Positive)
takes<number>('a built-in pipes into a brand', count, [['3', 3]])
refuses('the brand names itself', count, ['0'], 'must be a valid Positive')
refuses('a named pipe names itself', value.integer.pipe(Positive, 'count'), ['0'], 'must be a valid count')
refuses('the first step of a pipe speaks for itself', count, ['1.5'], 'must be an integer')
refuses(
  'a message behind a pipe is kept',
  value.integer.pipe(withMessage(Positive, () => 'too few')),
  ['0'],
  'is not valid: too few',
)

const output = t.union([t.literal('-'), value.path])
for (const [place, path] of Object.entries({
  'before a pipe': value.path.pipe(t.string),
  'after a pipe': value.string.pipe(value.path),
  "after another codec's pipe": t.string.pipe(value.path),
  'in a union': output,
  'under withMessage': withMessage(value.path, () => 'no'),
}))
  takes(`path sees the World ${place}`, path, [['~/a', '/me/a']], { home: '/me' })
refuses('a union names each member', output, [''], 'must be "-" or a path')
refuses("a union passes on a member's cause", output, ['~'], /the home folder is unknown/)

test('a built-in is a field of a struct, and PathReporter names it', () => {
  const struct = t.type({ wait: value.duration }, 'Options')
  assert.deepEqual(struct.decode({ wait: '1s' }), right({ wait: 1000 }))
  assert.deepEqual(struct.encode({ wait: 1000 }), { wait: '1s' })
  assert.deepEqual(PathReporter.report(struct.decode({ wait: 5 })), [
    'Invalid value 5 supplied to : Options/wait: duration',
  ])
})

takes('a zod schema gives its output', value.schema(z.coerce.number().max(9)), [['7', 7]])
takes(
  'a valibot schema gives its output',
  value.schema(
    v.pipe(
      v.string(),
      v.transform((word) => word.length),
    ),
  ),
  [['abc', 3]],
)
refuses(
  "zod's messages are joined",
  value.schema(z.string().min(3, 'too short').regex(/^a/, 'no a')),
  ['b'],
  'is not valid: too short; no a',
)
refuses(
  "valibot's message is kept",
  value.schema(v.pipe(v.string(), v.email('no address'))),
  ['b'],
  'is not valid: no address',
)

test("a schema's issue names its path", () => {
  const zod = z
    .string()
    .transform((word) => JSON.parse(word))
    .pipe(z.object({ a: z.array(z.string('no text')) }))
  const valibot = v.pipe(v.string(), v.parseJson(), v.object({ a: v.array(v.string('no text')) }))
  for (const schema of [value.schema(zod), value.schema(valibot)])
    assert.equal(refusal(schema, '{"a":[1]}'), 'is not valid: a.0: no text')
})

const fail = (): never => {
  throw new Error('no good')
}
for (const [place, schema] of Object.entries<Parameters<typeof value.schema<unknown>>[0]>({
  "zod's transform": z.string().transform(fail),
  "zod's check": z.string().refine(fail),
  "valibot's transform": v.pipe(v.string(), v.transform(fail)),
}))
  refuses(`what ${place} throws is the message`, value.schema(schema), ['a'], 'is not valid: no good')

test('an asynchronous schema is refused as such, and its rejection is handled', async () => {
  const reject = (): Promise<boolean> => Promise.reject(new Error('late'))
  for (const schema of [
    value.schema(z.string().refine(async () => true)),
    value.schema(z.string().transform(async (word) => word)),
    value.schema(v.pipeAsync(v.string(), v.checkAsync(reject))),
  ])
    assert.deepEqual(errorsOf(command.new('app', withFlag(flag.new('it', schema))), '--it a'), [
      {
        _tag: 'InvalidDefinition',
        command: '',
        message: '--it has an asynchronous schema, but a parse cannot wait: do that work in withBefore',
      },
    ])
  // An unhandled rejection would end the process before the next turn of the event loop.
  await new Promise(setImmediate)
})

test.run()
