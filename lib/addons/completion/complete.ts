import type { Task } from 'fp-ts/lib/Task.js'
import {
  graft,
  type Hints,
  type Level,
  lex,
  type Match,
  matchStart,
  partsOf,
  rootLevel,
  rootOf,
  type Slot,
  settle,
  stopsValue,
  withDefaults,
} from '../../core/internal.js'
import type { Candidate, Command, World } from '../../index.js'
import { inputSoFar } from './input.js'
import { candidate, type Target, targetOf } from './target.js'

/** All that can finish a word. */
export interface Offer {
  /** Whole words. */
  readonly candidates: ReadonlyArray<Candidate>
  /** The start of the word that is not part of the value being typed, such as `--out=` or `a,b,`. */
  readonly lead: string
  /** Whether the name of a file can follow the lead. */
  readonly files: boolean
}

const patienceMilliseconds = 2000

/** What an array, Promise or Task gives, or nothing if it fails or takes too long. */
const patiently = async (start: () => unknown): Promise<ReadonlyArray<unknown>> => {
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, patienceMilliseconds)
  })
  const work = async (): Promise<unknown> => {
    const result = await start()
    return typeof result === 'function' ? result() : result
  }
  const result = await Promise.race([work(), late]).catch(() => undefined)
  clearTimeout(timer)
  return Array.isArray(result) ? result : []
}

const isFile = ({ level, argv }: Match, word: string): boolean =>
  word[0] === '@' && !!level.chain[0]?.grammar.parse && !argv.includes('--')

const offerValues = async (match: Match, target: Target, slot: Slot, word: string, world: World): Promise<Offer> => {
  const { completer, separator, secret } = slot.param
  const { choices, kind } = partsOf(slot.param)[target.part ?? 0] as Hints
  const text = word.slice(target.lead.length)
  const earlier = separator ? text.split(separator) : [text]
  const prefix = earlier.pop() as string
  const lead = word.slice(0, word.length - prefix.length)
  if (secret) return { candidates: [], lead, files: false }
  const items = completer
    ? await patiently(() => completer(prefix, inputSoFar(match, target.level, slot, world)))
    : (choices ?? (kind === 'boolean' ? ['true', 'false'] : []))
  const { level } = target
  const { stops = stopsValue, param } = slot
  // Before `--`, a word of its own may be taken for a flag, a subcommand or a response file.
  const isMisread = (whole: string): boolean =>
    !target.lead &&
    (isFile(match, whole) || (param._tag === 'Arg' ? !match.ended && !!lex(level, whole) : stops(level, whole)))
  const candidates = items
    .map((item): Partial<Candidate> => (typeof item === 'string' ? { value: item } : Object(item)))
    .flatMap(({ value: one, summary }) =>
      typeof one === 'string' && one && one.startsWith(prefix) && !earlier.includes(one) && !isMisread(lead + one)
        ? candidate(lead + one, summary)
        : [],
    )
  return { candidates, lead, files: !completer && kind === 'path' }
}

/** Matches the words, loading the lazy commands that they enter. Only a flag being typed enters a default command. */
const matchLoaded = async (root: Level, words: ReadonlyArray<string>, word: string): Promise<Match> => {
  const match = matchStart(root, words)
  const standIn = (word[0] === '-' ? withDefaults(match.level) : [match.level]).find(({ node }) => node.load)
  if (!standIn) return match
  const loaded = settle(standIn.node, await standIn.node.load?.())
  if (loaded._tag === 'Left') throw loaded.left
  return matchLoaded(rootLevel(graft(standIn, loaded.right)), words, word)
}

/** Finds what can finish the last word. It never rejects: whatever goes wrong, nothing is offered. */
export const offer = async (app: Command, words: ReadonlyArray<string>, world: World): Promise<Offer> => {
  try {
    const word = words.at(-1) ?? ''
    const root = rootOf(app)
    // Response files are not read for Tab.
    const before = words.slice(0, -1)
    const end = root.grammar.parse ? [...before, '--'].indexOf('--') : 0
    const kept = before.filter((one, at) => at >= end || !/^@./s.test(one))
    const match = await matchLoaded(root, kept, word)
    if (isFile(match, word)) return { candidates: [], lead: '@', files: true }
    const target = targetOf(match, word)
    const offers = await Promise.all(target.slots.map((slot) => offerValues(match, target, slot, word, world)))
    const distinct = new Map<string, Candidate>()
    for (const one of [...target.names, ...offers.flatMap(({ candidates }) => candidates)])
      if (!distinct.has(one.value)) distinct.set(one.value, one)
    // Where several positionals could take the word, the shortest lead is the one that all candidates share.
    const [{ lead } = target] = offers.sort((a, b) => a.lead.length - b.lead.length)
    const files = offers.some((one) => one.files && one.lead === lead)
    return { candidates: distinct.size > 0 || files ? [...distinct.values()] : (target.keys ?? []), lead, files }
  } catch {
    return { candidates: [], lead: '', files: false }
  }
}

/**
 * The whole words that could replace the last of `words`, which follow the program's name. It runs no action or hook
 * and never rejects. Names of files are left to the shell.
 */
export const complete =
  (app: Command, words: ReadonlyArray<string>, world: World = {}): Task<ReadonlyArray<Candidate>> =>
  async () =>
    (await offer(app, words, world)).candidates
