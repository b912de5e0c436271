// Where a build finds the code of clip-ts and of fp-ts, in the forms from which esbuild can drop what is unused.
import { existsSync, readFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import type { Plugin } from 'esbuild'
import { isPlain, loaderOf, resolvePlainly } from './esbuild.js'

/** The packages that have an `es6` folder beside their CommonJS `lib`. */
const family = '(?:fp-ts|io-ts|monocle-ts|newtype-ts)[\\w-]*'
const inLib = new RegExp(`([\\\\/]${family}[\\\\/])lib(?=[\\\\/](?!.*node_modules))`)
const inEs6 = new RegExp(`(?:^|[\\\\/])${family}[\\\\/]es6[\\\\/]`)
const inModules = /^(?:(.*)[\\/])?dist[\\/]module[\\/]/

/** The folder of the clip-ts that a file of its `dist/module` belongs to. */
export const libraryOf = (path: string): string | undefined => {
  const match = inModules.exec(path)
  const root = match ? resolve(match[1] ?? '.') : undefined
  return root && existsSync(join(root, 'dist/module/core/value/namespace.js')) ? root : undefined
}

/**
 * Whether a file has no arrow functions when it is bundled. The `es6` files of fp-ts have none, and `withoutArrows`
 * removes those of clip-ts.
 */
export const hasNoArrows = (path: string): boolean => inEs6.test(path) || libraryOf(path) !== undefined

/** Takes clip-ts from `dist/module`, and the fp-ts family from `es6`, whether they are imported or required. */
export const shakable: Plugin = {
  name: 'shakable',
  setup: (build) =>
    build.onResolve({ filter: new RegExp(`^(?:clip-ts|${family})(?:/|$)`) }, async (args) => {
      if (isPlain(args)) return undefined
      const { path, external } = await resolvePlainly(build, args)
      const twin = args.path.startsWith('clip-ts')
        ? path.replace(/(?<=[\\/]dist[\\/])cjs(?=[\\/]\w+\.js$)/, 'module')
        : path.replace(inLib, '$1es6')
      return !external && twin !== path && existsSync(twin) ? { path: resolve(twin), sideEffects: false } : undefined
    }),
}

/** Writes the arrows of clip-ts as `function`, which V8 reads sooner, even if the program's own have to stay. */
export const withoutArrows: Plugin = {
  name: 'without-arrows',
  setup: (build) =>
    build.onLoad({ filter: /[\\/]dist[\\/]module[\\/].*\.js$/ }, async ({ path }) => {
      if (!libraryOf(path)) return undefined
      const options = { supported: { arrow: false }, sourcemap: 'inline', sourcefile: basename(path) } as const
      return { contents: (await build.esbuild.transform(readFileSync(path, 'utf8'), options)).code }
    }),
}

/**
 * Replaces the entry's tests of whether it is the main module, such as `require.main === module`, with the answer that
 * it is. Inside a bundle they would say that it is not.
 */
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
