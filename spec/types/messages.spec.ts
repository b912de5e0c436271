import * as clip from 'clip-ts'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { compile, compilers } from '../../scripts/compilers.mjs'
import { definitions, given, uses } from './mistakes.js'
import { project } from './project.js'

const prelude = `import { ${Object.keys(clip)} } from 'clip-ts'
import { progress } from 'clip-ts/terminal'
import { capture } from 'clip-ts/testing'
import { left, right } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
declare const host: import('clip-ts').Host
${given}`

const cases = [...definitions, ...uses]
const folder = project({ 'cases.ts': [prelude, ...cases.map(([code]) => `{ ${code} }`)].join('\n') })
const firstLine = prelude.split('\n').length + 1

for (const compiler of compilers) {
  const errors = (await compile(compiler, folder)).split(/\n(?=\S)/)
  const errorsAt = (index: number): Array<string> =>
    errors.filter((error) => error.includes(`cases.ts(${firstLine + index},`))

  for (const [index, [code, words]] of cases.entries())
    test(`on ${compiler}, ${code.slice(0, 120)} says: ${words}`, () => {
      const [error = 'no error', ...others] = errorsAt(index)
      assert.ok((index < definitions.length ? error.split('\n')[0] : error)?.includes(words), error)
      assert.equal(others, [])
    })

  test(`on ${compiler}, a missing dependency is one short sentence`, () => {
    const lengths = errors
      .filter((error) => error.includes('a Reader needs'))
      .map((error) => error.replace(/^.*?error TS|typeof import\(.*?\)/g, '').trim().length)
    assert.ok(lengths.length > 0 && lengths.every((length) => length < 200), `${lengths}`)
  })

  test(`on ${compiler}, nothing else is refused`, () => assert.is(errors.length, cases.length))
}

test.run()
