// The second step of a build: chunks to files, in either module format.
//
// esbuild makes a chunk for each set of importers, so a run would have to read many files as it starts. Here the chunks
// that every run needs are joined into one module, the hub, from which the lazy files import what they share with it.
// In CommonJS the hub is in the first file. An ES module cannot be imported while it awaits `main`, so there the hub is
// a second file.
import { basename, dirname, join } from 'node:path'
import type { BuildOptions, OnResolveResult, Plugin } from 'esbuild'
import { bundle, type Esbuild, quoted, virtual } from './esbuild.js'
import { type Chunk, type Split, syntax } from './split.js'

/** What a build is to write. */
export interface Destination {
  /** The absolute path of the first file. The others go beside it, so that `import.meta.dirname` is one folder. */
  readonly path: string
  readonly format: 'esm' | 'cjs'
  readonly sourceMap: boolean
  /** A comment for the top of each file. */
  readonly mark: string
}

/** A file to write. */
export interface Output {
  readonly path: string
  readonly text: string
}

/** One file to link. */
interface Unit {
  readonly name: string
  readonly format: Destination['format']
  /** The code of its entry. */
  readonly entry: string
  readonly chunks: ReadonlyArray<Chunk>
  /**
   * The folder that the entry's imports are resolved from, if they are on disk. The output folder will not do: it may
   * not exist yet, and then esbuild resolves nothing.
   */
  readonly from?: string
}

// These preludes reach Node's modules only where they use them, as `import 'node:module'` would slow every start.
const esmRequire = 'var require = process.getBuiltinModule("module").createRequire(import.meta.url);'
const cjsMeta = `var importMeta = { dirname: __dirname, filename: __filename, get url() {
  return require("url").pathToFileURL(__filename).href }, resolve(path) {
  return (/^\\.*\\//.test(path) ? new URL(path, this.url) : require("url").pathToFileURL(require.resolve(path))).href } };`

const selfImport = 'the entry is itself loaded with import(). Move what is needed of it to another module'

const codeOf = ({ text }: Chunk): string => text.slice(0, text.lastIndexOf('//# sourceMappingURL='))

/**
 * The code of a module that re-exports a chunk. The exports of a CommonJS chunk are unknown until it runs, so that
 * module exports a `then` instead: `import()` calls it, and resolves to what it gives.
 */
const exportsOf = ({ name, exports, isCommonJs }: Chunk): string =>
  isCommonJs
    ? `import all from ${quoted(`./${name}`)}; export const then = (give) => give({ ...all, default: all })`
    : `export { ${exports.map(quoted)} } from ${quoted(`./${name}`)}`

/** The chunks that the first one imports statically, directly or through others. */
const sharedOf = ({ first, chunks }: Split): Array<Chunk> => {
  const names = new Set(first.needs)
  for (const name of names) for (const next of chunks.find((chunk) => chunk.name === name)?.needs ?? []) names.add(next)
  return chunks.filter(({ name }) => names.has(name))
}

