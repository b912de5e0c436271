import { adding, amend, buildParam } from '../define/amend.js'
import { withDefault, withImplicit, withPlaceholder } from '../define/param-options.js'
import { withSummary } from '../define/shared-options.js'
import type { FlagReader, Hooks } from '../model/hooks.js'
import type { Amended } from '../typing/option.js'
import type { Flag } from '../typing/param.js'
import * as values from '../value/values.js'

/** The `color` hook. Of `--color` and `--no-color`, the later one on the line wins. */
const color: Hooks['color'] = (read) => {
  const [chosen, off] = [read('color'), read('no-color')]
  const indexOf = (flag: ReturnType<FlagReader>): number => (flag?.origin?._tag === 'Argv' ? flag.origin.index : -1)
  const when = off?.value && indexOf(off) >= indexOf(chosen) ? 'never' : chosen?.value
  return when === 'always' || (when === 'never' ? false : undefined)
}

type ColorFlags = [
  Flag<'color', 'auto' | 'always' | 'never', 'default' | 'implicit'>,
  Flag<'no-color', boolean, 'switch'>,
]

/**
 * Adds the global flags `--color[=auto|always|never]` and `--no-color`, which all screens and the context's streams
 * obey.
 */
export const withColorFlag = <T>(self: T): Amended<T, 'globals', ColorFlags> => {
  const flags = [
    buildParam('Flag', 'word', 'color', values.oneOf('auto', 'always', 'never'), [
      withSummary('When to use color'),
      withPlaceholder('when'),
      withImplicit('always'),
      withDefault('auto'),
    ]),
    buildParam('Flag', 'switch', 'no-color', values.boolean, [withSummary('The same as --color=never')]),
  ].map((flag) => amend(flag, { scope: 'global', role: 'color' }))
  return amend(adding('params', flags)(self), { color })
}
