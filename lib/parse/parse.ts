import type { Either } from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import { left, messageOf, right } from '../model/data.js'
import { invalidDefinition, type ParseError, positionOf } from '../model/error.js'
import type { Level, Slot } from '../model/level.js'
import { type CommandNode, type Input, nodeOf } from '../model/node.js'
import { isWords } from '../model/param.js'
import type { Loading } from '../model/source.js'
import type { Warning } from '../model/warning.js'
import type { World } from '../model/world.js'
import { rootLevel } from '../plan/level.js'
import { problemsOf } from '../plan/problems.js'
import { hasAdvanced } from '../plan/tree.js'
import type { Command } from '../typing/command.js'
import type { Parsed } from '../typing/parsed.js'
import { settleOwners } from './diagnosis.js'
import { dealPositionals } from './positionals.js'
import { demand, type Pass, readSlot, startPass } from './read.js'
import { resolveLevel } from './resolve.js'
import { enterDefaults, scanWords } from './scan.js'
import type { Scan } from './scan-state.js'
import { concealing } from './secrets.js'

/** What `parse` returns. */
export type ParseResult<C = Command> = Either<ReadonlyNonEmptyArray<ParseError>, Parsed<C>>

const failing = (errors: Array<ParseError>, all: ReadonlyArray<Warning> = []): ParseResult => {
  const warnings = all.filter(({ _tag }) => _tag !== 'Deprecated')
  errors.sort((a, b) => positionOf(a) - positionOf(b))
  if (warnings.length > 0) errors[0] = { ...(errors[0] as ParseError), warnings }
  return left(errors as unknown as ReadonlyNonEmptyArray<ParseError>)
}

const helping = ({ level, advanced }: Scan): ParseResult =>
  right({ _tag: 'Help', command: level.path, advanced: advanced && hasAdvanced(level) })

/** The result of the first version or action flag that is valid and not switched off. */
const triggered = (pass: Pass): ParseResult | undefined => {
  for (const slot of pass.scan.triggers) {
    const { value, failed } = readSlot(pass, slot)
    const { name, version, mode } = slot.param
    if (failed || (value === false && mode === 'switch')) continue
    return right(
      version === undefined ? { _tag: 'ActionFlag', command: slot.command, name, value } : { _tag: 'Version', version },
    )
  }
  const { version } = pass.level.node
  return version === undefined ? undefined : right({ _tag: 'Version', version })
}

/** Whether an action flag was asked for but has an error. The command would not have run, so it misses nothing. */
const wantsActionFlag = ({ scan, errors, level }: Pass): boolean =>
  // Only those flags have been read so far.
  errors.length > 0 ||
  (scan.errors.length > 0 &&
    scan.errors.some(
      (error) => error._tag === 'MissingValue' && level.chain.some(({ named }) => named.get(error.name)?.param.action),
    ))

const conclude = (scan: Scan, world: World, loading: Loading | undefined): ParseResult => {
  const { level } = scan
  if (scan.help) {
    const unknown = scan.help === 'command' && scan.errors.find((error) => error._tag === 'UnknownCommand')
    return unknown ? failing([unknown].map(concealing(scan))) : helping(scan)
  }
  const pass = startPass(scan, world, loading)
  const early = triggered(pass)
  if (early) return early
  const runs = !scan.lost && !wantsActionFlag(pass) && !level.node.builtin && (!level.isGroup || level.node.action)
  const parents = new Array<Input>(level.chain.length - 1)
  if (runs)
    for (let depth = 0; depth < parents.length; depth++)
      parents[depth] = resolveLevel(pass, level.chain[depth] as Level).input
  const own = runs ? resolveLevel(pass, level) : undefined
  if (!own) {
    // Nothing will run, so no source is read and no flag is missing; what argv says still has to be valid.
    for (const step of level.chain) for (const slot of step.slots) if (scan.given[slot.id]) readSlot(pass, slot)
    if (level.node.builtin) demand(pass, level.args[0] as Slot)
  }
  if (scan.errors.length + pass.errors.length > 0)
    return failing(scan.errors.concat(pass.errors).map(concealing(scan)), pass.warnings)
  if (!own) return helping(scan)
  const { input, origins } = own
  return right({ _tag: 'Run', command: level.path, input, parents, origins, warnings: pass.warnings })
}

/** `parse` over the untyped tree. While `loading`, sources add to the World instead of taking it as complete. */
export const parseNode = (
  node: CommandNode,
  argv: ReadonlyArray<string>,
  world: World,
  loading?: Loading,
): ParseResult => {
  try {
    if (node?._tag !== 'Command' || !isWords(argv)) throw 'parse takes a command and an array of strings'
    const scan = scanWords(rootLevel(node), argv)
    enterDefaults(scan)
    const { chain } = scan.level
    for (const { problems } of chain) if (problems.length > 0) return failing(chain.flatMap(problemsOf))
    if (scan.errors.length > 0) settleOwners(scan)
    dealPositionals(scan)
    return conclude(scan, world, loading)
  } catch (thrown) {
    // Only a program that got past the types can come here, with something that is not a command or a list of words.
    return failing([invalidDefinition('', messageOf(thrown))])
  }
}

/** Reads the words that follow the program's name. It is pure and never throws: a `Left` holds every problem. */
export const parse = <C extends Command>(app: C, argv: ReadonlyArray<string>, world: World = {}): ParseResult<C> =>
  parseNode(nodeOf(app), argv, world) as ParseResult<C>
