import { readFileSync } from 'node:fs'

interface Target {
  readonly types: string
  readonly default: string
}

/** The package.json of clip-ts. */
export const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each entry point that package.json declares: the name that users import, and its files. */
export const entryPoints = Object.entries<{ import: Target & { module: string }; require: Target }>(manifest.exports)
  .filter(([path]) => path !== './package.json')
  .map(([path, targets]) => ({ name: `clip-ts${path.slice(1)}`, ...targets }))
