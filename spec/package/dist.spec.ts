import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { basename, dirname, join } from 'node:path'
import { value } from 'clip-ts'
import { buildSync } from 'esbuild'
import { Type } from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { test } from 'uvu'
import { entryPoints, manifest } from '../support/manifest.js'

const textOf = (path: string): string => readFileSync(path, 'utf8')
const files = readdirSync('dist', { recursive: true, encoding: 'utf8' })
  .map((path) => join('dist', path))
  .filter((path) => statSync(path).isFile())
const scripts = files.filter((path) => path.endsWith('.js') && basename(path) !== 'bin.js')
const modules = scripts.filter((path) => path.startsWith(join('dist/module/')))
const linked = scripts.filter((path) => !modules.includes(path))

/** What each of these files imports or requires, as `kind path`. */
const importsOf = (paths: Array<string>): Array<[string, Array<string>]> => {
  const options = { bundle: true, external: ['*'], outdir: 'unwritten', write: false, metafile: true } as const
  const { inputs } = buildSync({ ...options, entryPoints: paths }).metafile
  return paths.map((path) => [
    path,
    (inputs[path]?.imports ?? []).filter((one) => one.path !== '<runtime>').map((one) => `${one.kind} ${one.path}`),
  ])
}

test('each entry point imports only the core and, on demand, the prompts or the MCP SDK', () => {
  assert.equal(linked.length, (entryPoints.length + 1) * 2)
  const wanted = { 'terminal.js': '@clack/prompts', 'mcp.js': '@modelcontextprotocol/sdk/' }
  for (const [path, imports] of importsOf(linked)) {
    const core = `${dirname(path) === 'dist' ? 'import-statement' : 'require-call'} ./core.js`
    const others = imports.filter((one) => !one.startsWith(`dynamic-import ${wanted[basename(path)]}`))
    assert.deepEqual([...new Set(others)], basename(path) === 'core.js' ? [] : [core], path)
  }
})

test('the modules for bundlers import only each other and, on demand, the prompts or the MCP SDK', () => {
  const outward = importsOf(modules).flatMap(([path, imports]) =>
    imports
      .filter((one) => !modules.includes(join(dirname(path), one.replace(/^import-statement (?=\.)/, ''))))
      .map((one) => `${basename(dirname(path))} ${one.replace(/sdk\/.*/, 'sdk')}`),
  )
  assert.deepEqual([...new Set(outward)].sort(), [
    'mcp dynamic-import @modelcontextprotocol/sdk',
    'terminal dynamic-import @clack/prompts',
  ])
})

test('require gives CommonJS under any condition, as Node 20.16 cannot require an ES module', () => {
  const words = ['--conditions=module', '--print', "require.resolve('clip-ts')"]
  assert.match(execFileSync(process.execPath, words, { encoding: 'utf8' }), /dist.cjs.index\.js\n$/)
})

