// The declarations stand once, in dist/cjs/. An ES module can take its types from CommonJS, but not the other way round.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { addOns, entries } from './entries.mjs'

/** These declarations and all that they import. @param {string[]} paths @returns {Set<string>} */
const reachedFrom = (paths) => {
  const reached = new Set(paths)
  for (const path of reached)
    for (const [, to] of readFileSync(path, 'utf8').matchAll(/(?:from |import[ (])['"](\.[^'"]*)\.js['"]/g))
      reached.add(join(dirname(path), `${to}.d.ts`))
  return reached
}

/** Writes the declarations that a user can reach. @returns {Promise<void>} */
export const buildDeclarations = async () => {
  const tsc = spawn(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'scripts/build'], { stdio: 'inherit' })
  const [code] = await once(tsc, 'close')
  if (code !== 0) throw new Error('lib/ does not compile')
  for (const { name, module } of addOns) writeFileSync(`dist/cjs/${name}.d.ts`, `export * from './${module}.js'\n`)
  const kept = reachedFrom(entries.map(({ name }) => join('dist/cjs', `${name}.d.ts`)))
  for (const file of readdirSync('dist/cjs', { recursive: true, encoding: 'utf8' }))
    if (file.endsWith('.d.ts') && !kept.has(join('dist/cjs', file))) rmSync(join('dist/cjs', file))
  for (const { name } of entries) writeFileSync(`dist/${name}.d.ts`, `export * from './cjs/${name}.js'\n`)
}
