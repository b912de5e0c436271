// Where typed constructors meet the untyped tree. Each returns `never`, so its caller's annotation gives the type.
import { messageOf } from '../value/data.js'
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

const tagOf = (item: unknown): unknown => (item as { _tag?: unknown } | undefined)?._tag

/** The option that adds to a list. With a `tag`, anything that lacks it is a fault. */
export const adding =
  (list: keyof Lists, items: ReadonlyArray<unknown>, tag?: string): ((self: unknown) => never) =>
  (self) =>
    tag && items.some((item) => tagOf(item) !== tag)
      ? extend(self, 'faults', [`an option that takes ${tag.toLowerCase()}s is given something else`])
      : extend(self, list, items)

/** Applies options from left to right. Whatever goes wrong is kept as a fault. */
export const build = (start: CommandNode | ParamNode, options: ReadonlyArray<unknown>): never => {
  let self: unknown = Object.freeze(start)
  if (typeof start.name !== 'string') self = extend({ ...start, name: '?' }, 'faults', ['the name is not a string'])
  for (const option of options) {
    let fault = 'an option is not a function from a definition to a definition: call withX(…), pass asX uncalled'
    let next: unknown
    try {
      next = typeof option === 'function' && option(self)
    } catch (thrown) {
      fault = `an option threw: ${messageOf(thrown)}`
    }
    self = tagOf(next) === start._tag ? next : extend(self, 'faults', [fault])
  }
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
  return build({ _tag, name, value, mode, presence, repeated: mode === 'rest' }, options)
}
