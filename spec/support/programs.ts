// Generated programs and command lines, for properties.
import type { Command } from 'clip-ts'
import fc from 'fast-check'
import { untyped } from './untyped.js'

const { arg, asNegatable, asOptional, asRepeated, asRequired, command, flag, value } = untyped
const { withArg, withCommand, withDefault, withDefaultCommand, withFlag, withGlobalFlag } = untyped
const { withImplicit, withKeyValueSyntax, withSeparator, withShort } = untyped

/** How each kind of flag is declared, and what it does with a word. */
const kinds = {
  string: { takes: 'word', make: (name: string) => flag.string(name) },
  integer: { takes: 'word', make: (name: string) => flag.integer(name, withDefault(3)) },
  choice: { takes: 'word', make: (name: string) => flag.new(name, value.oneOf('a', '1', 'x=y')) },
  list: { takes: 'word', make: (name: string) => flag.string(name, asRepeated) },
  split: { takes: 'word', make: (name: string) => flag.string(name, withSeparator(',')) },
  implicit: { takes: 'attached', make: (name: string) => flag.string(name, withImplicit('auto')) },
  boolean: { takes: 'nothing', make: (name: string) => flag.boolean(name) },
  negatable: { takes: 'nothing', make: (name: string) => flag.boolean(name, asNegatable, asOptional) },
  count: { takes: 'nothing', make: (name: string) => flag.count(name) },
} as const

const shapes = {
  nothing: [],
  one: [arg.string('one')],
  optional: [arg.string('one', asOptional)],
  many: [arg.string('many', asRepeated)],
  copy: [arg.string('many', asRepeated, asRequired), arg.string('one')],
  rest: [arg.rest('rest')],
}

/** A generated flag. */
export interface FlagPlan {
  readonly name: string
  readonly letter: string
  readonly kind: keyof typeof kinds
  readonly takes: 'word' | 'attached' | 'nothing'
  readonly global: boolean
}

/** One command on the path of a generated program. */
interface CommandPlan {
  readonly name: string
  readonly flags: ReadonlyArray<FlagPlan>
}

/** A valid definition, and what a test has to know to write lines for it. */
export interface Program {
  readonly app: Command
  /** From the root to the leaf. Each group also has a command `other`. */
  readonly path: ReadonlyArray<CommandPlan>
  readonly shape: keyof typeof shapes
  readonly hasDefault: boolean
}

// No two share a letter, and none is `h`.
const names = ['alpha', 'bravo', 'color', 'dry-run', 'env', 'force', 'grain', 'jobs', 'keep', 'mode', 'name', 'out']
const keysOf = <T extends object>(table: T): fc.Arbitrary<keyof T> =>
  fc.constantFrom(...(Object.keys(table) as Array<keyof T>))

const declare = ({ name, letter, kind, global }: FlagPlan): unknown =>
  (global ? withGlobalFlag : withFlag)(withShort(letter)(kinds[kind].make(name)))

/** Programs one to three commands deep, with flags of every kind at each level. */
export const programs: fc.Arbitrary<Program> = fc
  .record({
    levels: fc.array(
      fc.array(fc.record({ kind: keysOf(kinds), global: fc.boolean() }), { minLength: 1, maxLength: 4 }),
      { minLength: 1, maxLength: 3 },
    ),
    shape: keysOf(shapes),
    hasDefault: fc.boolean(),
    keyValue: fc.boolean(),
  })
  .map(({ levels, shape, hasDefault, keyValue }) => {
    const path = levels.map((flags, depth) => ({
      name: ['app', 'files', 'copy'][depth] as string,
      flags: flags.map((plan, at) => {
        const name = names[depth * 4 + at] as string
        return { ...plan, name, letter: name.charAt(0), takes: kinds[plan.kind].takes }
      }),
    }))
    const build = (depth: number): Command => {
      const { name, flags } = path[depth] as CommandPlan
      const next = path[depth + 1]?.name
      const below = next
        ? [withCommand(build(depth + 1), command.new('other')), ...(hasDefault ? [withDefaultCommand(next)] : [])]
        : [withArg(...shapes[shape])]
      return command.new(name, ...flags.map(declare), ...below)
    }
    return { app: keyValue ? withKeyValueSyntax(build(0)) : build(0), path, shape, hasDefault }
  })

/** Words that no program declares and that never look like a flag. */
export const plainWords: fc.Arbitrary<string> = fc.constantFrom(
  'a',
  '1',
  '-5',
  '-',
  '',
  'x=y',
  'a,b',
  'two words',
  'é🔥',
)

/** The words of one valid use of a flag. */
export const usesOf = ({ name, letter, kind, takes }: FlagPlan): fc.Arbitrary<Array<string>> => {
  const bare = [[`--${name}`], [`-${letter}`]]
  if (takes === 'nothing')
    return fc.constantFrom(...bare, [`--${name}=1`], ...(kind === 'negatable' ? [[`--no-${name}`]] : []))
  return (kind === 'integer' || kind === 'choice' ? fc.constant('1') : plainWords).chain((word) =>
    fc.constantFrom(
      [`--${name}=${word}`],
      [`-${letter}=${word}`],
      ...(takes === 'word' ? bare.map((use) => [...use, word]) : bare),
    ),
  )
}

const positionalCounts = { nothing: 0, one: 1, optional: 1, many: 3, copy: 3, rest: 0 }

/** A line that runs the leaf, as pieces between which a flag may stand: each a name, a positional or a flag's use. */
export const piecesOf = ({ path, shape }: Program): fc.Arbitrary<Array<Array<string>>> =>
  fc
    .tuple(
      ...path.map(({ name, flags }, depth) =>
        fc.array(fc.oneof(...flags.map(usesOf)), { maxLength: 3 }).map((uses) => (depth ? [[name], ...uses] : uses)),
      ),
      fc.array(
        plainWords.map((word) => [word]),
        { minLength: positionalCounts[shape], maxLength: positionalCounts[shape] },
      ),
    )
    .map((parts) => parts.flat())

const fragments = [
  '-',
  '--',
  '=',
  '—',
  'no-',
  'h',
  'help',
  '?',
  'advanced',
  '7',
  '.',
  ',',
  ' ',
  '\n',
  '\ud800',
  '__proto__',
]

/** Any command line: mostly the program's own words, among broken and arbitrary ones. */
export const linesOf = ({ path }: Program): fc.Arbitrary<Array<string>> => {
  const flags = path.flatMap((plan) => plan.flags)
  const fragment = fc.constantFrom(...fragments, ...flags.flatMap(({ name, letter }) => [name, letter]))
  const word = fc.oneof(
    fc.constantFrom('other', '--', ...path.map(({ name }) => name)),
    fc.array(fragment, { maxLength: 4 }).map((parts) => parts.join('')),
    fc.array(fragment, { maxLength: 3 }).map((parts) => `-${parts.join('')}`),
    fc.string({ unit: 'binary', maxLength: 5 }),
    plainWords,
  )
  return fc
    .array(
      fc.oneof(
        word.map((one) => [one]),
        fc.oneof(...flags.map(usesOf)),
      ),
      { maxLength: 7 },
    )
    .map((pieces) => pieces.flat())
}
