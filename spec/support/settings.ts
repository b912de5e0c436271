// Generated programs that mix subcommands, global and inherited flags, rules, structs, schemas and sources.
import { type } from 'arktype'
import { withStruct } from 'clip-ts/struct'
import fc from 'fast-check'
import { left, right } from 'fp-ts/lib/Either.js'
import * as t from 'io-ts'
import * as v from 'valibot'
import { z } from 'zod'
import { untyped as cli } from './untyped.js'

const { flag, value, withDefault } = cli

/** A value that claims every other, and writes what is no number wrongly. */
export const percent = value.custom(
  'pct',
  (word: string) => (/^\d+%$/.test(word) ? right(Number.parseInt(word, 10) / 100) : left(`${word} is no percentage`)),
  (share: number) => `${Math.round(share * 100)}%`,
)

const numbers = { words: ['1', '2', '30'], read: Number }
const texts = { words: ['a', 'b', 'two words'], read: String }
const levels = { words: ['low', 'high'], read: String }

/** The kinds of flag: how one is made, the words that it takes, and what it reads them as. */
export const kinds = {
  text: { make: (name) => flag.string(name, withDefault('none')), ...texts, field: t.string, blank: 'none' },
  needed: { make: (name) => flag.string(name, cli.asRequired), ...texts },
  integer: { make: (name) => flag.integer(name, withDefault(0)), ...numbers, field: t.Int, blank: 0 },
  choice: { make: (name) => flag.new(name, value.oneOf('low', 'high'), withDefault('low')), ...levels },
  zod: { make: (name) => flag.new(name, value.schema(z.coerce.number()), withDefault(0)), ...numbers },
  plainZod: { make: (name) => flag.new(name, value.schema(z.number().min(1)), withDefault(0)), ...numbers },
  valibot: { make: (name) => flag.new(name, value.schema(v.picklist(['low', 'high'])), withDefault('low')), ...levels },
  arktype: { make: (name) => flag.new(name, value.schema(type("'low' | 'high'")), withDefault('low')), ...levels },
  switch: {
    make: (name) => flag.boolean(name, cli.asNegatable),
    words: ['true', 'false'],
    read: (word) => word === 'true',
    field: t.boolean,
  },
  count: { make: (name) => flag.count(name), words: [], read: Number },
  list: { make: (name) => flag.string(name, cli.asRepeated), ...texts, field: t.array(t.string) },
}

const commands = ['app', 'db', 'migrate', 'down']
const names = ['alpha', 'bravo', 'charlie', 'delta']

const settings = fc.record({
  kind: fc.constantFrom(...(Object.keys(kinds) as Array<keyof typeof kinds>)),
  /** The depth of the command that declares it. */
  at: fc.nat(2),
  scope: fc.constantFrom('own', 'own', 'global', 'inherited', 'struct'),
  /** For each command, whether it inherits the flag, and whether it has made its own copy of it to do so. */
  heirs: fc.array(fc.constantFrom('no', 'same', 'same', 'copy'), { minLength: 4, maxLength: 4 }),
  /** The index of the word that a variable gives it, if any. */
  variable: fc.option(fc.nat(1)),
})

/** A plan for a program, whose commands stand in one line from the root to the leaf. */
export const plans = fc
  .record({
    depth: fc.integer({ min: 1, max: 3 }),
    flags: fc.array(settings, { minLength: 1, maxLength: 4 }),
    rule: fc.constantFrom(undefined, 'withExclusive', 'withAtLeastOne', 'withRequires'),
    isLazy: fc.boolean(),
  })
  .map(({ depth, flags, ...rest }) => ({
    ...rest,
    path: commands.slice(0, depth + 1),
    flags: flags.map((one, index) => {
      const at = Math.min(one.at, depth)
      const scope = one.scope === 'struct' && !('field' in kinds[one.kind]) ? 'own' : one.scope
      // The commands that have the flag in their input, which are also those that take its words.
      const holders = commands
        .map((_, level) => level)
        .filter(
          (level) =>
            level === at || (level > at && level <= depth && (scope === 'global' || one.heirs[level] !== 'no')),
        )
      return { ...one, name: names[index], at, scope, holders }
    }),
  }))

/** The program of a plan, and the World that has its variables and its lazy command. */
export const programOf = ({ path, flags, rule, isLazy }) => {
  const made = flags.map(({ kind, name }) => kinds[kind].make(name))
  const optionsAt = (level: number) =>
    flags.flatMap(({ kind, name, at, scope, heirs }, index) => {
      const { make, field, blank } = kinds[kind]
      if (level > at && heirs[level] !== 'no')
        return cli.withInherited(heirs[level] === 'same' ? made[index] : make(name))
      if (level !== at) return []
      if (scope === 'struct')
        return withStruct(t.type({ [name]: field }), { env: false, fields: { [name]: { default: blank } } })
      return { own: cli.withFlag, global: cli.withGlobalFlag, inherited: cli.withInherited }[scope](made[index])
    })
  const modules = {}
  const build = (level: number) => {
    const own = flags.filter(({ at }) => at === level).map(({ name }) => name)
    const node = cli.command.new(
      path[level],
      ...optionsAt(level),
      ...(rule && own.length > 1 ? [cli[rule](...own.slice(0, 2))] : []),
      ...(level + 1 < path.length ? [cli.withCommand(build(level + 1))] : []),
    )
    if (level !== 1 || !isLazy) return node
    modules[`command ${path[level]}`] = node
    return cli.command.lazy(path[level], async () => node)
  }
  const app = cli.withSources(cli.source.envPrefix('APP'))(build(0))
  const env = Object.fromEntries(
    flags.map(({ name, kind, variable }) => [`APP_${name.toUpperCase()}`, kinds[kind].words[variable]]),
  )
  return { app, world: { env, modules } }
}
