// What a command looks like as a tool.
import {
  confirmationOf,
  describePlace,
  isRequired,
  isTrailing,
  type Level,
  list,
  pathOf,
  placesOf,
  type Slot,
  withNeeded,
} from '../../core/internal.js'
import { annotationsOf, anyOf, type JsonSchema, plainSchema, shownHints } from '../docs/value-schema.js'

/** One argument of a tool: a flag or positional, or the object that a struct or a set of variants makes of several. */
export type Argument = Slot | Arguments

/** Arguments by key. */
export interface Arguments extends Map<string, Argument> {}

/** A command as a tool. */
export interface Tool {
  readonly name: string
  readonly level: Level
  readonly args: Arguments
  /** The dotted key of each flag and positional that is offered. */
  readonly keys: ReadonlyMap<Slot, string>
}

/**
 * Whether a command is marked `asTool`. A plugin that brings an older release of the package marks it with a syntax
 * tagged `Tool` instead.
 */
export const isTool = ({ node }: Level): boolean =>
  !!node.tool || !!node.syntaxes?.some(({ _tag }: { readonly _tag: string }) => _tag === 'Tool')

/**
 * Whether a call may have to give this slot of a command above the tool. That is so for a positional that stands before
 * the subcommand, a required flag, and a flag that a rule is about.
 */
const isNeededAbove = (slot: Slot): boolean =>
  slot.param._tag === 'Arg'
    ? !isTrailing(slot)
    : isRequired(slot.param) || !!slot.level.node.rules?.some(({ names }) => names.includes(slot.param.name))

/**
 * The slots that a client must not set: the hidden and secret ones, and any flag such as `--config` that names a file
 * which they read. Choosing that file would be a way to set them.
 */
const closedOf = ({ chain }: Level): ReadonlySet<Slot> =>
  withNeeded(chain.flatMap(({ slots }) => slots.filter(({ param }) => param.hidden || param.secret)))

const place = (args: Arguments, [key = '', ...below]: ReadonlyArray<string>, slot: Slot): void => {
  const argument = below.length > 0 ? (args.get(key) ?? new Map()) : slot
  args.set(key, argument)
  if (argument instanceof Map) place(argument, below, slot)
}

/** The tool for a command. The root's flags that are `fixed` were given to the server, and no call can change them. */
export const toolOf = (level: Level, program: string, fixed: ReadonlyArray<string>): Tool => {
  const closed = closedOf(level)
  const isOffered = (slot: Slot): boolean => {
    const { action, role, name } = slot.param
    if (confirmationOf(slot) !== undefined) return true
    // A flag with a role, such as `--json` or `--color`, only says how output looks. A call always gives plain data.
    return !action && !role && !closed.has(slot) && !(!slot.level.parent && fixed.includes(name))
  }
  const args: Arguments = new Map()
  const keys = new Map<Slot, string>()
  for (const step of [...level.chain].reverse()) {
    const taken = new Set(args.keys())
    for (const slot of step.visible) {
      if (keys.has(slot) || !isOffered(slot) || (step !== level && !isNeededAbove(slot))) continue
      const [first = '', ...rest] = pathOf(slot)
      const path = [taken.has(first) ? `${step.node.name}_${first}` : first, ...rest]
      place(args, path, slot)
      keys.set(slot, path.join('.'))
    }
  }
  // The protocol allows no other characters.
  const name = (level.path || program).replace(/[^\w.-]/g, '_')
  return { name, level, args, keys }
}

const isDemanded = (argument: Argument): boolean =>
  argument instanceof Map
    ? [...argument.values()].some(isDemanded)
    : typeof confirmationOf(argument) === 'string' ||
      (isRequired(argument.param) && !argument.param.conditional && placesOf(argument).length === 0)

const slotSchema = (slot: Slot): JsonSchema => {
  const { param } = slot
  const question = confirmationOf(slot)
  if (question !== undefined) {
    const subject =
      typeof question === 'string' ? `: ${question}` : ', where the tool answers that it needs confirmation.'
    return { type: 'boolean', description: `True only if the user has agreed${subject}` }
  }
  const plain = plainSchema(shownHints(param))
  // A JSON number cannot hold every integer.
  const one = param.value.name === 'bigint' ? anyOf(plain, { type: 'string', pattern: '^[+-]?\\d+$' }) : plain
  const about = annotationsOf(param)
  const places = isRequired(param) && !param.conditional ? [...new Set(placesOf(slot).map(describePlace))] : []
  const need = places.length > 0 && `Required, unless the server has it from ${list(places, 'or')}.`
  return {
    ...(param.repeated ? { type: 'array', items: one, ...(isRequired(param) && { minItems: 1 }) } : one),
    ...about,
    ...(need && { description: [about.description, need].filter(Boolean).join('\n\n') }),
  }
}

const objectSchema = (args: Arguments): JsonSchema => {
  const members = [...args]
  const required = members.filter(([, argument]) => isDemanded(argument)).map(([key]) => key)
  return {
    type: 'object',
    properties: Object.fromEntries(
      members.map(([key, one]) => [key, one instanceof Map ? objectSchema(one) : slotSchema(one)]),
    ),
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  }
}

/** The rules as sentences for the tool's description, since many clients refuse a schema with `oneOf` at the top. */
const rulesOf = ({ level, keys }: Tool): Array<string> =>
  level.chain.flatMap(({ node, named }) => {
    const keyOf = (name: string): string | undefined => keys.get(named.get(name) as Slot)
    return (node.rules ?? []).flatMap(
      ({ names, describe }) => (names.every(keyOf) && describe?.((name) => keyOf(name) as string)) || [],
    )
  })

/** A tool as the protocol lists it. */
export const listingOf = (tool: Tool): JsonSchema => {
  const { summary, description, deprecation } = tool.level.node
  const deprecated = deprecation !== undefined && `Deprecated${deprecation ? `: ${deprecation}` : '.'}`
  const texts = [summary, description, deprecated, ...rulesOf(tool)].filter(Boolean)
  return {
    name: tool.name,
    ...(texts.length > 0 && { description: texts.join('\n\n') }),
    inputSchema: objectSchema(tool.args),
    ...(tool.level.chain.some(({ node }) => node.confirmation) && { annotations: { destructiveHint: true } }),
  }
}
