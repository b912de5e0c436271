import { hintsOf } from '../value/word.js'
import type { Source, SourceNode, Subject } from './source.js'

/** A name as a variable: `dry-run` and `dryRun` give `DRY_RUN`. */
export const screamingSnake = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replace(/[-.:]/g, '_')
    .toUpperCase()

/** Whether an empty text is a value for the subject. For any type but a plain string it means unset. */
export const takesEmpty = ({ param }: Subject): boolean => !param.repeated && hintsOf(param.value).kind === 'text'

const variables = (namesFor: (subject: Subject) => ReadonlyArray<string>): Source =>
  Object.freeze<SourceNode>({
    _tag: 'Source',
    places: (subject) => namesFor(subject).map((name) => ({ _tag: 'Env', name })),
    read: (subject, { world, loading }) => {
      const env = loading ? loading.outside.env : world.env
      for (const name of namesFor(subject)) {
        const word = env?.[name]
        // An inherited member such as `constructor` is not a variable.
        if (typeof word !== 'string') continue
        if (loading) loading.gathered.env = { ...loading.gathered.env, [name]: word }
        if (word || takesEmpty(subject)) return { origin: { _tag: 'Env', name }, words: [word] }
      }
      return undefined
    },
  })

/** Reads the first of these variables that is set. */
export const env = (...names: ReadonlyArray<string>): Source => variables(() => names)

/** Reads `PREFIX_FLAG_NAME`, or `FLAG_NAME` if the prefix is empty. */
export const envPrefix = (prefix: string): Source =>
  variables(({ param }) => [prefix.replace(/[^_]$/, '$&_') + screamingSnake(param.name)])
