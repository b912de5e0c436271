import { env, envPrefix } from './env.js'

/** The places where a value can come from besides argv, for `withSources`. */
export const source = { env, envPrefix } as const
