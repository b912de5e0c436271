// The options and the source that make a program ask questions.

import {
  amend,
  type CommandNode,
  extend,
  type Flat,
  type ParamNode,
  type SourceNode,
  type Unplaced,
} from '../../core/internal.js'
import { type Amended, type Amendment, type Flag, flag, type Source } from '../../index.js'
import { asker } from './asker.js'

/**
 * A source that marks its slot as one to ask for. It finds nothing itself, because the asker gives replies only after
 * every source has been tried. It lists no place for help, because a user cannot set anything there.
 */
const questionSource = (about: Pick<SourceNode, 'prompt' | 'confirmation' | 'lint'>): SourceNode =>
  Object.freeze({ ...about, _tag: 'Source', places: () => [], read: () => undefined, asker })

/** A source that asks at a terminal, when no other has the value. The value picks the widget, and its default is offered. */
export const prompt = (message?: string): Source =>
  questionSource({
    prompt: { message },
    lint: () => (message === undefined || typeof message === 'string' ? [] : ['the message of prompt is not a string']),
  })

const marking = (self: unknown, marks: Pick<CommandNode, 'prompts' | 'confirmation'>): never =>
  (self as CommandNode)?._tag === 'Command'
    ? amend(self, { ...marks, asker })
    : extend(self, 'faults', ['it is given an option that is for commands'])

/** Asks at a terminal, here and below, for each required value that is missing. */
export const withPrompts: Amendment<'command'> = (self) => marking(self, { prompts: true })

type Message<Place, Input> = Place extends Unplaced
  ? { method(input: object): string | undefined }['method']
  : (input: Flat<Input>) => string | undefined

/**
 * Always `T`. The branch that is never taken lets the compiler infer the input of the command that the option is in.
 */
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
    const sources = Object.freeze([questionSource({ confirmation: message as SourceNode['confirmation'] })])
    const fields = {
      summary: 'Do not ask for confirmation',
      scope: 'global',
      // A flag with a `path` is in the input only if a rule puts it there. No rule does, so this keeps it out.
      path: Object.freeze(['yes']),
      sources,
      unshared: true,
    } as const
    const yes: ParamNode = amend(flag.boolean('yes'), fields)
    return marking(extend(self, 'params', [yes]), { confirmation: true })
  }
