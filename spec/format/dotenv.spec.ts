import assert from 'node:assert/strict'
import { flag, renderErrors, source } from 'clip-ts'
import { dotenv } from 'clip-ts/dotenv'
import { test } from 'uvu'
import { errorsOf, ran, reading } from '../source/support.js'
import { from, valueFrom } from './support.js'

const [a, b] = [flag.string('a'), flag.string('b')]
const warned = (text: string): Array<string> =>
  ran(from(dotenv, text, a, b)).warnings.map((warning) => `${warning._tag} ${'line' in warning && warning.line}`)

test('a name and a colon alone are an empty value, and the next line is its own', () => {
  for (const text of ['A:\nB=s3', 'export A:\r\nB=s3', 'B=s3\nA:', 'A:\n\nB: s3'])
    assert.deepEqual([valueFrom(dotenv, text, a), valueFrom(dotenv, text, b), warned(text)], ['', 's3', []], text)
})

test('lines inside quotes are kept as they are, without warnings', () => {
  for (const start of ["A='", "A=\n'"]) {
    const text = `${start}one\nB:\nnot a setting\nB=p#ss\n'`
    assert.equal(valueFrom(dotenv, text, a), 'one\nB:\nnot a setting\nB=p#ss\n')
    assert.deepEqual([valueFrom(dotenv, text, b), warned(text)], [undefined, []])
  }
})

test('a line that is no setting or comment gives a warning with its number, and not its text', () => {
  for (const line of [
    'A:hunter2',
    'hunter2',
    'set A=hunter2',
    '[hunter2]',
    '=hunter2',
    '"hunter2',
    '$env:A="hunter2"',
  ]) {
    assert.deepEqual(ran(from(dotenv, `# note\n\nB=\n${line}\n`, a)).warnings, [
      {
        _tag: 'UnknownKey',
        command: '',
        source: '/a',
        key: '',
        suggestions: [],
        line: 4,
        message: 'this line is neither NAME=value nor a comment, so it sets nothing',
      },
    ])
  }
  assert.equal(warned('x\n'.repeat(50)).length, 20)
})

test('a value that is cut at a # or gains a line end is read as dotenv reads it, with a warning', () => {
  for (const [written, read] of [
    ['p#ss', 'p'],
    ['#fff', ''],
    ['"p#ss"x', '"p'],
    ['"C:\\new"', 'C:\new'],
    [' "D:\\my\\repo" # note', 'D:\\my\repo'],
  ]) {
    assert.equal(valueFrom(dotenv, `\nA=${written}`, a), read)
    assert.deepEqual(warned(`\nA=${written}`), ['GuessedEncoding 2'], written)
  }
})

test('comments, quoted text, certificates and values that nothing reads give no warning', () => {
  const fine = ['x # note', ' # note', '# note', '"p#ss"', '"x"#note', "'C:\\new'", 'C:\\new', '"x" # \\n', '"a\nb"']
  for (const written of [...fine, '"-----BEGIN KEY-----\\nabc"', 'p#ss\nA=last', 'x\nOTHER=p#ss'])
    assert.deepEqual(warned(`A=${written}`), [], written)
})

test('a quote or a backslash that stays in a value gives a warning with the cause, and not the value', () => {
  for (const [written, read, cause] of [
    ['"{\\"hunter2\\":1}"', '{\\"hunter2\\":1}', /backslash of each \\"/],
    ['"{\n\\"hunter2\\": 1\n}"', '{\n\\"hunter2\\": 1\n}', /backslash of each \\"/],
    ["'hunter2\\'s'", "hunter2\\'s", /backslash of each \\'/],
    ['"App\\\\hunter2"', 'App\\\\hunter2', /both backslashes/],
    ['"hunter2', '"hunter2', /no closing quote/],
    ['"hunter2\nB="b"', '"hunter2', /no closing quote/],
    ['\'hunter2" # note', '\'hunter2"', /no closing quote/],
    ['"hunter2";', '"hunter2";', /after its closing quote/],
    ['“hunter2”', '“hunter2”', /curly quotes/],
  ] as const) {
    const text = `\nA=${written}`
    const said = JSON.stringify(ran(from(dotenv, text, a)).warnings)
    assert.deepEqual([valueFrom(dotenv, text, a), warned(text)], [read, ['GuessedEncoding 2']], written)
    assert.match(JSON.parse(said)[0].message, cause)
    assert.doesNotMatch(said, /hunter2/)
  }
})

test('quotes and backslashes that are meant to stay give no warning', () => {
  const quotes = ['"Ann" <a@b.c>', '5"', '{"a":"\\""}', '\'{"a":"\\""}\'', '"{"a":1}"', '"\'"', '"open\nA=last']
  for (const written of [...quotes, '"C:\\dir\\"', '"\\\\host\\dir"', "'a\\\\b'", '#cut\nA='])
    assert.deepEqual(warned(`A=${written}`), [], written)
})

test('such a warning names the key and the line, above the error that it causes', () => {
  const count = flag.integer('count')
  const text = renderErrors(reading(source.config(dotenv('a')), count), errorsOf(from(dotenv, 'COUNT=x#1', count)))
  assert.match(text, /^Warning: \/a:1: the value of COUNT ends at a #, .*single quotes.*\nError: /)
})

test.run()
