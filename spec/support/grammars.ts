// Generated programs that mix the opt-in forms of the grammar, and command lines for them.
import { type Command, lint } from 'clip-ts'
import fc from 'fast-check'
import { untyped as cli } from './untyped.js'

const { arg, asGreedy, asLeading, asOptional, asRepeated, asVerbatim, flag, value, withSpelling } = cli

const offering = cli.withCompleter(() => ['a', 'copy', '--alpha', '+alpha', '-z', '--', '@x'])
const pair = value.tuple(value.string, value.string)

interface Kind {
  /** How many words a use takes. */
  readonly count: number
  readonly greedy?: boolean
  readonly verbatim?: boolean
  readonly make: (name: string, ...options: Array<unknown>) => unknown
}

const taking = (count: number, codec: unknown, ...own: Array<unknown>): Kind => ({
  count,
  greedy: own.includes(asGreedy),
  verbatim: own.includes(asVerbatim),
  make: (name, ...options) => flag.new(name, codec, offering, ...own, ...options),
})

const kinds: ReadonlyArray<Kind> = [
  { count: 0, make: (name, ...options) => flag.boolean(name, cli.asNegatable, ...options) },
  taking(1, value.string),
  taking(1, value.string, asRepeated, asVerbatim),
  taking(1, value.string, asRepeated, asGreedy),
  taking(1, value.string, cli.withImplicit('auto'), asGreedy),
  taking(2, pair),
  taking(2, pair, asRepeated, asVerbatim),
  taking(2, pair, asRepeated, asGreedy),
]

/** The extra spelling of a flag, if any. */
const respellings: ReadonlyArray<(name: string) => string | undefined> = [
  () => undefined,
  (name) => `-${name}`,
  (name) => `+${name}`,
  (name) => `--${name.toUpperCase()}.`,
  (name) => `-${name.charAt(0).toUpperCase()},`,
  (name) => `--was-${name}`,
]

/** Positionals, and how many words a good line gives them before a subcommand and in place of one. */
const shapes = (name: string) => {
  const one = (suffix: string, ...options: Array<unknown>) => arg.string(name + suffix, offering, ...options)
  return [
    { args: [], leading: 0, trailing: 0 },
    { args: [one('1', asRepeated)], leading: 0, trailing: 2 },
    { args: [one('1', asOptional), one('2')], leading: 0, trailing: 1 },
    { args: [arg.rest(`${name}1`)], leading: 0, trailing: 1 },
    { args: [one('1', asOptional), one('2', asRepeated, cli.asAfterDashes)], leading: 0, trailing: 1 },
    { args: [], leading: 0, trailing: 0 },
    { args: [one('1', asLeading)], leading: 1, trailing: 0 },
    { args: [one('1', asLeading, asOptional)], leading: 1, trailing: 0 },
    { args: [one('1', asLeading), one('2', asOptional)], leading: 1, trailing: 1 },
  ]
}

const syntaxes = [
  'withSingleDash',
  'withAbbreviations',
  'withUnknownFlags',
  'withFlagsFirst',
  'withKeyValueSyntax',
  'withResponseFiles',
] as const

/** A generated flag. */
export interface FormFlag extends Kind {
  readonly name: string
  readonly spellings: ReadonlyArray<string>
  readonly global: boolean
  readonly secret: boolean
}

/** A valid definition, and what a test has to know to write lines for it. */
export interface Grammar {
  readonly app: Command
  /** From the root to the leaf. Each group also has a command `other`. */
  readonly path: ReadonlyArray<{
    readonly name: string
    readonly flags: ReadonlyArray<FormFlag>
    readonly syntaxes: ReadonlyArray<(typeof syntaxes)[number]>
    /** The number of positional words on the way to the leaf. */
    readonly words: number
    readonly hasDefault: boolean
  }>
}

const commandNames = ['app', 'files', 'copy']
// No two share a letter, and none is `h`.
const names = ['alpha', 'bravo', 'color', 'depth', 'env', 'force', 'grain', 'jobs', 'keep']
const isPrefix = (spelling: string): boolean => /[.,]$/.test(spelling)
const rarely = fc.nat(4).map((pick) => pick === 4)

const drafts = fc.record({
  flags: fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      respell: fc.constantFrom(...respellings),
      global: fc.boolean(),
      secret: rarely,
    }),
    { minLength: 1, maxLength: 3 },
  ),
  shape: fc.nat(8),
  syntaxes: fc.subarray([...syntaxes], { maxLength: 2 }),
  hasDefault: rarely,
})

const declare = ({ name, make, spellings: [, , extra], global, secret }: FormFlag): unknown =>
  (global ? cli.withGlobalFlag : cli.withFlag)(
    make(
      name,
      cli.withShort(name.charAt(0)),
      ...(extra ? [extra.startsWith('--was') ? cli.withFormerName(extra.slice(2)) : withSpelling(extra)] : []),
      ...(secret ? [cli.asSecret] : []),
    ),
  )

