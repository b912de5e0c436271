import {
  type AnyCommand,
  type CommandNode,
  canRun,
  choicesOf,
  confirmationOf,
  defaultWords,
  type Hints,
  hasSyntax,
  hintsOf,
  isRequired,
  type Level,
  levelProfile,
  levelsFrom,
  type ParamNode,
  pathOf,
  rootOf,
  type Slot,
  type Syntax,
  slotProfile,
  writeWord,
} from '../../core/internal.js'
import { digestOf } from './digest.js'
import { sourceReferences } from './places.js'
import type {
  ArgReference,
  CommandReference,
  Described,
  FlagReference,
  ParamReference,
  Reference,
  RuleReference,
} from './reference.js'

/** How to write a reference. */
export interface DocsOptions {
  /** The program's name, where it differs from the root's. */
  readonly name?: string | undefined
}

/** How to write a reference as data. */
export interface JsonOptions extends DocsOptions {
  /** Includes what is hidden, so that `diff` does not take a newly hidden flag or command for a removed one. */
  readonly hidden?: boolean | undefined
}

type IsListed = (node: CommandNode | ParamNode) => boolean

/** A field that is true for each of these syntaxes that something has. */
const marks = (holder: Level | ParamNode, tags: Record<string, Syntax['_tag']>): Record<string, true> =>
  Object.fromEntries(Object.entries(tags).flatMap(([field, tag]) => (hasSyntax(holder, tag) ? [[field, true]] : [])))

const described = (node: CommandNode | ParamNode): Described => ({
  name: node.name,
  summary: node.summary ?? null,
  description: node.description ?? null,
  section: node.section ?? null,
  deprecation: node.deprecation ?? null,
  advanced: !!node.advanced,
  builtin: !!node.builtin,
  ...(node.hidden && { hidden: true }),
  ...(node.formerNames && { formerNames: [...node.formerNames] }),
})

const boundsOf = (hints: Hints): Pick<ParamReference, 'bounds'> => {
  const { bounds } = hints
  const finite = (bound: number | string): number | string | null => (Math.abs(+bound) === Infinity ? null : bound)
  return bounds ? { bounds: { min: finite(bounds.min), max: finite(bounds.max) } } : {}
}

const digestFor = ({ fallback, secret, repeated, value }: ParamNode): Pick<ParamReference, 'defaultDigest'> => {
  if (secret || fallback?.value === undefined) return {}
  const words = (repeated ? [fallback.value].flat() : [fallback.value]).map((item) => writeWord(value, item))
  return words.every((word) => word !== undefined) ? { defaultDigest: digestOf(words) } : {}
}

const paramReference = (slot: Slot, label: string, isListed: IsListed): ParamReference => {
  const { param } = slot
  const { expected, choices, parts } = hintsOf(param.value)
  const isNeeded = isRequired(param) && !(param.action && param._tag === 'Flag')
  const words = defaultWords(param)
  const isTelling = param.secret && parts?.some((part) => part.choices)
  return {
    ...described(param),
    key:
      param.action || param.builtin || slot.level.node.builtin || confirmationOf(slot) !== undefined
        ? null
        : pathOf(slot).join('.'),
    label,
    // The name and the `expected` text of a fixed list both spell out its choices, which would give a secret away.
    type: choices ? 'oneOf' : isTelling ? 'tuple' : param.value.name,
    expected: (choices && param.secret) || isTelling ? 'a valid value' : expected,
    choices: (!param.secret && choicesOf(hintsOf(param.value), param.separator)) || null,
    ...boundsOf(hintsOf(param.value)),
    required: isNeeded && !param.conditional,
    requiredInSet: isNeeded && !!param.conditional,
    repeated: !!param.repeated,
    separator: param.separator ?? null,
    secret: !!param.secret,
    hasDefault: param.fallback?.value !== undefined,
    default: (param.repeated ? words : words?.[0]) ?? null,
    ...(!words && digestFor(param)),
    ...(param.defaultText !== undefined && { defaultText: param.defaultText }),
    ...sourceReferences(slot, isListed),
  }
}

const argReference = (slot: Slot, isListed: IsListed): ArgReference => ({
  ...paramReference(slot, slotProfile(slot.level, slot).label, isListed),
  mode: slot.param.mode === 'rest' ? 'rest' : hasSyntax(slot.param, 'AfterDashes') ? 'afterDashes' : 'value',
  ...marks(slot.param, { leading: 'Leading' }),
})

