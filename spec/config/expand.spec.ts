// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the references of a .env file look like placeholders
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { command, flag, load, type ParseResult, parse, source, type World, withFlag, withSources } from 'clip-ts'
import { withEnvFile, withExplain } from 'clip-ts/config'
import { capture } from 'clip-ts/testing'
import fc from 'fast-check'
import { test } from 'uvu'
import { errorsOf, hostOf, ran } from '../source/support.js'
import { sampling } from '../support/sampling.js'

const app = command.new(
  'app',
  withSources(source.envPrefix('')),
  withEnvFile('a', { expand: true }),
  withEnvFile('b', { expand: true }),
  withFlag(flag.string('x')),
)
const env = { SET: 'env', EMPTY: '', _: '/bin/app' }

const parsed = (a: string, b = '', rest: World = {}): ParseResult => parse(app, [], { env, files: { a, b }, ...rest })
const xOf = (result: ParseResult): string | undefined => (ran(result).input.x as { value?: string }).value
const refusalOf = (text: string): string => (errorsOf(parsed(text))[0] as { message: string }).message
const warningsOf = (result: ParseResult): Array<string> =>
  ran(result).warnings.map((warning) => `${warning._tag} ${'line' in warning && warning.line}: ${warning.message}`)
const times = (count: number, textFor: (at: number) => string): Array<string> =>
  Array.from({ length: count }, (_, at) => textFor(at))

test('defaults nest, + gives its text for a set variable, and only the text that is used is expanded', () => {
  for (const [written, expected] of [
    ['${A:-${B:-b}}', 'b'],
    ['${A:-<${SET}>}}', '<env>}'],
    ['${SET:+on}|${EMPTY:+on}|${A:+on}', 'on||'],
    ['${SET+on}|${EMPTY+on}|${A+on}', 'on|on|'],
    ['${SET:?no}|${EMPTY?no}', 'env|'],
    ['${SET:-${A}}${A:+${B:?no}}', 'env'],
    [`\${A:-${'d'.repeat(1_000_000)}}`, 'd'.repeat(1_000_000)],
  ])
    assert.equal(xOf(parsed(`X=${written}`)), expected)
})

test("a value's own name stands for the line or file that it overrides", () => {
  assert.equal(xOf(parsed('X=${X:-d}')), 'd')
  assert.equal(xOf(parsed('X=a\nX=${X}b\nX=${X:-d}c')), 'abc')
  assert.equal(xOf(parsed("X='${A}'\nX=${X}b")), '${A}b')
  assert.equal(xOf(parsed('X=${X:-d}a', 'X=${X:-d}b')), 'dba')
  assert.equal(xOf(parsed('X=${SET}\nSET=${SET:-d}')), 'env')
  assert.equal(xOf(parse(withEnvFile('a', { expand: true })(app), [], { files: { a: 'X=${X:-d}a' } })), 'da')
  assert.equal(refusalOf('X=${X}'), 'the value of X needs ${X}, which is not set')
})

test('? refuses a missing variable, with its message as it is written', () => {
  assert.equal(refusalOf('X=${A?ask for ${SET}}'), 'the value of X needs ${A}, which is not set: ask for ${SET}')
  assert.equal(refusalOf('X=${EMPTY:?fill it}'), 'the value of X needs ${EMPTY}, which is empty: fill it')
  assert.equal(refusalOf('X=${A:?}'), 'the value of X needs ${A}, which is not set')
})

test('100 references may lead to each other or stand inside each other, and no more', () => {
  const chain = (count: number): string =>
    ['X=${A1}', ...times(count - 1, (at) => `A${at + 1}=\${A${at + 2}}`), `A${count}=end`].join('\n')
  const nest = (count: number): string => `X=${'${A:-'.repeat(count)}end${'}'.repeat(count)}`
  for (const textOf of [chain, nest]) {
    assert.equal(xOf(parsed(textOf(100))), 'end')
    for (const count of [101, 50_000]) assert.match(refusalOf(textOf(count)), /more than 100 references/)
  }
})

test('all the variables at one depth are asked for in one round', async () => {
  const [depths, a] = [[] as string[], ['X=', ...times(50, (at) => `\${A${at}}`)].join('')]
  const b = times(50, (at) => `A${at}=\${B${at}:-.}`).join('\n')
  let isSameRound = false
  const get = (_: object, name: string): undefined => {
    if (!isSameRound) depths.push(name)
    isSameRound = true
    queueMicrotask(() => (isSameRound = false))
  }
  const host = hostOf({ env: new Proxy({}, { get }), readFile: async (path) => (path === '/a' ? a : b) })
  assert.equal(xOf(parse(app, [], await load(app, [], host)())), '.'.repeat(50))
  assert.deepEqual(depths, ['X', 'A0', 'B0'])
})

