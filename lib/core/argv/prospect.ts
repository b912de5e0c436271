// What the last word of an unfinished command line could become. Completion asks this, and knows nothing of the
// grammar.

import { hasSyntax, type Level, type Slot } from '../model/level.js'
import type { Match } from '../model/match.js'
import type { Input, ParamNode } from '../model/node.js'
import type { Hints } from '../model/value.js'
import type { World } from '../model/world.js'
import { lex, stopsValue } from '../parse/lex.js'
import { matchStart } from '../parse/words.js'
import { partsOf } from '../plan/outline.js'
import { withDefaults } from '../plan/tree.js'
import { namesFile } from '../syntax/response-files.js'
import { inputSoFar } from './input-so-far.js'
import { type Target, targetOf } from './target.js'

/** A flag or positional whose value the word could be. */
export interface Opening {
  readonly param: ParamNode
  /** The hints of its value. For a tuple, they are the hints of the word that comes next. */
  readonly hints: Hints
  /** Whether the finished word would be read as this value, and not as a flag, a subcommand or a response file. */
  readonly takes: (word: string) => boolean
  /** The valid values that the earlier words and a World give. */
  readonly input: (world: World) => Input
}

/** What a word could become. */
export type Prospect =
  /** Nothing can be told until this lazy command is loaded. */
  | { readonly _tag: 'Lazy'; readonly standIn: Level }
  | { readonly _tag: 'ResponseFile' }
  | ({ readonly _tag: 'Word'; readonly openings: ReadonlyArray<Opening> } & Pick<Target, 'names' | 'keys' | 'lead'>)

const startsFile = ({ level, argv }: Match, word: string): boolean =>
  word[0] === '@' && hasSyntax(level.chain[0] as Level, 'ResponseFiles') && !argv.includes('--')

const openingOf = (match: Match, { level, lead, part = 0 }: Target, slot: Slot): Opening => {
  const { stops = stopsValue, param } = slot
  const isElse = (word: string): boolean =>
    param._tag === 'Arg' ? !match.ended && !!lex(level, word) : stops(level, word)
  return {
    param,
    hints: partsOf(param)[part] as Hints,
    // A value that is attached to its flag cannot be mistaken.
    takes: (word) => !!lead || !(startsFile(match, word) || isElse(word)),
    input: (world) => inputSoFar(match, level, slot, world),
  }
}

/** What `word` could become after the words `before` it. Response files among those words are skipped, not read. */
export const prospectOf = (root: Level, before: ReadonlyArray<string>, word: string): Prospect => {
  const end = hasSyntax(root, 'ResponseFiles') ? [...before, '--'].indexOf('--') : 0
  const kept = before.filter((one, at) => at >= end || !namesFile(one))
  const match = matchStart(root, kept)
  // Only a flag that is being typed is a reason to load a default command.
  const standIn = (word[0] === '-' ? withDefaults(match.level) : [match.level]).find(({ node }) => node.load)
  if (standIn) return { _tag: 'Lazy', standIn }
  if (startsFile(match, word)) return { _tag: 'ResponseFile' }
  const target = targetOf(match, word)
  const { names, keys, lead, slots } = target
  return { _tag: 'Word', names, keys, lead, openings: slots.map((slot) => openingOf(match, target, slot)) }
}
