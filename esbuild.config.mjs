// Builds dist/: one file for each entry point and module format, the pieces that they load on demand, the `clip-ts` command with the
// parts that it links, the declarations and the notices.
import { execFileSync } from 'node:child_process'
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { build } from 'esbuild'
import { inlining } from './scripts/build/inlining.mjs'
import { notices } from './scripts/build/notices.mjs'
import { buildParts } from './scripts/build/parts.mjs'
import { below, beside, deferring, pieces } from './scripts/build/pieces.mjs'
import { settleMaps } from './scripts/build/source-maps.mjs'

const { exports } = JSON.parse(readFileSync('package.json', 'utf8'))
const entryPoints = Object.values(exports)
  .filter((entry) => entry.import)
  .map((entry) => entry.import.default.replace(/^\.\/dist\/(.*)\.js$/, 'lib/$1.ts'))

const shared = {
  ...inlining,
  entryPoints,
  bundle: true,
  // These are imported only by a run that needs them.
  external: ['@clack/prompts', '@modelcontextprotocol/sdk', 'esbuild'],
  target: 'es2022',
  sourcemap: true,
  metafile: true,
  logLevel: 'warning',
}

// What a runtime loads is tuned for start-up: V8 skips the body of an unused `function`, but parses every arrow in a module.
// Names are kept, for stack traces.
const tuned = {
  minifySyntax: true,
  minifyWhitespace: true,
  lineLimit: 200,
  supported: { ...inlining.supported, arrow: false },
}
const commonJs = { ...shared, ...tuned, format: 'cjs', outdir: 'dist/cjs', plugins: [deferring(), beside] }

rmSync('dist', { recursive: true, force: true })
const builds = await Promise.all([
  // Bundlers ask for the `module` condition. They get readable code, which keeps the marks that tree-shaking needs.
  build({ ...shared, format: 'esm', outdir: 'dist/module' }),
  // publint finds no `export` in the middle of a line, and would take the file for the CommonJS that is inlined in it.
  build({
    ...shared,
    ...tuned,
    format: 'esm',
    outdir: 'dist',
    footer: { js: 'export {}' },
    plugins: [deferring(), below],
  }),
  build(commonJs),
  ...Object.entries(pieces).map(([name, entry]) =>
    build({ ...commonJs, entryPoints: { [name]: entry }, platform: 'node', plugins: [deferring(name), beside] }),
  ),
  build({
    entryPoints: { bin: 'lib/tool/bin.ts' },
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    outdir: 'dist',
    sourcemap: true,
    metafile: true,
  }),
])
builds.push(...(await buildParts(shared, builds[0].metafile)))
for (const { metafile } of builds) settleMaps(metafile)
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', notices(builds[0].metafile))

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/build'], { stdio: 'inherit' })
// The same declarations serve `require`: the package.json beside the copy makes the compiler read them as CommonJS.
cpSync('dist/types', 'dist/cjs', { recursive: true })
writeFileSync('dist/cjs/package.json', '{ "type": "commonjs" }\n')