const flagReference = (level: Level, slot: Slot, isListed: IsListed): FlagReference => {
  const { mode, implicit, scope, action, builtin, secret, value } = slot.param
  const { parts } = hintsOf(value)
  const confirmation = confirmationOf(slot)
  const { label, spellings, negations, implicit: alone } = slotProfile(level, slot)
  return {
    ...paramReference(slot, label, isListed),
    mode: mode === 'switch' || mode === 'count' ? mode : implicit ? 'optionalValue' : 'value',
    spellings,
    numberShorthand: hasSyntax(slot.param, 'NumberShorthand'),
    negatable: negations.length > 0,
    negations,
    implicit: alone ?? null,
    global: scope === 'global',
    declaredBy: slot.command,
    action: !!(action || builtin),
    ...marks(slot.param, { greedy: 'Greedy', verbatim: 'Verbatim' }),
    ...(confirmation !== undefined && { confirms: typeof confirmation === 'string' ? 'always' : 'sometimes' }),
    ...(parts && {
      parts: parts.map((part) =>
        secret && part.choices
          ? { expected: 'a valid value', choices: null }
          : { expected: part.expected, choices: choicesOf(part) ?? null },
      ),
    }),
  }
}

const ruleReferences = (level: Level, isListed: IsListed): Array<RuleReference> =>
  (level.node.rules ?? []).flatMap((rule): Array<RuleReference> => {
    const { _tag: kind, keys: [key = ''] = [], tags = [], rivals = [] } = rule
    const slots = rule.names.flatMap((name) => level.named.get(name) ?? [])
    const text = slots.every(({ param }) => isListed(param))
      ? rule.describe?.((name) => level.named.get(name)?.label ?? name)
      : undefined
    if (text === undefined || kind === 'Check' || kind === 'Struct') return []
    const names = [...rule.names]
    if (kind !== 'Variants') return [{ kind, names, text }]
    return [{ kind, names, text, key, variants: tags.map((tag, at) => ({ tag, names: [...(rivals[at] ?? [])] })) }]
  })

const commandReference = (level: Level, program: string, isListed: IsListed): CommandReference => {
  const { node, path, parent } = level
  const { usage, subcommands, byDefault, helpCommand, args, flags, examples } = levelProfile(level, program, isListed)
  return {
    path,
    ...described(node),
    name: parent ? node.name : program,
    aliases: parent ? [...(node.aliases ?? [])] : [],
    usage,
    ...(node.footer !== undefined && { footer: node.footer }),
    runs: !!node.builtin || canRun(level),
    subcommands: subcommands.map((child) => child.path),
    defaultCommand: byDefault && isListed(byDefault.node) ? byDefault.path : null,
    helpCommand,
    keyValueSyntax: hasSyntax(level, 'KeyValue'),
    flagsFirst: hasSyntax(level, 'FlagsFirst'),
    dashlessFlags: hasSyntax(level, 'DashlessFlags'),
    ...marks(level, {
      singleDash: 'SingleDash',
      unknownFlags: 'UnknownFlags',
      abbreviations: 'Abbreviations',
      responseFiles: 'ResponseFiles',
    }),
    args: args.filter(({ param }) => isListed(param)).map((slot) => argReference(slot, isListed)),
    flags: flags.filter(({ param }) => isListed(param)).map((slot) => flagReference(level, slot, isListed)),
    rules: ruleReferences(level, isListed),
    examples: examples.map(({ argv, line, summary }) => ({
      argv,
      line,
      summary: summary ?? null,
    })),
  }
}

/** Every command, flag, positional, rule and example that is not hidden, as data that `JSON.stringify` keeps whole. */
export const toJson = (app: AnyCommand, { name = app.name, hidden }: JsonOptions = {}): Reference => {
  const isListed: IsListed = (node) => !!hidden || !node.hidden
  const levels = levelsFrom(rootOf(app), isListed)
  const errors = levels.flatMap(({ path, problems }) => problems.map((message) => ({ command: path, message })))
  // Where names clash or a value is missing, any description would be of a program that does not exist.
  const [root = rootOf({ _tag: 'Command', name, params: [], withoutHelp: 'here' }), ...below] =
    errors.length > 0 ? [] : levels
  return {
    formatVersion: 1,
    name,
    version: root.node.params.find(({ version }) => version !== undefined)?.version ?? null,
    errors,
    commands: [
      commandReference(root, name, isListed),
      ...below.map((level) => commandReference(level, name, isListed)),
    ],
  }
}
