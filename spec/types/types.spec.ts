import { readdirSync } from 'node:fs'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { compile, compilers } from '../../scripts/compilers.mjs'

const files = readdirSync('spec/types').filter((file) => file.endsWith('.types.ts'))

for (const compiler of compilers) {
  const errors = (await compile(compiler, 'spec/types')).split(/\n(?=\S)/).filter(Boolean)
  const isIn = (error: string, file: string): boolean => error.startsWith(`spec/types/${file}(`)

  for (const file of files)
    test(`${file} holds on TypeScript ${compiler}`, () => {
      const own = errors.filter((error) => isIn(error, file))
      assert.ok(own.length === 0, own.join('\n'))
    })

  test(`what the type specs import compiles on TypeScript ${compiler}`, () => {
    const others = errors.filter((error) => !files.some((file) => isIn(error, file)))
    assert.ok(others.length === 0, others.join('\n'))
  })
}

test.run()
