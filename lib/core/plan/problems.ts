// The definition mistakes that are not about a name being taken.

import * as E from 'fp-ts/lib/Either.js'
import { type InvalidDefinition, invalidDefinition } from '../model/error.js'
import type { Level } from '../model/level.js'
import type { CommandNode, ParamNode } from '../model/node.js'
import { isLetter, isRequired, labelOf } from '../model/param.js'
import { messageOf } from '../model/thrown.js'
import { hintsOf } from '../value/hints.js'
import { readWord } from '../value/word.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what it refuses
const wellFormed = /^[^-\s=\0-\x1f\x7f-\x9f][^\s=\0-\x1f\x7f-\x9f]*$/

/** Adds the mistake of a name that nobody could type. */
export const checkName = (word: string, problems: Array<string>): void => {
  if (typeof word !== 'string' || !wellFormed.test(word))
    problems.push(`'${messageOf(word)}' is not a valid name: leave out leading dashes, spaces and '='`)
}

const checkNames = ({ name, aliases }: Pick<ParamNode, 'name' | 'aliases'>, problems: Array<string>): void => {
  checkName(name, problems)
  if (aliases) for (const alias of aliases) checkName(alias, problems)
}

type AnyNode = Partial<Omit<CommandNode, '_tag' | 'action'> & Omit<ParamNode, '_tag'>>

/** The faults that a node's options noted, and the mistakes that only code without types can make. */
const faultsOf = (node: AnyNode, isCommand: boolean): ReadonlyArray<string> => {
  const faults = node.faults ? [...node.faults] : []
  if (
    isCommand &&
    (node.shorts ||
      node.presence ||
      node.repeated ||
      node.fallback ||
      node.implicit ||
      node.negatable ||
      node.placeholder ||
      node.syntaxes?.some(({ on }) => on === 'param') ||
      node.secret)
  )
    faults.push('it is given an option that is for flags and positionals')
  if (
    !isCommand &&
    (node.params ||
      node.commands ||
      node.defaultCommand ||
      node.rules ||
      node.examples ||
      node.usage ||
      node.withoutHelp ||
      node.tool ||
      node.syntaxes?.some(({ on }) => on === 'command'))
  )
    faults.push('it is given an option that is for commands')
  if ('action' in node && typeof node.action !== 'function') faults.push('the action is not a function')
  if ('version' in node && typeof node.version !== 'string') faults.push('the version is not a string')
  return faults
}

/** Whether something has the type that one word of this flag or positional decodes to. */
export const fits = ({ value }: ParamNode, item: unknown): boolean => {
  try {
    return value.is(item)
  } catch {
    return false
  }
}

type TaggedCodec = { readonly _tag?: string; readonly type?: TaggedCodec }

// These codecs of io-ts check data that has its type already, and so refuse every word.
const refusesWords = ({ _tag, type }: TaggedCodec): boolean =>
  !_tag
    ? false
    : /^(Refinement|Readonly|Exact)Type/.test(_tag)
      ? refusesWords(type ?? {})
      : /^(Number|BigInt|Boolean|Interface|Partial|Tuple|.*Array|.*Dictionary)Type/.test(_tag)

// A wrapper may have taught such a codec to read text, so a few words are tried. If they all give the same result, the
// wrapper reads none of them, and at most adds a fallback.
const ignoresWords = ({ value }: ParamNode): boolean =>
  new Set(['1', '2', 'true', 'false'].map((word) => readWord(value, word, {})).map(E.getOrElseW(() => 'refused')))
    .size === 1

const defaultFault = (param: ParamNode, fallback: unknown): string | undefined => {
  if (fallback === undefined) return undefined
  if (param.repeated && !Array.isArray(fallback)) return 'an array'
  const items = param.repeated ? (fallback as Array<unknown>) : [fallback]
  if (items.length === 0 && param.presence === 'required') return 'an array that is not empty'
  return items.every((item) => fits(param, item)) ? undefined : hintsOf(param.value).expected
}

