// The `clip-ts` command of the packed package.
import assert from 'node:assert/strict'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import { type Ended, ends, start } from '../../spec/support/child.js'
import { manifest } from '../../spec/support/manifest.js'
import { writeAll } from '../../spec/tool/support.js'
import { emptyProject, must, project, scratch, tarball } from './installed.js'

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

const projectWith = (name: string, esbuild: string): string => {
  const folder = emptyProject(name)
  must(folder, 'npm', 'install', '--prefer-offline', tarball, `esbuild@${esbuild}`)
  writeAll(folder, sources)
  return folder
}

const tooled = projectWith('tooled', manifest.devDependencies.esbuild)

const npx = (cwd: string, ...words: Array<string>): Promise<Ended> =>
  start(['npx', '--no', '--', 'clip-ts', ...words], { cwd }).ended

const out = join(scratch, 'built')
mkdirSync(out)
writeFileSync(join(out, 'ship.yaml'), 'port: 8080')

/** Builds that program beside its config file, away from any node_modules, and gives its path. */
export const builtProgram = (extension: string, from = tooled): string => {
  const path = join(out, `ship.${extension}`)
  must(from, 'npx', '--no', '--', 'clip-ts', 'build', 'src/main.ts', '--out', path)
  return path
}

test('npx clip-ts checks, describes and compares a program in TypeScript', async () => {
  const checked = await npx(tooled, 'check', 'src/main.ts', 'README.md')
  assert.match(checked.stdout, /^README\.md:2: .*--prot/)
  assert.equal(checked.code, 1)
  writeFileSync(join(tooled, 'old.json'), (await npx(tooled, 'docs', 'src/main.ts', '--format=json')).stdout)
  assert.deepEqual(await npx(tooled, 'diff', 'old.json', 'src/main.ts'), ends(0))
})

test('without esbuild, npx clip-ts reads JavaScript and says what a build needs', async () => {
  assert.match((await npx(project, 'docs', 'example.mjs')).stdout, /^# example\n/)
  const { code, stderr } = await npx(project, 'build', 'example.mjs', '--out', 'example.cjs')
  assert.match(stderr, /needs the package esbuild/)
  assert.equal(code, 1)
})

test('the command works with the oldest esbuild that package.json allows', async () => {
  const oldest = projectWith('oldest-esbuild', manifest.peerDependencies.esbuild.replace('>=', ''))
  for (const extension of ['cjs', 'mjs'])
    assert.equal(must(out, builtProgram(extension, oldest), 'deploy'), 'port 8080\n')
  assert.match((await npx(oldest, 'docs', 'src/main.ts')).stdout, /ship deploy/)
})