test('no file works out what to load as it runs', () => {
  for (const path of scripts)
    assert.doesNotMatch(
      textOf(path),
      /createRequire|import\.meta|__dirname|typeof require|\b(require|import)\((?!")/,
      path,
    )
})

test('no string goes on over a line end, where a bundler would indent it', () => {
  for (const path of scripts) assert.doesNotMatch(textOf(path), /(?<!\\)(\\\\)*\\\n/, path)
})

test('the build holds no map, and names none', () => {
  for (const path of files) assert.ok(!path.endsWith('.map') && !/^\/\/# sourceMappingURL=/m.test(textOf(path)), path)
})

test('what a runtime loads is ASCII, which V8 holds in half the memory and reads sooner', () => {
  for (const path of linked) assert.doesNotMatch(textOf(path), /[^\0-~]/, path)
})

test('a bundler that does not ask for the build for bundlers still gets help and parsers', () => {
  const contents = `import * as cli from 'clip-ts'; import { yaml } from 'clip-ts/yaml'
    const app = cli.command.new('app', cli.withFlag(cli.flag.string('a', cli.withSources(cli.source.config(yaml('f'))))))
    console.log(cli.renderHelp(app), cli.parse(app, [], { files: { f: 'a: read' } }).right.input.a.value)`
  for (const format of ['esm', 'cjs'] as const) {
    const options = { bundle: true, platform: 'node', format, logLevel: 'error' } as const
    const input = buildSync({ ...options, conditions: [], stdin: { contents, resolveDir: '.' }, write: false })
      .outputFiles[0]?.text
    const type = `--input-type=${format === 'esm' ? 'module' : 'commonjs'}`
    assert.match(
      execFileSync(process.execPath, [type], { input, cwd: tmpdir(), encoding: 'utf8' }),
      /Usage:.* read\n$/s,
    )
  }
})

test('the declarations that users reach import only each other, fp-ts and io-ts', () => {
  const reached = new Set(entryPoints.map((entry) => join(entry.import.types)))
  const named = new Set<string>()
  for (const path of reached)
    for (const [, name = ''] of textOf(path).matchAll(/(?:from |import\(|<reference types=)['"]([^'"]*)/g))
      if (name.startsWith('.')) reached.add(join(dirname(path), name.replace(/\.js$/, '.d.ts')))
      else named.add(name.replace(/\/.*/, ''))
  assert.deepEqual([...named].sort(), ['fp-ts', 'io-ts'])
  assert.deepEqual([...reached].sort(), files.filter((path) => path.endsWith('.d.ts')).sort())
})

test('no file holds a path of the machine that built it', () => {
  for (const path of files) {
    assert.ok(!textOf(path).includes(`${process.cwd()}/`), path)
    assert.doesNotMatch(textOf(path), /(\.\.\/|[\s"']\/\S*)node_modules\//, path)
  }
})

test('the notices hold the licence of each inlined package', () => {
  const inlined = new Set(
    modules.flatMap((path) => textOf(path).match(/(?<=^\/\/ node_modules\/)(@[^/]+\/)?[^/]+/gm) ?? []),
  )
  assert.ok(inlined.has('js-yaml') && inlined.has('picocolors'))
  const notices = textOf('dist/THIRD-PARTY-NOTICES.txt')
  for (const name of inlined) {
    const folder = join('node_modules', name)
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
    assert.ok(notices.includes(`\n${name} ${JSON.parse(textOf(join(folder, 'package.json'))).version}\n`), name)
    assert.ok(notices.includes(textOf(join(folder, `${licence}`)).trim()), name)
  }
})

test('a bundle leaves out the values, sources and rules that its program does not import', () => {
  const bundled = (names: string): string =>
    buildSync({
      stdin: { contents: `export { ${names} } from 'clip-ts'`, resolveDir: '.' },
      bundle: true,
      format: 'esm',
      write: false,
    }).outputFiles[0]?.text ?? ''
  const bare = bundled('command, flag, main')
  for (const [name, text] of [
    ['value', '1h30m'],
    ['source', 'GuessedEncoding", command'],
    ['withExclusive', 'At most one of'],
  ] as const) {
    assert.ok(bundled(name).includes(text), name)
    assert.ok(!bare.includes(text), name)
  }
})

test('a value has every member of an io-ts codec, and decodes as one does', () => {
  const built = value.integer
  const real = new Type(built.name, built.is, built.validate, built.encode)
  for (const member of [...Object.keys(real), ...Object.getOwnPropertyNames(Type.prototype)])
    assert.equal(typeof Reflect.get(built, member), typeof Reflect.get(real, member), member)
  const { decode } = built
  assert.deepEqual(decode('1'), real.decode('1'))
  assert.deepEqual(PathReporter.report(decode('x')), PathReporter.report(real.decode('x')))
  assert.ok(built.asDecoder() === built && built.asEncoder() === built)
})

test('an install fetches only the prompts, fp-ts and io-ts', () => {
  const { dependencies, optionalDependencies, peerDependencies, peerDependenciesMeta } = manifest
  const names = Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })
  assert.deepEqual(
    names.filter((name) => !peerDependenciesMeta[name]?.optional),
    ['@clack/prompts', 'fp-ts', 'io-ts'],
  )
})

test.run()
