// Builds dist/. docs/architecture.md says what each part is for.
//
// `--draft` writes only the code, over what is there, and does not shorten it. `--sourcemap` adds maps to
// dist/module/ and to the command.
import { rmSync, writeFileSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { build } from 'esbuild'
import { buildDeclarations } from './scripts/build/declarations.mjs'
import { buildLinked } from './scripts/build/linked.mjs'
import { buildModules } from './scripts/build/modules.mjs'
import { notices } from './scripts/build/notices.mjs'

const { values: options } = parseArgs({ options: { draft: { type: 'boolean' }, sourcemap: { type: 'boolean' } } })

if (!options.draft) rmSync('dist', { recursive: true, force: true })

const metafiles = await buildModules(options)
await Promise.all([buildLinked(options), options.draft || buildDeclarations()])
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(metafiles))

// The `clip-ts` command is a program like any other, which imports the package by its name.
await build({
  entryPoints: ['lib/tool/bin.ts'],
  outfile: 'dist/bin.js',
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  sourcemap: options.sourcemap,
})
