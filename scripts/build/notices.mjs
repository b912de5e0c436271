import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** @param {string} folder @returns {string} */
const notice = (folder) => {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  if (!licence) throw new Error(`${name} is inlined but has no licence file`)
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
}

/**
 * The licence of every package that has code in the build.
 * @param {import('esbuild').Metafile[]} metafiles
 * @returns {string}
 */
export const notices = (metafiles) => {
  const folders = metafiles
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap((output) => Object.keys(output.inputs))
    .flatMap((path) => path.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? [])
  const sections = [...new Set(folders)].sort().map(notice)
  return ['clip-ts includes code from these packages.\n', ...sections].join(`\n${'-'.repeat(80)}\n`)
}
