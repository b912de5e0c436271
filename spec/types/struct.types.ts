import { command, flag, type InputOf, type Origin, parse, value, withAction, withExclusive, withFlag } from 'clip-ts'
import { withStruct } from 'clip-ts/struct'
import { flow } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { DateFromISOString } from 'io-ts-types'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare const same: <A, B>(...proof: Same<A, B> extends true ? [] : [never]) => void

const Db = t.type({ host: t.string, port: t.Int })
const Config = t.intersection([
  t.type({ stage: t.keyof({ dev: null, qa: null }), tags: t.array(t.string), db: Db }),
  t.partial({ since: DateFromISOString, span: value.range(value.integer), replica: t.readonly(Db) }),
])
type Config = t.TypeOf<typeof Config>

export const app = command.new(
  'app',
  withStruct(Config, {
    env: 'APP',
    fields: {
      stage: { default: 'dev', short: 's' },
      tags: { default: ['a'], separator: ',' },
      since: { default: new Date(0) },
      span: { default: { start: 1, end: 2, inclusive: true } },
      'db.port': { default: 5432 },
      'replica.host': { env: false },
    },
  }),
  withExclusive('db-host', 'replica-host'),
  withAction((input) => {
    input satisfies Config
    same<typeof input.db.port, t.Int>()
    same<typeof input.since, Date | undefined>()
  }),
)
same<InputOf<typeof app>, { [K in keyof Config]: Config[K] }>()

const parsed = parse(app, [])
if (parsed._tag === 'Right' && parsed.right._tag === 'Run') {
  parsed.right.origins.db satisfies Origin
  parsed.right.origins['db.host'] satisfies Origin | undefined
}

// An option in a `const` or a bundle keeps its types.
export const withDb = withStruct(Db)
const bundled = command.new('app', flow(withDb, withFlag(flag.boolean('dry-run'))))
same<InputOf<typeof bundled>, { host: string; port: t.Int; dryRun: boolean }>()

// The brand of a whole struct reaches the action.
interface LocalBrand {
  readonly Local: unique symbol
}
const Local = t.brand(Db, (db): db is t.Branded<t.TypeOf<typeof Db>, LocalBrand> => db.host === 'localhost', 'Local')
command.new(
  'app',
  withStruct(Local, { fields: { host: { default: 'localhost' } } }),
  withAction((input) => void (input satisfies t.TypeOf<typeof Local>)),
)

// A codec that is annotated with an interface keeps its paths, and a recursive one does not hang the compiler.
interface Tree {
  leaf: { name: string; at: Date }
  next?: Tree
}
declare const Tree: t.Type<Tree>
withStruct(Tree, { fields: { 'leaf.name': { default: '' }, 'next.leaf.at': { default: new Date(0) } } })
declare const Encoded: t.Type<Tree, unknown>
withStruct(Encoded, { fields: { 'leaf.name': { default: '' } } })

// @ts-expect-error there is no such field
withStruct(Config, { fields: { 'db.hots': {} } })
// @ts-expect-error a path is made of keys, not of flag names
withStruct(Config, { fields: { 'db-host': {} } })
// @ts-expect-error a nested struct has no tags of its own
withStruct(Config, { fields: { db: {} } })
// @ts-expect-error a range is one field
withStruct(Config, { fields: { 'span.start': {} } })
// @ts-expect-error the default is not one of the keys
withStruct(Config, { fields: { stage: { default: 'prod' } } })
// @ts-expect-error a default is a typed value, not a word
withStruct(Config, { fields: { 'db.port': { default: '5432' } } })
// @ts-expect-error the default of an array is an array
withStruct(Config, { fields: { tags: { default: 'a' } } })
// @ts-expect-error there is no such tag
withStruct(Config, { fields: { stage: { sumary: '' } } })
// @ts-expect-error env is a prefix or false
withStruct(Config, { env: true })
// @ts-expect-error the key is declared twice
parse(command.new('app', withFlag(flag.string('host')), withDb), [])

// Constraints take the derived names, and those that tags give.
const Names = t.type({
  HTTPServer: t.string,
  userIDs: t.string,
  utf8Mode: t.boolean,
  V: t.boolean,
  a_b: t.type({ cD: t.string }),
})
const withNames = withStruct(Names, { fields: { utf8Mode: { name: 'unicode' }, V: { summary: 'Say more' } } })
export const named = command.new('app', withNames, withExclusive('http-server', 'user-ids', 'unicode', 'V', 'a-b-c-d'))
// @ts-expect-error no field has this name
command.new('app', withNames, withExclusive('http-server', 'httpserver'))
// @ts-expect-error a path is not a name
command.new('app', withStruct(Config), withExclusive('db.host', 'db-port'))
