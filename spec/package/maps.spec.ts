import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { test } from 'uvu'

const textOf = (path: string): string => readFileSync(path, 'utf8')
const filesIn = (folder: string): Array<string> =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path.replaceAll('\\', '/')}`)

/** The stack that a check sees when the library calls it. */
const stackUnder = (load: string, ...flags: Array<string>): string => {
  const program = `(async () => {
    const { command, parse, withCheck } = ${load}('clip-ts')
    parse(command.new('app', withCheck(() => console.log(new Error().stack))), [])
  })()`
  return execFileSync(process.execPath, [...flags, '--stack-trace-limit=50', '-e', program], { encoding: 'utf8' })
}

for (const load of ['await import', 'require']) {
  test(`a stack trace names the library's functions, after ${load}`, () => {
    assert.match(stackUnder(load), /at (Object\.)?parse \(.*dist.(cjs.)?index\.js:/)
  })

  test(`with source maps a stack trace gives lines of lib/, after ${load}`, () => {
    const stack = stackUnder(load, '--enable-source-maps')
    assert.doesNotMatch(stack, /dist.(cjs.)?index\.js/)
    const [, path = '', line, column] = /\b(lib[\\/][\w\\/-]+\.ts):(\d+):(\d+)/.exec(stack) ?? []
    assert.match(
      `${textOf(path)
        .split('\n')
        [Number(line) - 1]?.slice(Number(column) - 1)}`,
      /^check\b/,
      stack,
    )
    assert.match(stack, /lib.parse.parse\.ts:/)
  })
}

test('each script and declaration has a map, whose sources are in the package or in the map', () => {
  const shipped: Array<string> = JSON.parse(textOf('package.json')).files
  const paths = new Set(shipped.flatMap((folder) => filesIn(folder)))
  const mapped = [...paths].filter((path) => /^dist\/.*\.(js|d\.ts)$/.test(path))
  assert.ok(mapped.includes('dist/index.js') && mapped.includes('dist/cjs/index.d.ts'))
  for (const path of mapped) {
    assert.ok(
      textOf(path)
        .trimEnd()
        .endsWith(`//# sourceMappingURL=${posix.basename(path)}.map`),
      path,
    )
    const { sources, sourcesContent = [] } = JSON.parse(textOf(`${path}.map`))
    for (const [index, source] of sources.entries())
      assert.ok(sourcesContent[index] || paths.has(posix.join(posix.dirname(path), source)), `${source} of ${path}`)
  }
})

test.run()
