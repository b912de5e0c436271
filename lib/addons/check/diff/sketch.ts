// A sketch is the few words that a change is about. This file completes it to whole command lines that the old program
// takes.

import * as E from 'fp-ts/lib/Either.js'
import { type CommandNode, splitParts } from '../../../core/internal.js'
import type { ParseError } from '../../../index.js'
import { memoized } from '../../docs/memoized.js'
import type { CommandReference, FlagOrArg } from '../../docs/reference.js'
import { parseNarrowed } from './narrowed.js'
import { childrenOf, isFlag, paramsOf, type Side } from './rebuild.js'
import { partsOf, samplesOf } from './values.js'

type Phrase = ReadonlyArray<string>

/** The part of a command line that a change is about. */
export interface Sketch {
  /** The words for some flags and positionals of the command, by their names. */
  readonly given?: ReadonlyArray<readonly [name: string, words: Phrase]>
  /** A flag or positional that has to stay out. */
  readonly without?: string
  /** The words that lead to the command from its parent, in place of its name. */
  readonly called?: Phrase
  /** The subcommand that the line goes on to, and the words for that. */
  readonly below?: readonly [path: string, called: Phrase]
  /** Words that come before all others of the command, and words that end the line. */
  readonly first?: Phrase
  readonly last?: Phrase
}

/** A change to one command, with sketches of the lines that may show it. */
export interface Finding {
  readonly breaking: boolean
  readonly message: string
  readonly sketches?: Iterable<Sketch>
}

/** A change that may break a script. */
export const breaking = (message: string, ...sketches: ReadonlyArray<Sketch>): Finding => ({
  breaking: true,
  message,
  sketches,
})

/** A change that breaks no script. */
export const harmless = (message: string): Finding => ({ breaking: false, message })

/** How messages name a flag or positional. */
export const nameOf = (param: FlagOrArg): string =>
  isFlag(param)
    ? (param.spellings.find((spelling) => spelling.replace(/^--?/, '') === param.name) ?? `--${param.name}`)
    : `<${param.name}>`

/**
 * A sample word for a value, where `at` picks among several. If none is known to be valid, it gives a guess, which only
 * a lenient definition takes.
 */
export const sampleOf = (param: FlagOrArg, at = 0): string =>
  samplesOf(param)[at] ??
  samplesOf(param)[0] ??
  (partsOf(param)
    ?.map(() => '1')
    .join(' ') ||
    '1')

/** The words that give a flag or positional a value, or that use it in the usual way. */
export const wordsFor = (param: FlagOrArg, word?: string, spelling = nameOf(param)): Phrase => {
  if (!isFlag(param)) return [word ?? sampleOf(param)]
  if (/[:.,]$/.test(spelling)) return [spelling + (word ?? sampleOf(param))]
  const given = word ?? (param.mode === 'value' ? sampleOf(param) : undefined)
  if (given === undefined) return [spelling]
  if (param.parts) return [spelling, ...splitParts(given)]
  return param.mode === 'value' && !param.greedy ? [spelling, given] : [`${spelling}=${given}`]
}

/** The sketch of one flag or positional with these words. */
export const using = (param: FlagOrArg, words: Phrase = wordsFor(param)): Sketch => ({ given: [[param.name, words]] })

/** The commands from the root to one. */
const chainOf = ({ commands }: Side, path: string): Array<CommandReference> =>
  ['', ...(path ? path.split(' ') : []).map((_, at, names) => names.slice(0, at + 1).join(' '))].flatMap(
    (step) => commands.get(step) ?? [],
  )

/** The words that are given so far, by the path of a command and then by name. */
type Given = ReadonlyArray<readonly [path: string, name: string, words: Phrase]>

const flagPlaces = memoized(({ flags }: CommandReference) => new Map(flags.map(({ name }, at) => [name, at])))

