import type { Document } from '../source/config.js'
import type { Location } from '../source/location.js'
import { documentOf } from './document.js'
import { loadDotenv } from './dotenv-loader.js'
import { dotenvOf } from './formats.js'
import { filesAt } from './sheet.js'

/** A `.env` file for `source.config`, where a derived key is `FLAG_NAME`. The environment is not changed. */
export const dotenv = (location: Location): Document => documentOf(filesAt(location, dotenvOf(loadDotenv)))
