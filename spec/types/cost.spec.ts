import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { instantiations } from '../../scripts/bench/types.mjs'
import { compilers } from '../../scripts/compilers.mjs'
import { project } from './project.js'

const folder = project()

for (const compiler of compilers) {
  for (const style of ['one withFlag a flag', 'one withFlag each'])
    test(`100 commands with ${style} take at most 500,000 instantiations on ${compiler}, and twice as many double that`, async () => {
      const [hundred, double] = await Promise.all([
        instantiations(folder, compiler, `100 commands, ${style}`),
        instantiations(folder, compiler, `200 commands, ${style}`),
      ])
      assert.ok(hundred <= 500_000, `${hundred} instantiations`)
      assert.ok(double <= hundred * 2.02, `${hundred}, then ${double} instantiations`)
    })

  for (const title of ['200 flags in one withFlag', '200 flags through pipe', '6 levels'])
    test(`a program with ${title} has exact types on ${compiler}`, async () => {
      const count = await instantiations(folder, compiler, title)
      assert.ok(count <= 500_000, `${count} instantiations`)
    })
}

test.run()
