// What is exported stays for ever. A change to exports.txt is a change to the public API.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import ts from 'typescript-5'
import { test } from 'uvu'
import { assertGolden } from '../support/golden.js'
import { entryPoints } from '../support/manifest.js'

const program = ts.createProgram(
  entryPoints.map((entry) => entry.import.types),
  { module: ts.ModuleKind.NodeNext, strict: true, types: [] },
)
const checker = program.getTypeChecker()
const namespaces = ['arg', 'command', 'flag', 'source', 'value']

const resolved = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const describe = (name: string, symbol: ts.Symbol) => ({
  name,
  isValue: !!(resolved(symbol).flags & ts.SymbolFlags.Value),
  contract: [symbol, resolved(symbol)]
    .map((one) => ts.displayPartsToString(one.getDocumentationComment(checker)))
    .join(''),
})

const exportsOf = (types: string) => {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.SourceFile) as ts.Symbol
  return checker.getExportsOfModule(module).flatMap((symbol) => {
    const members = namespaces.includes(symbol.name) ? checker.getTypeOfSymbol(resolved(symbol)).getProperties() : []
    return [
      describe(symbol.name, symbol),
      ...members.map((member) => describe(`${symbol.name}.${member.name}`, member)),
    ]
  })
}

const namesIn = (module: Record<string, object>) =>
  Object.keys(module)
    .flatMap((name) => [
      name,
      ...(namespaces.includes(name) ? Object.keys(module[name] ?? {}) : []).map((member) => `${name}.${member}`),
    ])
    .sort()

test('the entry points export what exports.txt lists', () => {
  const lines = entryPoints.flatMap(({ name: entry, import: { types } }) =>
    exportsOf(types)
      .map(({ name, isValue }) => `${entry} ${isValue ? 'value' : 'type'} ${name}\n`)
      .sort(),
  )
  assertGolden(new URL('exports.txt', import.meta.url), lines.join(''))
})

for (const { name: entry, import: target } of entryPoints) {
  const declared = exportsOf(target.types)

  test(`${entry} has the declared values, through import and require`, async () => {
    const values = declared.flatMap(({ name, isValue }) => (isValue ? name : [])).sort()
    assert.deepEqual(namesIn(await import(entry)), values)
    assert.deepEqual(namesIn(createRequire(import.meta.url)(entry)), values)
  })

  test(`each export of ${entry} has a sentence of contract`, () => {
    const silent = declared.filter(({ contract }) => !/\w.*\./s.test(contract))
    assert.deepEqual(silent, [])
  })

  test(`docs/api.md names each export of ${entry}`, () => {
    const words = new Set(
      readFileSync('docs/api.md', 'utf8')
        .match(/(?<=`)\w+(\.\w+)?/g)
        ?.flatMap((word) => [word, word.split('.')[0]]),
    )
    assert.deepEqual(
      declared.map(({ name }) => name).filter((name) => !words.has(name)),
      [],
    )
  })
}

test.run()
