// `npm run example -- NAME words` starts examples/NAME/main.ts as if it were installed as NAME.
import { readdirSync } from 'node:fs'

const names = readdirSync(new URL('.', import.meta.url), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name)
const [name] = process.argv.splice(2, 1)

if (name !== undefined && names.includes(name)) {
  // npm moves to the root of the package, but paths are meant from where the line was typed.
  process.chdir(process.env.INIT_CWD ?? '.')
  await import(`./${name}/main.js`)
} else {
  console.error(name === undefined ? 'Error: missing the name of an example' : `Error: unknown example "${name}"`)
  console.error(`\nUsage: npm run example -- <${names.join('|')}> [words...]`)
  process.exitCode = 2
}
