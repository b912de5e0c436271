import assert from 'node:assert/strict'
import * as clip from 'clip-ts'
import { arg, type Command, command, flag, lint, parse, source, toArgv, type Value, value } from 'clip-ts'
import { withStruct } from 'clip-ts/struct'
import fc from 'fast-check'
import { none, some } from 'fp-ts/lib/Option.js'
import * as t from 'io-ts'
import { test } from 'uvu'

type Input = Record<string, unknown>

/** Some options of a command with an input for them. It is `sure` if some command line is known to give that input. */
interface Piece {
  readonly options: ReadonlyArray<clip.CommandOption>
  readonly input: Input
  readonly sure: boolean
}

const join = (pieces: ReadonlyArray<Piece>): Piece => ({
  options: pieces.flatMap(({ options }) => options),
  input: Object.assign({}, ...pieces.map(({ input }) => input)),
  sure: pieces.every(({ sure }) => sure),
})

const awkward = [
  '',
  '--',
  '-',
  '-x',
  '-7',
  '=',
  '?',
  'help',
  '--help',
  'c1',
  'c2',
  '--f0a',
  'f0a=1',
  '—f0a',
  'a,b',
  ' ',
  '\n',
  '😀',
]
const text = fc.oneof({ arbitrary: fc.constantFrom(...awkward), weight: 3 }, fc.string())

const values: ReadonlyArray<readonly [Value<unknown>, fc.Arbitrary<unknown>]> = [
  [value.string, text],
  [value.string, text],
  [value.integer, fc.maxSafeInteger()],
  [value.number, fc.double({ noNaN: true, noDefaultInfinity: true })],
  [value.bigint, fc.bigInt()],
  [value.symbol, text.map(Symbol.for)],
  [value.time, fc.integer().map((seconds) => new Date(seconds * 1000))],
  [value.url, text.map((query) => new URL(`https://example.com/?${encodeURIComponent(query)}`))],
  [value.regexp, fc.constantFrom(/-/, /a\/b/gi, /=/)],
  [value.pair(value.string), text.map((word) => ['-k', word])],
  [value.json(), fc.tuple(text, fc.boolean()).map(([word, on]) => ({ word, list: [on, null] }))],
]

/** The options of one flag or positional, and its field. */
interface Use {
  readonly options: ReadonlyArray<clip.ParamOption>
  readonly field: unknown
  readonly sure?: boolean
}

const uses = (codec: Value<unknown>, item: fc.Arbitrary<unknown>) => {
  const items = (minLength: number) => fc.array(item, { minLength, maxLength: 3 })
  const hasComma = (one: unknown): boolean => (codec as t.Any).encode(one).includes(',')
  return {
    required: item.map((field): Use => ({ options: [clip.asRequired], field })),
    optional: fc.oneof(fc.constant(none), item.map(some)).map((field): Use => ({ options: [clip.asOptional], field })),
    fallback: fc
      .tuple(item, item, fc.boolean())
      .map(
        ([fallback, other, same]): Use => ({ options: [clip.withDefault(fallback)], field: same ? fallback : other }),
      ),
    repeated: items(0).map((field): Use => ({ options: [clip.asRepeated], field })),
    filled: fc.tuple(items(1), items(0)).map(
      ([fallback, field]): Use => ({
        options: [clip.asRepeated, clip.withDefault(fallback)],
        field,
        sure: field.length > 0,
      }),
    ),
    separated: items(0).map(
      (field): Use => ({ options: [clip.withSeparator(',')], field, sure: !field.some(hasComma) }),
    ),
  }
}

const anyUses = fc.constantFrom(...values).map(([codec, item]) => ({ codec, item, ...uses(codec, item) }))

type Made = readonly [clip.Flag, Use]

const flagNamed = (name: string): fc.Arbitrary<Made> => {
  const { required, optional, fallback, repeated } = uses(value.boolean, fc.boolean())
  return fc.oneof(
    anyUses.chain(({ codec, item, ...all }) =>
      fc
        .tuple(fc.oneof(...Object.values(all)), fc.option(item, { freq: 2, nil: undefined }))
        .map(
          ([use, implicit]): Made => [
            flag.new(name, codec, ...(implicit === undefined ? [] : [clip.withImplicit(implicit)]), ...use.options),
            use,
          ],
        ),
    ),
    fc
      .tuple(fc.oneof(required, optional, fallback, repeated), fc.subarray([clip.asNegatable]))
      .map(([use, more]): Made => [flag.boolean(name, ...more, ...use.options), use]),
    fc.nat(3).map((field): Made => [flag.count(name), { options: [], field }]),
  )
}

const flagsNamed = (names: Array<string>, option: (one: clip.Flag) => clip.CommandOption): fc.Arbitrary<Piece> =>
  fc.subarray(names).chain((chosen) =>
    fc.tuple(...chosen.map(flagNamed)).map((all) =>
      join(
        all.map(([one, { field, sure = true }]) => ({
          options: [option(one)],
          input: { [one.name]: field },
          sure,
        })),
      ),
    ),
  )

