// Where typed constructors meet the untyped tree. A definition comes in as `unknown`, since JavaScript can pass
// anything. It goes out as `never`, which fits the exact type that the caller's signature states.

import type { CommandNode, ParamNode } from '../model/node.js'
import { messageOf } from '../model/thrown.js'
import type { Value } from '../model/value.js'
import type { Command } from '../typing/command.js'

type AnyFields = Omit<CommandNode, '_tag' | 'action'> & Omit<ParamNode, '_tag'>
type Draft = { -readonly [K in keyof AnyFields]?: AnyFields[K] }
type List = keyof { [K in keyof AnyFields as NonNullable<AnyFields[K]> extends ReadonlyArray<unknown> ? K : never]: 1 }

/**
 * An option of the library's own. `_edit` makes the same change in place, so that a constructor can apply all such
 * options to one draft, without a copy for each.
 */
export interface Editor {
  (self: unknown): never
  _edit?: (draft: Draft) => void
}

/** The option that makes a change to a copy of a definition, and freezes it. */
export const editing = (edit: (draft: Draft) => void): Editor => {
  const option: Editor = (self) => {
    const draft = { ...(self as object) }
    edit(draft)
    return Object.freeze(draft) as never
  }
  option._edit = edit
  return option
}

/** Adds items to a list of a draft. */
export const append = (
  draft: Partial<Record<List, ReadonlyArray<unknown>>>,
  list: List,
  items: ReadonlyArray<unknown>,
): void => {
  const earlier = draft[list]
  draft[list] = Object.freeze(earlier?.length ? [...earlier, ...items] : [...items])
}

const tagOf = (item: unknown): unknown => (item as { _tag?: unknown } | undefined)?._tag

/** The option that replaces some fields. */
export const setting = (patch: Draft): Editor => editing((draft) => Object.assign(draft, patch))

/** The option that adds items to a list. If `tag` is given and an item has another `_tag`, it adds a fault instead. */
export const adding = (list: List, items: ReadonlyArray<unknown>, tag?: string): Editor =>
  tag && items.some((item) => tagOf(item) !== tag)
    ? adding('faults', [`an option that takes ${tag.toLowerCase()}s is given something else`])
    : editing((draft) => append(draft, list, items))

/** The option that sets a text. Anything else, which only code without types can give, is a fault. */
export const writing = (
  field: 'summary' | 'description' | 'section' | 'deprecation' | 'usage' | 'placeholder',
  text: string,
): Editor =>
  typeof text === 'string' || text === undefined
    ? editing((draft) => {
        draft[field] = text
      })
    : adding('faults', [`the ${field} is not a string`])

/** A new frozen definition with some fields replaced. */
export const amend = (self: unknown, patch: Draft): never => setting(patch)(self)

/** A new frozen definition with more items in one of its lists. */
export const extend = <L extends List>(self: unknown, list: L, items: NonNullable<AnyFields[L]>): never =>
  adding(list, items)(self)

/** Applies somebody else's option, which must see a frozen definition, and gives a new draft. */
const applyForeign = (option: unknown, draft: Draft): Draft => {
  const tag = tagOf(option)
  let fault =
    typeof tag === 'string' && /^(Flag|Arg|Command|Source)$/.test(tag)
      ? `an option is a bare ${tag.toLowerCase()}: put it in with${tag === 'Source' ? 'Sources' : tag}(…)`
      : 'an option is not a function from a definition to a definition: call withX(…), pass asX uncalled'
  try {
    const next: unknown = typeof option === 'function' && option(Object.freeze(draft))
    if (tagOf(next) === tagOf(draft)) return { ...(next as Draft) }
  } catch (thrown) {
    fault = `an option threw: ${messageOf(thrown)}`
  }
  return { ...(extend(draft, 'faults', [fault]) as Draft) }
}

/** Applies options from left to right to a new node, which it takes over. Whatever goes wrong is kept as a fault. */
export const build = (start: CommandNode | ParamNode, options: ReadonlyArray<unknown>): never => {
  let draft: Draft = start
  if (typeof draft.name !== 'string') {
    draft.name = '?'
    append(draft, 'faults', ['the name is not a string'])
  }
  for (const option of options) {
    const edit = (option as Editor | undefined)?._edit
    if (edit) edit(draft)
    else draft = applyForeign(option, draft)
  }
  return Object.freeze(draft) as never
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
  // The commonest options have their fields from the start, so that most nodes share one shape.
  return build(
    {
      _tag,
      name,
      value,
      mode,
      presence,
      repeated: mode === 'rest',
      summary: undefined,
      shorts: undefined,
      fallback: undefined,
      scope: undefined,
    },
    options,
  )
}

/** A node as a typed command, to pass to the public functions. It is the inverse of `nodeOf`. */
export const commandOf = (node: CommandNode): Command => node as unknown as Command
