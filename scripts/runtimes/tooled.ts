// A program in TypeScript, in a project that has esbuild for the `clip-ts` command.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { manifest } from '../../spec/support/manifest.js'
import { writeAll } from '../../spec/tool/support.js'
import { emptyProject, must, scratch, tarball } from './installed.js'

const sources = {
  'src/main.ts': `import * as cli from 'clip-ts'
    import { yaml } from 'clip-ts/yaml'
    await cli.main(cli.command.new('ship', cli.withSources(cli.source.config(yaml('ship.yaml'))),
      cli.withGlobalFlag(cli.flag.integer('port', cli.withDefault(80))),
      cli.withCommand(cli.command.lazy('deploy', () => import('./deploy.js')))))`,
  'src/deploy.ts': `import { command, print, withAction } from 'clip-ts'
    import * as RTE from 'fp-ts/ReaderTaskEither'
    export default command.new('deploy', withAction((_, { parents }) =>
      RTE.flatMap(RTE.right(parents[0]?.port as number), (port) => print('port ' + port))))`,
  'README.md': '```sh\nship deploy --prot 1\n```\n',
}

/** A project with that program and this version of esbuild. */
export const projectWith = (name: string, esbuild: string): string => {
  const folder = emptyProject(name)
  must(folder, 'npm', 'install', '--prefer-offline', tarball, `esbuild@${esbuild}`)
  writeAll(folder, sources)
  return folder
}

/** The one with the esbuild that builds the package. */
export const tooled = projectWith('tooled', manifest.devDependencies.esbuild)

/** The folder of the builds. */
export const out = join(scratch, 'built')
mkdirSync(out)
writeFileSync(join(out, 'ship.yaml'), 'port: 8080')

/** Builds that program beside its config file, away from any node_modules, and gives its path. */
export const builtProgram = (extension: string, from = tooled): string => {
  const path = join(out, `ship.${extension}`)
  must(from, 'npx', '--no', '--', 'clip-ts', 'build', 'src/main.ts', '--out', path)
  return path
}
