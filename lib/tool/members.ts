// esbuild drops the unused members of a namespace only if it comes from `import * as`, but programs import `value` by
// name. So two trial builds let esbuild itself say which members a program can reach.
import { dirname, join } from 'node:path'
import type { BuildOptions, Plugin } from 'esbuild'
import { bundle, type Esbuild, inputsOf, namesExportedBy, virtual } from './esbuild.js'
import { libraryOf } from './sources.js'

const replacing = (contents: (path: string) => string): Plugin => ({
  name: 'value',
  setup: (build) =>
    build.onLoad({ filter: /[\\/]module[\\/]core[\\/]value[\\/]namespace\.js$/ }, ({ path }) =>
      libraryOf(path) ? { contents: contents(path) } : undefined,
    ),
})

/** What a trial build of a program shows. */
export interface Trial {
  /** The files that have code in it. */
  readonly inputs: ReadonlyArray<string>
  /** These cut `value` down to the members that the program uses. One that passes it around keeps them all. */
  readonly plugins: ReadonlyArray<Plugin>
}

/** Builds a program on trial. */
export const trialOf = async (esbuild: Esbuild, options: BuildOptions): Promise<Trial> => {
  const files: Array<string> = []
  const asNamespace = replacing((path) => {
    files.push(join(dirname(path), 'values.js'))
    return "import * as value from 'virtual:values'; export { value }"
  })
  const { outputFiles, metafile } = await bundle(esbuild, {
    ...options,
    sourcemap: false,
    external: [...(options.external ?? []), 'virtual:values'],
    plugins: [asNamespace, ...(options.plugins ?? [])],
  })
  const inputs = Object.values(metafile.outputs).flatMap(inputsOf)
  // Two copies of clip-ts may have different members.
  const [file, other] = files
  if (!file || other) return { inputs, plugins: [] }
  const members = await namesExportedBy(esbuild, file)
  const markOf = (member: string): string => `"clip-ts value.${member}"`
  const marks = virtual({ values: members.map((name) => `export var ${name} = [${markOf(name)}]`).join('\n') })
  const marked = await bundle(esbuild, {
    stdin: { contents: outputFiles.find(({ path }) => path.endsWith('.js'))?.text ?? '' },
    external: ['*'],
    plugins: [marks],
  })
  const used = members.filter((name) => marked.outputFiles[0]?.text.includes(markOf(name)))
  return { inputs, plugins: [replacing(() => `import { ${used} } from './values.js'; export var value = { ${used} }`)] }
}
