// A flag or positional as a question, in plain data.
import {
  choicesOf,
  confirmationOf,
  defaultWords,
  hintsOf,
  type Level,
  type Slot,
  type SourceNode,
  tame,
} from '../../core/internal.js'

/** The id of the custom source that replies count as: in an origin, and in the World's `custom` and `failures`. */
export const id = 'prompt'

/** The answer to a question: one word, or the items of a list, which no separator splits again. */
export type Reply = string | ReadonlyArray<string>

/** What to ask a person. */
export interface Question {
  /** Its key among the replies. */
  readonly name: string
  readonly message: string
  readonly widget: 'line' | 'secret' | 'yesNo' | 'one' | 'several'
  readonly choices: ReadonlyArray<string>
  /** The words of the default. */
  readonly offered: ReadonlyArray<string>
  /** Whether a line holds several words, quoted as in a shell. */
  readonly listed: boolean
  readonly required: boolean
  /** Why the last reply was refused. */
  readonly reason?: string | undefined
}

/** The question of a slot's first `prompt` source. */
export const promptOf = ({ sources }: Slot): SourceNode['prompt'] => sources.find(({ prompt }) => prompt)?.prompt

/** Whether a slot is the `--yes` of `withConfirmation`. */
export const isConsent = (slot: Slot): boolean => confirmationOf(slot) !== undefined

/**
 * The key that a slot's reply is stored under, usually its name. If a command further down the path declares the same
 * name, the key starts with the name of the slot's own command: `remote url`.
 */
export const replyName = ({ chain }: Level, { level, param }: Slot): string =>
  chain.slice(level.chain.length).some(({ slots }) => slots.some((other) => other.param.name === param.name))
    ? `${level.node.name} ${param.name}`
    : param.name

/** A message with its control characters escaped, except for its line ends. */
export const tamed = (message: string): string =>
  message
    .split(/\r?\n/)
    .map((line) => tame(line, 2000))
    .join('\n')

const widgetOf = ({ param }: Slot): Question['widget'] => {
  const hints = hintsOf(param.value)
  if (param.secret) return 'secret'
  if (hints.kind === 'boolean' && !param.repeated) return 'yesNo'
  return choicesOf(hints)?.length ? (param.repeated ? 'several' : 'one') : 'line'
}

/** The question for a slot on the path to `level`. Its value picks the widget. */
export const questionFor = (level: Level, slot: Slot, required: boolean): Question => {
  const { param } = slot
  return {
    name: replyName(level, slot),
    message: tamed(promptOf(slot)?.message || param.summary || param.name),
    widget: widgetOf(slot),
    choices: choicesOf(hintsOf(param.value)) ?? [],
    offered: defaultWords(param, String) ?? [],
    listed: !!param.repeated && !param.separator,
    required,
  }
}
