// The needs of prompts, each with the way to meet it: from a person, or from the `answers` of a test.

import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { boolean, type FullHost, type Look, type Need, own, tell, usesColor } from '../../core/internal.js'
import { failure, type World } from '../../index.js'
import { paintsFor } from './look.js'
import { id, type Question, type Reply } from './question.js'
import { ask, closeQuestions, hasPerson } from './widgets.js'

/** What has been said in one `load`. */
export interface Talk {
  /** The ids of the slots that have been asked for. */
  readonly settled: Set<number>
  /** Who answers, once there has been a question. */
  partner?: 'person' | 'script' | 'nobody'
  /** Whether any question has reached a person, or got an answer from a script. */
  answered?: boolean
  /** The latest question for a value. */
  last?: Question
  closed?: boolean
  /** Whether the flags of `withColorFlag` turn colour on or off. Undefined leaves that to the host. */
  color?: boolean | undefined
}

/** Where a talk takes place, and how it looks. */
interface Venue {
  readonly host: FullHost
  readonly world: World
  readonly look: Look
  readonly program: string | undefined
}

const replying = ({ color }: Talk, name: string, meet: (venue: Venue) => Promise<void>): Need => ({
  _tag: 'Reply',
  name,
  meet: (host, world, { name: program, theme }) =>
    meet({ host, world, program, look: { color: color ?? usesColor(host, host.stderr), theme } }),
})

const record = (world: World, name: string, reply: Reply | undefined): void => {
  const { [name]: _, ...others } = own(world.custom, id) ?? {}
  const replies = reply === undefined ? others : { ...others, [name]: reply }
  Object.assign(world, { custom: { ...world.custom, [id]: replies } })
}

const stop = async (talk: Talk, { host, look }: Venue, code: number): Promise<never> => {
  if (talk.partner === 'person') await closeQuestions(host, look, 'Cancelled')
  throw failure('', code)
}

const replyTo = async (talk: Talk, question: Question, venue: Venue): Promise<Reply | undefined> => {
  const { host, world, look } = venue
  talk.partner ??= host.answers ? 'script' : hasPerson(host) ? 'person' : 'nobody'
  if (talk.partner === 'person') {
    const reply = await ask(host, look, question)
    talk.answered = true
    if (typeof reply !== 'symbol') return reply
    Object.assign(world, { failures: { ...world.failures, [id]: 'it was cancelled' } })
    return stop(talk, venue, 130)
  }
  const given = own(host.answers, question.name)
  if (given === undefined) return undefined
  talk.answered = true
  // As at a terminal, an empty line leaves the value as it is.
  return Array.isArray(given) ? given.map(String) : String(given) || undefined
}

/** The need for the value of the slot with this id. */
export const valueNeed = (talk: Talk, slot: number, question: Question): Need =>
  replying(talk, question.name, async (venue) => {
    talk.settled.add(slot)
    talk.last = question
    const reply = await replyTo(talk, question, venue)
    if (talk.partner !== 'nobody') record(venue.world, question.name, reply)
  })

/**
 * The need for the answer to a confirmation. A "no" ends the run. If nobody answers, the World records an empty list as
 * the reply.
 */
export const consentNeed = (talk: Talk, slot: number, question: Question): Need =>
  replying(talk, question.name, async (venue) => {
    talk.settled.add(slot)
    const reply = (await replyTo(talk, question, venue)) ?? []
    record(venue.world, question.name, reply)
    const isNo =
      typeof reply === 'string' &&
      pipe(
        boolean.decode(reply),
        E.exists((agrees) => !agrees),
      )
    if (isNo) await stop(talk, venue, 1)
  })

/** The last need of a talk. It closes the questions, and prints the line that repeats the run if there is one. */
export const closingNeed = (talk: Talk, lineFor: (name: string | undefined) => string | undefined): Need =>
  replying(talk, '', async ({ host, look, program }) => {
    talk.closed = true
    const line = lineFor(program)
    if (talk.partner === 'person') await closeQuestions(host, look)
    if (line) await tell(host, `${paintsFor(look).dim('To repeat:')} ${line}`)
  })
