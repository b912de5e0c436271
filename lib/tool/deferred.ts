// A built program keeps the code that most runs never call in deferred files, which those runs need not read. The
// callers of that code are synchronous, so these files are CommonJS. Each has its own copy of whatever it imports.
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import type { Plugin } from 'esbuild'
import { namesExportedBy, quoted } from './esbuild.js'

/** The modules of clip-ts in each deferred file. They export only functions, and share no state with their callers. */
const deferred: Readonly<Record<string, ReadonlyArray<string>>> = {
  'json-reader': ['addons/format/json/json-loader.js'],
  'yaml-reader': ['addons/format/yaml/yaml-loader.js'],
  'toml-reader': ['addons/format/toml/toml-loader.js'],
  'dotenv-reader': ['addons/format/dotenv/dotenv-loader.js'],
  'screens-piece': ['core/render/errors.js', 'core/render/help.js'],
}

/**
 * The `dist/module` folder of the clip-ts that the entry imports, if there is one. A plugin may bring another copy of
 * clip-ts, of which nothing is deferred.
 */
const modulesFor = (entry: string): string | undefined => {
  try {
    return join(createRequire(entry).resolve('clip-ts/package.json'), '../dist/module')
  } catch {
    return undefined
  }
}

/** The paths of the modules in each deferred file, by the file's name. `first` is the file that starts the program. */
export const deferredFiles = (entry: string, first: string): ReadonlyMap<string, ReadonlyArray<string>> => {
  const folder = modulesFor(entry)
  if (!folder) return new Map()
  return new Map(
    Object.entries(deferred).map(([name, modules]) => [
      `${basename(first)}.${name}.cjs`,
      modules.map((module) => join(folder, module)),
    ]),
  )
}

/**
 * The plugin that replaces each function of a deferred module with a stub, which requires the file and calls it there.
 */
export const deferring = (files: ReturnType<typeof deferredFiles>): Plugin => ({
  name: 'deferring',
  setup: (build) => {
    build.onResolve({ filter: /^\.\/.*\.cjs$/ }, ({ path }) =>
      files.has(path.slice(2)) ? { path, external: true } : undefined,
    )
    build.onLoad({ filter: /[\\/]dist[\\/]module[\\/]/ }, async ({ path }) => {
      const [file] = [...files].find(([, modules]) => modules.includes(path)) ?? []
      if (!file) return undefined
      const names = await namesExportedBy(build.esbuild, path)
      const calling = (name: string): string =>
        `export function ${name}(...all) { return require(${quoted(`./${file}`)}).${name}(...all) }`
      return { contents: names.map(calling).join('\n') }
    })
  },
})
