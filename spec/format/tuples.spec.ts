import assert from 'node:assert/strict'
import { asRepeated, flag, value } from 'clip-ts'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { test } from 'uvu'
import { causeOf, from, valueFrom } from './support.js'

const tuple = value.tuple(value.string, value.integer)
const [one, many] = [flag.new('v', tuple), flag.new('v', tuple, asRepeated)]

test('a list fills a tuple, each item read by its own type', () => {
  assert.deepEqual(valueFrom(yaml, 'v: [a b, 0x10]', one), ['a b', 16])
  assert.deepEqual(valueFrom(yaml, 'v: [1.10, 5.0]', one), ['1.10', 5])
  assert.deepEqual(valueFrom(toml, 'v = [["", 1], ["[", 2]]', many), [
    ['', 1],
    ['[', 2],
  ])
})

test('any other shape is an error', () => {
  for (const text of ['v: [a, ~]', 'v: [[a], 1]', 'v: { a: 1 }'])
    assert.equal(causeOf(from(yaml, text, one)), 'must be a list of 2 single values')
  assert.equal(causeOf(from(yaml, 'v: [{ a: 1 }]', many)), 'must be a list of lists of 2 single values')
  for (const text of ['v: [a]', 'v: [a, 1, 2]', 'v: []', 'v: ["a 1"]'])
    assert.match(causeOf(from(yaml, text, one)), /^must be/)
  assert.match(causeOf(from(yaml, 'v: [a, 1]', many)), /^must be/)
})

test.run()
