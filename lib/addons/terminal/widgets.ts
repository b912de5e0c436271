// Puts a question to a person. The widgets are those of @clack/prompts that install no signal handler and never call
// `process.exit`.

import * as E from 'fp-ts/lib/Either.js'
import { type Look, tame, tuningVariable, wrap } from '../../core/internal.js'
import { type Host, joinWords, splitWords } from '../../index.js'
import { send } from './board.js'
import { paintsFor, repaint } from './look.js'
import { guarded, onResize, rows } from './process.js'
import type { Question, Reply } from './question.js'

type Clack = typeof import('@clack/prompts')
type Streams = Required<Pick<import('@clack/prompts').CommonOptions, 'input' | 'output' | 'signal'>>

/**
 * Whether a person can be asked. Standard input and standard error have to be a capable terminal that takes single
 * keys, and this must not be a run in CI.
 */
export const hasPerson = (host: Host): boolean => {
  if (
    !host.stderr.isTTY ||
    !/^(|0|false)$/.test(tuningVariable(host, 'CI') ?? '') ||
    tuningVariable(host, 'TERM') === 'dumb'
  )
    return false
  const input = host.stdin as Partial<NodeJS.ReadStream> | undefined
  return !!input?.isTTY && typeof input.setRawMode === 'function'
}

/** The host's standard error, with as much of a Node stream as the widgets use. */
const outputOf = (host: Host, look: Look): Streams['output'] => {
  let stop: (() => void) | undefined
  const output = {
    write: (text: string) => send(host.stderr, repaint(text, look)),
    on: (_: 'resize', act: () => void) => {
      stop = onResize(act)
    },
    off: () => stop?.(),
    // A terminal that has not been told its size says 0.
    get columns() {
      return host.stderr.columns || undefined
    },
    get rows() {
      return rows()
    },
  }
  return output as unknown as Streams['output']
}

const line = async (clack: Clack, streams: Streams, question: Question): Promise<Reply | undefined | symbol> => {
  const { message, widget, offered, listed, required } = question
  const validate = (text = ''): string | undefined => {
    const words = listed ? splitWords(text) : undefined
    if (words && E.isLeft(words)) return words.left
    return required && !(listed ? text.trim() : text) ? 'An answer is needed' : undefined
  }
  const shown = tame(listed ? joinWords(offered) : offered.join(', '), 400)
  const text = await (widget === 'secret'
    ? clack.password({ ...streams, message, validate })
    : clack.text({ ...streams, message, validate, placeholder: shown, defaultValue: shown }))
  if (typeof text === 'symbol') return text
  if (text === shown) return undefined
  const words = listed ? splitWords(text) : undefined
  return words && E.isRight(words) ? words.right : text
}

const show = async (clack: Clack, streams: Streams, question: Question): Promise<Reply | undefined | symbol> => {
  const { message, widget, choices, offered, required } = question
  const common = { ...streams, message }
  const options = choices.map((value) => ({ value, label: tame(value, 400) }))
  if (widget === 'several') return clack.multiselect({ ...common, options, initialValues: [...offered], required })
  if (widget === 'one') {
    const none = required || offered.length > 0 ? [] : [{ value: undefined, label: '(none)' }]
    return clack.select<string | undefined>({ ...common, options: [...none, ...options], initialValue: offered[0] })
  }
  if (widget !== 'yesNo') return line(clack, streams, question)
  const yes = await clack.confirm({ ...common, initialValue: offered[0] === 'true' })
  return typeof yes === 'symbol' ? yes : String(yes)
}

/** A person's reply: undefined if they leave the value as it is, a symbol if they cancel. */
export const ask = async (host: Host, look: Look, question: Question): Promise<Reply | undefined | symbol> => {
  const clack = await import('@clack/prompts')
  // Otherwise Ctrl-D closes the line editor under the widget, which then waits for ever with the cursor hidden.
  clack.updateSettings({ aliases: { '\x04': 'cancel' } })
  const input = host.stdin as NodeJS.ReadStream
  const output = outputOf(host, look)
  if (question.reason) clack.log.warn(wrap(question.reason, (host.stderr.columns || 80) - 3).join('\n'), { output })
  return guarded(input, (signal) => show(clack, { input, output, signal }, question))
}

/** Ends the vertical line that runs down the left of the questions, with an optional note in red. */
export const closeQuestions = async (host: Host, look: Look, note = ''): Promise<void> => {
  const { S_BAR_END } = await import('@clack/prompts')
  const { dim, red } = paintsFor(look)
  send(host.stderr, `${dim(S_BAR_END)}${note && `  ${red(note)}`}\n`)
}
