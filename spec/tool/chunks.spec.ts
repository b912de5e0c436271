// What a built program holds, and which of its files a run reads.
import assert from 'node:assert/strict'
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { test } from 'uvu'
import { ends, start } from '../support/child.js'
import { built, newFolder, projectOf, writeAll } from './support.js'

const textOf = (path: string): string => readFileSync(path, 'utf8')

const large = projectOf({
  'state.ts': 'export let count = 0; export const bump = () => ++count; export class Fault extends Error {}',
  'pair.ts': "export const pair = 'in two lazy commands'",
  'other.ts': "export const other = 'in main and one lazy command'",
  'a.ts': `import { command, print, withAction } from 'clip-ts'
    import { bump, count } from './state.js'
    import { pair } from './pair.js'
    export default command.new('a', withAction(() => { bump(); return print('only in a: ' + count + ' ' + pair) }))`,
  'b.ts': `import { command, print, withAction } from 'clip-ts'
    import { other } from './other.js'
    import { pair } from './pair.js'
    export const b = command.new('b', withAction(async () => {
      const [{ count }, { deep }] = await Promise.all([import('./state.js'), import('./deep.js')])
      return print([count, other, pair, deep].join())
    }))`,
  'deep.ts': "import { Fault } from './state.js'; export const deep = new Fault() instanceof globalThis.Fault",
  'main.ts': `import * as cli from 'clip-ts'
    import { toml } from 'clip-ts/toml'
    import { yaml } from 'clip-ts/yaml'
    import { other } from './other.js'
    import { bump, Fault } from './state.js'
    globalThis.Fault = Fault
    bump()
    await cli.main(cli.command.new('app', cli.withCommand(
      cli.command.lazy('a', () => import('./a.js')),
      cli.command.lazy('b', () => import('./b.js').then(({ b }) => b)),
      cli.command.new('c', cli.withSources(cli.source.config(yaml('c.yaml')), cli.source.config(toml('c.toml'))),
        cli.withFlag(cli.flag.string('word', cli.withDefault(other))), cli.withAction(({ word }) => cli.print(word))),
    )))`,
})

for (const [extension, eager] of [
  ['cjs', ['app.cjs']],
  ['mjs', ['app.mjs', 'app.mjs.shared.mjs']],
] as const) {
  let building: Promise<string> | undefined
  const app = (): Promise<string> => (building ??= built(large, 'main.ts', `app.${extension}`))

  /** A copy of the build with only the files that every run needs, and those that match. */
  const keeping = async (pattern: RegExp): Promise<string> => {
    const folder = newFolder()
    cpSync(dirname(await app()), folder, { recursive: true })
    for (const name of readdirSync(folder))
      if (!eager.includes(name as never) && !pattern.test(name)) rmSync(join(folder, name))
    return join(folder, basename(await app()))
  }

  test(`lazy commands share the state and the classes of the program, in .${extension}`, async () => {
    assert.deepEqual(await start([await app(), 'a']).ended, ends(0, 'only in a: 2 in two lazy commands\n'))
    const line = '1,in main and one lazy command,in two lazy commands,true\n'
    assert.deepEqual(await start([await app(), 'b']).ended, ends(0, line))
  })

  test(`a plain run needs only ${eager.join(' and ')}, with no lazy command or parser in it`, async () => {
    const file = await keeping(/^$/)
    assert.deepEqual(await start([file, 'c']).ended, ends(0, 'in main and one lazy command\n'))
    const code = eager.map((name) => textOf(join(dirname(file), name)).replaceAll('\\\n', ''))
    assert.doesNotMatch(code.join(), /only in a|in two lazy|YAMLException|TomlError/)
  })

  test(`a config file needs only its own parser, in .${extension}`, async () => {
    const cwd = newFolder()
    writeAll(cwd, { 'c.toml': 'word = "from toml"' })
    assert.deepEqual(await start([await keeping(/toml-reader\.cjs$/), 'c'], { cwd }).ended, ends(0, 'from toml\n'))
  })
}

const codeOf = async (source: string, entry = 'main.ts'): Promise<{ file: string; code: string }> => {
  const file = await built(projectOf({ [entry]: source }), entry, 'app.cjs')
  return { file, code: textOf(file).replaceAll('\\\n', '') }
}

for (const spelling of ['fp-ts/X', 'fp-ts/lib/X', 'fp-ts/lib/X.js', 'fp-ts/es6/X.js'])
  test(`fp-ts is shaken down when it is imported as ${spelling}`, async () => {
    const { file, code } = await codeOf(`import * as RTE from '${spelling.replace('X', 'ReaderTaskEither')}'
      console.log(await RTE.map((n) => n + 1)(RTE.right(1))({})())`)
    assert.deepEqual(await start([file]).ended, ends(0, "{ _tag: 'Right', right: 2 }\n"))
    assert.ok(code.length < 15_000, `${code.length} bytes`)
  })