const positionals = fc
  .constantFrom<ReadonlyArray<keyof ReturnType<typeof uses> | 'rest'>>(
    [],
    ['required'],
    ['required', 'optional'],
    ['fallback', 'optional'],
    ['optional', 'optional'],
    ['repeated', 'required'],
    ['required', 'separated'],
    ['fallback', 'filled'],
    ['required', 'rest'],
    ['rest'],
  )
  .chain((kinds) =>
    fc.tuple(
      ...kinds.map((kind, at) =>
        kind === 'rest'
          ? fc
              .array(text, { maxLength: 3 })
              .map((rest): Piece => ({ options: [clip.withArg(arg.rest('rest'))], input: { rest }, sure: true }))
          : anyUses.chain((all) =>
              all[kind].map(
                ({ options, field, sure = true }): Piece => ({
                  options: [clip.withArg(arg.new(`p${at}`, all.codec, ...options))],
                  input: { [`p${at}`]: field },
                  // An absent positional may leave a gap before the next.
                  sure: sure && (field !== none || at === kinds.length - 1),
                }),
              ),
            ),
      ),
    ),
  )
  .map(join)

const variants = (key: string): fc.Arbitrary<Piece> =>
  fc.tuple(flagNamed(`${key}x`), text, fc.constantFrom('one', 'two', 'empty')).map(([[extra, use], word, _tag]) => {
    const sets = {
      one: [flag.string(`${key}a`, clip.asRequired), extra],
      two: [flag.string(`${key}b`, clip.withDefault(''))],
      empty: [],
    }
    const fields = { one: { [`${key}a`]: word, [extra.name]: use.field }, two: { [`${key}b`]: word }, empty: {} }
    return {
      options: [clip.withVariants(key, sets)],
      input: { [key]: { _tag, ...fields[_tag] } },
      sure: _tag !== 'one' || use.sure !== false,
    }
  })

const Inner = t.partial({ deep: t.type({ on: t.boolean }), list: t.array(t.Int), word: t.string })
const inner = fc.record(
  {
    deep: fc.record({ on: fc.boolean() }, { noNullPrototype: true }),
    list: fc.array(fc.integer(), { minLength: 1 }),
    word: text,
  },
  { requiredKeys: [], noNullPrototype: true },
)

const struct = (key: string): fc.Arbitrary<Piece> =>
  fc.tuple(inner, inner).map(([always, maybe]) => {
    const codec = t.type({ [key]: t.intersection([t.type({ always: Inner }), t.partial({ maybe: Inner })]) })
    return {
      options: [withStruct(codec)],
      input: { [key]: Object.keys(maybe).length > 0 ? { always, maybe } : { always } },
      sure: true,
    }
  })

const perhaps = (piece: fc.Arbitrary<Piece>): fc.Arbitrary<Piece> => fc.oneof(fc.constant(join([])), piece)

const level = (depth: number) =>
  fc.record({
    globals: flagsNamed([`g${depth}`], clip.withGlobalFlag),
    own: fc
      .tuple(
        flagsNamed([`f${depth}a`, `f${depth}b`, 'x7h'.charAt(depth)], clip.withFlag),
        perhaps(variants(`v${depth}`)),
        perhaps(struct(`s${depth}`)),
      )
      .map(join),
    syntax: fc.subarray<clip.CommandOption>([
      clip.withKeyValueSyntax,
      clip.withSources(source.envPrefix('')),
      clip.withVersion('1'),
    ]),
    isDefault: fc.boolean(),
  })

const programs = fc
  .tuple(
    fc
      .integer({ min: 1, max: 3 })
      .chain((size) => fc.tuple(...Array.from({ length: size }, (_, depth) => level(depth)))),
    positionals,
  )
  .map(([levels, args]) => {
    const last = levels.length - 1
    const inputs = levels.map(({ own }, depth) =>
      join([...levels.slice(0, depth + 1).map(({ globals }) => globals), own, ...(depth === last ? [args] : [])]),
    )
    const app = levels.reduceRight<Command | undefined>((child, { globals, own, syntax, isDefault }, depth) => {
      const below = child
        ? [clip.withCommand(child), ...(isDefault ? [clip.withDefaultCommand(child.name)] : [])]
        : args.options
      return command.new(`c${depth}`, ...globals.options, ...own.options, ...syntax, ...below)
    }, undefined) as Command
    const invocation = {
      command: levels
        .slice(1)
        .map((_, depth) => `c${depth + 1}`)
        .join(' '),
      input: inputs[last]?.input ?? {},
      parents: inputs.slice(0, last).map(({ input }) => input),
    }
    return { app, invocation, sure: join(inputs).sure }
  })

test('words parse back to an equal input, and an input that has a command line gets words', () => {
  const numRuns = 1500
  let written = 0
  const law = fc.property(programs, ({ app, invocation, sure }) => {
    assert.deepEqual(lint(app), [])
    const words = toArgv(app, invocation)
    if (words._tag === 'Left') return assert.ok(!sure, JSON.stringify(words.left))
    written++
    const parsed = parse(app, words.right)
    assert.ok(parsed._tag === 'Right' && parsed.right._tag === 'Run', JSON.stringify(words.right))
    const { command, input, parents } = parsed.right
    assert.deepEqual({ command, input, parents }, invocation)
    assert.deepEqual(toArgv(app, parsed.right), words)
  })
  fc.assert(law, { seed: 3, numRuns })
  assert.ok(written > numRuns * 0.8, `only ${written} of ${numRuns} inputs got words`)
  assert.ok(written < numRuns, 'no input without a command line was tried')
})

test.run()
