// Meets the needs of a parse from a host, round by round.
import type { Task } from 'fp-ts/lib/Task.js'
import type { FullHost, Host } from '../model/host.js'
import type { RunSettings } from '../model/job.js'
import { indexed } from '../model/memory.js'
import { type Need, needKey } from '../model/need.js'
import { nodeOf } from '../model/node.js'
import { isWords } from '../model/param.js'
import { own, put } from '../model/record.js'
import type { Done, Parser } from '../model/result.js'
import { isError, messageOf } from '../model/thrown.js'
import type { World } from '../model/world.js'
import { parseRound } from '../parse/parse.js'
import { isUrl } from '../text/url.js'
import type { Command } from '../typing/command.js'

type Growing = { -readonly [K in keyof World]: World[K] }

/** The result of a parse, with the root command and the World that it came from. */
export interface Gathered extends Pick<Done, 'app' | 'result'> {
  readonly world: World
  /** What the module of a lazy command threw. The World has only its message. */
  readonly thrown?: unknown
}

const answerOf = async (
  { id, ask, command, name }: Need & { _tag: 'Answer' },
  host: FullHost,
): Promise<string | ReadonlyArray<string> | undefined> => {
  const planned = own(host.failures, id)
  if (planned !== undefined) throw planned
  // A program without types may give anything here.
  const { _tag, left, right } = Object(await ask({ command, name })())
  if (_tag === 'Left') throw left
  if (right?._tag === 'None' || (right?._tag === 'Some' && isWords([right.value].flat()))) return right.value
  throw 'it must give a TaskEither of an Option of a string or of an array of strings'
}

/** What a module threw, with a stack that says where. Node names no file in that of a syntax error. */
const placed = (thrown: unknown, load: () => unknown): unknown =>
  isError(thrown) && thrown.name === 'SyntaxError'
    ? Object.assign(new SyntaxError(), { stack: `${thrown.stack}\n    in the module that is loaded by ${load}` })
    : thrown

/** The record in a field, made if it is not there. It is filled in place, as a copy for each entry would be quadratic. */
const recordAt = (holder: object, field: string): object => {
  if (!own(holder, field)) put(holder, field, {})
  return own(holder, field) as object
}

/** Adds to the World what the host has for a need, or why that could not be found out. It gives what a module threw. */
const meet = async (need: Exclude<Need, { _tag: 'Reply' }>, host: FullHost, world: Growing): Promise<unknown> => {
  const { _tag, name } = need
  const enter = (field: keyof World, entry: unknown, key = name): void => put(recordAt(world, field), key, entry)
  try {
    if ('vet' in need && need.vet?.(name, host, world) === false) return undefined
    if (_tag === 'Fact') {
      const fact = name === 'now' ? host.now?.() : host[name]
      if (fact !== undefined) Object.assign(world, { [name]: fact })
    } else if (_tag === 'Variable') {
      const word = host.env?.[name]
      if (typeof word === 'string') enter('env', word)
    } else if (_tag === 'File') {
      const content = await (isUrl(name) ? host.readUrl?.(name) : host.readFile?.(name))
      if (content !== undefined) enter('files', content)
    } else if (_tag === 'Kind') {
      const kind = await host.kindOf?.(name)
      if (kind) enter('kinds', kind)
    } else if (_tag === 'Module') {
      const planned = own(host.failures, name)
      if (planned !== undefined) throw planned
      enter('modules', own(host.modules, name) ?? (await need.load()))
    } else {
      const answer = await answerOf(need, host)
      if (answer !== undefined) put(recordAt(recordAt(world, 'custom'), need.id), name, answer)
    }
  } catch (thrown) {
    // A fact that cannot be read is simply left unknown. The working folder is the exception: if it was deleted, the
    // failure is noted, so that the default `/` does not stand in for it.
    if (_tag === 'Fact' && name !== 'cwd') return undefined
    const key = _tag === 'Answer' ? need.id : _tag === 'Fact' ? '.' : _tag === 'Variable' ? `$${name}` : name
    enter('failures', own(world.failures, key) ?? messageOf(thrown), key)
    if (_tag === 'Module') return placed(thrown, need.load)
  }
  return undefined
}

/**
 * Parses in rounds, and adds to `world` what each round needs, until a round has a result. Parsing again in that World
 * would give the same result.
 */
export const gather = async (
  parser: Parser,
  host: FullHost,
  options: RunSettings = {},
  world: Growing = {},
): Promise<Gathered> => {
  const progress = { met: new Set<string>(), memory: new Map<string, unknown>() }
  let thrown: unknown
  for (;;) {
    const round = parser(indexed(world), progress)
    if (round._tag === 'Done') return { app: round.app, result: round.result, world, thrown }
    const distinct = new Map(round.needs.map((need) => [needKey(need), need]))
    const throws = await Promise.all(
      [...distinct].map(([key, need]) => {
        progress.met.add(key)
        return need._tag === 'Reply' ? need.meet(host, world, options) : meet(need, host, world)
      }),
    )
    thrown ??= throws.find(Boolean)
  }
}

/** The parser of a command line. */
const parserOf =
  (app: Command, argv: ReadonlyArray<string>): Parser =>
  (world, progress) =>
    parseRound(nodeOf(app), argv, world, progress)

/** Gathers and parses a command line. It rejects if the host can tell that a source will never answer. */
export const gatherLine = (
  app: Command,
  argv: ReadonlyArray<string>,
  host: FullHost,
  options?: RunSettings,
): Promise<Gathered> => {
  let done: (() => void) | undefined
  return new Promise<Gathered>((resolve, reject) => {
    done = host.runtime?.onStall(reject)
    gather(parserOf(app, argv), host, options).then(resolve, reject)
  }).finally(done)
}

/**
 * Gathers the World for `parse`: only what this command line needs, each thing once, and no source for help or version.
 */
export const load =
  (app: Command, argv: ReadonlyArray<string>, host: Host): Task<World> =>
  async () => {
    const world = {}
    // `gather` rejects only when a prompt fails. What the World holds by then makes `parse` refuse the line.
    await gather(parserOf(app, argv), host, {}, world).catch(() => {})
    return world
  }
