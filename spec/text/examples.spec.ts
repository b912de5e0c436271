import assert from 'node:assert/strict'
import { command, joinWords, withArgs, withExample } from 'clip-ts'
import { toJson } from 'clip-ts/docs'
import { test } from 'uvu'

const shown = (word: string) => toJson(command.new('app', withArgs(), withExample([word]))).commands[0].examples[0].line

test('an example quotes a word of ASCII as joinWords does', () => {
  const signs = Array.from({ length: 95 }, (_, at) => String.fromCharCode(32 + at))
  for (const word of ['', ...signs.flatMap((sign) => [`${sign}ls`, `a${sign}b`])])
    assert.equal(shown(word), joinWords(['app', word]))
  assert.equal(shown('=ls'), "app '=ls'")
})

test('an example leaves a home folder and symbols as a person types them', () => {
  assert.deepEqual(['~/notes', '€5'].map(shown), ['app ~/notes', 'app €5'])
})

test.run()
