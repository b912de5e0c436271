import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'

/** The module of an entry point in lib/, without an extension. @param {string} name @returns {string} */
const moduleOf = (name) => {
  if (name === 'index') return name
  return existsSync(`lib/addons/${name}`) ? `addons/${name}/index` : `addons/format/${name}/index`
}

/** Each entry point of package.json: the name of its files in dist/, and its module. */
export const entries = Object.values(JSON.parse(readFileSync('package.json', 'utf8')).exports)
  .flatMap((entry) => (entry.import ? basename(entry.import.default, '.js') : []))
  .map((name) => ({ name, module: moduleOf(name) }))

/** All but the main one. In dist/, each has a file of its own name that re-exports its module. */
export const addOns = entries.filter(({ name }) => name !== 'index')
