// dist/module/fp-ts/ has the members of fp-ts that lib/ uses, taken from its es6 files. The whole of it would take longer to
// load than a run does, and a copy in each module that uses it would be in a program's bundle many times.
import { readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { build } from 'esbuild'

/**
 * The members that these files use, by the module of fp-ts. One that is missed here fails the build when it is linked.
 * @param {string[]} files
 * @returns {Map<string, string[]>}
 */
const usedBy = (files) => {
  const used = new Map()
  for (const code of files.map((file) => readFileSync(file, 'utf8')))
    for (const [, space, named, module] of code.matchAll(/^import (?:\* as (\w+)|{(.*)}) from 'fp-ts\/lib\/(\w+)/gm)) {
      const members = (space ? code.match(new RegExp(`(?<=\\b${space}\\.)[a-z]\\w*`, 'g')) : named.match(/\w+/g)) ?? []
      used.set(module, [...new Set([...(used.get(module) ?? []), ...members])].sort())
    }
  return used
}

/** Turns each import of fp-ts in lib/ into one of that folder. @type {import('esbuild').Plugin} */
export const besideFpTs = {
  name: 'beside-fp-ts',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^fp-ts\/lib\// }, ({ path, importer }) => ({
      path: relative(dirname(importer), join('lib', path.replace('/lib/', '/'))).replaceAll(sep, '/'),
      external: true,
    })),
}

/**
 * Writes the folder, and gives esbuild's record of what went into it.
 * @param {string[]} files of lib/
 * @param {import('esbuild').BuildOptions} settings
 * @returns {Promise<import('esbuild').Metafile>}
 */
export const buildFpTs = async (files, settings) => {
  const used = usedBy(files)
  /** @type {import('esbuild').Plugin} */
  const members = {
    name: 'members',
    setup: ({ onResolve, onLoad }) => {
      onResolve({ filter: /^\w+$/ }, ({ path }) => ({ path, namespace: 'used' }))
      onLoad({ filter: /^/, namespace: 'used' }, ({ path }) => ({
        contents: `export { ${used.get(path)} } from 'fp-ts/es6/${path}.js'`,
        resolveDir: '.',
      }))
    },
  }
  const options = { entryPoints: [...used.keys()], outdir: 'dist/module/fp-ts', splitting: true, plugins: [members] }
  return (await build({ ...settings, ...options })).metafile
}