/** The flags of a command that have these names, in the order in which it lists them. */
const flagsNamed = (command: CommandReference, names: Phrase): CommandReference['flags'] =>
  [...new Set(names)]
    .flatMap((name) => flagPlaces(command).get(name) ?? [])
    .sort((a, b) => a - b)
    .flatMap((at) => command.flags[at] ?? [])

const wordsOf = (command: CommandReference, given: Given): Phrase => {
  const own = (param: FlagOrArg): Phrase | undefined =>
    given.find(([path, name]) => path === command.path && name === param.name)?.[2]
  const dealt = command.args.filter(({ mode }) => mode !== 'afterDashes')
  const last = dealt.findLastIndex(own)
  // A required leading positional is always filled in. If it were missing, it would take the subcommand's name, and no
  // error would ask for it.
  const positionals = dealt.flatMap(
    (arg, at) => own(arg) ?? (at < last || (arg.leading && arg.required) ? wordsFor(arg) : []),
  )
  const afterDashes = command.args.flatMap((arg) => (arg.mode === 'afterDashes' && own(arg)) || [])
  const flags = flagsNamed(
    command,
    given.map(([, name]) => name),
  ).flatMap((flag) => own(flag) ?? [])
  return [...flags, ...positionals, ...(afterDashes.length > 0 ? ['--', ...afterDashes] : [])]
}

/** The names of the flags and positionals that could each cure an error by being added to the line. */
const curesOf = (error: ParseError, { rules }: CommandReference): Phrase => {
  if (error._tag === 'MissingFlag' || error._tag === 'MissingArg') return [error.name]
  if (error._tag === 'MissingDependency') return error.names.slice(0, 1)
  if (error._tag !== 'MissingOneOf') return []
  const variants = rules.find(({ kind, names }) => kind === 'Variants' && names.includes(error.names[0] as string))
  return [...new Set([...error.names, ...(variants?.names ?? [])])]
}

// Rules can make the ways to complete a line many, and the first few are enough.
const mostParses = 200
const mostTargets = 8

const runnersIn = memoized(({ commands }: Side) => {
  const from: (command: CommandReference) => Array<CommandReference> = memoized((command) =>
    [...(command.runs && !command.builtin ? [command] : []), ...childrenOf(commands, command).flatMap(from)].slice(
      0,
      mostTargets,
    ),
  )
  return from
})

/**
 * The command lines that hold a sketch and that `node` takes, which is the side's strict or lenient definition. Each
 * has only as many other words as it needs to parse.
 */
export function* linesFor(side: Side, node: CommandNode, command: CommandReference, sketch: Sketch): Generator<Phrase> {
  const { given = [], without, called, below, first = [], last = [] } = sketch
  const start = (below && side.commands.get(below[0])) || command
  const runners = runnersIn(side)(start)
  const acts = flagsNamed(command, given[0] ? [given[0][0]] : []).some(({ action }) => action)
  for (const target of new Set(acts ? [start, ...runners] : [...runners, start])) {
    const chain = chainOf(side, target.path)
    const open: Array<Given> = [given.map(([name, words]) => [command.path, name, words])]
    for (let parses = 0; parses < mostParses && open.length > 0; parses++) {
      const sofar = open.shift() as Given
      const line = chain.flatMap((step) => [
        ...((step === command && called) || (step.path === below?.[0] && below[1]) || (step.path ? [step.name] : [])),
        ...(step === command ? first : []),
        ...wordsOf(step, sofar),
        ...(step === target ? last : []),
      ])
      const result = parseNarrowed(node, line)
      if (E.isRight(result)) {
        yield line
        continue
      }
      const [error] = result.left
      const owner = side.commands.get(error.command) ?? command
      const cures = curesOf(error, owner)
        .filter((name) => name !== without && !sofar.some((one) => one[0] === owner.path && one[1] === name))
        .flatMap((name) => paramsOf(owner).filter((param) => param.name === name))
      open.unshift(...cures.map((param): Given => [...sofar, [owner.path, param.name, wordsFor(param)]]))
    }
  }
}
