import { join } from 'node:path'
import { arg, flag } from 'clip-ts'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { compilers } from '../../scripts/compilers.mjs'
import { hoversOn } from './editor.js'
import { project } from './project.js'

const constructors = [
  'command.new',
  ...Object.keys(flag).map((name) => `flag.${name}`),
  ...Object.keys(arg).map((name) => `arg.${name}`),
]

// Each constructor is hovered once alone, and once in a call with options.
const uses = constructors.flatMap((name) => [
  `cli.${name};`,
  `cli.${name}('a', ${/(flag|arg)\.new/.test(name) ? 'cli.value.url, ' : ''}cli.withSummary(''), cli.asHidden);`,
])
const code = `import * as cli from 'clip-ts'
const shared = [cli.flag.integer('port', cli.withDefault(80)), cli.flag.boolean('loud')]
cli.command.new('a', cli.withFlag(...shared), cli.withAction(({ port }) => port));
${uses.join('\n')}`
const offsets = uses.map((use) => code.lastIndexOf(use) + use.indexOf('.', 'cli.'.length) + 1)
const file = join(project({ 'program.ts': code }), 'program.ts')

for (const compiler of compilers) {
  const [port, ...hovers] = await hoversOn[compiler](file, [code.indexOf('port));'), ...offsets])

  for (const [at, name] of constructors.entries())
    test(`on ${compiler}, ${name} shows its own documentation, also on a call`, () => {
      const [alone, called] = hovers.slice(at * 2)
      assert.match(alone?.documentation ?? '', /^[A-Z].*\.$/)
      assert.is(called?.documentation, alone?.documentation)
      assert.ok(alone && alone.signature.length < 60, alone?.signature)
    })

  test(`on ${compiler}, no two constructors have the same documentation`, () =>
    assert.is(new Set(hovers.map(({ documentation }) => documentation)).size, constructors.length))

  test(`on ${compiler}, a field from a spread array says how to make it certain`, () =>
    assert.match(port?.signature ?? '', 'add `as const`'))
}

test.run()
