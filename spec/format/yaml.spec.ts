import assert from 'node:assert/strict'
import { flag, value } from 'clip-ts'
import { yaml } from 'clip-ts/yaml'
import { test } from 'uvu'
import { parse } from 'yaml'
import { ran } from '../source/support.js'
import { causeOf, from, valueFrom } from './support.js'

const x = flag.new('x', value.json())
const unsupported = 'this tag is not supported; quote a value that starts with !'

test('a closing bracket may stand under its key, and text that looks like one is not moved', () => {
  for (const text of [
    'x: [\n  a,\n]',
    'x:\n  a: {\n    b: [\n      1\n    ]\n  } # note\n  c:\n    - [\n      2\n    ]\n',
    'x:\n  a: |\n    {\n      "b": [\n      ]\n    }\n    "\n  c: [\n    1\n  ]\n  d: >\n    e\n    ]\n',
  ])
    assert.deepEqual(valueFrom(yaml, text, x), parse(text).x)
})

test('a closing quote may stand under its key', () => {
  assert.equal(valueFrom(yaml, 'run: "\n  a\n  b\n"\nc: 1', flag.string('run')), ' a b ')
})

test('other mistakes in such a file are still errors, with their lines', () => {
  assert.match(causeOf(from(yaml, 'x: [\n  a\n]\nb: c\n]', x)), /^5: invalid YAML/)
  assert.match(causeOf(from(yaml, 'x: [\n  a\n]\nb: "c\nd: e"', x)), /^5: invalid YAML: deficient indentation/)
  assert.match(causeOf(from(yaml, 'x: [\n  a\n]\nx: 1', x)), /^4: this key is already/)
})

test('an unsupported tag is ignored where no flag reads', () => {
  for (const other of [
    '!!binary aGk=',
    '!Ref y',
    '!If [a, !Ref b]',
    '!!set { a }',
    '{ <<: !include a }',
    '{ !k a: 1 }',
  ]) {
    const text = `other: ${other}\nx: 1`
    assert.deepEqual([valueFrom(yaml, text, x), ran(from(yaml, text, x)).warnings], [1, []], other)
  }
})

test('an unsupported tag is an error on a value that is read, inside it, or on the way to it', () => {
  for (const text of ['\nx: !Ref y', 'x:\n  - a: !Ref y', '\na: &a !Ref y\nx: *a', '\n<<: !include a', '\n!k x: 1'])
    assert.equal(causeOf(from(yaml, text, x)), `2: ${unsupported}`, text)
  assert.equal(causeOf(from(yaml, 'db: !include db.yaml', flag.string('db.host'))), `1: ${unsupported}`)
})

test.run()
