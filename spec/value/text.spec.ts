import assert from 'node:assert/strict'
import { value } from 'clip-ts'
import { test } from 'uvu'
import { read } from '../support/word.js'
import { refuses, takes } from './cases.js'

takes('string converts nothing', value.string, [
  ['007', '007'],
  ['', ''],
  [' true ', ' true '],
])
takes('symbol gives the registered symbol', value.symbol, [['fast', Symbol.for('fast')]])

takes('boolean knows six words for each side, in any case', value.boolean, [
  ...['true', 't', 'yes', 'y', 'on', '1', 'TRUE', 'Yes'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', 'off', '0', 'OFF', 'N'].map((word) => [word, false] as const),
])
refuses('boolean never picks a side', value.boolean, ['ture', '', '2', 'yess', 'no '], 'must be true or false')

const level = value.oneOf('low', '', 0, 1.5)
takes('oneOf gives the literal as declared', level, [
  ['low', 'low'],
  ['', ''],
  ['0', 0],
  ['1.5', 1.5],
])
refuses('oneOf lists its choices', value.oneOf('dev', 'qa'), ['Dev', '', 'constructor'], 'must be one of: dev, qa')

test('url gives a URL', () => {
  for (const word of ['https://me:pw@example.com:8080/a?b#c', 'file:///etc/hosts', 'mailto:a@example.com', 'tel:112'])
    assert.equal(read(value.url, word).href, word)
})
refuses('url refuses a relative one', value.url, ['', 'example.com', '/a', 'https://'], /an absolute URL/)
refuses('url takes no host or drive for a scheme', value.url, ['localhost:8080', 'a.b:80/c', 'C:\\data'], /a scheme/)
refuses('url refuses an endless host', value.url, [`https://${'é'.repeat(1000)}/`], /a shorter host name/)
test('only the host of a URL is limited in length', () => {
  const long = 'a'.repeat(2000)
  for (const word of [`https://${long}@example.com/${long}`, `data:,${long}`])
    assert.equal(read(value.url, word).href, word)
})

takes('regexp reads a literal or a bare pattern', value.regexp, [
  ['/test|spec/i', /test|spec/i],
  ['^a.c$', /^a.c$/],
  ['/a/b/', /a\/b/],
  ['/usr/bin', /\/usr\/bin/],
  ['/', /\//],
])
refuses('regexp says what is wrong with a pattern', value.regexp, ['(', '/(/'], /^is not valid: .*Unterminated group/)
refuses('regexp reports mistyped flags', value.regexp, ['/a/x', '/a/I', '/a/ii'], /^is not valid: Invalid flags/)

test.run()