for (const spelling of ['io-ts/Decoder', 'io-ts/lib/Decoder.js'])
  test(`io-ts is shaken down when it is imported as ${spelling}`, async () => {
    const { file, code } = await codeOf(`import * as D from '${spelling}'; console.log(D.string.decode('a').right)`)
    assert.deepEqual(await start([file]).ended, ends(0, 'a\n'))
    assert.ok(code.length < 10_000, `${code.length} bytes`)
  })

test('only the members of value that a program names are built in', async () => {
  for (const source of [
    "import { value } from 'clip-ts'; console.log(value.hex.decode('ff').right)",
    "import * as cli from 'clip-ts'; console.log(cli.value['hex'].decode('ff').right)",
  ]) {
    const { file, code } = await codeOf(source)
    assert.deepEqual(await start([file]).ended, ends(0, '255\n'))
    assert.doesNotMatch(code, /1h30m/)
  }
})

test('a program that picks a member of value at run time has them all', async () => {
  for (const [entry, source] of [
    ['main.ts', "import { value } from 'clip-ts'; console.log(value[process.argv[2]].name)"],
    ['main.ts', "import * as cli from 'clip-ts'; const all = [cli]; console.log(all[0].value.duration.name)"],
    ['main.ts', "const { value } = await import('clip-ts'); console.log(value.duration.name)"],
    ['main.ts', "import { value } from 'clip-ts'; const { duration } = value; console.log(duration.name)"],
    ['main.cjs', "console.log(require('clip-ts').value.duration.name)"],
  ] as const)
    assert.deepEqual(await start([(await codeOf(source, entry)).file, 'duration']).ended, ends(0, 'duration\n'), source)
})

test('an import() with a computed name finds its chunk', async () => {
  const main = ['console.log((await import(`./commands/$', '{process.argv[2]}.js`)).name)'].join('')
  const project = projectOf({ 'main.js': main, 'commands/a b.js': "export const name = 'found'", 'commands/c.js': '' })
  for (const name of ['app.cjs', 'app.mjs'])
    assert.deepEqual(await start([await built(project, 'main.js', name), 'a b']).ended, ends(0, 'found\n'))
})

test('entry points share their code', async () => {
  const { code } = await codeOf(`import { main } from 'clip-ts'; import { capture } from 'clip-ts/testing'
    console.log(main, capture)`)
  const once = (await codeOf("import { main } from 'clip-ts'; console.log(main)")).code
  assert.ok(code.length < once.length * 1.2, `${code.length} and ${once.length} bytes`)
})

test("a program's arrows become functions, unless that could change what they mean", async () => {
  assert.doesNotMatch((await codeOf('console.log([1].map((n) => n + 1))')).code, /=>/)
  const { file } = await codeOf(`class A { n = 1; get = () => this.n; name() { return 'a' } }
    class B extends A { name() { return (() => super.name())() } }
    const { get } = new B()
    console.log(get(), new B().name())`)
  assert.deepEqual(await start([file]).ended, ends(0, '1 a\n'))
})

test("the library's arrows become functions although the program's have to stay", async () => {
  const { code } = await codeOf(`import { command, main } from 'clip-ts'
    class A { n = 1; get = () => this.n }
    main(command.new('app' + new A().get()))`)
  assert.ok(code.split('=>').length < 10, `${code.split('=>').length} arrows`)
})

test('a program that requires clip-ts is split as one that imports it', async () => {
  const { file } = await codeOf("const cli = require('clip-ts'); cli.main(cli.command.new('app'))", 'main.cjs')
  assert.ok(existsSync(`${file}.screens-piece.cjs`))
  assert.match((await start([file, '--help']).ended).stdout, /Usage:/)
})

test("a command from another install splits the project's own copy of clip-ts", async () => {
  const project = newFolder()
  writeAll(project, { 'main.mjs': "import * as cli from 'clip-ts'; cli.main(cli.command.new('app'))" })
  for (const path of ['package.json', 'dist'])
    cpSync(path, join(project, 'node_modules/clip-ts', path), { recursive: true })
  const file = await built(project, 'main.mjs', 'app.cjs')
  assert.ok(existsSync(`${file}.screens-piece.cjs`))
  assert.match((await start([file, '--help']).ended).stdout, /Usage:/)
})

test.run()
