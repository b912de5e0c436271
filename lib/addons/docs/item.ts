// How one flag, positional or subcommand reads in a list.

import { describePlace, quote, shellWord, splitParts } from '../../core/internal.js'
import { type Block, code, type Line, link, type Paragraph, paragraph, prose, type Span, text } from './block.js'
import type { CommandReference, Described, FlagOrArg } from './reference.js'

/** A lead and a list as a sentence, such as "One of: a, b." An empty list gives an empty line. */
export const sentence = (lead: string, spans: ReadonlyArray<Span>): Line =>
  spans.length > 0 ? [...spans.flatMap((span, at) => [text(at > 0 ? ', ' : `${lead} `), span]), text('.')] : []

/** Words as a shell needs them typed, so that an empty one and the spaces in one can be seen. */
export const words = (given: string | ReadonlyArray<string> | null): Array<Span> =>
  [given ?? []].flat().map((word) => code(shellWord(word)))

/** A line with this text if `isSo`, and otherwise an empty one. */
export const remark = (isSo: boolean, saying: string): Line => (isSo ? [text(saying)] : [])

/** Sentences on one line. */
export const together = (...sentences: ReadonlyArray<Line>): Line =>
  sentences.filter((line) => line.length > 0).flatMap((line, at) => (at > 0 ? [text(' '), ...line] : line))

/** The notice that something is deprecated, if it is. */
export const deprecationOf = ({ deprecation }: Described): Array<Paragraph> =>
  deprecation === null ? [] : prose(deprecation.trim() ? `Deprecated: ${deprecation}` : 'Deprecated.')

const repeats = (param: FlagOrArg): boolean => param.repeated && 'spellings' in param && !param.greedy

/**
 * How a flag or positional is written. A repeated flag loses its `...`, which would suggest that `--data a b` works.
 */
export const labelOf = (param: FlagOrArg): string => (repeats(param) ? param.label.slice(0, -3) : param.label)

/** The values of a flag as they are typed. A tuple is a word for each part. */
const valuesOf = (param: FlagOrArg, given: string | ReadonlyArray<string> | null): Array<Span> =>
  'parts' in param ? [given ?? []].flat().map((text) => code(splitParts(text).map(shellWord).join(' '))) : words(given)

const factsOf = (param: FlagOrArg): Line => {
  const { mode, choices, expected, separator, defaultText } = param
  const isTyped = mode !== 'switch' && mode !== 'count' && !choices && expected !== 'text'
  return together(
    remark(param.required, 'Required.'),
    remark(param.requiredInSet, 'Required once its set of options is used.'),
    remark(isTyped, `Must be ${expected}.`),
    sentence('One of:', words(choices)),
    remark(mode === 'rest', 'Takes all that follows, options too.'),
    remark(repeats(param), 'May be repeated.'),
    remark('leading' in param, 'Stands before the name of a subcommand.'),
    remark('verbatim' in param, 'Takes the next word, whatever it is.'),
    sentence('Separated by', separator === null ? [] : [code(quote(separator))]),
    sentence('Without a value:', valuesOf(param, ('implicit' in param && param.implicit) || null)),
    defaultText === undefined
      ? sentence('Default:', valuesOf(param, param.default))
      : remark(!!defaultText, `Default: ${defaultText}${defaultText.endsWith('.') ? '' : '.'}`),
    sentence(
      'Also read from:',
      param.sources.map((place) => (place._tag === 'Env' ? code : text)(describePlace(place))),
    ),
    remark(param.secret, 'Secret.'),
    remark(param.advanced, 'Advanced.'),
  )
}

/** A flag or positional with all that is known about it. */
export const paramItem = (param: FlagOrArg): Block => ({
  _tag: 'Item',
  term: code(labelOf(param)),
  body: [...prose(param.summary), ...prose(param.description), ...deprecationOf(param), ...paragraph(factsOf(param))],
})

/** A subcommand in the list of its parent. */
export const commandItem = (command: CommandReference, parent: CommandReference): Block => ({
  _tag: 'Item',
  term: link([command.name, ...command.aliases].join(', '), command.path),
  body: [
    ...prose(command.summary),
    ...paragraph(
      together(
        remark(command.path === parent.defaultCommand, 'Runs when no command is named.'),
        remark(command.deprecation !== null, 'Deprecated.'),
        remark(command.advanced, 'Advanced.'),
      ),
    ),
  ],
})
