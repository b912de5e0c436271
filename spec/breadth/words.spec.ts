// jq, vite, pytest and HTTPie.
import assert from 'node:assert/strict'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help, inputOf } from '../support/results.js'
import * as blanks from './forms-blanks.js'
import { http } from './httpie.js'
import { jq } from './jq.js'
import { pytest } from './pytest.js'
import { answers, type Lines, reads, refuses } from './support.js'
import { vite, type viteBuild } from './vite.js'

reads(jq, '', blanks.jq, [
  ['jq', {}],
  [
    'jq -rc .name a.json b.json',
    { rawOutput: true, compactOutput: true, filter: '.name', files: ['a.json', 'b.json'] },
  ],
  [
    "jq -n --arg a 'x y' --arg b '' '[$a, $b]'",
    {
      nullInput: true,
      arg: [
        ['a', 'x y'],
        ['b', ''],
      ],
      filter: '[$a, $b]',
    },
  ],
  ['jq --arg option -r . a.json', { arg: [['option', '-r']], files: ['a.json'] }],
  [
    `jq --argjson n -1 --argjson o '{"a": [1]}'`,
    {
      argjson: [
        ['n', -1],
        ['o', { a: [1] }],
      ],
    },
  ],
  ['jq . --slurpfile all all.json', { slurpfile: [['all', 'all.json']] }],
] satisfies Lines<typeof jq>)
refuses(jq, [
  ['jq . --arg name', '--arg needs 2 values'],
  ['jq --argjson n -r .', '--argjson needs 2 values'],
  ['jq --argjsn n 1 .', 'unknown flag --argjsn', 'Did you mean --argjson?'],
])

reads(vite, '', blanks.vite, [
  ['vite', {}],
  ['vite src --open', { root: 'src', open: some('/') }],
  ['vite --host --port 3000', { host: some('0.0.0.0'), port: 3000 }],
  ['vite --host localhost --open /docs src', { host: some('localhost'), open: some('/docs'), root: 'src' }],
  ['vite --mode build', { mode: some('build') }],
  ['vite -- build', { root: 'build' }],
] satisfies Lines<typeof vite>)
reads(vite, 'build', blanks.viteBuild, [
  ['vite build --sourcemap', { sourcemap: some('true') }],
  ['vite build --sourcemap inline --outDir out src', { sourcemap: some('inline'), outDir: 'out', root: 'src' }],
  ['vite build build', { root: 'build' }],
] satisfies Lines<typeof viteBuild>)
answers(vite, [
  ['vite build -h', help('build')],
  ['vite src --help', help('')],
])
refuses(vite, [
  ['vite src build', 'unexpected argument "build"'],
  ['vite build --sourcemap src', '--sourcemap must be one of: true, inline, hidden (got "src")'],
  ['vite --outDir out build', 'unknown flag --outDir', "--outDir is a flag of 'vite build': put it after 'build'"],
  ['vite --base /app build --sourcemap', 'unknown flag --base'],
])

reads(pytest, '', blanks.pytest, [
  [
    'pytest -xvv -k "not slow" tests/a.py::test_b',
    { exitfirst: true, verbose: 2, k: some('not slow'), tests: ['tests/a.py::test_b'] },
  ],
  ['pytest -ra --lf --tb=short', { r: 'a', lastFailed: true, tb: 'short' }],
  ['pytest tests --debug', { tests: ['tests'], debug: some('pytestdebug.log') }],
  ['pytest --debug my.log tests', { tests: ['tests'], debug: some('my.log') }],
  ['pytest -- @odd', { tests: ['@odd'] }],
] satisfies Lines<typeof pytest>)
test('pytest reads tests and flags from a file', () =>
  assert.deepEqual(
    inputOf(pytest, '@slow.txt -v', { files: { 'slow.txt': 'a.py::test_b[x-1]\n# flaky\nc.py\n-x\n' } }),
    { ...blanks.pytest, tests: ['a.py::test_b[x-1]', 'c.py'], exitfirst: true, verbose: 1 },
  ))
refuses(pytest, [['pytest --tb shrot', '--tb must be one of: auto, short, no (got "shrot")', 'Did you mean short?']])

reads(http, '', blanks.http, [
  ['http example.org', {}],
  ['http DELETE example.org', { method: some('DELETE') }],
  ['http example.org name=John X-Id:1', { items: ['name=John', 'X-Id:1'] }],
  [
    'http -f POST :3000/a age:=29 -a me:pw',
    { form: true, method: some('POST'), url: ':3000/a', items: ['age:=29'], auth: some('me:pw') },
  ],
  ['http --fol --veri no example.org', { follow: true, verify: 'no' }],
] satisfies Lines<typeof http>)
refuses(http, [
  ['http', 'missing <url>'],
  ['http --ver example.org', 'ambiguous flag --ver', 'Did you mean --verbose or --verify?'],
  ['http --atuh=me:pw example.org', 'unknown flag --atuh', 'Did you mean --auth?'],
])

test.run()
