import type { Document, Location } from '../../../index.js'
import { documentOf } from '../document.js'
import { type Format, filesAt } from '../sheet.js'
import { loadDotenv } from './dotenv-loader.js'

/** @internal `.env` files. */
export const dotenvFormat: Format = {
  name: '.env',
  flat: true,
  assign: '=',
  load: loadDotenv,
}

/** A `.env` file for `source.config`, where a derived key is `FLAG_NAME`. The environment is not changed. */
export const dotenv = (location: Location): Document => documentOf(filesAt(location, dotenvFormat))
