// Each `ts` block of the manual is a whole module. A `console` block shows what the last program above it prints.
import assert from 'node:assert/strict'
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { transformSync } from 'esbuild'
import { test } from 'uvu'
import { compile, compilers } from '../../scripts/compilers.mjs'
import { start } from '../support/child.js'
import { replay } from '../support/transcript.js'
import { project } from '../types/project.js'
import { pages } from './pages.js'

const snippets = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8')
  const found: Array<{ title: string; file: string; code: string; transcripts: Array<string> }> = []
  for (const { 1: language, 2: body = '', index } of text.matchAll(/^```(\w*)\n(.*?)^```$/gms)) {
    const line = text.slice(0, index).split('\n').length
    if (language === 'ts')
      found.push({ title: `${page}:${line}`, file: `${basename(page, '.md')}-${line}.ts`, code: body, transcripts: [] })
    if (language === 'console') {
      const program = found.findLast(({ code }) => code.includes('main('))
      assert.ok(program, `${page}:${line} shows the output of no program`)
      program.transcripts.push(body)
    }
  }
  return found
})

const folder = project(Object.fromEntries(snippets.map(({ file, code }) => [file, code])))
for (const name of ['io-ts-types', 'zod', 'valibot'])
  symlinkSync(resolve('node_modules', name), join(folder, 'node_modules', name), 'junction')

for (const compiler of compilers)
  test(`every snippet compiles on TypeScript ${compiler}`, async () => {
    assert.ok(snippets.length > 0)
    assert.equal(await compile(compiler, folder), '')
  })

for (const { title, file, code, transcripts } of snippets)
  test(`${title} runs${transcripts.length > 0 ? ', and prints what is shown' : ''}`, async () => {
    const script = join(folder, file.replace(/\.ts$/, '.js'))
    writeFileSync(script, transformSync(code, { loader: 'ts' }).code)
    const program = [process.execPath, script]
    for (const transcript of transcripts) {
      const name = /^\$ (?:\w+=\S* )*([\w-]+)/.exec(transcript)?.[1] ?? ''
      const replayed = await replay(name, program, transcript, folder)
      // The manual may leave exit codes out.
      assert.equal(transcript.includes('[exit ') ? replayed : replayed.replace(/^\[exit \d+\]\n/gm, ''), transcript)
    }
    if (transcripts.length > 0) return
    const { code: exit, stderr } = await start([...program, ...(code.includes('main(') ? ['--help'] : [])], {
      cwd: folder,
    }).ended
    assert.deepEqual({ exit, stderr }, { exit: 0, stderr: '' })
  })

test.run()
