// A piece is a CommonJS file in dist/cjs/ with code that most runs never call, which they then need not read either: a
// config parser, or some modules of lib/. Their callers are synchronous, so it is loaded with `require`.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { relative, sep } from 'node:path'

/** The modules of lib/ in each piece. They export only functions, and share no state with their callers. */
const deferred = {
  screens: ['render/errors', 'render/help'],
  rereading: ['render/lint', 'argv/to-argv', 'parse/examples'],
}

/** The entry point of each piece, by the name of its file. */
export const pieces = Object.fromEntries([
  ...readdirSync('lib/format').flatMap((file) =>
    file.endsWith('-reader.ts') ? [[file.slice(0, -3), `./lib/format/${file}`]] : [],
  ),
  ...Object.keys(deferred).map((name) => [`${name}-piece`, `piece:${name}`]),
])

/** @param {string} path @returns {string} */
const moduleOf = (path) => relative('lib', path).replaceAll(sep, '/').replace(/\.ts$/, '')

/** A module whose functions call those of the same name in a piece. @param {string} path @param {string} piece @returns {string} */
const standIn = (path, piece) =>
  [...readFileSync(path, 'utf8').matchAll(/^export const (\w+)/gm)]
    .map(([, name]) => `export function ${name}(...all) { return require('./${piece}-piece.js').${name}(...all) }`)
    .join('\n')

/** The piece that holds a file, if any. @param {string} path @returns {string | undefined} */
export const pieceOf = (path) => Object.keys(deferred).find((name) => deferred[name].includes(moduleOf(path)))

/** Puts stand-ins in place of the deferred modules, but for those of one piece. @param {string} [kept] @returns {import('esbuild').Plugin} */
export const deferring = (kept) => ({
  name: 'deferring',
  setup: (build) => {
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const piece = pieceOf(path)
      return piece && `${piece}-piece` !== kept ? { contents: standIn(path, piece) } : undefined
    })
    build.onResolve({ filter: /^piece:/ }, ({ path }) => ({ path: path.slice(6), namespace: 'piece' }))
    build.onLoad({ filter: /^/, namespace: 'piece' }, ({ path }) => ({
      contents: deferred[path].map((module) => `export * from './lib/${module}.ts'`).join('\n'),
      resolveDir: '.',
    }))
  },
})

const request = /^\.\/\w+-(reader|piece)\.js$/

/** Leaves the pieces out of a CommonJS bundle, which has them beside it. @type {import('esbuild').Plugin} */
export const beside = {
  name: 'pieces-beside',
  setup: (build) => build.onResolve({ filter: request }, ({ path }) => ({ path, external: true })),
}

/**
 * Leaves them out of an ES module, which has to make its own `require`. A bundler that takes this build and not the one
 * for bundlers, as Bun's does, cannot follow that, so the plain call is there as well.
 * @type {import('esbuild').Plugin}
 */
export const below = {
  name: 'pieces-below',
  setup: (build) => {
    build.onResolve({ filter: request }, ({ path }) => ({ path: `./cjs${path.slice(1)}`, namespace: 'required' }))
    build.onLoad({ filter: /^/, namespace: 'required' }, ({ path }) => ({
      contents: `try {
        module.exports = globalThis.process.getBuiltinModule('node:module').createRequire(IMPORT_META.url)('${path}')
      } catch (error) {
        if (typeof REQUIRE !== 'function') throw error
        module.exports = REQUIRE('${path}')
      }`,
    }))
    // esbuild would hide a real `require` behind a helper, and take `import.meta` for the mark of an ES module. Their
    // stand-ins have the same lengths, so the source maps hold.
    build.onEnd(({ metafile }) => {
      for (const path of Object.keys(metafile?.outputs ?? {}).filter((output) => output.endsWith('.js')))
        writeFileSync(
          path,
          readFileSync(path, 'utf8')
            .replace(/\bREQUIRE\b/g, 'require')
            .replace(/\bIMPORT_META\b/g, 'import.meta'),
        )
    })
  },
}
