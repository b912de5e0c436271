import { config } from './config.js'
import { custom } from './custom.js'
import { env, envPrefix } from './env.js'
import { file } from './file.js'

/** The places where a value can come from besides argv, for `withSources`. */
export const source: {
  /** Reads the first of these variables that is set. */
  readonly env: typeof env
  /** Reads `PREFIX_FLAG_NAME`, or `FLAG_NAME` if the prefix is empty. */
  readonly envPrefix: typeof envPrefix
  /** Reads the whole of the first of these files that exists, less one final line end. */
  readonly file: typeof file
  /**
   * Reads a dotted key of a document. Without one, the flag's name is tried under its command's path, then further up.
   */
  readonly config: typeof config
  /** Asks your own task, once for each flag that gets this far. `command` is the path of the selected command. */
  readonly custom: typeof custom
} = { env, envPrefix, file, config, custom }
