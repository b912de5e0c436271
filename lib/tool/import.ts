// Imports a user's module with a stand-in for `main`, so that the program is handed over instead of being run.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import nodeModule from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, isAbsolute, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Plugin } from 'esbuild'
import {
  bundle,
  type Esbuild,
  findEsbuild,
  isPlain,
  lacksEsbuild,
  loaderOf,
  quoted,
  resolvePlainly,
  virtual,
} from './esbuild.js'
import { formatOf } from './files.js'

const key = 'clip-ts.main'
const mainCode = `globalThis[Symbol.for(${quoted(key)})]`
const exportMain = `export const main = ${mainCode}`

const urlOf = (path: string): string => pathToFileURL(path).href

/**
 * Keeps installed packages out of the bundle. They are imported by absolute path, as the bundle is in another folder.
 */
const packagesApart = (modules: Record<string, string>): Plugin => ({
  name: 'packages-apart',
  setup: (build) =>
    build.onResolve({ filter: /^[^.]/ }, async (args) => {
      if (isPlain(args) || args.kind === 'entry-point') return undefined
      if (args.namespace === 'virtual') return { path: args.path, external: true }
      const { path } = await resolvePlainly(build, args)
      if (!isAbsolute(path) || !/\.([cm]?js|node)$/.test(path)) return undefined
      const isLibrary = args.path === 'clip-ts'
      if (formatOf(path) === 'cjs' || path.endsWith('.node') || args.kind === 'require-call') {
        const required = `require(${quoted(path)})`
        modules[path] = `module.exports = ${isLibrary ? `{ ...${required}, main: ${mainCode} }` : required}`
      } else if (isLibrary) modules[path] = `export * from ${quoted(urlOf(path))}; ${exportMain}`
      else return { path: urlOf(path), external: true }
      return { path, namespace: 'virtual' }
    }),
})

/** Makes `import.meta`, `__dirname` and `__filename` describe each source file, and not the temporary bundle. */
const inPlace: Plugin = {
  name: 'in-place',
  setup: (build) =>
    build.onLoad({ filter: /\.[cm]?[jt]sx?$/, namespace: 'file' }, ({ path }) => {
      const text = readFileSync(path, 'utf8').replace(/^\uFEFF?#!/, '//')
      if (!/import\.meta|__dirname|__filename/.test(text)) return undefined
      const meta = JSON.stringify({ url: urlOf(path), dirname: dirname(path), filename: path })
      return { contents: `const __ownMeta = ${meta};${text}`, loader: loaderOf(path) }
    }),
}

const importBundled = async (esbuild: Esbuild, path: string): Promise<object> => {
  const modules: Record<string, string> = {}
  const { outputFiles } = await bundle(esbuild, {
    entryPoints: [path],
    target: 'node20.16',
    // Without this, esbuild would pick the builds that are meant for bundlers.
    conditions: [],
    define: { 'import.meta': '__ownMeta', __dirname: '__ownMeta.dirname', __filename: '__ownMeta.filename' },
    banner: { js: `var require = process.getBuiltinModule("module").createRequire(${quoted(path)});` },
    plugins: [packagesApart(modules), virtual(modules), inPlace],
  })
  const folder = mkdtempSync(join(tmpdir(), 'clip-ts-'))
  // The folder is removed at exit and not after the import, because an import that has called `main` never ends.
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }))
  writeFileSync(join(folder, 'app.mjs'), outputFiles[0]?.text ?? '')
  return import(urlOf(join(folder, 'app.mjs')))
}

const importPlainly = (path: string, main: unknown): Promise<object> => {
  const hooks = `export const resolve = async (name, context, next) => {
    const found = await next(name, context)
    const code = "export * from " + JSON.stringify(found.url) + ";" + ${quoted(exportMain)}
    return name === "clip-ts" ? { url: "data:text/javascript," + encodeURIComponent(code) } : found
  }`
  nodeModule.register(`data:text/javascript,${encodeURIComponent(hooks)}`)
  const require = nodeModule.createRequire(path)
  try {
    const library = { ...require('clip-ts'), main }
    Object.assign(require.cache[require.resolve('clip-ts')] ?? {}, { exports: library })
  } catch {
    // The module may get its program from another package, and not be able to resolve clip-ts itself.
  }
  return import(urlOf(path))
}

/** What importing a module came to. */
export type Imported = { readonly exports: object } | { readonly started: unknown; readonly name: string | undefined }

/** Imports the module at a real path, up to its end or to its call of `main`. Only TypeScript needs esbuild. */
export const importModule = async (path: string): Promise<Imported> => {
  const esbuild = await findEsbuild()
  if (!esbuild && loaderOf(path) !== 'js') throw lacksEsbuild('TypeScript')
  return new Promise((resolve, reject) => {
    // It never settles, as what follows `main` in a module is meant for the end of a run.
    const main = (started: unknown, options?: { name?: string }): Promise<never> =>
      new Promise(() => resolve({ started, name: options?.name }))
    Reflect.set(globalThis, Symbol.for(key), main)
    const importing = esbuild ? importBundled(esbuild, path) : importPlainly(path, main)
    importing.then((exports) => resolve({ exports }), reject)
  })
}
