// The first step of a build: the program as ES modules, split by esbuild wherever it has an `import()`.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { BuildOptions } from 'esbuild'
import { deferredFiles, deferring } from './deferred.js'
import { bundle, type Esbuild, inputsOf, lineOf } from './esbuild.js'
import { trialOf } from './members.js'
import { asMain, hasNoArrows, shakable, withoutArrows } from './sources.js'

/** A module in memory. Chunks import each other as `./name`. */
export interface Chunk {
  readonly name: string
  /** Its code, with its source map. */
  readonly text: string
  readonly exports: ReadonlyArray<string>
  /** Whether it stands for a CommonJS module, of which esbuild exports only the default. */
  readonly isCommonJs: boolean
  /** The chunks that it imports statically. */
  readonly needs: ReadonlyArray<string>
  /** The files that have code in it. */
  readonly inputs: ReadonlyArray<string>
  /** Whether its arrows can be written as `function`. */
  readonly isLowerable: boolean
}

/** A program in chunks. */
export interface Split {
  readonly first: Chunk
  readonly chunks: ReadonlyArray<Chunk>
  /** Every file that was read. */
  readonly sources: ReadonlyArray<string>
  /** The modules of clip-ts in each file that the program requires on demand, by its name. */
  readonly deferred: ReadonlyMap<string, ReadonlyArray<string>>
  readonly warnings: ReadonlyArray<string>
}

/**
 * The syntax that a build writes. A regular expression with Unicode classes becomes a call of `RegExp`, because V8
 * compiles the classes of a literal as soon as it parses the file.
 */
export const syntax = {
  target: 'node20.16',
  supported: { 'regexp-unicode-property-escapes': false },
} satisfies BuildOptions

/**
 * Whether a file's arrows can safely be written as `function`. esbuild gets that wrong for an arrow that uses `super`,
 * `new.target` or the `this` of a class's field.
 */
const isLowerable = (path: string): boolean => {
  if (hasNoArrows(path) || !/\.[cm]?[jt]sx?$/.test(path) || !existsSync(path)) return true
  const text = readFileSync(path, 'utf8')
  return !/\bsuper\b|\bnew\s*\.\s*target\b/.test(text) && !(/\bclass\b/.test(text) && /\bthis\b/.test(text))
}

/** Splits the program at a real path. `out` is the file that will start it. */
export const split = async (
  esbuild: Esbuild,
  entry: string,
  out: string,
  external: ReadonlyArray<string>,
): Promise<Split> => {
  const deferred = deferredFiles(entry, out)
  const plugins = [shakable, deferring(deferred), asMain(entry)]
  const options: BuildOptions = {
    ...syntax,
    entryPoints: [entry],
    outdir: dirname(out),
    external: [...external],
    sourcemap: 'inline',
    define: { __dirname: 'import.meta.dirname', __filename: 'import.meta.filename' },
    plugins,
  }
  const trial = await trialOf(esbuild, options)
  // Linking lowers all arrows at once where it can, which is quicker than lowering those of clip-ts file by file.
  const lowering = trial.inputs.every(isLowerable) ? [] : [withoutArrows]
  const { metafile, outputFiles, warnings } = await bundle(esbuild, {
    ...options,
    splitting: true,
    entryNames: 'first',
    plugins: [...trial.plugins, ...plugins, ...lowering],
  })
  const all = Object.entries(metafile.outputs).map(([path, output]): Chunk => {
    if (!path.endsWith('.js'))
      throw new Error(`only code can be built in, not ${Object.keys(output.inputs).join(', ')}`)
    const inputs = inputsOf(output)
    const imports = output.imports.filter(({ kind, external }) => kind === 'import-statement' && !external)
    return {
      name: basename(path),
      text: outputFiles.find((file) => file.path === resolve(path))?.text ?? '',
      exports: output.exports,
      isCommonJs: metafile.inputs[output.entryPoint ?? '']?.format === 'cjs',
      needs: imports.map((each) => basename(each.path)),
      inputs: inputs.map((input) => resolve(input)),
      isLowerable: inputs.every(isLowerable),
    }
  })
  const first = all.find(({ name }) => name === 'first.js') as Chunk
  const imports = new Map(
    Object.entries(metafile.outputs).map(([path, { imports }]) => [
      basename(path),
      imports.map((one) => basename(one.path)),
    ]),
  )
  // esbuild also writes a chunk for an `import()` in code that it has dropped.
  const reached = new Set([first.name])
  for (const name of reached) for (const next of imports.get(name) ?? []) reached.add(next)
  return {
    first,
    chunks: all.filter(({ name }) => reached.has(name)),
    sources: Object.keys(metafile.inputs).map((input) => resolve(input)),
    deferred: new Map([...deferred].filter(([name]) => reached.has(name))),
    warnings: warnings.map(lineOf),
  }
}
