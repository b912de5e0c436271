import assert from 'node:assert/strict'
import { existsSync, linkSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'uvu'
import { ends, start } from '../support/child.js'
import { built, newFolder, projectOf, tool, withoutEsbuild, writeAll } from './support.js'

const textOf = (...path: Array<string>): string => readFileSync(join(...path), 'utf8')

const legacy = {
  'node_modules/legacy/package.json': '{ "name": "legacy", "version": "1.2.3", "license": "ISC" }',
  'node_modules/legacy/LICENCE.md': 'The licence of legacy',
  'node_modules/legacy/index.js': `const path = require('path')
    if (require.main === module) console.log('the command of legacy')
    exports.where = () => path.basename(__filename) + ' ' + (__dirname === path.dirname(__filename))`,
}

for (const extension of ['cjs', 'mjs']) {
  const name = `app.${extension}`

  test(`.${extension} has one #! line, runs through a link, and keeps CommonJS packages working`, async () => {
    const main = `#!/usr/bin/env tsx
      import { where } from 'legacy'
      import fs, { existsSync } from 'node:fs'
      import { createRequire } from 'node:module'
      import { fileURLToPath } from 'node:url'
      const require = createRequire(import.meta.url)
      const __filename = fileURLToPath(import.meta.url)
      const { folder } = await import('./lazy.js')
      console.log(where(), fs.existsSync === existsSync, require('node:path').dirname(__filename) === folder)`
    const project = projectOf({ ...legacy, 'main.ts': main, 'lazy.ts': 'export const folder = import.meta.dirname' })
    const file = await built(project, 'main.ts', name)
    assert.deepEqual(textOf(file).match(/^#!.*/gm), ['#!/usr/bin/env node'])
    const link = join(newFolder(), 'app')
    symlinkSync(file, link)
    assert.deepEqual(await start([link]).ended, ends(0, `${name} true true true\n`))
  })

  test(`import() of CommonJS gives its names and its default, in .${extension}`, async () => {
    const main = `const { where, default: all } = await import('legacy')
      console.log(where === all.where, typeof where, (await import('./whole.cjs')).default())`
    const project = projectOf({ ...legacy, 'main.ts': main, 'whole.cjs': "module.exports = () => 'whole'" })
    assert.deepEqual(await start([await built(project, 'main.ts', name)]).ended, ends(0, 'true function whole\n'))
  })

  test(`an entry that asks whether it is the main module is, in .${extension}`, async () => {
    const project = projectOf({
      'a.cjs': "if (require.main === module) console.log('a'); if (module !== require.main) console.log('not')",
      'b.mjs': "if (import.meta.main) console.log('b')",
    })
    assert.deepEqual(await start([await built(project, 'a.cjs', name)]).ended, ends(0, 'a\n'))
    assert.deepEqual(await start([await built(project, 'b.mjs', name)]).ended, ends(0, 'b\n'))
  })

  test(`an external package is loaded from beside the build, in .${extension}`, async () => {
    const main = `import { where } from 'legacy'; import * as O from 'fp-ts/lib/Option.js'
      console.log(where(), (await import('modern')).default, O.none)`
    const file = await built(
      projectOf({ ...legacy, 'main.ts': main }),
      'main.ts',
      name,
      '--external=legacy',
      '--external=modern',
      '--external=fp-ts',
    )
    assert.equal(existsSync(`${file}.LICENSE.txt`), false)
    writeAll(dirname(file), {
      ...legacy,
      'node_modules/modern/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/modern/index.js': "export default await 'modern'",
      'node_modules/fp-ts/lib/Option.js': "exports.none = 'installed'",
    })
    assert.deepEqual(await start([file]).ended, ends(0, 'index.js true modern installed\n'))
  })

  test(`a stack trace gives the lines of the sources, in .${extension}`, async () => {
    const project = projectOf({
      'main.ts':
        "import { command, parse, withCheck } from 'clip-ts'\nconst { fail } = await import('./fail.js')\nparse(command.new('a', withCheck(fail)), [])",
      'fail.ts': 'type A = 1\n\nexport const fail = (): void => console.log(new Error().stack)',
    })
    const file = await built(project, 'main.ts', name)
    const { stdout } = await start([process.execPath, '--enable-source-maps', '--stack-trace-limit=50', file]).ended
    // The build for `npm run coverage` has source maps of its own.
    const parser = 'dist/module/core/parse/parse.js'
    const library = existsSync(`${parser}.map`) ? 'lib/core/parse/parse.ts:' : `${parser}:`
    for (const place of [`${project}/fail.ts:3:45`, `${project}/main.ts:3:1`, library])
      assert.ok(stdout.includes(place), `${place} in ${stdout}`)
  })

  test(`an error at the top level ends the program with 1, in .${extension}`, async () => {
    const file = await built(projectOf({ 'main.ts': "await 1; throw new Error('broken')" }), 'main.ts', name)
    const { code, stderr } = await start([file]).ended
    assert.equal(code, 1)
    assert.match(stderr, /Error: broken/)
  })
}

test('the extension picks the format, and for .js or none the nearest package.json does', async () => {
  const project = projectOf({ 'main.ts': 'console.log(1)', 'old/package.json': '{}' })
  for (const [out, isCommonJs] of [
    ['a.cjs', true],
    ['old/a.mjs', false],
    ['bin/a.js', false],
    ['old/bin/a.js', true],
    ['old/a', true],
  ] as const) {
    assert.equal((await tool(project, 'build', 'main.ts', '-o', out)).code, 0)
    assert.equal(textOf(project, out).includes('(module)'), isCommonJs, out)
    assert.deepEqual(await start([join(project, out)]).ended, ends(0, '1\n'))
  }
})

test('the licences of the inlined packages stand beside the build', async () => {
  const main =
    "import 'legacy'; import { main } from 'clip-ts'; import { some } from 'fp-ts/Option'; console.log(main, some)"
  const text = textOf(`${await built(projectOf({ ...legacy, 'main.ts': main }), 'main.ts', 'a.cjs')}.LICENSE.txt`)
  assert.ok(text.includes('legacy 1.2.3 (ISC)\n\nThe licence of legacy'))
  for (const file of ['LICENSE', 'node_modules/fp-ts/LICENSE', 'node_modules/picocolors/LICENSE'])
    assert.ok(text.includes(textOf(file).trim()), file)
  assert.doesNotMatch(text, /^io-ts \d/m)
})

test('help is a file of its own, also in a folder that the build has to make', async () => {
  const project = projectOf({ 'main.ts': "import * as cli from 'clip-ts'; cli.main(cli.command.new('app'))" })
  for (const out of ['new/bin/a.cjs', 'newer/a.mjs']) {
    assert.equal((await tool(project, 'build', 'main.ts', '-o', out)).stderr, '')
    assert.doesNotMatch(textOf(project, out), /Usage/)
    assert.match((await start([join(project, out), '--help']).ended).stdout, /Usage:/)
  }
})

test('a failure is told although the screens can no longer be read', async () => {
  const main = `import * as cli from 'clip-ts'
    cli.main(cli.command.new('app', cli.withAction(() => { throw cli.failure('lost', 3) })))`
  const file = await built(projectOf({ 'main.ts': main }), 'main.ts', 'app.cjs')
  rmSync(`${file}.screens-piece.cjs`)
  assert.deepEqual(await start([file]).ended, ends(3, '', 'Error: lost\n'))
})

test('a second build lists its files, and replaces those of the first and no others', async () => {
  const project = projectOf({ 'main.ts': "import('./lazy.js')", 'lazy.ts': 'console.log(1)', 'bin/a.cjs.txt': 'mine' })
  for (const out of ['bin/a.cjs', 'bin/a.cjs.old.cjs']) await tool(project, 'build', 'main.ts', '-o', out)
  const others = readdirSync(join(project, 'bin')).filter((name) => /old|txt/.test(name))
  writeAll(project, { 'main.ts': 'console.log(2)' })
  const { stdout } = await tool(project, 'build', 'main.ts', '-o', 'bin/a.cjs', '--no-source-map')
  assert.match(stdout, /^ +0\.\d kB {2}bin.a\.cjs\n$/)
  assert.deepEqual(readdirSync(join(project, 'bin')), ['a.cjs', ...others])
  assert.doesNotMatch(textOf(project, 'bin/a.cjs'), /sourceMappingURL/)
})

test('no source file is overwritten, by any of its names', async () => {
  const files = { 'main.js': "import './part.js'", 'part.js': 'console.log(1)', 'other.js': '2', 'a.js.map': 'notes' }
  const project = projectOf(files)
  symlinkSync('main.js', join(project, 'soft.js'))
  linkSync(join(project, 'main.js'), join(project, 'hard.js'))
  await tool(project, 'build', 'main.js', '-o', 'built.js')
  const before = readdirSync(project)
  for (const [entry, out, error] of [
    ['main.js', 'main.js', /main\.js: it is a source file/],
    ['main.js', 'part.js', /part\.js: it is a source file/],
    ['main.js', 'soft.js', /soft\.js: it is a source file/],
    ['built.js', 'built.js', /built\.js: it is a source file/],
    ['main.js', 'hard.js', /hard\.js: it is not from a build/],
    ['main.js', 'other.js', /other\.js: it is not from a build/],
    ['main.js', 'a.js', /a\.js\.map: it is not from a build/],
    ['main.js', 'node_modules', /node_modules: it is a folder/],
  ] as const) {
    const { code, stderr } = await tool(project, 'build', entry, '-o', out)
    assert.equal(code, 1)
    assert.match(stderr, error)
  }
  assert.deepEqual(readdirSync(project), before)
  for (const [name, text] of Object.entries(files)) assert.equal(textOf(project, name), text)
})

test('a build that cannot work says why, and writes nothing', async () => {
  const project = projectOf({
    'syntax.ts': '\nconst = 1',
    'absent.ts': "import 'absent'",
    'styled.ts': "import './a.css'",
    'a.css': 'a { color: red }',
    'main.ts': "import('./awaits.js')",
    'awaits.ts': 'await 1',
    'circle.ts': "export const a = () => import('./back.js'); console.log(a)",
    'back.ts': "import('./circle.js')",
  })
  for (const [entry, out, exit, error] of [
    ['none.ts', 'out/a.cjs', 1, /cannot read none\.ts: no such file/],
    ['.', 'out/a.cjs', 1, /it is a folder/],
    ['syntax.ts', 'out/a.cjs', 1, /syntax\.ts:2:7: Expected identifier/],
    ['absent.ts', 'out/a.cjs', 1, /absent\.ts:1:8: Could not resolve "absent"/],
    ['styled.ts', 'out/a.cjs', 1, /only code can be built in, not a\.css/],
    ['main.ts', 'out/a.cjs', 1, /top-level await.*\.mjs/],
    ['circle.ts', 'out/a.cjs', 1, /the entry is itself loaded with import/],
    ['main.ts', 'out/a.ts', 2, /\.cjs, \.mjs or \.js/],
  ] as const) {
    const { code, stderr } = await tool(project, 'build', entry, '-o', out)
    assert.match(stderr, error)
    assert.equal(code, exit)
  }
  assert.equal(existsSync(join(project, 'out')), false)
})

test("esbuild's warnings are passed on", async () => {
  const project = projectOf({ 'main.ts': 'console.log({ a: 1, a: 2 })' })
  const { code, stderr } = await tool(project, 'build', 'main.ts', '-o', 'a.cjs')
  assert.equal(code, 0)
  assert.match(stderr, /^Warning: main\.ts:1:21: Duplicate key "a".*\n$/)
})

test('without esbuild the error says how to get it', async () => {
  const error = 'Error: clip-ts build needs the package esbuild. Install it with: npm install --save-dev esbuild\n'
  assert.deepEqual(await withoutEsbuild(projectOf({ 'a.js': '' }), 'build', 'a.js', '-o', 'b.js'), ends(1, '', error))
})

test.run()
