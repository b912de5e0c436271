// Values that cannot do what their program means them to, and those that only seemed unable to.
import assert from 'node:assert/strict'
import { type } from 'arktype'
import { complete } from 'clip-ts/completion'
import { withConfig } from 'clip-ts/config'
import { withStruct } from 'clip-ts/struct'
import { capture } from 'clip-ts/testing'
import { Schema } from 'effect'
import { right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { DateFromUnixTime, NumberFromString, nonEmptyArray, UUID } from 'io-ts-types'
import { test } from 'uvu'
import * as v from 'valibot'
import { z } from 'zod'
import { z as z3 } from 'zod/v3'
import { briefsOf, errorsOf, inputOf } from '../support/results.js'
import { untyped as cli } from '../support/untyped.js'

const { command, flag, value, withFlag } = cli
const appOf = (codec: unknown, ...options: Array<unknown>) =>
  command.new('app', withFlag(flag.new('it', codec, ...options)))
const adviceOf = (app: unknown) => cli.lint(app).map(({ message }) => message)

test('a schema of a number or a boolean is given the word as one', () => {
  for (const [schema, word, wanted] of [
    [z.number(), '1.5', 1.5],
    [z.int().min(1).optional(), '7', 7],
    [z.number().catch(5), '7', 7],
    [z.number().transform((seconds) => seconds * 1000), '2', 2000],
    [z.boolean(), 'no', false],
    [z.boolean(), '1', true],
    [z.bigint(), '12345678901234567890', 12345678901234567890n],
    [z.union([z.literal('auto'), z.number()]), '3', 3],
    [z.union([z.number(), z.string()]), '3', '3'],
    [z.literal([1, 2]), '2', 2],
    [z3.number().transform((n) => n + 1), '3', 4],
    [z.lazy(() => z.number()), '3', 3],
    [Schema.toStandardSchemaV1(Schema.Number), '3', 3],
    [type('bigint'), '3', 3n],
    [v.pipe(v.number(), v.minValue(1)), '3', 3],
    [v.optional(v.boolean()), 'false', false],
    [type('number.integer'), '3', 3],
    [type("number | 'auto'"), '3', 3],
    [type('number | string'), '3', '3'],
  ]) {
    const app = appOf(value.schema(schema))
    assert.deepEqual(inputOf(app, `--it=${word}`).it.value, wanted)
    assert.deepEqual(adviceOf(app), [])
  }
})

test('what such a schema refuses is told in its own words, and one that converts by itself gets only text', () => {
  const cause = (schema: unknown, word: string) => errorsOf(appOf(value.schema(schema)), `--it=${word}`)[0].expected
  assert.match(cause(z.number().min(10), '5'), /Too small/)
  assert.match(cause(z.number(), 'x'), /expected number/)
  assert.match(cause(z.coerce.bigint(), 'true'), /expected bigint/)
  assert.match(cause(z.union([z.literal('auto'), z.coerce.number()]), 'yes'), /Invalid/)
  assert.match(cause(z.union([z.literal('now'), z.coerce.date()]), 'no'), /Invalid/)
  assert.match(cause(z.string().min(3), '5'), /Too small/)
})

const later = async () => true
const asynchronous = (part: string) =>
  `--it has an asynchronous ${part}, but a parse cannot wait: do that work in withBefore`
const wordless = (name: string) =>
  `--it has a schema for the type ${name}, which no word has: convert the word first, as z.coerce.date() does`

for (const [title, codec, message] of [
  ['an async predicate', value.refine(value.string, later, 'free'), asynchronous('function')],
  ['an async decoder', value.custom('it', async () => assert.fail('late')), asynchronous('function')],
  ['an async transform', value.transform(value.integer, later), asynchronous('function')],
  ['an async refinement of io-ts', t.refinement(t.string, later), asynchronous('function')],
  ['an async codec', new t.Type('Late', () => true, later, String), asynchronous('function')],
  ['an async part of a union', t.union([t.literal('a'), value.custom('it', later)]), asynchronous('function')],
  ['an async part of a range', value.range(value.refine(value.integer, later, 'free')), asynchronous('function')],
  ['an async schema of zod', value.schema(z.string().refine(later)), asynchronous('schema')],
  ['an async schema of valibot', value.schema(v.pipeAsync(v.string(), v.checkAsync(later))), asynchronous('schema')],
  ['a schema of a date', value.schema(z.date()), wordless('date')],
  ['a schema of a list', value.schema(v.array(v.string())), wordless('array')],
  ['a schema of an object', value.schema(type({ a: 'string' })), wordless('object')],
])
  test(`${title} is the program's fault, in lint and once a word reaches it`, async () => {
    const app = appOf(codec)
    const word = title.includes('range') ? '1..2' : '1'
    assert.deepEqual(adviceOf(app), [message])
    assert.deepEqual(errorsOf(app, `--it=${word}`), [{ _tag: 'InvalidDefinition', command: '', message }])
    assert.equal((await capture(app, [`--it=${word}`])).code, 70)
    assert.deepEqual(inputOf(app, ''), { it: { _tag: 'None' } })
  })

test('a function that gives a promise or no Either is found out when it is called', () => {
  const faultOf = (codec: unknown) => errorsOf(appOf(codec), '--it=1')[0].message
  assert.equal(faultOf(value.refine(value.string, () => Promise.reject(), 'free')), asynchronous('function'))
  assert.equal(faultOf(value.custom('it', Number)), '--it has a decoder that does not return an Either')
})

test('lint sees an async check and codecs that take no text, and calls no decoder', () => {
  assert.match(adviceOf(appOf(t.union([t.literal(1), t.literal(2)]))).join(), /use value.oneOf$/)
  assert.deepEqual(adviceOf(appOf(value.schema(type('Date')))), ['--it has a schema that does not seem to take text'])
  assert.deepEqual(adviceOf(command.new('app', cli.withCheck(later))), ['a check must return an Either'])
  assert.match(adviceOf(appOf(nonEmptyArray(NumberFromString))).join(), /takes a list and no word: use asRepeated$/)
  const words: Array<string> = []
  assert.deepEqual(adviceOf(appOf(value.custom('it', (word: string) => right(words.push(word))))), [])
  assert.deepEqual(words, [])
})

test('lint reports a schema that reads "false" as true', () => {
  for (const schema of [
    z.coerce.boolean(),
    z.coerce.boolean().default(false),
    v.pipe(v.string(), v.transform(Boolean)),
  ])
    assert.deepEqual(adviceOf(appOf(value.schema(schema))), [
      '--it has a schema that reads "false" as true: use value.boolean',
    ])
  assert.deepEqual(adviceOf(appOf(value.schema(z.stringbool()))), [])
})

test("a struct's field that takes only data is the program's fault", () => {
  const structOf = (codec: t.Mixed) => command.new('app', withStruct(t.type({ it: codec }), { env: false }))
  for (const codec of [nonEmptyArray(NumberFromString), nonEmptyArray(t.number), DateFromUnixTime]) {
    assert.match(adviceOf(structOf(codec)).join(), /does not seem to decode text/)
    assert.match(errorsOf(structOf(codec), '--it=1')[0].message, /^--it is .*, which decodes no text: /)
  }
  assert.match(adviceOf(structOf(nonEmptyArray(UUID))).join(), /does not seem to decode text/)
  assert.deepEqual(briefsOf(structOf(UUID), '--it=1'), ['InvalidValue it'])
})

test('lint reports a bare variable of a struct that comes before one with a prefix', () => {
  const Db = t.type({ db: t.type({ host: t.string }) })
  const adviceFor = (options?: object) => adviceOf(command.new('mig', withConfig('mig'), withStruct(Db, options)))
  assert.deepEqual(adviceFor(), ['--db-host reads $DB_HOST before $MIG_DB_HOST: give its struct the option env: false'])
  for (const options of [{ env: false }, { env: 'MIG' }, { env: '' }, { fields: { 'db.host': { env: 'PGHOST' } } }])
    assert.deepEqual(adviceFor(options), [])
  assert.deepEqual(adviceOf(command.new('mig', withStruct(Db))), [])
})

test('the choices of any schema that has a JSON Schema are in help and on Tab', async () => {
  for (const schema of [
    type("'a' | 'b'"),
    v.optional(v.picklist(['a', 'b'])),
    z.enum(['a', 'b']).optional(),
    z.union([z.literal('a'), z.literal('b')]),
  ]) {
    const app = appOf(value.schema(schema))
    assert.match(cli.renderHelp(app), /One of: a, b\n/)
    assert.deepEqual(await complete(app, ['--it', ''])(), [{ value: 'a' }, { value: 'b' }])
  }
  for (const schema of [z.enum(['a']).catch('a').optional(), z.preprocess(String, z.enum(['a'])), type("'a' | number")])
    assert.doesNotMatch(cli.renderHelp(appOf(value.schema(schema))), /One of/)
})

test.run()
