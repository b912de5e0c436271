// `npm run compare -- <folder> [count] [seed]`: whether this build does what the built package in a folder does, on
// generated programs and lines. It is for changes that are meant to keep behaviour.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { diceOf } from './dice.js'
import { type Library, lineOf, programOf, worldOf } from './programs.js'

const [folder, count = '10000', seed = `${Date.now()}`] = process.argv.slice(2)
assert.ok(folder, 'give the folder of a built clip-ts')

const libraryIn = async (root: string): Promise<Library> => {
  const { exports } = JSON.parse(readFileSync(resolve(root, 'package.json'), 'utf8'))
  const paths = Object.values<{ import?: { default: string } }>(exports).flatMap((entry) => entry.import?.default ?? [])
  return Object.assign({}, ...(await Promise.all(paths.map((path) => import(pathToFileURL(resolve(root, path)).href)))))
}

const [ours, theirs] = [await libraryIn('.'), await libraryIn(folder)]

/** All that a build makes of one case. `plugin` is the build that the subcommands come from. */
const behaviourOf = async (cli: Library, plugin: Library, key: string) => {
  const dice = diceOf(key)
  const program = programOf(cli, plugin, dice)
  const [app, line, world] = [program.command, lineOf(dice, program), worldOf(dice)]
  const loaded = await cli.loadCommands(app)()
  const parsed = cli.parse(loaded, line, world)
  return {
    line,
    parsed,
    unloaded: cli.parse(app, line, world),
    ran: await cli.capture(app, line, world),
    completed: await cli.complete(app, line, world)(),
    written: parsed.right?._tag === 'Run' && cli.toArgv(loaded, parsed.right),
    described: dice.below(10) === 0 && [cli.lint(loaded), cli.toJson(loaded, { hidden: true })],
  }
}

const tally = new Map<string, number>()
let differing = 0
for (let at = 0; at < Number(count); at++) {
  const key = `${seed} ${at}`
  const expected = await behaviourOf(theirs, theirs, key)
  const { left = [], right } = expected.parsed
  for (const tag of new Set<string>([right ?? [], left].flat().map(({ _tag }) => _tag)))
    tally.set(tag, (tally.get(tag) ?? 0) + 1)
  for (const [what, plugin] of Object.entries({ 'this build': ours, 'its subcommands under this build': theirs }))
    try {
      assert.deepEqual(await behaviourOf(ours, plugin, key), expected)
    } catch (error) {
      if (++differing <= 5) console.log(`Case ${at}, ${what}, ${JSON.stringify(expected.line)}: ${error}\n`)
    }
}
console.table(Object.fromEntries([...tally].sort()))
console.log(`${count} cases with the seed ${seed}: ${differing} differences`)
process.exitCode = differing > 0 ? 1 : 0
