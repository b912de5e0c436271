// The command line that repeats a run without its questions.
import * as E from 'fp-ts/lib/Either.js'
import {
  commandOf,
  type Input,
  type Inquiry,
  type Level,
  type Match,
  maskingOf,
  maskSecrets,
  tame,
  wordsStating,
} from '../../core/internal.js'
import { joinWords, toArgv } from '../../index.js'
import { id, isConsent, promptOf } from './question.js'

/**
 * The command line that gives these inputs, with its secrets masked, or undefined if there is none. `inputs` has one
 * entry for each command from the root to the selected one.
 */
export const repeatLine = (
  match: Match,
  inquiry: Inquiry,
  inputs: ReadonlyArray<Input>,
  name: string | undefined,
): string | undefined => {
  const { level } = match
  const { isSecret, text } = maskingOf(match, inquiry)
  const root = level.chain[0] as Level
  const invocation = { command: level.path, input: inputs.at(-1) as Input, parents: inputs.slice(0, -1) }
  const written = toArgv(commandOf(root.node), invocation)
  if (E.isLeft(written)) return undefined
  let words = written.right
  let asksAgain = false
  let start = 0
  for (const { node, parent, slots } of level.chain) {
    if (parent) start = words.indexOf(node.name, start) + 1
    for (const slot of slots) {
      if (slot.param.builtin || slot.param.action) continue
      const { value, origin } = inquiry.read(slot)
      if (isConsent(slot)) {
        if (value) words.splice(start, 0, slot.label)
        continue
      }
      const said = wordsStating({ level, inputs }, slot)
      const isAnswered = origin._tag === 'Custom' && origin.id === id
      const isSourced = !isAnswered && !['Argv', 'Default', 'Absent'].includes(origin._tag)
      const hasRivals = node.rules?.some(({ rivals }) => rivals?.flat().includes(slot.param.name))
      if (promptOf(slot) && !isSourced && !hasRivals) asksAgain ||= !said.some((word) => words.includes(word))
      // A secret that came from a source is left out, since its mask on the command line would override that source.
      if (isSecret(slot) && isSourced)
        words = words.filter((word) => !(said.includes(word) && word.startsWith(`${slot.label}=`)))
    }
  }
  // The name of a command or a flag stays as it is, whatever a secret happens to be.
  const masked = (word: string): string =>
    level.chain.some(({ node }) => node.name === word)
      ? word
      : word.replace(/^(-[^=]*=?)?(.*)/s, (_, name = '', rest) => name + text(rest))
  // No word can say that a value stays unset, so its prompt would come again. With `< /dev/null`, nothing is asked.
  const line = [name ?? root.node.name, joinWords(maskSecrets(root, words).map(masked)), asksAgain && '< /dev/null']
  return tame(line.filter(Boolean).join(' '), Infinity)
}
