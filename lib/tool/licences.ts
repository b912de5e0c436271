// The licences of the packages that a build inlines.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { libraryOf } from './sources.js'

const textOf = (folder: string, name: string): string => readFileSync(join(folder, name), 'utf8').trim()

const noticeOf = (folder: string): string => {
  const { name, version = '', license = 'no licence stated' } = JSON.parse(textOf(folder, 'package.json'))
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map((entry) => entry.name)
  if (name === 'clip-ts') files.push('dist/THIRD-PARTY-NOTICES.txt')
  return [`${name} ${version} (${license.type ?? license})`, ...files.map((file) => textOf(folder, file))].join('\n\n')
}

/** A notice for each package that one of these files belongs to. */
export const licencesOf = (files: ReadonlyArray<string>): string => {
  const folders = files.flatMap(
    (path) => libraryOf(path) ?? /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? [],
  )
  const notices = [...new Set(folders)].filter((folder) => existsSync(join(folder, 'package.json'))).map(noticeOf)
  return [...new Set(notices)].sort().join(`\n\n${'-'.repeat(80)}\n\n`)
}