/** Links the chunks of a program, and gives its files. */
export const link = async (esbuild: Esbuild, program: Split, destination: Destination): Promise<Array<Output>> => {
  const { first, chunks, deferred } = program
  const { format } = destination
  const [folder, firstName] = [dirname(destination.path), basename(destination.path)]
  const nameOf = (chunk: string): string => `${firstName}.${basename(chunk, '.js')}.${format === 'esm' ? 'mjs' : 'cjs'}`
  const shared = sharedOf(program)
  const lazy = chunks.filter((chunk) => chunk !== first && !shared.includes(chunk))
  const hasHub = lazy.some(({ needs }) => needs.some((name) => shared.some((chunk) => chunk.name === name)))
  const hubName = format === 'cjs' ? firstName : nameOf('shared')

  const inHub = (chunk: Chunk, name: string): string => `${name}_${shared.indexOf(chunk)}`
  const hub = shared
    .map(
      (chunk) =>
        `export { ${chunk.exports.map((name) => `${name} as ${inHub(chunk, name)}`)} } from ${quoted(`./${chunk.name}`)}`,
    )
    .join('\n')
  const viewOf = (chunk: Chunk): string =>
    `export { ${chunk.exports.map((name) => `${inHub(chunk, name)} as ${name}`)} } from "hub:"`

  const start = `import "./${first.name}"`
  const units: Array<Unit> = [
    hasHub && format === 'esm'
      ? { name: firstName, format, entry: start, chunks: [first] }
      : {
          name: firstName,
          format,
          entry: hasHub ? `import "virtual:share"\n${start}` : start,
          chunks: [first, ...shared],
        },
    ...(hasHub && format === 'esm' ? [{ name: hubName, format, entry: hub, chunks: shared }] : []),
    ...lazy.map((chunk) => ({ name: nameOf(chunk.name), format, entry: exportsOf(chunk), chunks: [chunk] })),
    ...[...deferred].map(
      ([name, modules]): Unit => ({
        name,
        format: 'cjs',
        entry: modules.map((path) => `export * from ${quoted(path)}`).join('\n'),
        chunks: [],
        from: '.',
      }),
    ),
  ]

  const linkUnit = async (unit: Unit): Promise<ReadonlyArray<Output>> => {
    const code = unit.chunks.map(codeOf).join('\n')
    const isFirst = unit.name === firstName
    // esbuild refuses a top-level `await` in CommonJS. So the first file is built as an ES module without imports or
    // exports, and wrapped in an async function.
    const isWrapped = isFirst && format === 'cjs'
    const modules: Record<string, string> = {
      hub,
      share:
        'import * as hub from "virtual:hub"; ownModule.exports = Object.defineProperty(hub, "__esModule", { value: true })',
    }
    const required = (path: string): OnResolveResult => {
      modules[path] = `module.exports = require(${quoted(path)})`
      return { path, namespace: 'virtual' }
    }
    const joining: Plugin = {
      name: 'joining',
      setup: (build) => {
        build.onResolve({ filter: /^/ }, ({ path, kind }) => {
          if (path.startsWith('virtual:') || unit.chunks.length === 0) return undefined
          if (path === 'hub:') return { path: `./${hubName}`, external: true }
          const chunk = chunks.find(({ name }) => path === `./${name}`)
          if (chunk === first && kind === 'dynamic-import') return { errors: [{ text: selfImport }] }
          if (chunk && unit.chunks.includes(chunk)) return { path: join(folder, chunk.name) }
          if (chunk && shared.includes(chunk) && kind === 'import-statement') {
            modules[chunk.name] = viewOf(chunk)
            return { path: chunk.name, namespace: 'virtual' }
          }
          const to = chunk ? `./${nameOf(chunk.name)}` : path
          // An `import()` of CommonJS would give other exports, and start Node's slower loader.
          const needsRequire =
            kind === 'dynamic-import' ? chunk && format === 'cjs' : kind === 'import-statement' && isWrapped
          return needsRequire ? required(to) : { path: to, external: true }
        })
        build.onLoad({ filter: /^/, namespace: 'file' }, ({ path }) => {
          const chunk = unit.chunks.find(({ name }) => path === join(folder, name))
          return chunk && { contents: chunk.text.replace(/^#!.*/, '') }
        })
      },
    }
    const prelude = [
      isFirst && '#!/usr/bin/env node',
      destination.mark,
      isWrapped && '(async function (ownModule) {',
      unit.format === 'cjs' && '"use strict";',
      unit.format === 'cjs' && code.includes('import.meta') && cjsMeta,
      unit.format === 'esm' && /\b__require\b/.test(code) && esmRequire,
    ]
    const options: BuildOptions = {
      ...syntax,
      stdin: { contents: unit.entry, resolveDir: unit.from ?? folder },
      outfile: join(folder, unit.name),
      format: isWrapped ? 'esm' : unit.format,
      sourcemap: destination.sourceMap,
      minifySyntax: true,
      minifyWhitespace: true,
      // Node prints the whole line that threw when a program crashes, so lines are kept short.
      lineLimit: 200,
      // V8 skips the body of an unused `function`, but parses every arrow.
      supported: { ...syntax.supported, arrow: !unit.chunks.every(({ isLowerable }) => isLowerable) },
      define: unit.format === 'cjs' ? { 'import.meta': 'importMeta' } : {},
      banner: { js: prelude.filter(Boolean).join('\n') },
      footer: { js: isWrapped ? '})(module);' : '' },
      plugins: [joining, virtual(modules)],
    }
    const { outputFiles } = await bundle(esbuild, options).catch((error: Error) => {
      if (!error.message.includes('Top-level await')) throw error
      throw new Error(
        'a module that is loaded on demand has a top-level await, which CommonJS lacks. Build a .mjs file',
      )
    })
    return outputFiles
  }
  const linked = units.map(linkUnit)
  // esbuild dumps its own stack if the process ends in the middle of another unit.
  await Promise.allSettled(linked)
  return (await Promise.all(linked)).flat()
}
