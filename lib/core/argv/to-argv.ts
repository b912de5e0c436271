import type { Either } from 'fp-ts/lib/Either.js'
import * as E from 'fp-ts/lib/Either.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type { Level, Slot } from '../model/level.js'
import { type CommandNode, nodeOf } from '../model/node.js'
import { type AnyRun, homeIn } from '../model/result.js'
import { rootLevel } from '../plan/level.js'
import { problemsOf } from '../plan/problems.js'
import { canRun, isTrailing, levelAt, locationsOf, pathOf } from '../plan/tree.js'
import type { Command } from '../typing/command.js'
import type { StatedRuns } from '../typing/parsed.js'
import { isAlike } from '../value/equal.js'
import { argvError, depthOf, fieldOf, type Goal, readingBack } from './read-back.js'
import { type ArgvError, defaultStatement, type Statement, silence, statementOf, wordsOf } from './statement.js'

type InvocationOf<Run> = Run extends {
  readonly command: infer Path
  readonly input: infer Input
  readonly parents: infer Parents
}
  ? { readonly command: Path; readonly input: Input; readonly parents?: Parents | undefined }
  : never

/** A command of a program with its input, and perhaps its parents'. A parsed `Run` is one. */
export type Invocation<C = Command> = InvocationOf<StatedRuns<C>>

type Written = Either<ReadonlyNonEmptyArray<ArgvError>, Array<string>>

const failing = (errors: ReadonlyArray<ArgvError>): Written => E.left(errors as ReadonlyNonEmptyArray<ArgvError>)

/**
 * Finds words that parse back to the goal. It starts with the values that have to be written. A value that equals its
 * default is added if that brings the result nearer, as when it selects a variant. It is also added if a source could
 * override it and writing it breaks no rule.
 */
const search = (goal: Goal, statements: ReadonlyArray<Statement>): Written => {
  const { level } = goal
  const readBack = readingBack(goal)
  const said = new Set(statements.filter(({ needed }) => needed))
  let best = readBack(wordsOf(level, statements, said))
  const unsaid = (): Array<Statement> => statements.filter((one) => !said.has(one) && one.words.length > 0)
  // Each attempt parses the whole line, so statements are tried together, and in halves only if that changes anything.
  const attempt = (group: ReadonlyArray<Statement>, isWelcome: boolean): void => {
    if (group.length === 0) return
    const next = readBack(wordsOf(level, statements, new Set([...said, ...group])))
    if (isWelcome ? next.distance === 0 : group.length === 1 && next.distance < best.distance) {
      best = next
      for (const statement of group) said.add(statement)
    } else if (group.length > 1 && !isAlike(next, best, false))
      for (const half of [group.slice(0, group.length >> 1), group.slice(group.length >> 1)])
        if (isWelcome || best.distance > 0) attempt(half, isWelcome)
  }
  for (let size = -1; best.distance > 0 && said.size > size; ) {
    size = said.size
    attempt(unsaid(), false)
  }
  if (best.distance > 0) return failing(best.errors)
  // The default of a location is not written out, because a missing file is an error once the flag is given.
  const locations = locationsOf(level)
  attempt(
    unsaid().filter(({ slot }) => slot.sources.length > 0 && !locations.has(slot)),
    true,
  )
  return E.right(wordsOf(level, statements, said))
}

/** Whether a slot leaves it to the last of its kin to state a list or a count, which all of them add up together. */
const defers = ({ readers }: Level, slot: Slot): boolean =>
  (!!slot.param.repeated || slot.param.mode === 'count') && (readers?.get(slot)?.kin.at(-1) ?? slot) !== slot

const argvOf = (root: CommandNode, invocation: Invocation & Partial<Pick<AnyRun, 'origins'>>): Written => {
  const { command, input, parents, origins } = invocation
  const refuse = (_tag: ArgvError['_tag'], message: string): Written =>
    failing([{ _tag, command, fields: [], message }])
  const level = levelAt(rootLevel(root), command)
  if (!level) return refuse('NotRunnable', `there is no command '${command}'`)
  const problems = level.chain.flatMap(problemsOf)
  if (problems.length > 0) return failing(problems.map((problem) => ({ ...problem, fields: [] })))
  if (!canRun(level))
    return refuse('NotRunnable', `'${command || root.name}' has no input of its own: name a command that runs`)
  const depth = level.chain.length - 1
  if (parents && parents.length !== depth)
    return refuse('InvalidInput', `parents must hold one input for each command above this one: ${depth}`)

  const goal: Goal = { level, inputs: [...(parents ?? Array(depth)), input ?? {}], home: homeIn(origins) }
  const statements = level.chain
    .flatMap(({ slots }) => slots)
    .filter((slot) => !slot.param.builtin && !slot.param.action && (slot.level === level || !isTrailing(slot)))
    .map((slot) => {
      const holder = goal.inputs[depthOf(goal, slot)]
      if (defers(level, slot)) return silence(slot)
      // A path that was typed stays, even if it is where the default led. Only the command's own origins can tell.
      const isTyped = depthOf(goal, slot) === depth && origins?.[pathOf(slot).join('.')]?._tag !== 'Default'
      return holder === undefined ? defaultStatement(slot) : statementOf(slot, holder, isTyped ? undefined : goal.home)
    })
  const faults = statements.flatMap(({ slot, fault }) =>
    fault ? argvError(goal, fault[0], [fieldOf(goal, slot)], fault[1]) : [],
  )
  return faults.length > 0 ? failing(faults) : search(goal, statements)
}

/** The words that state one flag or positional of a goal, whether or not a command line needs them. */
export const wordsStating = (goal: Goal, slot: Slot): ReadonlyArray<string> =>
  statementOf(slot, goal.inputs[depthOf(goal, slot)]).words

/** The words that `parse` reads as this command and input, or why there are none. It is pure and never throws. */
export const toArgv = <C extends Command>(app: C, invocation: NoInfer<Invocation<C>>): Written => {
  try {
    return argvOf(nodeOf(app), invocation as Invocation)
  } catch {
    // What was thrown is not passed on: it came from the caller's own data, and may hold a secret.
    const message = 'toArgv needs a command, then { command, input } as data that can be read'
    return failing([{ _tag: 'InvalidInput', command: '', fields: [], message }])
  }
}
