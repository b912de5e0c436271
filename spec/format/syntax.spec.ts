import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { flag, parse, source, value, withDefault, withSources } from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { parse as parseDotenv } from 'dotenv'
import fc from 'fast-check'
import { stringify as writeToml } from 'smol-toml'
import { test } from 'uvu'
import { stringify as writeYaml } from 'yaml'
import { holding, ran, reading } from '../source/support.js'
import { causeOf, type Format, from, valueFrom } from './support.js'

const x = flag.new('x', value.json())
const repeated = 'this key is already in the table; remove one of the two'

test('JSON may have comments and trailing commas', () => {
  assert.deepEqual(valueFrom(json, '// a\n{ /* b */ "x": [1, 2,], }', x), [1, 2])
})

test('YAML anchors and merge keys work: own keys win, then the first merged table', () => {
  const text =
    'a: &a { p: 1, q: 1 }\nb: &b { q: 2, r: 2 }\nn: &n 5\nx:\n  p: *n\n  <<: [*a, *b]\n  "<<": plain\n  null: 0'
  assert.deepEqual(valueFrom(yaml, text, x), { p: 5, q: 1, r: 2, '<<': 'plain', null: 0 })
  assert.equal(valueFrom(yaml, 'base: &base\n  x: 1\n<<: *base', x), 1)
})

test('YAML takes the standard tags and one document between markers', () => {
  assert.deepEqual(valueFrom(yaml, '%YAML 1.2\n---\nx: [!!str 1, !!int "2", ! 3]\n...\n---\n', x), ['1', 2, '3'])
})

test('a broken file gives its cause and line', () => {
  const cases: Array<[Format, string, string]> = [
    [json, '{\n"a": 1\n"b": 2}', '3: invalid JSON: comma expected'],
    [json, '{}\n{}', '2: invalid JSON: end of file expected'],
    [json, '{"a": 1,\n"a": 2}', `2: ${repeated}`],
    [json, '[1]', 'it must be a JSON table of keys and values'],
    [yaml, 'a:\n\tb: 1', '2: invalid YAML: tab characters must not be used in indentation'],
    [yaml, 'a: 1\nb: 2\n"a": 3', `3: ${repeated}`],
    [yaml, 'a: 1\n---\nb: 2\nc: 3', '3: it holds more than one YAML document; keep one'],
    [yaml, 'a: 1\nb: *c', '2: this alias has no finished anchor before it; quote a value that starts with *'],
    [yaml, 'a: &a [*a]', '1: this alias has no finished anchor before it; quote a value that starts with *'],
    [yaml, 'a: 1\nx: !vault c', '2: this tag is not supported; quote a value that starts with !'],
    [yaml, 'a: {{ name }}', '1: a key must be text, not a list or a table'],
    [yaml, 'a: 1\n<<: 5', '2: << must be followed by a table or a list of tables'],
    [yaml, 'x=1', 'it must be a YAML table of keys and values'],
    [
      yaml,
      'a:\u00a0x\nb: 1',
      '2: invalid YAML: end of the stream or a document separator is expected (line 1 has a no-break space)',
    ],
    [toml, 'a =\u00a01', '1: invalid TOML: invalid value (line 1 has a no-break space)'],
    [json, '```json\n{}\n```', '1: invalid JSON: invalid symbol'],
    [toml, 'a = 1\nb = yes', '2: invalid TOML: invalid value'],
    [toml, 'a = 1\na = 2', '2: invalid TOML: trying to redefine an already defined table or value'],
    [toml, 'a = { b = 1, b.c = 2 }', '1: invalid TOML: trying to redefine an already defined value'],
  ]
  for (const [format, text, cause] of cases) assert.equal(causeOf(from(format, text, x)), cause)
})

test('no error quotes the file, however it is broken', () => {
  const pieces = [
    'hunter2',
    '!hunter2!',
    '!hunter2^',
    '%TAG !hunter2! a\n',
    '\n',
    ' ',
    ': ',
    ' = ',
    '- ',
    ...'"\'[]{}*&!<>%|\\,.#',
  ]
  const property = fc.property(
    fc.array(fc.constantFrom(...pieces)),
    fc.constantFrom(json, yaml, toml),
    (parts, format) => {
      assert.doesNotMatch(JSON.stringify(from(format, parts.join(''), x)), /hunter2|cannot be read|InvalidDefinition/)
    },
  )
  fc.assert(property, { seed: 4, numRuns: 20_000 })
})

