import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { command, flag, parse, withFlag } from 'clip-ts'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { compile, compilers } from '../../scripts/compilers.mjs'
import { project } from './project.js'

const specs = ['commands', 'deps', 'derived', 'failures', 'loose', 'params', 'parsed', 'reuse'].map(
  (name) => `${name}.types.ts`,
)

const names = [
  'a',
  'dry-run',
  'a-b-c',
  'a--b',
  'end-',
  'X-Ray',
  'ipv-6',
  '2-fa',
  'a_b-c.d',
  'no-é',
  'a-ß',
  '名-前',
  'a-😀',
]

const keyOf = (name: string): unknown => {
  const result = parse(command.new('x', withFlag(flag.boolean(name))), [])
  return result._tag === 'Right' && result.right._tag === 'Run' && Object.keys(result.right.input)[0]
}

const keys = `import { command, flag, withFlag } from 'clip-ts'
import { gives } from './exact.js'
${names.map((name) => `gives<{ '${keyOf(name)}': boolean }>()(command.new('x', withFlag(flag.boolean('${name}'))))`).join('\n')}`

const hovers = `import * as clip from 'clip-ts'
const { arg, command, flag, parse, withAction, withArg, withCommand, withDefault, withFlag, withVariants } = clip
export const port = flag.integer('port', withDefault(80))
export const serve = command.new('serve', withFlag(port), withArg(arg.string('the-root')),
  withVariants('tls', { on: [flag.boolean('strict')], off: [] }), withAction((input) => input))
export const input = (given: clip.InputOf<typeof serve>) => given.tls
const result = parse(command.new('app', withCommand(command.new('stop', withFlag(port)))), [])
export const stop = result._tag === 'Right' && result.right._tag === 'Run' && result.right`

const shown = [
  'port: clip.Flag<"port", number, "default">',
  'serve: clip.Command<"serve", { port: number; theRoot: string; tls: { _tag: "',
  '{ _tag: "on"; strict: boolean; }',
  'readonly command: "stop"; readonly input: { port: number; }; readonly parents: readonly [{}]; readonly origins: { port: clip.Origin; };',
]

// A second project imports the declarations of the first, so whatever they lose is seen.
const consumer = `import { command, flag, withCommand, withGlobalFlag } from 'clip-ts'
import { gives, type RunOf, same } from './out/exact.js'
import { complete, leaf, numbered, port, withQuiet } from './out/reuse.types.js'
gives<number>()(flag.integer('port', port))
gives<{ force: boolean; v: number; target: string; quiet: boolean }>()(command.new('a', complete, withQuiet))
const app = command.new('app', withGlobalFlag(numbered('max-count')), withCommand(leaf('one')))
same<RunOf<typeof app, 'one'>['input'], { maxCount: number; force: boolean }>()`

/** A type spec that also exports each definition that it accepts, so that all of them need a declaration. */
const exporting = (name: string): string =>
  readFileSync(join('spec/types', name), 'utf8').replace(
    /(?<!@ts-expect-error.*\n)^(?=gives<|fails<|needs<|parse\()/gm,
    (_, offset: number) => `export const at${offset} = `,
  )

const files = {
  ...Object.fromEntries(['exact.ts', ...specs].map((name) => [name, exporting(name)])),
  'keys.ts': keys,
  'hovers.ts': hovers,
}

const strictest = {
  exactOptionalPropertyTypes: true,
  noUncheckedIndexedAccess: true,
  skipLibCheck: false,
  skipDefaultLibCheck: true,
}
const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out', rootDir: '.' }

for (const compiler of compilers) {
  const folder = project(files, { ...strictest, ...emitting })
  const output = await compile(compiler, folder)

  test(`on ${compiler}, the type specs hold in an installed project with the strictest settings, and keys are those of parse`, () =>
    assert.ok(output === '', output))

  test(`on ${compiler}, inputs and results are shown flat`, () => {
    const text = readFileSync(join(folder, 'out/hovers.d.ts'), 'utf8').replace(/\s+/g, ' ')
    for (const part of shown) assert.ok(text.includes(part), `${part} is not in ${text}`)
    assert.not.match(text, /&|import\(/)
  })

  test(`on ${compiler}, exported definitions, bundles and generic functions keep their types`, async () => {
    writeFileSync(join(folder, 'consumer.ts'), consumer)
    writeFileSync(join(folder, 'consumer.json'), '{ "extends": "./tsconfig.json", "files": ["consumer.ts"] }')
    const errors = await compile(compiler, join(folder, 'consumer.json'))
    assert.ok(errors === '', errors)
  })
}

test.run()
