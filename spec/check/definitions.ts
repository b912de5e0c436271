// Pairs of definitions that differ by a few edits, as two releases of a program do.
import type { Command } from 'clip-ts'
import { withConfirmation } from 'clip-ts/terminal'
import fc from 'fast-check'
import { right } from 'fp-ts/lib/Either.js'
import { untyped as c } from '../support/untyped.js'

const { value } = c

/** Each value, with two defaults. */
const values = {
  string: [value.string, 'a', 'b'],
  integer: [value.integer, 1, 2],
  number: [value.number, 1, 2.5],
  hex: [value.hex, 1, 16],
  duration: [value.duration, 1000, 2000],
  ab: [value.oneOf('a', 'b'), 'a', 'b'],
  abc: [value.oneOf('a', 'b', 'c'), 'a', 'c'],
  digits: [value.oneOf(1, 2), 1, 2],
  pair: [value.pair(value.integer), ['k', 1], ['k', 2]],
  tuple: [value.tuple(value.string, value.integer), ['a', 1], ['a', 2]],
  small: [value.between(value.integer, 1, 5), 1, 2],
  share: [value.between(value.number, 0, 2), 1, 2],
  port: [value.port, 1, 80],
  file: [value.file, 'a', 'b'],
  even: [value.refine(value.integer, (n: number) => n % 2 === 0, 'even'), 2, 4],
  own: [
    value.custom('own', (word: string) => (word[0] === 'o' ? right(word) : { _tag: 'Left', left: 'no' }), String),
    'o1',
    'o2',
  ],
} as const

/** Draws one of some choices for a named decision. The first is the usual one. */
type Draw = <A>(decision: string, usual: A, ...others: Array<A>) => A

const typeOf = (draw: Draw, id: string) =>
  values[draw(`${id} type`, 'string', ...(Object.keys(values) as Array<keyof typeof values>))]

const maybe = (draw: Draw, decision: string, ...options: Array<unknown>): Array<unknown> =>
  [draw<unknown>(decision, undefined, ...options)].filter(Boolean)

const flagOf = (draw: Draw, id: string, name: string): unknown => {
  const [codec, first, second] = typeOf(draw, id)
  const common = [
    ...maybe(draw, `${id} short`, c.withShort(name[0]), c.withShort('z')),
    ...maybe(
      draw,
      `${id} alias`,
      c.withAlias(`${name}2`),
      c.withAlias('other'),
      c.withFormerName(name === 'env' ? 'stage' : 'env'),
      c.withSpelling(`+${name[0]}`),
      c.withSpelling(`-${name}`),
    ),
    ...maybe(draw, `${id} variable`, c.withSources(c.source.env('X'))),
  ]
  const kind = draw(`${id} kind`, 'value', 'value', 'boolean', 'count')
  if (kind === 'count') return c.flag.count(name, ...common)
  if (kind === 'boolean')
    return c.flag.boolean(
      name,
      ...common,
      ...maybe(draw, `${id} no`, c.asNegatable),
      ...maybe(draw, `${id} on`, c.withDefault(true), c.withDefault(false), c.asOptional),
    )
  const presence = [c.asRequired, c.withDefault(first), c.withDefault(second), c.asRepeated, c.withSeparator(',')]
  return c.flag.new(
    name,
    codec,
    ...common,
    ...maybe(draw, `${id} presence`, ...presence),
    ...maybe(draw, `${id} form`, undefined, c.withImplicit(first), c.withImplicit(second), c.asSecret),
    ...maybe(draw, `${id} taking`, undefined, undefined, c.asGreedy, c.asVerbatim),
  )
}

const argsOf = (draw: Draw, id: string): Array<unknown> =>
  draw(`${id} args`, ['p'], [], ['q'], ['p', 'q'], ['q', 'p']).map((name) => {
    const [codec, first] = typeOf(draw, `${id} ${name}`)
    if (draw(`${id} ${name} rest`, false, false, false, true)) return c.arg.rest(name)
    const options = maybe(
      draw,
      `${id} ${name} presence`,
      c.asOptional,
      c.asRepeated,
      c.withDefault(first),
      c.asAfterDashes,
    )
    return c.arg.new(name, codec, ...options)
  })

