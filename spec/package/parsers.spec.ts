import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { test } from 'uvu'
import { setUpBy } from '../support/inlined.js'

const files = { json: '{"v": 1.10}', yaml: 'v: 1.10', toml: 'v = 1.10', dotenv: 'V=1.10' }
const formats = Object.keys(files)

/** A program that imports every format, and has `read` for the value in one format's file. */
const programFor = (system: string): string => {
  const take = (names: string, entry: string): string =>
    system === 'esm' ? `import { ${names} } from '${entry}'` : `const { ${names} } = require('${entry}')`
  return `${take('command, flag, parse, source, withFlag, withSources', 'clip-ts')}
    ${formats.map((name) => take(name, `clip-ts/${name}`)).join('\n')}
    const read = (name, files) => {
      const sources = withSources(source.config({ ${formats} }[name](name)))
      return parse(command.new('app', sources, withFlag(flag.string('v'))), [], { files }).right.input.v.value
    }`
}

const node = (system: string, input: string): string =>
  execFileSync(process.execPath, [`--input-type=${system === 'esm' ? 'module' : 'commonjs'}`], { input }).toString()

for (const system of ['esm', 'cjs']) {
  test(`only the parser of a file that is found is set up, in ${system}`, () => {
    const absent = `${programFor(system)}
      for (const name of ${JSON.stringify(formats)}) read(name, {})`
    assert.deepEqual(setUpBy(absent, system), [])
    const found = `${absent}\nconsole.log(read('toml', ${JSON.stringify(files)}))`
    assert.deepEqual(setUpBy(found, system), ['smol-toml', 'toml-literals', 'toml-reader'])
    assert.equal(node(system, found), '1.10\n')
  })

  // With conditions of its own, esbuild does not ask for the `module` build.
  for (const conditions of [undefined, []])
    test(`a bundle of a program in ${system} holds its parsers${conditions ? ', without the module condition' : ''}`, () => {
      const contents = `${programFor(system)}
        console.log(${JSON.stringify(formats)}.map((name) => read(name, ${JSON.stringify(files)})).join())`
      const bundle = (platform: 'node' | 'browser', format: 'esm' | 'cjs' | 'iife'): string =>
        `${buildSync({ stdin: { contents, resolveDir: '.' }, bundle: true, write: false, platform, format, conditions }).outputFiles[0]?.text}`
      const expected = '1.10,1.10,1.10,1.10'
      for (const format of ['esm', 'cjs'] as const) assert.equal(node(format, bundle('node', format)), `${expected}\n`)
      const logged: Array<string> = []
      const web = { TextDecoder, TextEncoder, URL, console: { log: (text: string) => logged.push(text) } }
      runInNewContext(bundle('browser', 'iife'), web)
      assert.deepEqual(logged, [expected])
    })
}

test.run()
