// Builds dist/. docs/architecture.md says what each part is for.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename } from 'node:path'
import { build } from 'esbuild'
import { buildDeclarations } from './scripts/build/declarations.mjs'
import { buildLinked } from './scripts/build/linked.mjs'
import { buildModules } from './scripts/build/modules.mjs'
import { notices } from './scripts/build/notices.mjs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const names = Object.values(exports).flatMap((entry) => (entry.import ? basename(entry.import.default, '.js') : []))

rmSync('dist', { recursive: true, force: true })

const metafile = await buildModules(names)
await buildLinked(names)
buildDeclarations(names)
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(metafile))

// The `clip-ts` command is a program like any other, which imports the package by its name.
await build({
  entryPoints: ['lib/tool/bin.ts'],
  outfile: 'dist/bin.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
})
