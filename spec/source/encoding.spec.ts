import assert from 'node:assert/strict'
import { flag, parse, source } from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { errorsOf, failed, holding, ran, reading } from './support.js'

const flags = [flag.string('name'), flag.string('note')]
const samples = [
  [json, '{\n"name": "Zoë €",\n"note": "a\\nb"\n}\n', '// nothing\n/* yet */'],
  [yaml, 'name: Zoë €\nnote: |-\n  a\n  b\n', '# nothing\n---\n'],
  [toml, 'name = "Zoë €"\nnote = """\na\nb"""\n', '# nothing\n'],
  [dotenv, 'NAME=Zoë €\nNOTE="a\nb"\n', '# nothing\n'],
] as const
const expected = { name: some('Zoë €'), note: some('a\nb') }
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le')

const savings: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'a string with a mark': (text) => `\ufeff${text}`,
  'two marks': (text) => Buffer.from(`\ufeff\ufeff${text}`),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'UTF-16 from PowerShell': (text) => utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16LE without a mark': utf16,
  'UTF-16BE without a mark': (text) => utf16(text).swap16(),
  'keys in another case': (text) => text.replace(/name|note/gi, (key) => `N${key.slice(1).toLowerCase()}`),
}

for (const [format, text, comments] of samples) {
  const app = reading(source.config(format('a')), ...flags)

  for (const [title, save] of Object.entries(savings))
    test(`${format.name} saved as ${title} gives the result of the clean file`, () => {
      const { input, warnings } = ran(parse(app, [], holding('a', save(text))))
      assert.deepEqual([input, warnings], [expected, []])
    })

  test(`${format.name} in Windows-1252 is read with one warning`, () => {
    const { input, warnings } = ran(parse(app, [], holding('a', Buffer.from(text.replace('€', '\x80'), 'latin1'))))
    assert.deepEqual([input, warnings], [expected, [{ _tag: 'GuessedEncoding', command: '', source: '/a' }]])
  })

  test(`${format.name} that is empty or only comments is an empty document`, () => {
    for (const content of ['', ' \n\n', new Uint8Array(), Buffer.from('\ufeff'), utf16('\ufeff'), comments])
      assert.deepEqual(ran(parse(app, [], holding('a', content))).input, { name: none, note: none })
  })
}

const whole = reading(source.file('a'), flag.string('text'))

test('Windows-1252 has its own punctuation', () => {
  const bytes = Uint8Array.of(0x80, 0x85, 0x8a, 0x91, 0x92, 0x93, 0x94, 0x96, 0x97, 0x99, 0x9f, 0xe9)
  assert.deepEqual(ran(parse(whole, [], holding('a', bytes))).input.text, some('€…Š‘’“”–—™Ÿé'))
})

test('one stray byte in UTF-8 does not pass without a warning', () => {
  const bytes = Buffer.concat([Buffer.from('é'), Buffer.of(0xeb)])
  assert.deepEqual(ran(parse(whole, [], holding('a', bytes))).warnings, [
    { _tag: 'GuessedEncoding', command: '', source: '/a' },
  ])
})

test('bytes that would be garbled are refused', () => {
  const mixed = 'it is binary, UTF-32 or a mix of encodings; save it as UTF-8'
  const cases: Array<[Uint8Array, string]> = [
    [Buffer.concat([Buffer.from('A=1\n'), utf16('B=2\r\n')]), mixed],
    [Uint8Array.of(0xff, 0xfe, 0, 0, 0x61, 0, 0, 0), mixed],
    [utf16('\ufeffab').subarray(0, 5), 'it is not valid UTF-16LE; save it as UTF-8'],
    [Uint8Array.of(0xef, 0xbb, 0xbf, 0xe9), 'it is not valid UTF-8; save it as UTF-8'],
    [new Uint8Array(2 ** 24 + 1).fill(0x61), 'it is larger than the limit of 16 MiB'],
  ]
  for (const [bytes, message] of cases)
    assert.deepEqual(errorsOf(parse(whole, [], holding('a', bytes))), [failed('/a', message)])
})

test('UTF-16 with 8-bit text appended is an error, and with Chinese on its last line is not', () => {
  const app = reading(source.config(dotenv('a')), ...flags)
  const start = utf16('\ufeffNAME=a\r\n')
  for (const head of [start, Buffer.from(start).swap16()])
    assert.deepEqual(errorsOf(parse(app, [], holding('a', Buffer.concat([head, Buffer.from('NOTE=b\r\n')])))), [
      failed('/a', 'it is binary, UTF-32 or a mix of encodings; save it as UTF-8'),
    ])
  assert.deepEqual(
    ran(parse(app, [], holding('a', Buffer.concat([start, utf16('NOTE=你好')])))).input.note,
    some('你好'),
  )
})

test.run()
