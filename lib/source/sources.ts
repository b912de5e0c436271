import { config } from './config.js'
import { custom } from './custom.js'
import { env, envPrefix } from './env.js'
import { file } from './file.js'

/** The places where a value can come from besides argv, for `withSources`. */
export const source = { env, envPrefix, file, config, custom } as const