/** Programs one to three commands deep, with any mix of forms that `lint` accepts. */
export const grammars: fc.Arbitrary<Grammar> = fc
  .array(drafts, { minLength: 1, maxLength: 3 })
  .map((levels) => {
    const path = levels.map((draft, depth) => {
      const name = commandNames[depth] as string
      const isLeaf = depth === levels.length - 1
      const { args, leading, trailing } = shapes(name)[isLeaf ? draft.shape % 5 : draft.shape] as ReturnType<
        typeof shapes
      >[number]
      const flags = draft.flags.map(({ kind, respell, global, secret }, at): FormFlag => {
        const name = names[depth * 3 + at] as string
        const extra = respell(name)
        const more = extra && (kind.count > 0 || !isPrefix(extra)) ? [extra] : []
        return { ...kind, name, global, secret, spellings: [`--${name}`, `-${name.charAt(0)}`, ...more] }
      })
      const hasDefault = draft.hasDefault && !isLeaf
      return { name, flags, args, syntaxes: draft.syntaxes, hasDefault, words: isLeaf ? trailing : leading }
    })
    const app = path.reduceRight<Command | undefined>(
      (child, { name, flags, args, syntaxes, hasDefault }) =>
        cli.command.new(
          name,
          ...flags.map(declare),
          ...syntaxes.map((syntax) => cli[syntax]),
          cli.withArg(...args),
          ...(child ? [cli.withCommand(child, cli.command.new('other', cli.withFormerName('former')))] : []),
          ...(hasDefault ? [cli.withDefaultCommand(child?.name)] : []),
        ),
      undefined,
    ) as Command
    return { app, path }
  })
  .filter(({ app }) => lint(app).length === 0)

/** The response files that generated lines name. */
export const world = { cwd: '/w', files: { words: 'a "b c"', empty: '# nothing' } }

/** One use of a flag, by any of its spellings, with these values. */
export const usesOf = ({ spellings, count }: FormFlag, values: fc.Arbitrary<string>): fc.Arbitrary<Array<string>> =>
  fc
    .tuple(fc.constantFrom(...spellings), fc.boolean(), fc.array(values, { minLength: count, maxLength: count }))
    .map(([spelling, isAttached, [first, ...others]]) => {
      if (first === undefined) return [spelling]
      if (isPrefix(spelling)) return [spelling + first, ...others]
      return isAttached ? [`${spelling}=${first}`, ...others] : [spelling, first, ...others]
    })

const plain = fc.constantFrom('a', '1', '-5', '', '[', 'two words')

/** A line that runs the leaf, as pieces between which a flag may stand. A greedy flag is followed by a flag or a command. */
export const piecesOf = ({ path }: Grammar): fc.Arbitrary<Array<Array<string>>> =>
  fc
    .tuple(
      ...path.map(({ name, flags, words }, depth) =>
        fc.array(fc.oneof(...flags.map((one) => usesOf(one, plain))), { maxLength: 3 }).map((uses) => {
          const data = Array.from({ length: words }, () => ['word'])
          const isOpen = flags.some(({ greedy }) => greedy) && words > 0
          const closed = isOpen ? uses.filter(([first = '']) => /[=.,]/.test(first)) : uses
          return [...(depth ? [[name]] : []), ...closed, ...data]
        }),
      ),
    )
    .map((parts) => parts.flat())

/** Any command line: a good one with some of the program's own words, and pieces of them, put anywhere. */
export const linesOf = (grammar: Grammar): fc.Arbitrary<Array<string>> => {
  const flags = grammar.path.flatMap((level) => level.flags)
  const own = fc.constantFrom(...commandNames, 'other', 'former', 'help', ...flags.flatMap((one) => one.spellings))
  const word = fc.oneof(
    plain,
    own,
    fc.tuple(own, fc.nat(4)).map(([whole, length]) => whole.slice(0, length + 1)),
    fc.constantFrom('--', '-', '-z', '--zzz=1', '+z', '—alpha', 'alpha=1', '@words', '@empty', '@nope', '@', '\n'),
  )
  const piece = fc.oneof(
    word.map((one) => [one]),
    fc.oneof(...flags.map((one) => usesOf(one, word))),
  )
  return fc
    .tuple(piecesOf(grammar), fc.array(fc.tuple(fc.nat(), fc.nat(1), piece), { maxLength: 3 }))
    .map(([pieces, edits]) => {
      const line = [...pieces]
      for (const [at, removed, added] of edits) line.splice(at % (line.length + 1), removed, added)
      return line.flat()
    })
}
