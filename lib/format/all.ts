// The formats, for an entry point that has them all.
import { loadDotenv } from './dotenv-loader.js'
import { dotenvOf, jsonOf, tomlOf, yamlOf } from './formats.js'
import { loadJson } from './json-loader.js'
import type { Format } from './sheet.js'
import { loadToml } from './toml-loader.js'
import { loadYaml } from './yaml-loader.js'

/** JSON, with comments. */
export const jsonFormat: Format = /* @__PURE__ */ jsonOf(loadJson)

/** YAML. */
export const yamlFormat: Format = /* @__PURE__ */ yamlOf(loadYaml)

/** TOML. */
export const tomlFormat: Format = /* @__PURE__ */ tomlOf(loadToml)

/** `.env` files. */
export const dotenvFormat: Format = /* @__PURE__ */ dotenvOf(loadDotenv)
