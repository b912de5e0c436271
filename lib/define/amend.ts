// Where typed constructors meet the untyped tree. Each returns `never`, so its caller's annotation gives the type.
import type { Value } from '../value/value.js'
import type { CommandNode, ParamNode } from './node.js'

type Node = Omit<CommandNode & Omit<ParamNode, '_tag'>, '_tag'>
type Lists = { [K in keyof Node as NonNullable<Node[K]> extends ReadonlyArray<unknown> ? K : never]-?: Node[K] }

/** A new frozen definition with some fields replaced. */
export const amend = (self: unknown, patch: Partial<Node>): never =>
  Object.freeze({ ...(self as object), ...patch }) as never

/** A new frozen definition with more items in one of its lists. */
export const extend = (self: unknown, list: keyof Lists, items: ReadonlyArray<unknown>): never =>
  amend(self, { [list]: Object.freeze([...((self as Partial<Lists> | undefined)?.[list] ?? []), ...items]) })

/** The option that replaces some fields. */
export const setting =
  (patch: Partial<Node>): ((self: unknown) => never) =>
  (self) =>
    amend(self, patch)

/** The option that adds to a list. */
export const adding =
  (list: keyof Lists, items: ReadonlyArray<unknown>): ((self: unknown) => never) =>
  (self) =>
    extend(self, list, items)

/** Applies options from left to right. */
export const build = (start: unknown, options: ReadonlyArray<unknown>): never => {
  let self = start
  for (const option of options)
    self = typeof option === 'function' ? option(self) : extend(self, 'faults', ['an option is not a function'])
  return Object.freeze(self) as never
}

/** A flag or positional with its options. */
export const buildParam = (
  _tag: ParamNode['_tag'],
  mode: ParamNode['mode'],
  name: string,
  value: Value<unknown>,
  options: ReadonlyArray<unknown>,
): never => {
  const presence = _tag === 'Flag' && mode === 'word' ? 'optional' : undefined
  return build(Object.freeze({ _tag, name, value, mode, presence, repeated: mode === 'rest' }), options)
}
