// The law that every word which help, a page or a schema shows as a default or a choice reads back as that value.
import assert from 'node:assert/strict'
import { type } from 'arktype'
import { toConfigSchema, toJson, toMarkdown } from 'clip-ts/docs'
import { json } from 'clip-ts/json'
import { asTool, withMcp } from 'clip-ts/mcp'
import { withStruct } from 'clip-ts/struct'
import fc from 'fast-check'
import { left, right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import { test } from 'uvu'
import * as v from 'valibot'
import { z } from 'zod'
import { runOf } from '../support/results.js'
import { sampling } from '../support/sampling.js'
import { percent } from '../support/settings.js'
import { request } from '../support/tools.js'
import { untyped as cli } from '../support/untyped.js'

const { value } = cli
// A failing case then shows the name of its codec, and not all its functions.
const named = (codec) => Object.assign(codec, { [fc.toStringMethod]: () => `${codec.name} (${codec.hints?.expected})` })
const of = (codec: unknown, items: fc.Arbitrary<unknown>) => items.map((item) => ({ codec: named(codec), item }))
const text = fc.string({ unit: fc.constantFrom(...'ab ,;"\'-=~/[.1'), maxLength: 5 })
const whole = fc.integer({ min: 0, max: 9000 })
const abc = fc.constantFrom('a', 'b', 'c')
const arkChoice = type("'a' | 'b' | 'c'")

/** Values, each with something of its type. Several write a word that means something else. */
const simple = fc.oneof(
  of(value.string, text),
  of(value.number, fc.double({ noNaN: true, noDefaultInfinity: true })),
  ...[value.integer, value.duration, value.bytes, value.hex, value.port].map((codec) => of(codec, whole)),
  of(value.time, fc.date({ noInvalidDate: true })),
  of(value.path, fc.constantFrom('/a', '~/a', '~', '/a b')),
  of(
    value.url,
    fc.constantFrom('https://a.test/', 'pg://u:p@h/db', 'https://a.test/?key=1').map((href) => new URL(href)),
  ),
  of(value.json(), fc.constantFrom('a', '1', 1, true, [1], { a: 'b c' })),
  of(value.symbol, fc.constantFrom(Symbol.for('a'), Symbol('a'))),
  of(value.oneOf('a', 'b;c', 'd, e', '"f"'), fc.constantFrom('a', 'b;c', 'd, e', '"f"')),
  of(
    value.refine(value.oneOf('a', 'b', 'c', 'd'), (word: string) => word !== 'd', 'not d'),
    abc,
  ),
  of(value.between(value.oneOf(1, 2, 3), 1, 2), fc.constantFrom(1, 2)),
  of(
    value.transform(value.oneOf('a', 'b', 'c', 'd'), (word: string) => (word < 'd' ? right(word) : left('no')), String),
    abc,
  ),
  of(
    value.transform(value.integer, (seconds: number) => right(seconds * 1000), Number),
    whole,
  ),
  of(
    t.refinement(t.keyof({ a: 1, b: 1, c: 1, d: 1 }), (word) => word !== 'd'),
    abc,
  ),
  of(t.union([percent, t.literal('auto')]), fc.constantFrom('auto', 0.5, 0.125)),
  of(t.union([t.literal('-'), value.path]), fc.constantFrom('-', '~/a')),
  of(value.schema(z.coerce.number().transform((seconds) => seconds * 1000)), whole),
  of(value.schema(z.number()), whole),
  of(value.schema(z.string().trim().toUpperCase()), text),
  of(value.schema(z.enum(['a', 'b', 'c', 'd']).refine((word) => word !== 'd')), abc),
  of(value.schema(v.pipe(v.picklist(['a', 'b', 'c', 'd']), v.notValue('d'))), abc),
  of(value.schema(arkChoice), abc),
)
const values = fc.oneof(
  { weight: 4, arbitrary: simple },
  simple.map(({ codec, item }) => ({ codec: named(value.pair(codec)), item: ['k', item] })),
  fc.tuple(simple, simple).map((parts) => ({
    codec: named(value.tuple(...parts.map(({ codec }) => codec))),
    item: parts.map(({ item }) => item),
    width: 2,
  })),
)
const cases = fc.record({
  value: values,
  shape: fc.constantFrom('flag', 'list', 'split', 'implicit', 'struct', 'global'),
})

const programOf = ({ value: { codec, item, width }, shape }) => {
  const isList = shape === 'list' || (shape === 'split' && !width)
  const declared = isList ? [item, item] : item
  const options = [
    ...(isList ? [shape === 'list' ? cli.asRepeated : cli.withSeparator(';')] : []),
    cli.withDefault(declared),
    ...(shape === 'implicit' && !width ? [cli.withImplicit(item)] : []),
  ]
  const option =
    shape === 'struct'
      ? withStruct(t.type({ it: codec }), { env: false, fields: { it: { default: item } } })
      : (shape === 'global' ? cli.withGlobalFlag : cli.withFlag)(cli.flag.new('it', codec, ...options))
  return { isList, app: cli.command.new('app', option, cli.withSources(cli.source.config(json('/app.json')))) }
}

const world = { home: '/home/me', cwd: '/', files: {} }

/** The words of a note or a list in help, which puts quotes around a word whose ends could not be seen. */
const wordsIn = (shown: string, between: string): Array<string> => {
  const words: Array<string> = []
  for (let rest: string | undefined = shown; rest !== undefined; ) {
    const [all, double, single, bare, more] = new RegExp(
      `^(?:"([^"]*)"|('(?:[^']|'\\\\'')*')|(.*?))(${between}|$)`,
    ).exec(rest)
    words.push(double ?? bare ?? cli.splitWords(single).right[0])
    rest = more ? rest.slice(all.length) : undefined
  }
  return words
}

test('what is shown as a default or a choice reads back', () => {
  const counts = { help: 0, page: 0, data: 0, schema: 0, choice: 0, withheld: 0, masked: 0 }
  fc.assert(
    fc.property(cases, (one) => {
      const { app, isList } = programOf(one)
      const { width = 1 } = one.value
      assert.deepEqual(cli.lint(app), [])
      const wanted = runOf(app, [], world).input
      // Each value is attached to its flag, and the later words of a tuple follow it.
      const lineOf = (words: Array<string>) => words.map((word, at) => (at % width ? word : `--it=${word}`))
      const readsBack = (where: keyof typeof counts, words: Array<string>) => {
        const isMasked = words.some((word) => word.includes('***'))
        counts[isMasked ? 'masked' : where]++
        // A later word of a tuple that looks like the end of the flags cannot be typed at all.
        if (!isMasked && !(width > 1 && words.includes('--')))
          assert.deepEqual(runOf(app, lineOf(words), world).input, wanted)
      }

      let entry: { notes: Array<string>; choices: Array<Array<string>> }
      const keep = (page) => {
        entry = page.sections[0].entries[0]
        return ''
      }
      cli.renderHelp(cli.withHelpLayout(keep)(app))
      const notes = entry.notes.flatMap((note) => /^\((?:default|alone): (.*)\)$/.exec(note)?.[1] ?? [])
      for (const note of notes) readsBack('help', wordsIn(note, width > 1 ? ', | ' : ', '))
      if (notes.length === 0) counts.withheld++

      const [, page] = /Default: (`.*?`)\.(?: Also|$)/m.exec(toMarkdown(app)) ?? []
      if (page) readsBack('page', cli.splitWords(page.replace(/`, `/g, ' ').replace(/^` ?| ?`$/g, '')).right)

      const { default: data, choices } = toJson(app).commands[0].flags[0]
      if (data !== null && width === 1) readsBack('data', [data].flat())

      const schema = toConfigSchema(app).properties.it
      const inFile = (it: unknown) => runOf(app, [], { ...world, files: { '/app.json': JSON.stringify({ it }) } }).input
      // JSON has no -0.
      if ('default' in schema && !JSON.stringify(data).includes('-0')) {
        counts.schema++
        assert.deepEqual(inFile(schema.default), wanted)
      }

      if (width > 1) return
      const shown = entry.choices.flat().flatMap((word) => wordsIn(word, ', '))
      assert.deepEqual(shown, choices ?? [])
      for (const word of shown) {
        counts.choice++
        assert.equal(`${runOf(app, [`--it=${word}`], world).input.it}`, word)
      }
      for (const word of schema.anyOf?.find((form) => form.enum)?.enum ?? [])
        assert.equal(`${inFile(isList ? [word] : word).it}`, `${word}`)
    }),
    sampling(1500),
  )
  for (const [kind, count] of Object.entries(counts)) assert.ok(count > 20, `${kind}: ${count}`)
})

test("so does what a tool's schema shows", async () => {
  const counts = { default: 0, choice: 0 }
  await fc.assert(
    fc.asyncProperty(cases, async (one) => {
      const { app, isList } = programOf(one)
      let input: object
      const keep = (given: object) => {
        input = given
      }
      const server = withMcp(asTool(cli.withAction(keep)(app)))
      const inputFor = async (it: unknown) => {
        const answer = await request(server, 'tools/call', { name: 'app', arguments: { it } }, world)
        assert.ok(!answer.isError, JSON.stringify(answer))
        return input
      }
      const schema = (await request(server, 'tools/list', {}, world)).tools[0].inputSchema.properties.it
      // JSON has no -0.
      if ('default' in schema && !JSON.stringify(toJson(app).commands[0].flags[0].default).includes('-0')) {
        counts.default++
        assert.deepEqual(await inputFor(schema.default), runOf(app, [], world).input)
      }
      for (const word of (isList ? schema.items : schema).enum ?? []) {
        counts.choice++
        assert.equal(`${(await inputFor(isList ? [word] : word)).it}`, `${word}`)
      }
    }),
    sampling(200),
  )
  assert.ok(counts.default > 20 && counts.choice > 20, JSON.stringify(counts))
})

test.run()