/** Adds the mistakes of one flag or positional. */
export const paramProblems = (param: ParamNode, problems: Array<string>): void => {
  checkNames(param, problems)
  const report = (text: string): number => problems.push(`${labelOf(param)} ${text}`)
  if (typeof param.value?.validate !== 'function') {
    report('needs a value, such as value.string, after its name')
    return
  }
  for (const fault of faultsOf(param, false)) report(`is wrong: ${fault}`)
  if (refusesWords(param.value as TaggedCodec) && ignoresWords(param))
    report(
      `has the codec ${param.value.name}, which does not read text: use a value such as value.number, value.integer.pipe(codec) or value.json(codec)`,
    )
  if (param.shorts)
    for (const letter of param.shorts)
      if (typeof letter !== 'string' || !isLetter(letter) || !wellFormed.test(letter))
        report(`has the short spelling '${messageOf(letter)}', which is not one letter`)
  const expected = param.fallback && defaultFault(param, param.fallback.value)
  if (expected) report(`has a default that is not ${expected}`)
  if (param.implicit && !fits(param, param.implicit.value))
    report(`has an implicit value that is not ${hintsOf(param.value).expected}`)
  if (param.negatable && !fits(param, false)) report('is negatable but not a boolean')
  if (param.separator !== undefined && typeof param.separator !== 'string')
    report('is wrong: the separator is not a string')
  if ((param.separator || param._tag === 'Arg') && hintsOf(param.value).parts)
    report(`is a tuple, which is only for a flag without a separator`)
  if (param.separator === '') report('has an empty separator')
  if (param.repeated && param.mode === 'count') report('is a count, which cannot also be repeated')
  if (param._tag === 'Arg' && (param.shorts || param.aliases || param.implicit || param.negatable || param.scope))
    report('is a positional but has an option of flags')
}

const checkArgs = ({ args, isGroup, problems, node }: Level): void => {
  if (isGroup)
    for (const { _tag, keys, names } of node.rules ?? []) {
      const needed =
        _tag === 'Check' && args.find(({ param }) => isRequired(param) && (!keys || names.includes(param.name)))
      if (!needed) continue
      problems.push(
        `with${keys ? 'Derived' : 'Check'} cannot have ${needed.label} when a subcommand runs: make it optional or leading`,
      )
      break
    }
  if (args[0] && node.defaultCommand !== undefined)
    problems.push(
      `a word could be ${args[0].label} or belong to the default command '${messageOf(node.defaultCommand)}'`,
    )
  let repeated: ParamNode | undefined
  for (const { param, label } of args) {
    const required = isRequired(param)
    if (repeated && param.repeated) problems.push(`${label} is a second repeated positional`)
    else if (repeated?.mode === 'rest') problems.push(`${label} follows a positional that takes all the rest`)
    else if (repeated && !required) problems.push(`the optional ${label} follows a repeated positional`)
    if (param.repeated) repeated = param
  }
}

/** Why a lazy command cannot be read. */
export const notLoaded = 'it is not loaded yet: call loadCommands first, or give parse the World from load'

/** Adds the mistakes of a command as a whole. */
export const commandProblems = (level: Level): void => {
  const { node, problems, named } = level
  if (node.tool && !node.action && !node.load) problems.push('asTool needs a command that has an action')
  for (const fault of faultsOf(node, true)) problems.push(fault)
  if (node.load) problems.push(notLoaded)
  if (node.commands) for (const child of node.commands) checkNames(child, problems)
  // The positionals that a built-in command borrows have been checked for its parent.
  if (!node.builtin) checkArgs(level)
  if (level.parent && node.rootOnly)
    for (const option of new Set(node.rootOnly)) problems.push(`${option} belongs on the root command`)
  if (node.defaultCommand !== undefined) {
    if (!level.commands.has(node.defaultCommand))
      problems.push(`the default command '${messageOf(node.defaultCommand)}' is not a subcommand`)
    if (node.action) problems.push('a command has an action or a default command, not both')
  }
  if (node.rules)
    for (const { _tag, names, rivals } of node.rules) {
      if (_tag !== 'Check' && _tag !== 'Struct' && (rivals ?? names).length === 0)
        problems.push('a constraint has no names')
      if (_tag === 'Requires' && names.length < 2)
        problems.push('withRequires needs a name, then the names that it requires')
      const seen = new Set<string>()
      for (const name of names)
        if (!named.has(name)) problems.push(`the constraint names '${name}', which is not declared`)
        else if (_tag === 'Exclusive' && seen.size === seen.add(name).size)
          problems.push(`'${name}' cannot exclude itself`)
    }
  if (!level.slots.some(({ sources }) => sources.length > 0)) return
  const found = level.slots.flatMap((slot) => slot.sources.flatMap((source) => source.lint?.(slot) ?? []))
  problems.push(...new Set(found))
}

/** The mistakes in one command's definition. */
export const problemsOf = ({ path, problems }: Level): Array<InvalidDefinition> =>
  problems.map((message) => invalidDefinition(path, message))
