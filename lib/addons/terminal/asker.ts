// The pure part of prompts: reads the replies that a World holds, and says which one is needed next.

import * as E from 'fp-ts/lib/Either.js'
import {
  type Asker,
  canRun,
  confirmationOf,
  decodeFound,
  hasPrompts,
  type Input,
  type Inquiry,
  joinParts,
  type Level,
  linesOf,
  type Match,
  maskingOf,
  type Need,
  notAList,
  own,
  perLoad,
  readerOf,
  refuseShape,
  type Slot,
} from '../../core/internal.js'
import type { ParseError, ParseResult } from '../../index.js'
import { gapsOf, slotsOf } from './pending.js'
import { id, isConsent, promptOf, type Question, questionFor, type Reply, replyName, tamed } from './question.js'
import { repeatLine } from './repeat.js'
import { closingNeed, consentNeed, type Talk, valueNeed } from './talk.js'

const origin = { _tag: 'Custom', id } as const

const replyFor = (level: Level, { world }: Inquiry, slot: Slot): Reply | undefined =>
  own(own(world.custom, id), replyName(level, slot))

const reply: Asker['reply'] = (match, inquiry, slot) => {
  const words = replyFor(match.level, inquiry, slot)
  if (words === undefined || !(isConsent(slot) || promptOf(slot) || hasPrompts(match.level))) return undefined
  if (typeof words === 'string') return decodeFound(match, inquiry, slot, { origin, words: [words] })
  if (isConsent(slot)) return undefined
  if (slot.param.repeated) return decodeFound(match, inquiry, slot, { origin, words, listed: true })
  if (slot.width !== undefined) return decodeFound(match, inquiry, slot, { origin, words: [joinParts(words)] })
  refuseShape(inquiry, slot, origin, notAList)
  return { value: undefined, origin, failed: true }
}

/** If the latest reply was not a valid value, the need to ask that question again, with the reason. */
const askAgain = (level: Level, inquiry: Inquiry, errors: ReadonlyArray<ParseError>, talk: Talk): Need | undefined => {
  const last = [...talk.settled].pop()
  const slot = slotsOf(level).find((one) => one.id === last)
  const error = errors.find((one) => one._tag === 'InvalidValue' && one.name === slot?.param.name)
  if (!slot || error?._tag !== 'InvalidValue' || !talk.last || !inquiry.read(slot).failed) return undefined
  const reason = linesOf({ ...error, origin: { _tag: 'Absent' } }, '').join('\n')
  return valueNeed(talk, slot.id, { ...talk.last, reason })
}

/**
 * The first `--yes` on the path that is still needed, with its question. One is not needed if it was given, or if its
 * function says that there is nothing to confirm.
 */
const unconfirmed = (match: Match, inquiry: Inquiry, inputs: ReadonlyArray<Input>): [Slot, string] | undefined => {
  for (const slot of slotsOf(match.level)) {
    const text = confirmationOf(slot)
    if (text === undefined || inquiry.read(slot).value) continue
    const input = inputs[slot.level.chain.length - 1] as Input
    const message = typeof text === 'string' ? text : perLoad(inquiry, `confirmation ${slot.id}`, () => text(input))
    if (message === undefined) continue
    // A function may have put a value into its question.
    return [slot, tamed(text === message ? message : maskingOf(match, inquiry).text(String(message)))]
  }
  return undefined
}

const refusal = (level: Level, inquiry: Inquiry, slot: Slot, message: string): ParseResult => {
  const { label, param } = slot
  const command = level.path
  return E.left([
    replyFor(level, inquiry, slot) === undefined
      ? { _tag: 'MissingFlag', command, name: param.name, label, places: [] }
      : { _tag: 'CheckFailed', command, message: `not confirmed: ${message}\nPass ${label} to go ahead` },
  ])
}

const review: Asker['review'] = (match, inquiry, result) => {
  const { level } = match
  const run = E.isRight(result) && result.right._tag === 'Run' ? result.right : undefined
  if ((E.isRight(result) && !run) || !canRun(level)) return result
  const cancelled = own(inquiry.world.failures, id)
  if (cancelled !== undefined)
    return E.left([{ _tag: 'SourceFailed', command: level.path, source: id, message: cancelled }])
  // A plain `parse` has no `progress`. It takes the World as complete, so there is nobody to ask.
  const talk = perLoad<Talk>(inquiry, id, () => ({
    settled: new Set(),
    ...(!inquiry.progress && { partner: 'nobody' }),
  }))
  // `hooks` is missing if this command is a plugin of a program that runs an older release of the package.
  talk.color = level.hooks?.color?.(readerOf(level, inquiry))
  const errors = E.isLeft(result) ? result.left : []
  const again = talk.partner === 'person' && askAgain(level, inquiry, errors, talk)
  if (again) return [again]
  const [gap] = talk.partner === 'nobody' ? [] : gapsOf(level, inquiry, errors, talk.settled)
  if (gap) return [valueNeed(talk, gap.slot.id, questionFor(level, gap.slot, gap.required))]

  const inputs = run ? [...run.parents, run.input] : []
  const [slot, message = ''] = (run && unconfirmed(match, inquiry, inputs)) ?? []
  if (slot && inquiry.progress && !talk.settled.has(slot.id)) {
    const question: Question = { ...questionFor(level, slot, true), message }
    return [consentNeed(talk, slot.id, question)]
  }
  if (talk.answered && !talk.closed)
    return [closingNeed(talk, (name) => (run && !slot ? repeatLine(match, inquiry, inputs, name) : undefined))]
  return slot ? refusal(level, inquiry, slot, message) : result
}

/** What `prompt`, `withPrompts` and `withConfirmation` hand to the core. */
export const asker: Asker = { reply, review }
