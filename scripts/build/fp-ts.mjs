// dist/module/fp-ts/ has the members of fp-ts that lib/ uses, taken from its es6 files. The whole of it would take longer to
// load than a run does, and a copy in each module that uses it would be in a program's bundle many times.
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { build } from 'esbuild'

const folder = 'dist/module/fp-ts'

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
 * fp-ts makes many members with calls, and some tables with fields of others. A bundler takes both for effects and would
 * keep them all, so this marks them as pure.
 * @type {import('esbuild').Plugin}
 */
const markingPure = {
  name: 'marking-pure',
  setup: ({ onLoad }) =>
    onLoad({ filter: /es6/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace(/^export var \w+ =\s.*?(?=function|$)/gm, (start) => start.replace(/[\w.]+\(/g, '/* @__PURE__ */ $&'))
        .replace(/(?<=^var _\w+ = ){[^{}]*}/gm, '/* @__PURE__ */ (function () { return $& })()'),
    })),
}

/**
 * Writes the folder, and gives esbuild's record of what went into it.
 * @param {string[]} files of lib/
 * @param {import('esbuild').BuildOptions} settings
 * @returns {Promise<import('esbuild').Metafile>}
 */
export const buildFpTs = async (files, settings) => {
  // One file has the code, since the modules of fp-ts share some. A file for each module gives the members their names back.
  const lists = [...usedBy(files)].map(([module, members]) => ({
    module,
    there: members.map((one) => `${one} as ${module}_${one}`).join(', '),
    back: members.map((one) => `${module}_${one} as ${one}`).join(', '),
  }))
  const contents = lists.map(({ module, there }) => `export { ${there} } from 'fp-ts/es6/${module}.js'`).join('\n')
  const stdin = { contents, resolveDir: '.' }
  const { metafile } = await build({ ...settings, stdin, outfile: `${folder}/all.js`, plugins: [markingPure] })
  for (const { module, back } of lists) writeFileSync(`${folder}/${module}.js`, `export { ${back} } from './all.js'\n`)
  return metafile
}
