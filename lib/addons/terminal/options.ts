// The ways in which a definition asks.

import {
  type AskingInquiry,
  type AskingNode,
  boolean,
  buildParam,
  extend,
  type Flat,
  setting,
  type Unplaced,
} from '../../core/internal.js'
import type { Amended, Amendment, Flag, Source } from '../../index.js'
import { asker } from './asker.js'
import type { MarkedNode, QuestionSource } from './question.js'

/** It finds nothing itself, as a reply comes after every other source. It names no place, as nothing can be set there. */
const questionSource = (about: Pick<QuestionSource, 'prompt' | 'confirmation' | 'lint'>): Source =>
  Object.freeze<QuestionSource>({
    ...about,
    _tag: 'Source',
    places: () => [],
    read: (_, inquiry: AskingInquiry) => {
      inquiry.asker = asker
      return undefined
    },
  })

/** A source that asks at a terminal, when no other has the value. The value picks the widget, and its default is offered. */
export const prompt = (message?: string): Source =>
  questionSource({
    prompt: { message },
    lint: () => (message === undefined || typeof message === 'string' ? [] : ['the message of prompt is not a string']),
  })

const marking = (self: unknown, marks: Partial<MarkedNode & AskingNode>): never =>
  (self as MarkedNode)?._tag === 'Command'
    ? setting({ ...marks, asker } as object)(self)
    : extend(self, 'faults', ['it is given an option that is for commands'])

/** Asks at a terminal, here and below, for each required value that is missing. */
export const withPrompts: Amendment<'command'> = (self) => marking(self, { prompts: true })

type Message<Place, Input> = Place extends Unplaced
  ? { method(input: object): string | undefined }['method']
  : (input: Flat<Input>) => string | undefined

/** Always `T`, yet a site that the compiler infers from, as in `InPlace`. */
type Around<T, Place, Input> = NoInfer<Place> extends unknown ? T : { readonly _tag: Place; readonly _input: Input }

/**
 * Asks before the action of this command or of any below it, and adds `--yes`, which stays out of the input. A function
 * of the input declared before it may give the message, or undefined where there is nothing to confirm.
 */
export const withConfirmation =
  <Text extends string | Message<Place, Input>, Place = Unplaced, Input = unknown>(
    message: Text,
  ): (<T>(
    self: Around<T, Place, Input>,
  ) => Amended<
    Amended<T, 'check', Text extends string ? () => void : Text>,
    'actionFlag',
    [Flag<'yes', boolean, 'switch'>, undefined]
  >) =>
  (self) => {
    if (typeof message !== 'string' && typeof message !== 'function')
      return extend(self, 'faults', ['withConfirmation takes a message, or a function that gives one'])
    const sources = Object.freeze([questionSource({ confirmation: message as string })])
    // With a `path`, it is for a rule to put the value in the input, and none does.
    const fields = {
      summary: 'Do not ask for confirmation',
      scope: 'global',
      path: Object.freeze(['yes']),
      sources,
      unshared: true,
    } as const
    const yes = buildParam('Flag', 'switch', 'yes', boolean, [setting(fields)])
    return marking(extend(self, 'params', [yes]), { confirmation: true })
  }
