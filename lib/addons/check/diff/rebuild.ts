// Rebuilds a definition from a reference, which is what `toJson` gives, so that the real parser can say what a command
// line does.

import * as E from 'fp-ts/lib/Either.js'
import { anywhere, type CommandNode, isLetter, type ParamNode, readWord, spell } from '../../../core/internal.js'
import {
  asAfterDashes,
  asGreedy,
  asLeading,
  asNumberShorthand,
  asVerbatim,
  type Value,
  withAbbreviations,
  withAtLeastOne,
  withDashlessFlags,
  withExclusive,
  withFlagsFirst,
  withFormerName,
  withKeyValueSyntax,
  withRequires,
  withResponseFiles,
  withSingleDash,
  withSpelling,
  withUnknownFlags,
  withVariants,
} from '../../../index.js'
import { memoized } from '../../docs/memoized.js'
import type { CommandReference, FlagOrArg, FlagReference } from '../../docs/reference.js'
import { narrowest, widest } from './values.js'

/**
 * The old or the new version of a program. A reference does not tell all that a value takes, so it is rebuilt twice.
 */
export interface Side {
  readonly commands: ReadonlyMap<string, CommandReference>
  /** The definition that takes a command line only if the real program surely does. */
  readonly strict: CommandNode
  /** The definition that refuses a command line only if the real program surely does. */
  readonly lenient: CommandNode
}

/** Stands for a default or an implicit value that the reference does not show. */
export const untold = '\0untold'

/** Whether it is a flag, not a positional. */
export const isFlag = (param: FlagOrArg): param is FlagReference => 'spellings' in param

/** All that a command takes. */
export const paramsOf = ({ args, flags }: CommandReference): Array<FlagOrArg> => [...args, ...flags]

/** For each flag of a variant, the names of all flags of that variant. */
const variantsOf = memoized(
  ({ rules }: CommandReference) =>
    new Map(
      rules
        .flatMap((rule) => (rule.kind === 'Variants' ? rule.variants : []))
        .flatMap(({ names }) => names.map((name) => [name, names] as const)),
    ),
)

/** The other flags and positionals of the variant or struct that this one belongs to. */
export const fellowsOf = (command: CommandReference, param: FlagOrArg): Array<FlagOrArg> => {
  const variant = variantsOf(command).get(param.name)
  const holder = /.*\./.exec(param.key ?? '')?.[0]
  if (!variant && !holder) return []
  return paramsOf(command).filter(
    ({ name, key }) => name !== param.name && (variant ? variant.includes(name) : holder && key?.startsWith(holder)),
  )
}

// The options are typed for definitions that are known when a program is compiled, which these are not.
const applying = <A>(node: A, options: ReadonlyArray<unknown>): A =>
  options.reduce<A>((self, option) => (option ? (option as (self: A) => A)(self) : self), node)

const typedOf = (value: Value<unknown>, word: string | null): unknown => {
  const result = word === null ? undefined : readWord(value, word, anywhere)
  return result && E.isRight(result) ? result.right : untold
}

const ignore = (): void => {}

/** Sorts a flag's spellings into letters, aliases and exact words. Only an alias has a negation. */
const namesOf = ({ name, spellings, negatable, negations }: FlagReference, { singleDash }: CommandReference) => {
  const [shorts, aliases, words]: [Array<string>, Array<string>, Array<string>] = [[], [], []]
  for (const spelling of spellings) {
    const bare = spelling.replace(/^--?/, '')
    const isUsual =
      /^[\p{L}\p{N}](.*[^:.,])?$/u.test(bare) && spelling === (singleDash || isLetter(bare) ? '-' : '--') + bare
    if (spelling === spell(name) || (isUsual && bare === name)) continue
    if (!isUsual) words.push(spelling)
    else if (negatable ? negations.some((word) => word.replace(/^--?no-/, '') === bare) : !isLetter(bare))
      aliases.push(bare)
    else if (isLetter(bare)) shorts.push(bare)
    else words.push(spelling)
  }
  return { shorts, aliases, words }
}

