// esbuild, which is an optional peer.
import type * as esbuild from 'esbuild'

/** The module of esbuild. */
export type Esbuild = typeof esbuild

/** esbuild, or nothing if it is not installed. */
export const findEsbuild = (): Promise<Esbuild | undefined> =>
  import('esbuild').catch((thrown: NodeJS.ErrnoException) => {
    if (thrown.code === 'ERR_MODULE_NOT_FOUND') return undefined
    throw thrown
  })

/** The error for a job that cannot be done without esbuild. */
export const lacksEsbuild = (job: string): Error =>
  new Error(`${job} needs the package esbuild. Install it with: npm install --save-dev esbuild`)

/** A message of esbuild as `file:line:column: text`. */
export const lineOf = ({ text, location }: esbuild.Message): string =>
  location ? `${location.file}:${location.line}:${location.column + 1}: ${text}` : text

/** Bundles for Node in memory. It rejects with an error that has a line for each problem. */
export const bundle = (
  { build }: Pick<Esbuild, 'build'>,
  options: esbuild.BuildOptions,
): Promise<esbuild.BuildResult<{ write: false; metafile: true }>> =>
  build({ bundle: true, platform: 'node', format: 'esm', logLevel: 'silent', ...options, write: false, metafile: true })
    .then((result) => result as esbuild.BuildResult<{ write: false; metafile: true }>)
    .catch((thrown: Partial<esbuild.BuildFailure>) => {
      throw thrown.errors ? new Error(thrown.errors.map(lineOf).join('\n')) : thrown
    })

/** The files that have code in an output. */
export const inputsOf = ({ inputs }: esbuild.Metafile['outputs'][string]): Array<string> =>
  Object.keys(inputs).filter((input) => inputs[input]?.bytesInOutput)

/** The names that an ES module exports. */
export const namesExportedBy = async (tool: Pick<Esbuild, 'build'>, path: string): Promise<Array<string>> => {
  const { metafile } = await bundle(tool, { entryPoints: [path], bundle: false })
  return Object.values(metafile.outputs).flatMap(({ exports }) => exports)
}

/** Resolves a path as esbuild would if the plugins that call this were not there. */
export const resolvePlainly = (
  build: esbuild.PluginBuild,
  { path, importer, resolveDir, kind }: esbuild.OnResolveArgs,
): Promise<esbuild.ResolveResult> => build.resolve(path, { importer, resolveDir, kind, pluginData: resolvePlainly })

/** Whether a request comes from `resolvePlainly`. */
export const isPlain = ({ pluginData }: esbuild.OnResolveArgs): boolean => pluginData === resolvePlainly

/** A plugin that serves modules from memory. A name is imported as `virtual:name`. */
export const virtual = (modules: Readonly<Record<string, string>>): esbuild.Plugin => ({
  name: 'virtual',
  setup: (build) => {
    build.onResolve({ filter: /^virtual:/ }, ({ path }) =>
      path.slice(8) in modules ? { path: path.slice(8), namespace: 'virtual' } : undefined,
    )
    build.onLoad({ filter: /^/, namespace: 'virtual' }, ({ path }) => ({
      contents: modules[path] ?? '',
      resolveDir: '.',
    }))
  },
})

/** The loader that esbuild has for a script. */
export const loaderOf = (path: string): esbuild.Loader =>
  (/\.[cm]?([jt]sx?)$/.exec(path)?.[1] ?? 'js') as esbuild.Loader

/** Text as a string literal. */
export const quoted = (text: string): string => JSON.stringify(text)