test('100 levels are read and 101 are refused', () => {
  const lists = (depth: number): string => `${'['.repeat(depth - 1)}1${']'.repeat(depth - 1)}`
  const writers: Array<[Format, (depth: number) => string]> = [
    [json, (depth) => `{"x": ${lists(depth)}}`],
    [yaml, (depth) => `x: ${lists(depth)}`],
    [yaml, (depth) => `${Array.from({ length: depth }, (_, indent) => `${' '.repeat(indent)}x:`).join('\n')} 1`],
    [yaml, (depth) => `a: &a ${lists(depth - 1)}\nx: [*a]`],
    [toml, (depth) => `x = ${lists(depth)}`],
    [toml, (depth) => `${'x.'.repeat(depth - 1)}x = 1`],
    [toml, (depth) => `[${'x.'.repeat(depth - 2)}x]`],
  ]
  for (const [format, write] of writers) {
    assert.equal(JSON.stringify(valueFrom(format, write(100), x)).match(/[[{]/g)?.length, 99)
    assert.match(causeOf(from(format, write(101), x)), /nested deeper than the limit of 100 levels$/)
  }
})

test('what another library writes is read back', () => {
  const text = fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.string({ unit: fc.constantFrom(...'a1 \n#:-.\'"') }),
    fc.constantFrom('null', 'true', '0x1', '__proto__'),
  )
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(text, fc.integer(), fc.boolean(), fc.double({ min: 1e-9, max: 1e9, noNaN: true })),
      fc.array(tie('tree'), { maxLength: 4 }),
      fc.dictionary(text, tie('tree'), { maxKeys: 4, noNullPrototype: true }),
    ),
  }))
  const writers = [
    [json, JSON.stringify],
    [yaml, writeYaml],
    [toml, writeToml],
  ] as Array<[Format, (data: object) => string]>
  const property = fc.property(tree, (data) => {
    for (const [format, write] of writers) assert.deepEqual(valueFrom(format, write({ x: [data] }), x), [data])
  })
  fc.assert(property, { seed: 4, numRuns: 1000 })
})

test('a .env file gives what the dotenv package gives', () => {
  const pieces = ['\nA=', '\nexport A = ', '\nA: ', '\nB=', '\n', '\r\n', 'x', ' ', '\\n', '$B', ...'"\'`#=\\']
  const app = reading([], flag.string('a', withSources(source.config(dotenv('a'))), withDefault('unset')))
  const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14, size: 'max' }), (parts) => {
    const text = parts.join('')
    assert.equal(ran(parse(app, [], holding('a', text))).input.a, parseDotenv(text).A ?? 'unset')
  })
  fc.assert(property, { seed: 4, numRuns: 20_000 })
})

test('in a .env file the key is FLAG_NAME, the last one wins, and an empty value is as an empty variable', () => {
  assert.equal(valueFrom(dotenv, 'MAX_SIZE=1\nMAX_SIZE=2', flag.integer('max-size')), 2)
  assert.equal(valueFrom(dotenv, 'MAX_SIZE=', flag.integer('max-size', withDefault(3))), 3)
  assert.equal(valueFrom(dotenv, 'NAME=', flag.string('name', withDefault('x'))), '')
})

test('each parser is only in its own entry point', () => {
  const packages = { json: 'jsonc-parser', yaml: 'js-yaml', toml: 'smol-toml', dotenv: 'dotenv' }
  for (const entry of ['index', 'testing', ...Object.keys(packages)]) {
    const code = readFileSync(`dist/${entry === 'index' ? 'core' : entry}.js`, 'utf8')
    for (const [owner, name] of Object.entries(packages))
      assert.equal(code.includes(`node_modules/${name}/`), owner === entry, `${name} in ${entry}`)
  }
})

test.run()