test('a secret is masked where it is filled in, also through a default, and not where it is only tested', async () => {
  const explained = async (a: string): Promise<string> =>
    (await capture(withExplain(app), ['--explain'], { env: { TOKEN: 'hunter2' }, files: { a } })).stdout
  for (const text of ['X=${A:-${TOKEN}}', 'X=${A:+${A}}\nA=${TOKEN}', 'X=${TOKEN}\nX=${X}!'])
    assert.match(await explained(text), /-x +\*\*\*/, text)
  assert.match(await explained('X=${A:+shown}\nA=${TOKEN}'), /-x +"?shown/)
})

test('a bare name that is set, \\$ and a hash with $$ are kept, with a warning', async () => {
  for (const [a, b, kept, warning] of [
    ['H=db\nX=pg://$H/app', '', 'pg://$H/app', /^GuessedEncoding 2: the value of X keeps \$H .*write \$\{H\}/],
    ['X="a\n$SET"', '', 'a\n$SET', /1: .* keeps \$SET/],
    ['X=${A:-$H}', 'H=db', '$H', /1: .* keeps \$H/],
    ['X=${A}\nA=$SET', '', '$SET', /2: the value of A keeps \$SET/],
    ['X=${A}\nA=p#ss', '', 'p', /2: the value of A ends at a #/],
    ['X=\\$2b\\$10', '', '\\$2b\\$10', /^GuessedEncoding 1: the value of X keeps the backslash of each \\\$;\D*$/],
    ['X=me:$$apr1$$salt', '', 'me:$$apr1$$salt', /keeps both signs/],
  ] as const) {
    const warnings = warningsOf(parsed(a, b))
    assert.deepEqual([xOf(parsed(a, b)), warnings.length], [kept, 1], a)
    assert.match(`${warnings}`, warning)
    assert.equal((await capture(app, [], { env, files: { a, b } })).stderr.match(/^Warning/gm)?.length, 1, a)
  }
})

test('there is no such warning in single quotes, for a name that is not set, or for text that is not used', () => {
  const passwords = ['$2b$10$N9qo8uLOickgx', 'pa$word', 'pa$$SET', 'a$_!', '$constructor', 'my$X']
  for (const written of [...passwords, "'$SET \\$'", '\\${SET}', '${SET:-$SET}', 'x\nUNREAD=$SET'])
    assert.deepEqual(warningsOf(parsed(`X=${written}`)), [], written)
  const plain = command.new('app', withEnvFile('a'), withFlag(flag.string('x', withSources(source.env('X')))))
  assert.deepEqual(warningsOf(parse(plain, [], { env, files: { a: 'X=$SET \\$' } })), [])
})

test('a file that cannot be read does not fail a value that has only a bare name', () => {
  const result = parsed('X=$H\nH=db', '', { failures: { b: 'denied' } })
  assert.deepEqual([xOf(result), warningsOf(result).length], ['$H', 1])
})

const names = fc.constantFrom('SET', 'EMPTY', 'UNSET', 'FILED')

test('law: references give what they give in bash', () => {
  const { text } = fc.letrec<{ text: string; piece: string }>((tie) => ({
    text: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join('')),
    piece: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', ':', '-', '+', '?', '/', '='),
      names.map((name) => `\${${name}}`),
      fc
        .tuple(names, fc.constantFrom(':-', '-', ':+', '+', ':?', '?'), tie('text'))
        .map((parts) => `\${${parts.join('')}}`),
    ),
  }))
  const texts = fc.sample(text, sampling(400))
  const script = ['set -u', 'FILED=file', ...texts.map((one) => `(echo "<${one}>") 2>&- || echo refused`)].join('\n')
  const judged = execFileSync('bash', { input: script, env: { ...env, PATH: process.env.PATH }, encoding: 'utf8' })
  const answers = judged.split('\n')
  for (const [at, written] of texts.entries()) {
    const result = parsed(`FILED=file\nX=<${written}>`)
    assert.equal(result._tag === 'Right' ? xOf(result) : 'refused', answers[at], written)
  }
})

test('law: all that is no reference is kept, and a default ends at its first closing brace', () => {
  const values: Record<string, string | undefined> = { ...env, FILED: 'file' }
  // Each ends in a dot, so that it makes no `${` or `\${` with what follows.
  const plain = (...more: Array<string>): fc.Arbitrary<string> =>
    fc
      .array(fc.constantFrom('$', '\\', '{', 'SET', ':-', ':+', '?', ' ', '"', ...more))
      .map((parts) => `${parts.join('')}.`)
      .filter((text) => !text.includes('${'))
  const piece = fc.oneof(
    plain('}').map((text) => [text, text]),
    fc.constantFrom(['\\${', '${'], ['${SET}', 'env'], ['$${SET}', '$env'], ['\\\\${', '\\${']),
    fc
      .tuple(names, fc.constantFrom(':', ''), plain())
      .map(([name, colon, text]) => [
        `\${${name}${colon}-${text}}`,
        colon ? values[name] || text : (values[name] ?? text),
      ]),
  )
  const law = fc.property(fc.array(piece), (pieces) => {
    const [written, expected] = [0, 1].map((side) => `<${pieces.map((pair) => pair[side]).join('')}>`)
    assert.equal(xOf(parsed(`FILED=file\nX=${written}`)), expected)
  })
  fc.assert(law, sampling(400))
})

test.run()
