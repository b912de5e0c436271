// Each format, given the way to its parser.
import type { Format } from './sheet.js'

type Of = (load: Format['load']) => Format

/** JSON, with comments. */
export const jsonOf: Of = (load) => ({ name: 'JSON', assign: ': ', load })

/** YAML. */
export const yamlOf: Of = (load) => ({ name: 'YAML', assign: ': ', load })

/** TOML. */
export const tomlOf: Of = (load) => ({ name: 'TOML', assign: ' = ', load })

/** `.env` files. */
export const dotenvOf: Of = (load) => ({ name: '.env', flat: true, assign: '=', load })
