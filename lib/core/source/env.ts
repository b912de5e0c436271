import type { Slot } from '../model/level.js'
import { type Indexed, remember } from '../model/memory.js'
import type { Source } from '../model/node.js'
import { own } from '../model/record.js'
import type { Inquiry, SourceNode } from '../model/source.js'
import { describePlace } from '../text/words.js'
import { hintsOf } from '../value/hints.js'
import { isWindows } from '../value/path.js'
import { fail, lacks, warnFormer } from './inquiry.js'
import { envFilesOf, locationProblems, neededFlags } from './location.js'

/** The variable for a name: `dry-run` and `dryRun` give `DRY_RUN`, or `APP_DRY_RUN` with the prefix `APP` or `APP_`. */
export const variableName = (name: string, prefix = ''): string =>
  prefix.replace(/[^_]$/, '$&_') +
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:]/g, '_')
    .toUpperCase()

/** Whether an empty text is a value for the slot. For any type but a plain string it means unset. */
export const takesEmpty = ({ param }: Slot): boolean => !param.repeated && hintsOf(param.value).kind === 'text'

/** A World's variable. Windows tells no letter case apart in its name. */
export const variableIn = (world: Indexed, name: string): string | undefined => {
  const env = world.env ?? {}
  // The names are reversed so that the first of several spellings wins.
  const byCapitals = (): Map<string, string> =>
    new Map(
      Object.keys(env)
        .reverse()
        .map((key) => [key.toUpperCase(), key]),
    )
  const other = env[name] === undefined && remember(world.indexes, 'env', byCapitals).get(name.toUpperCase())
  return env[other && isWindows(world.cwd) ? other : name]
}

type VariablesOf = (slot: Slot) => ReadonlyArray<string>

const readEnvironment = (
  names: ReadonlyArray<string>,
  slot: Slot,
  inquiry: Inquiry,
): ReturnType<SourceNode['read']> => {
  for (const name of names) {
    if (lacks(inquiry, { _tag: 'Variable', name })) return 'failed'
    const failure = own(inquiry.world.failures, `$${name}`)
    if (failure !== undefined) return fail(inquiry, `$${name}`, failure)
    const word = variableIn(inquiry.world, name)
    // An inherited member such as `constructor` is not a variable.
    if (typeof word === 'string' && (word || takesEmpty(slot))) return { origin: { _tag: 'Env', name }, words: [word] }
  }
  return undefined
}

const variables = (namesFor: VariablesOf, formerVariables: VariablesOf): Source =>
  Object.freeze<SourceNode>({
    _tag: 'Source',
    formerVariables,
    places: (slot) => namesFor(slot).map((name) => ({ _tag: 'Env', name })),
    needs: (slot) => envFilesOf(slot).flatMap(({ location }) => neededFlags([location], slot)),
    lint: (slot) => envFilesOf(slot).flatMap(({ location }) => locationProblems([location], slot)),
    read: (slot, inquiry) => {
      const current = namesFor(slot)
      const names = [...current, ...formerVariables(slot)]
      let found = readEnvironment(names, slot, inquiry)
      for (const file of envFilesOf(slot)) found ??= file.variable(names, slot, inquiry)
      if (typeof found !== 'object') return found
      const { origin } = found
      const name = origin._tag === 'Config' ? origin.key : (origin as { name: string }).name
      if (!current.includes(name))
        warnFormer(inquiry, slot, describePlace(origin), `${origin._tag === 'Env' ? '$' : ''}${current[0]}`)
      return found
    },
  })

/** The source behind `source.env`. */
export const env = (...names: ReadonlyArray<string>): Source =>
  variables(
    () => names,
    () => [],
  )

/** The source behind `source.envPrefix`. */
export const envPrefix = (prefix: string): Source =>
  variables(
    ({ param }) => [variableName(param.name, prefix)],
    ({ param }) => (param.formerNames ?? []).map((name) => variableName(name, prefix)),
  )
