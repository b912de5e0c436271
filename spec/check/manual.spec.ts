// The manual's own command lines, checked against the programs that its pages define.
import assert from 'node:assert/strict'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { type Command, loadCommands } from 'clip-ts'
import { checkLines } from 'clip-ts/check'
import { transformSync } from 'esbuild'
import { test } from 'uvu'
import { pages } from '../manual/pages.js'
import { start } from '../support/child.js'
import { project } from '../types/project.js'

const folder = project()
for (const name of ['io-ts-types', 'zod', 'valibot'])
  symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction')

/** The programs of a page, each exported where the page runs it. */
const programsOf = async (page: string, text: string): Promise<Array<{ line: number; app: Command }>> => {
  const programs = []
  for (const { 1: code = '', index } of text.matchAll(/^```ts\n(.*?)^```$/gms)) {
    const exported = code.replace(/^await (\w+\.)?main\(/m, 'export default ((app, _?) => app)(')
    if (exported === code) continue
    const line = text.slice(0, index).split('\n').length
    const file = join(folder, `${basename(page, '.md')}-${line}.js`)
    writeFileSync(file, transformSync(exported, { loader: 'ts' }).code)
    const app: Command = (await import(pathToFileURL(file).href)).default
    programs.push({ line, app: await loadCommands(app)() })
  }
  return programs
}

/** The wrong lines of a page. Each is about the last program of its name above it, or else the first. */
const wrongLines = (text: string, programs: Awaited<ReturnType<typeof programsOf>>): Array<string> =>
  programs.flatMap((program) => {
    const namesakes = programs.filter(({ app }) => app.name === program.app.name)
    return checkLines(program.app, text, { format: 'markdown' })
      .filter(({ line }) => (namesakes.findLast((other) => other.line < line) ?? namesakes[0]) === program)
      .map(({ line, words }) => `${line}: ${words.join(' ')}`)
  })

let noticed = 0
for (const page of pages) {
  // A table of what is typed before Tab holds lines that are unfinished on purpose.
  const text = readFileSync(page, 'utf8').replace(/\n(?=\n\| Typed +\| Offered)/, '\n<!-- clip-ts-ignore -->')
  if (!/^await (\w+\.)?main\(/m.test(text)) continue
  test(`every call in ${page} parses, or is shown with its error`, async () => {
    const programs = await programsOf(page, text)
    assert.deepEqual(wrongLines(text, programs), [])
    noticed += wrongLines(text.replace(/^\$ [\w-]+/gm, '$& --outdated'), programs).length
  })
}

test('a flag that no longer exists would be noticed in the manual', () => assert.ok(noticed >= 10, `${noticed}`))

test('every call of the clip-ts command in the manual parses', async () => {
  const check = (...files: Array<string>) =>
    start([process.execPath, 'dist/bin.js', 'check', 'dist/bin.js', ...files]).ended
  const { code, stdout, stderr } = await check(...pages)
  assert.equal(code, 0, stdout + stderr)
  const outdated = join(folder, 'tool.md')
  writeFileSync(outdated, readFileSync('docs/tool.md', 'utf8').replaceAll('clip-ts check', 'clip-ts test'))
  assert.equal((await check(outdated)).code, 1)
})

for (const name of ['dep', 'files', 'greet', 'serve', 'wrap'])
  test(`every call in the transcript of ${name} parses, or is shown with its error`, async () => {
    const app = await loadCommands((await import(`../../examples/${name}/app.ts`)).app as Command)()
    const text = readFileSync(`examples/${name}/transcript.txt`, 'utf8')
    assert.deepEqual(checkLines(app, text), [])
    // wrap passes unknown flags on, so only a wrong value is a mistake there.
    const mistake = name === 'wrap' ? '--set outdated' : '--outdated'
    assert.notDeepEqual(checkLines(app, text.replace(/^\$ [\w-]+/gm, `$& ${mistake}`)), [])
  })

test.run()