const leafOf = (draw: Draw, id: string): Array<unknown> => {
  const names = draw(`${id} flags`, ['env', 'force'], ['env'], ['env', 'force', 'tag'], ['stage', 'force'], [])
  const flags = names.map((name) => flagOf(draw, `${id} ${name}`, name))
  const rules =
    names.length > 1 ? [c.withExclusive, c.withAtLeastOne, c.withRequires].map((rule) => rule(...names)) : []
  const sets = draw<object | undefined>(
    `${id} variants`,
    undefined,
    undefined,
    { a: flags.slice(0, 1), b: flags.slice(1) },
    { a: flags, b: [] },
  )
  return [
    sets ? c.withVariants('mode', sets) : c.withFlag(...flags),
    c.withArg(...argsOf(draw, id)),
    ...maybe(draw, `${id} rule`, ...rules),
    ...maybe(
      draw,
      `${id} syntax`,
      c.withKeyValueSyntax,
      c.withFlagsFirst,
      c.withDashlessFlags,
      c.withoutHelp,
      withConfirmation('Sure?'),
      c.withUnknownFlags,
      c.withSingleDash,
      c.withAbbreviations,
    ),
  ]
}

const groupOf = (draw: Draw, id: string, depth: number): Array<unknown> => {
  const names = draw(`${id} commands`, ['go', 'stop'], ['go'], ['go', 'halt'], ['go', 'stop', 'x'])
  const child = (name: string): unknown =>
    c.command.new(
      name,
      ...maybe(draw, `${id} ${name} alias`, c.withAlias(`${name}2`), c.withAlias('stop'), c.withFormerName('stop')),
      ...(depth === 0 && draw(`${id} ${name} group`, false, false, true)
        ? groupOf(draw, name, 1)
        : leafOf(draw, `${id} ${name}`)),
    )
  const flag = flagOf(draw, `${id} shared`, depth ? 'inner' : 'wide')
  return [
    ...maybe(draw, `${id} scope`, c.withGlobalFlag(flag), c.withFlag(flag)),
    ...maybe(draw, `${id} grammar`, c.withSingleDash, c.withAbbreviations, c.withResponseFiles, c.withKeyValueSyntax),
    ...maybe(
      draw,
      `${id} positional`,
      undefined,
      c.withArg(c.arg.string('host', c.asLeading)),
      c.withArg(c.arg.string('host', c.asOptional)),
    ),
    c.withCommand(...names.map(child)),
    ...maybe(
      draw,
      `${id} default`,
      ...names.map((name) => c.withDefaultCommand(name)),
      c.withAction(() => {}),
    ),
  ]
}

const programOf = (draw: Draw): Command =>
  c.command.new(
    'app',
    ...maybe(draw, 'version', c.withVersion('1')),
    ...(draw('leaf', false, true) ? leafOf(draw, '') : groupOf(draw, '', 0)),
  )

const dice = fc.noBias(fc.nat(9999))

/** Two sound definitions. The second makes the same decisions as the first, but for one to three. */
export const pairs: fc.Arbitrary<readonly [Command, Command]> = fc
  .tuple(
    fc.array(dice, { minLength: 300, maxLength: 300 }),
    fc.array(fc.tuple(dice, dice), { minLength: 1, maxLength: 3 }),
  )
  .map(([throws, edits]) => {
    const made = new Map<string, number>()
    const draw: Draw = (decision, ...choices) => {
      // Half of all decisions are the usual one.
      if (!made.has(decision)) made.set(decision, Math.max(0, (throws[made.size] ?? 0) - 5000))
      return choices[(made.get(decision) as number) % choices.length] as (typeof choices)[0]
    }
    const before = programOf(draw)
    for (const [which, choice] of edits) made.set([...made.keys()][which % made.size] as string, choice)
    return [before, programOf(draw)] as const
  })
  .filter((both) => both.every((app) => c.lint(app).length === 0))

const words = [
  ...['go', 'stop', 'halt', 'x', 'go2', 'a', 'c', '1', '2', '2.5', '1s', 'k=1', 'o1', 'a,b', '--'],
  ...[
    '--env',
    '--env=a',
    '--env=2',
    '-e',
    '-z',
    '--force',
    '--no-force',
    '--force=1',
    '--tag=a',
    '--other',
    '--wide',
    '--wide=2',
    '--en',
    '--f',
    '-env',
    '-force',
    '+f',
    '-ff',
    'st',
    'g',
    '-1',
    'env=a',
  ],
]

/** Command lines of the words that those definitions know. */
export const lines: fc.Arbitrary<Array<string>> = fc
  .tuple(fc.constantFrom([], ['go'], ['stop'], ['go', 'go']), fc.array(fc.constantFrom(...words), { maxLength: 3 }))
  .map((parts) => parts.flat())