const paramNode = (command: CommandReference, param: FlagOrArg, isStrict: boolean): ParamNode => {
  const { name, mode, repeated, separator, required, requiredInSet, hasDefault } = param
  const fallback = [param.default].flat().map((word) => typedOf(widest(param), word))
  const node: ParamNode = {
    _tag: isFlag(param) ? 'Flag' : 'Arg',
    name,
    ...(param.hidden && { hidden: true }),
    value: isStrict ? narrowest(param) : widest(param),
    mode: mode === 'switch' || mode === 'count' || mode === 'rest' ? mode : 'word',
    repeated,
    presence: required || requiredInSet ? 'required' : hasDefault || repeated || isFlag(param) ? undefined : 'optional',
    conditional: requiredInSet,
    ...(separator !== null && { separator }),
    ...(hasDefault && { fallback: { value: repeated ? fallback : fallback[0] } }),
  }
  if (!isFlag(param)) return applying(node, [mode === 'afterDashes' && asAfterDashes, param.leading && asLeading])
  const { shorts, aliases, words } = namesOf(param, command)
  return applying<ParamNode>(
    {
      ...node,
      shorts,
      aliases,
      // A negation gives false, so the rebuilt value of a negatable flag must not refuse that.
      ...(param.negatable && { negatable: true, value: { ...node.value, is: (_): _ is unknown => true } }),
      ...(mode === 'optionalValue' && { implicit: { value: typedOf(widest(param), param.implicit) } }),
      ...((isStrict ? param.confirms : param.confirms === 'always') && { presence: 'required' }),
      ...(param.global && { scope: 'global' }),
      // An action flag wins over most errors. A reference also sets `action` on the library's other flags, so only the
      // lenient definition trusts it.
      ...(param.action && !isStrict && { action: ignore }),
      ...(param.builtin && !param.global && { builtin: true }),
    },
    [
      param.numberShorthand && asNumberShorthand,
      words.length > 0 && withSpelling(...words),
      param.formerNames && withFormerName(...param.formerNames),
      param.greedy && asGreedy,
      param.verbatim && asVerbatim,
    ],
  )
}

const isHelp = ({ builtin, name }: FlagOrArg): boolean => builtin && name === 'help'

/** A command's rules as options, with those that an optional struct implies. */
const rulesOf = (command: CommandReference, nodes: ReadonlyArray<ParamNode>): Array<unknown> => [
  ...command.rules.map((rule) => {
    if (rule.kind !== 'Variants') {
      const option = { Exclusive: withExclusive, AtLeastOne: withAtLeastOne, Requires: withRequires }[rule.kind]
      return (option as ((...names: ReadonlyArray<string>) => unknown) | undefined)?.(...rule.names)
    }
    const sets = rule.variants.map(({ tag, names }) => [tag, nodes.filter(({ name }) => names.includes(name))])
    return withVariants(rule.key, Object.fromEntries(sets))
  }),
  ...command.flags
    .filter(({ requiredInSet, name }) => requiredInSet && !isInVariant(command, name))
    .flatMap((needed) => fellowsOf(command, needed).map(({ name }) => withRequires(name, needed.name))),
]

const isInVariant = (command: CommandReference, name: string): boolean => variantsOf(command).has(name)

/** The commands directly below one. */
export const childrenOf = (commands: Side['commands'], { subcommands }: CommandReference): Array<CommandReference> =>
  subcommands.flatMap((path) => commands.get(path) ?? [])

/** The definition of a command and all below it, as a `Side` has it. */
export const commandNode = (commands: Side['commands'], command: CommandReference, isStrict: boolean): CommandNode => {
  const { name, path, builtin, defaultCommand } = command
  const nodes = paramsOf(command)
    .filter((param) => !isHelp(param) && (!isFlag(param) || param.declaredBy === path))
    .map((param) => paramNode(command, param, isStrict))
    .map((node) => (builtin && !isStrict ? { ...node, action: ignore } : node))
  return applying<CommandNode>(
    {
      _tag: 'Command',
      name: path ? name : 'program',
      aliases: command.aliases,
      ...(command.hidden && { hidden: true }),
      params: nodes.filter((node) => !isInVariant(command, node.name)),
      commands: childrenOf(commands, command).map((child) => commandNode(commands, child, isStrict)),
      ...(defaultCommand !== null && { defaultCommand: commands.get(defaultCommand)?.name ?? '' }),
      ...(command.runs && { action: ignore }),
      ...(!command.flags.some(isHelp) && !command.helpCommand && { withoutHelp: 'here' }),
      ...(builtin && !isStrict && { builtin, ...(nodes.length === 0 && { version: '' }) }),
    },
    [
      command.keyValueSyntax && withKeyValueSyntax,
      command.flagsFirst && withFlagsFirst,
      command.dashlessFlags && withDashlessFlags,
      command.singleDash && withSingleDash,
      command.unknownFlags && withUnknownFlags,
      command.abbreviations && withAbbreviations,
      command.responseFiles && withResponseFiles,
      command.formerNames && withFormerName(...command.formerNames),
      ...rulesOf(command, nodes),
    ],
  )
}
