// What the README tells a new user, done in its own words.
import assert from 'node:assert/strict'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import { emptyProject, filesIn, must, project, scratch, tool } from './installed.js'
import { testShipping } from './shipping/checks.js'
import { greet } from './shipping/programs.js'

const readme = readFileSync('README.md', 'utf8')
const lines = [...readme.matchAll(/^```sh\n(.*?)^```$/gms)].flatMap(([, block = '']) => block.split('\n'))
const [, program = ''] = /^```ts\n(.*?)^```$/ms.exec(readme) ?? []

/** Runs the one line of the README that holds this text. */
const follow = (cwd: string, text: string, path = process.env.PATH): string => {
  const found = lines.filter((line) => line.includes(text))
  assert.equal(found.length, 1, `lines of the README with "${text}"`)
  return must(cwd, 'env', `PATH=${path}`, 'sh', '-c', `${found[0]}`)
}

// A repository of the working tree, so that what is not committed yet is tried too.
const clone = join(scratch, 'clip-ts')
const listed = must('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0')
for (const path of listed.filter(existsSync)) cpSync(path, join(clone, path))
const git = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgSign=false']
for (const args of [['init'], ['add', '.'], ['commit', '--no-verify', '--message=Try']])
  must(clone, 'git', ...git, ...args)

test("the README's example runs in a fresh clone", () => {
  assert.match(follow(clone, 'npm run example'), /^HELLO, ALICE!$/m)
})

/** A search path that has this npm, on a Node that both versions support. */
const pathWith = (npm: string): string => {
  const folder = join(scratch, npm)
  mkdirSync(folder)
  symlinkSync(tool('node-22/bin/node'), join(folder, 'node'))
  for (const name of ['npm', 'npx']) symlinkSync(tool(`${npm}/bin/${name}-cli.js`), join(folder, name))
  return `${folder}:${process.env.PATH}`
}

for (const major of [11, 12]) {
  const path = pathWith(`npm-${major}`)
  const npm = (cwd: string, ...words: Array<string>): string => must(cwd, 'env', `PATH=${path}`, 'npm', ...words)

  for (const [way, text] of [
    ['git URL', 'git+file:'],
    ['tarball', 'npm pack'],
  ] as const) {
    const folder = emptyProject(`${way.replace(' ', '-')}-${major}`)

    test(`the README's install from a ${way} gives the same package under npm ${major}, and its program runs there`, () => {
      assert.match(npm(folder, '--version'), new RegExp(`^${major}\\.`))
      follow(folder, text, path)
      assert.deepEqual(filesIn(folder), filesIn(project))
      for (const file of filesIn(project).filter((file) => file.endsWith('.js'))) {
        const [a, b] = [folder, project].map((one) => readFileSync(join(one, 'node_modules/clip-ts', file), 'utf8'))
        assert.ok(a === b, `${file} differs`)
      }
      writeFileSync(join(folder, 'greet.mts'), program)
      assert.equal(follow(folder, 'greet.mts', path), 'HELLO, ALICE!\n')
    })

    if (major === 12 && way === 'git URL')
      test("with the README's line in .npmrc, npm 12 installs from the lock file too", () => {
        writeFileSync(join(folder, '.npmrc'), `${/`(allow-git=\w+)`/.exec(readme)?.[1]}\n`)
        npm(folder, 'ci')
        assert.deepEqual(filesIn(folder), filesIn(project))
      })

    if (major === 12) testShipping(`the README's program, installed from a ${way},`, greet(program), folder)
  }
}

test('the type specs and the manual hold on the oldest TypeScript that the README names', () => {
  const oldest = tool('typescript-oldest')
  const { version } = JSON.parse(readFileSync(join(oldest, 'package.json'), 'utf8'))
  assert.equal(/TypeScript (\d+\.\d+) or later/.exec(readme)?.[1], version.replace(/\.\d+$/, ''))
  // The bound on instantiations and the hovers are promised for 5.9 and 7.
  const specs = ['types/types.spec', 'types/messages', 'types/installed', 'manual/snippets']
  must('.', 'env', `TYPESCRIPT=${oldest}`, process.execPath, 'scripts/test.mjs', ...specs)
})
