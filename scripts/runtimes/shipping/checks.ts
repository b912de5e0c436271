// A program prints the same however it is shipped.
import assert from 'node:assert/strict'
import { mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { test } from 'uvu'
import type { Ended } from '../../../spec/support/child.js'
import { needing } from '../../../spec/support/machine.js'
import { writeAll } from '../../../spec/tool/support.js'
import { scratch } from '../installed.js'
import { browserPath, inBrowser } from './browser.js'
import { bundlers } from './bundlers.js'
import { outcomesOf, type Program, writeProgram } from './programs.js'
import { testRunners } from './realms.js'

const withChromium = needing('Chromium', browserPath !== '')

/** Declares the tests of a program, in a project that has installed the package by the time that they run. */
export const testShipping = (title: string, program: Program, project: string): void => {
  let expected: Array<Ended> | undefined

  test(`${title} runs as it is installed`, async () => {
    writeProgram(project, program)
    expected = await outcomesOf(program, 'main.mjs', project)
    for (const [index, [line, code, printed]] of program.lines.entries()) {
      assert.match(`${expected[index]?.stdout}${expected[index]?.stderr}`, printed)
      assert.equal(expected[index]?.code, code, line)
    }
  })

  for (const [name, bundle, entries] of bundlers)
    for (const entry of entries)
      test(`${title} runs after ${name}, from ${entry}`, async () => {
        const folder = mkdtempSync(join(scratch, 'shipped-'))
        await bundle(join(project, entry), folder)
        // A path back to the project would work here, and on no other machine.
        for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
          if (statSync(join(folder, file)).isFile())
            assert.ok(!readFileSync(join(folder, file), 'utf8').includes(project), `${file} names the project`)
        writeAll(folder, program.files)
        assert.deepEqual(await outcomesOf(program, entry, folder), expected)
      })

  for (const [name, run] of Object.entries(testRunners))
    test(`${title} runs under ${name}`, () => assert.deepEqual(run(program, project), expected))

  for (const condition of ['default', 'module'] as const)
    withChromium(`${title} runs in Chromium, through an import map of the ${condition} files`, async () =>
      assert.deepEqual(await inBrowser(program, project, condition), expected),
    )
}
