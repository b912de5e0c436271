import assert from 'node:assert/strict'
import { asRepeated, flag, source, withSources } from 'clip-ts'
import { toml } from 'clip-ts/toml'
import { test } from 'uvu'
import { causeOf, from, valueFrom } from './support.js'

test('a number keeps its text wherever it stands, and keys and strings that look like one are left alone', () => {
  const cases: Array<[string, string, Array<string>]> = [
    ['x = [\n  1.10, # 2.20 "\n  1e3,\n]', 'x', ['1.10', '1e3']],
    ['x = [0, -7, true, 12345678901234567890123]', 'x', ['0', '-7', 'true', '12345678901234567890123']],
    ['[1.10]\n2.20 = 3.30', '1.10.2.20', ['3.30']],
    ['a = [\n[1.10]\n]\n[2.20]\nx = +0.50', '2.20.x', ['+0.50']],
    ['a = {\n  1 = [{ 2 = 3.0 }],\n  4.5 = 6.70 }', 'a.4.5', ['6.70']],
    [
      `x = ["= 1.10 \\" #", 'a\\', """\n"b" = 2"""", '''c'''', 0x1F]`,
      'x',
      ['= 1.10 " #', 'a\\', '"b" = 2"', "c'", '0x1F'],
    ],
    ['x = [1979-05-27 07:32:00.50Z, 2024-02-29 , 07:32]', 'x', ['1979-05-27 07:32:00.50Z', '2024-02-29', '07:32']],
  ]
  for (const [text, name, words] of cases) {
    const read = flag.string('it', asRepeated, withSources(source.config(toml('a'), name)))
    assert.deepEqual(valueFrom(toml, text, read), words, text)
  }
})

test('a date that no calendar has is refused', () => {
  for (const date of ['2023-02-30', '2023-02-29T10:00:00Z', '1900-02-29', '2023-04-31 10:00', '2023-13-01'])
    assert.equal(causeOf(from(toml, `a = 1\nb = [${date}]`, flag.string('a'))), '2: invalid TOML: invalid date', date)
})

test('a key with a million parts is refused before its tables are made', () => {
  assert.match(causeOf(from(toml, `\n${'a.'.repeat(1e6)}a = 1`, flag.string('a'))), /^2: it is nested deeper/)
})

test.run()
