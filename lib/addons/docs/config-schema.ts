// The keys that a program reads from its config files, as JSON Schema.
import {
  type AnyCommand,
  grouped,
  invocation,
  type Level,
  type Lookup,
  levelsFrom,
  type ParamNode,
  rootOf,
  type Slot,
} from '../../core/internal.js'
import { fold, type KeyPath, keyPathsFor } from '../format/keys.js'
import type { DocsOptions } from './json.js'
import { annotationsOf, anyOf, blank, inAnyCase, type JsonSchema, literally, settingSchema } from './value-schema.js'

/** A node in the tree of the keys that are read. The key `db.host` is the node `host` below the node `db`. */
interface KeyTree {
  readonly name: string
  /** The program spelled it out, so no other spelling is read. */
  exact: boolean
  readonly below: Map<string, KeyTree>
  /** The flags and positionals that read this very key. */
  readonly params: Set<ParamNode>
  /** Those among them that are not hidden. */
  readonly listed: Set<ParamNode>
}

const newKey = (name: string, exact: boolean): KeyTree => ({
  name,
  exact,
  below: new Map(),
  params: new Set(),
  listed: new Set(),
})

const descend = (from: KeyTree, { segments, exact }: KeyPath): KeyTree =>
  segments.reduce(({ below }, name) => {
    const key = below.get(name) ?? newKey(name, exact)
    key.exact &&= exact
    below.set(name, key)
    return key
  }, from)

/**
 * The lookups of a slot's config sources, except for flat files such as `.env`. A source that lists no place for the
 * slot is left out too: `--config` is not read from the file that it names.
 */
const lookupsOf = (slot: Slot): Array<Lookup> =>
  slot.sources.flatMap(({ lookup, places }) => (lookup && !lookup.flat && places(slot).length > 0 ? lookup : []))

const keysOf = (levels: ReadonlyArray<Level>): KeyTree => {
  const top = newKey('', true)
  for (const { named, path, chain, node } of levels)
    for (const slot of node.builtin ? [] : named.values()) {
      const listed = !slot.param.hidden && !chain.some(({ node }) => node.hidden)
      for (const lookup of lookupsOf(slot)) {
        const table = descend(top, { segments: lookup.within ? lookup.within.split('.') : [], exact: true })
        for (const keyPath of keyPathsFor(lookup, slot, path)) {
          const key = descend(table, keyPath)
          key.params.add(slot.param)
          // A key with `current` comes from a former name, and is not listed.
          if (listed && !keyPath.current) key.listed.add(slot.param)
        }
      }
    }
  return top
}

const isListed = (key: KeyTree): boolean => key.listed.size > 0 || listedBelow(key).length > 0

const listedBelow = ({ below }: KeyTree): Array<KeyTree> => [...below.values()].filter(isListed)

/** The pattern for the kebab, camel and snake spellings of a name, in any letter case. */
const spellingsOf = ({ name, exact }: KeyTree): string =>
  exact
    ? literally(name)
    : name
        .split(/[-_]+|(?<=[a-z\d])(?=[A-Z])|(?<=[a-zA-Z])(?=\d)/)
        .map(inAnyCase)
        .join('[-_]?')

const pointer = (from: string, { name }: KeyTree): string =>
  `${from}/properties/${encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'))}`

/** The keys of a table. Only the declared spellings are properties, so an editor suggests each key once. */
const tableOf = (table: KeyTree, at: string): JsonSchema => {
  const keys = listedBelow(table)
  const others: Array<[string, JsonSchema]> = []
  const refer = (pattern: string, to: string): void => {
    others.push([`^${pattern}$`, { $ref: to }])
  }
  // A key further down may also be written here, as one name with dots.
  const addDotted = (above: KeyTree, pattern: string, from: string): void => {
    for (const key of listedBelow(above)) {
      const [dotted, to] = [`${pattern}\\.${spellingsOf(key)}`, pointer(`${from}/anyOf/0`, key)]
      refer(dotted, to)
      addDotted(key, dotted, to)
    }
  }
  const alike = grouped([...table.below.keys()].map((name) => [fold(name), name]))
  for (const key of keys) {
    // `-v` and `-V` fold alike, but each keeps its own key.
    const taken = (alike.get(fold(key.name)) ?? []).map(literally)
    if (!key.exact) refer(`(?!(?:${taken.join('|')})$)${spellingsOf(key)}`, pointer(at, key))
    addDotted(key, spellingsOf(key), pointer(at, key))
  }
  return {
    type: 'object',
    properties: Object.fromEntries(keys.map((key) => [key.name, keySchema(key, pointer(at, key))])),
    ...(others.length > 0 && { patternProperties: Object.fromEntries(others) }),
  }
}

/** A key that several commands read may hold what any of them takes. */
const keySchema = (key: KeyTree, at: string): JsonSchema => {
  const [first] = key.listed
  const about = first && annotationsOf(first, true)
  const values = [...key.params].map(settingSchema)
  if (listedBelow(key).length === 0) return { ...about, ...anyOf(...values, blank) }
  // A key such as `servers.0` reads an item by its index, so a list is allowed here.
  const list = [...key.below.values()].some(({ name, exact }) => exact && /^\d+$/.test(name)) ? [{ type: 'array' }] : []
  return { ...about, anyOf: [tableOf(key, `${at}/anyOf/0`), ...values, ...list, blank] }
}

/**
 * A JSON Schema (draft 7) of the program's config file, for editors. It has each key that is read and not hidden, in every
 * spelling, and allows other keys as the program does.
 */
export const toConfigSchema = (app: AnyCommand, { name = app.name }: DocsOptions = {}): JsonSchema => {
  const levels = levelsFrom(rootOf(app))
  const problems = levels.flatMap(({ path, problems }) => problems.map((text) => `${invocation(name, path)}: ${text}`))
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `Configuration of ${name}`,
    ...(problems.length > 0 && { $comment: ['Keys may be missing.', ...problems].join('\n') }),
    ...tableOf(keysOf(levels), '#'),
  }
}
