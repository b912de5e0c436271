import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import type { Task } from 'fp-ts/lib/Task.js'
import {
  candidate,
  choicesOf,
  type Hints,
  type Level,
  loadLevel,
  type Opening,
  prospectOf,
  rootOf,
} from '../../core/internal.js'
import type { Candidate, Command, World } from '../../index.js'

/** All that can finish a word. */
export interface Offer {
  /** Whole words. */
  readonly candidates: ReadonlyArray<Candidate>
  /** The start of the word that is not part of the value being typed, such as `--out=` or `a,b,`. */
  readonly lead: string
  /** Whether the name of a file can follow the lead. */
  readonly files: boolean
}

const noOffer = (): Offer => ({ candidates: [], lead: '', files: false })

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

/** The kinds of word that a value takes: for a union that is more than a list of choices, those of its members. */
const formsOf = (hints: Hints): ReadonlyArray<Hints> => (!hints.choices && hints.members?.flatMap(formsOf)) || [hints]

/**
 * The values of one flag or positional that can finish `word`. `start` is the part before the value, such as `--out=`.
 */
const offerValues = async (opening: Opening, start: string, word: string, world: World): Promise<Offer> => {
  const { completer, separator, secret } = opening.param
  const forms = formsOf(opening.hints)
  const text = word.slice(start.length)
  const earlier = separator ? text.split(separator) : [text]
  const prefix = earlier.pop() as string
  const lead = word.slice(0, word.length - prefix.length)
  if (secret) return { candidates: [], lead, files: false }
  const items = completer
    ? await patiently(() => completer(prefix, opening.input(world)))
    : forms.flatMap(
        (form) =>
          choicesOf({ ...form, accepts: opening.hints.accepts }) ?? (form.kind === 'boolean' ? ['true', 'false'] : []),
      )
  const candidates = items
    .map((item): Partial<Candidate> => (typeof item === 'string' ? { value: item } : Object(item)))
    .flatMap(({ value: one, summary }) =>
      typeof one === 'string' && one && one.startsWith(prefix) && !earlier.includes(one) && opening.takes(lead + one)
        ? candidate(lead + one, summary)
        : [],
    )
  return { candidates, lead, files: !completer && forms.some(({ kind }) => kind === 'path') }
}

const offerIn = async (root: Level, words: ReadonlyArray<string>, world: World): Promise<Offer> => {
  const word = words.at(-1) ?? ''
  const prospect = prospectOf(root, words.slice(0, -1), word)
  if (prospect._tag === 'ResponseFile') return { candidates: [], lead: '@', files: true }
  if (prospect._tag === 'Lazy')
    return pipe(
      await loadLevel(prospect.standIn)(),
      E.matchW(noOffer, (grafted) => offerIn(grafted, words, world)),
    )
  const offers = await Promise.all(prospect.openings.map((one) => offerValues(one, prospect.lead, word, world)))
  const distinct = new Map<string, Candidate>()
  for (const one of [...prospect.names, ...offers.flatMap(({ candidates }) => candidates)])
    if (!distinct.has(one.value)) distinct.set(one.value, one)
  // Where several positionals could take the word, the shortest lead is the one that all candidates share.
  const [{ lead } = prospect] = offers.sort((a, b) => a.lead.length - b.lead.length)
  const files = offers.some((one) => one.files && one.lead === lead)
  return { candidates: distinct.size > 0 || files ? [...distinct.values()] : (prospect.keys ?? []), lead, files }
}

/** Finds what can finish the last word. It never rejects: whatever goes wrong, nothing is offered. */
export const offer = async (app: Command, words: ReadonlyArray<string>, world: World): Promise<Offer> => {
  try {
    return await offerIn(rootOf(app), words, world)
  } catch {
    return noOffer()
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
