// Where a build finds the code of clip-ts and of fp-ts: in the forms that can be shaken down.
import { existsSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import { isPlain, loaderOf, resolvePlainly } from './esbuild.js'

/** The packages that have an `es6` folder beside their CommonJS `lib`. */
const family = '(?:fp-ts|io-ts|monocle-ts|newtype-ts)[\\w-]*'
const inLib = new RegExp(`([\\\\/]${family}[\\\\/])lib(?=[\\\\/](?!.*node_modules))`)
const inEs6 = new RegExp(`(?:^|[\\\\/])${family}[\\\\/]es6[\\\\/]`)
const inParts = /^(?:(.*)[\\/])?dist[\\/]parts[\\/]/

/** The folder of the clip-ts that a file of its `dist/parts` belongs to. */
export const libraryOf = (path: string): string | undefined => {
  const match = inParts.exec(path)
  const root = match ? resolve(match[1] ?? '.') : undefined
  return root && existsSync(join(root, 'dist/parts/value/namespace.js')) ? root : undefined
}

/** Whether a file has no arrow functions, being a part of clip-ts or fp-ts. */
export const hasNoArrows = (path: string): boolean => inEs6.test(path) || libraryOf(path) !== undefined

/** Takes clip-ts from its parts, and the fp-ts family from `es6`, however they are imported. */
export const shakable: Plugin = {
  name: 'shakable',
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^(?:clip-ts|${family})(?:/|$)`) }, async (args) => {
      if (isPlain(args)) return undefined
      const { path, external } = await resolvePlainly(build, args)
      const twin = args.path.startsWith('clip-ts')
        ? path.replace(/(?<=[\\/]dist[\\/])(?:(?:module|cjs)([\\/]))?(?=\w+\.js$)/, 'parts/')
        : path.replace(inLib, '$1es6')
      return !external && twin !== path && existsSync(twin) ? { path: resolve(twin), sideEffects: false } : undefined
    }),
}

/** Leaves out the config parsers and the screens, which clip-ts requires on demand, and notes the file behind each name that it gives. */
export const readersApart = (first: string, readers: Map<string, string>): Plugin => ({
  name: 'readers-apart',
  setup: (build) =>
    build.onResolve({ filter: /^\.\/\w+-(reader|piece)\.js$/ }, ({ path, importer }) => {
      const root = libraryOf(importer)
      if (!root) return undefined
      const name = `${basename(first)}.${basename(path, '.js')}.cjs`
      readers.set(name, join(root, 'dist/cjs', path))
      return { path: `./${name}`, external: true }
    }),
})

/** Keeps the entry's test of whether it is the main module true, which it would not be as one module of a bundle. */
export const asMain = (entry: string): Plugin => ({
  name: 'as-main',
  setup: (build) =>
    build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => {
      if (path !== entry) return undefined
      const test =
        /\brequire\.main\s*([!=])==?\s*module\b|\bmodule\s*([!=])==?\s*require\.main\b|\bimport\.meta\.main\b/g
      const contents = readFileSync(path, 'utf8').replace(test, (text, one, other) =>
        String((one ?? other) !== '!').padEnd(text.length),
      )
      return { contents, loader: loaderOf(path) }
    }),
})
