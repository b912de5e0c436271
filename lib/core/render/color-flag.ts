import { adding, amend, buildParam } from '../define/amend.js'
import { withDefault, withImplicit, withPlaceholder } from '../define/param-options.js'
import { withSummary } from '../define/shared-options.js'
import type { Level } from '../model/level.js'
import type { Reading } from '../model/node.js'
import type { World } from '../model/world.js'
import { startInquiry } from '../parse/inquiry.js'
import type { ParseResult } from '../parse/parse.js'
import { matchWords } from '../parse/words.js'
import type { Amended } from '../typing/option.js'
import type { Flag } from '../typing/param.js'
import type { Parsed } from '../typing/parsed.js'
import * as values from '../value/values.js'

type Said = Partial<Pick<Reading, 'value' | 'origin'>> | undefined

/** What the flags ask for, given the root, the words and what they came to; undefined leaves it to the host. */
export type ColorChoice = (
  root: Level,
  result: ParseResult | Parsed,
  argv: ReadonlyArray<string> | undefined,
  world: World,
) => boolean | undefined

const choose: ColorChoice = (root, result, argv, world) => {
  const parsed = result._tag === 'Right' ? result.right : result
  let read = (_: string, key: string): Said =>
    parsed._tag === 'Run' ? { value: parsed.input[key], origin: parsed.origins[key] } : undefined
  // Help and errors have no input, so the words are matched again: only the grammar can tell a flag from a value.
  if (parsed._tag !== 'Run' && argv) {
    const match = matchWords(root, argv)
    const inquiry = startInquiry(match, world)
    read = (name) => {
      const slot = match.level.named.get(name)
      return slot && inquiry.read(slot)
    }
  }
  const [color, none] = [read('color', 'color'), read('no-color', 'noColor')]
  const placeOf = (said: Said): number => (said?.origin?._tag === 'Argv' ? said.origin.index : -1)
  const when = none?.value && placeOf(none) >= placeOf(color) ? 'never' : color?.value
  return when === 'always' || (when === 'never' ? false : undefined)
}

type ColorFlags = [
  Flag<'color', 'auto' | 'always' | 'never', 'default' | 'implicit'>,
  Flag<'no-color', boolean, 'switch'>,
]

/** Adds the global flags `--color[=auto|always|never]` and `--no-color`, which all screens and the context's streams obey. */
export const withColorFlag = <T>(self: T): Amended<T, 'globals', ColorFlags> => {
  const flags = [
    buildParam('Flag', 'word', 'color', values.oneOf('auto', 'always', 'never'), [
      withSummary('When to use color'),
      withPlaceholder('when'),
      withImplicit('always'),
      withDefault('auto'),
    ]),
    buildParam('Flag', 'switch', 'no-color', values.boolean, [withSummary('The same as --color=never')]),
  ].map((flag) => amend(flag, { scope: 'global' }))
  return amend(adding('params', flags)(self), { colorChoice: choose })
}
