// Programs whose commands each have a module of their own, which only a run of that command loads.
import { equal, match } from 'node:assert'
import { compare, save } from './processes.mjs'
import { numbered } from './workload.mjs'

/** For each library: the module of a command, and the program given the names of its commands. */
const programs = {
  'clip-ts': {
    module: (/** @type {string} */ name) => `import * as cli from 'clip-ts'
export default cli.command.new('${name}', cli.withFlag(cli.flag.string('tag', cli.asRequired)), cli.withAction(({ tag }) => cli.print(tag)))`,
    main: (/** @type {string[]} */ names) => `import * as cli from 'clip-ts'
await cli.main(cli.command.new('large', cli.withCommand(
${names.map((name) => `cli.command.lazy('${name}', () => import('./${name}.mjs'), cli.withSummary('A command')),`).join('\n')}
)))`,
  },
  // These two load only the action: the flags of every command are declared in the program.
  stricli: {
    module: () => 'export default ({ tag }) => console.log(tag)',
    main: (
      /** @type {string[]} */ names,
    ) => `import { buildApplication, buildCommand, buildRouteMap, run } from '@stricli/core'
const routes = {
${names.map((name) => `${name}: buildCommand({ loader: () => import('./${name}.mjs'), docs: { brief: 'A command' }, parameters: { flags: { tag: { kind: 'parsed', parse: String, brief: '' } } } }),`).join('\n')}
}
await run(buildApplication(buildRouteMap({ routes, docs: { brief: '' } }), { name: 'large' }), process.argv.slice(2), { process })`,
  },
  commander: {
    module: () => 'export default ({ tag }) => console.log(tag)',
    main: (/** @type {string[]} */ names) => `import { Command } from 'commander'
const app = new Command('large')
${names.map((name) => `app.command('${name}').description('A command').requiredOption('--tag <tag>').action(async (options) => (await import('./${name}.mjs')).default(options))`).join('\n')}
await app.parseAsync()`,
  },
}

/** @param {string} folder @returns {object[]} */
export const lazy = (folder) => {
  /** @param {keyof typeof programs} library @param {number} count @returns {[string, string]} */
  const write = (library, count) => {
    const names = numbered('c', count)
    for (const name of names) save(folder, `${library}-${count}/${name}.mjs`, programs[library].module(name))
    return [
      `${library}, ${count} commands`,
      save(folder, `${library}-${count}/main.mjs`, programs[library].main(names)),
    ]
  }
  const mains = [write('clip-ts', 2), write('clip-ts', 200), write('stricli', 200), write('commander', 200)]
  const [[base]] = mains
  /** @param {string[]} words @param {(stdout: string) => void} check @returns {object[]} */
  const table = (words, check) =>
    compare(folder, Object.fromEntries(mains.map(([name, path]) => [name, { argv: [path, ...words], check }])), [
      base,
    ]).map((row) => ({ words: words.join(' '), ...row }))
  return [
    ...table(['c1', '--tag', 'x'], (stdout) => equal(stdout, 'x\n')),
    ...table(['--help'], (stdout) => match(stdout, /c1 .*A command/)),
  ]
}
