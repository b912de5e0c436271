// `clip-ts build`: a program and its packages as files that start fast and need no node_modules.
import { relative, resolve } from 'node:path'
import { findEsbuild, lacksEsbuild } from './esbuild.js'
import { formatOf, markOf, realFile, replaceBuild } from './files.js'
import { licencesOf } from './licences.js'
import { link } from './link.js'
import { split } from './split.js'

/** What to build. */
export interface BuildInput {
  readonly entry: string
  readonly out: string
  readonly external: ReadonlyArray<string>
  readonly sourceMap: boolean
}

/** What a build did. */
export interface Built {
  readonly files: ReadonlyArray<{ readonly path: string; readonly bytes: number }>
  readonly warnings: ReadonlyArray<string>
}

/** Builds a program and writes its files. */
export const build = async ({ entry, out, external, sourceMap }: BuildInput): Promise<Built> => {
  const esbuild = await findEsbuild()
  if (!esbuild) throw lacksEsbuild('clip-ts build')
  const path = resolve(out)
  const mark = markOf(path)
  const program = await split(esbuild, realFile(entry), path, external)
  const code = await link(esbuild, program, { path, format: formatOf(path), sourceMap, mark })
  const licences = licencesOf(program.chunks.flatMap(({ inputs }) => inputs))
  const notice = { path: `${path}.LICENSE.txt`, text: `${mark}, which holds code of these packages.\n\n${licences}\n` }
  replaceBuild(path, licences ? [...code, notice] : code, program.sources)
  const files = code
    .filter((file) => !file.path.endsWith('.map'))
    .map((file) => ({ path: relative('.', file.path), bytes: Buffer.byteLength(file.text) }))
  return { files, warnings: program.warnings }
}
