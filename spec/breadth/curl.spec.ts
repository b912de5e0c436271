import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help } from '../support/results.js'
import * as blanks from './blanks.js'
import { curl } from './curl.js'
import { answers, type Lines, reads, refuses } from './support.js'

const quietly = { silent: true, showError: true }

reads(curl, '', blanks.curl, [
  ['curl example.com', {}],
  [
    'curl -fsSL https://example.com/a?b=c',
    { ...quietly, fail: true, location: true, urls: ['https://example.com/a?b=c'] },
  ],
  ['curl -sSL -o- -# example.com', { ...quietly, location: true, output: ['-'], progressBar: true }],
  ['curl -#LO example.com', { progressBar: true, location: true, remoteName: 1 }],
  ['curl -4 example.com', { ipv4: true }],
  ['curl -6sI0 example.com', { ipv6: true, silent: true, head: true, 'http1.0': true }],
  ['curl -XPOST -d @file example.com', { request: some('POST'), data: [{ file: 'file' }] }],
  [
    `curl -X PUT example.com -H 'A: b' -H "Accept:*/*" -d '{"a": 1}'`,
    {
      request: some('PUT'),
      header: [
        ['A', 'b'],
        ['Accept', '*/*'],
      ],
      data: [{ text: '{"a": 1}' }],
    },
  ],
  ['curl -G -d q=cli -dpage=2 example.com', { get: true, data: [{ text: 'q=cli' }, { text: 'page=2' }] }],
  ['curl --json @- example.com', { json: some({ file: '-' }) }],
  [
    'curl -F photo=@me.png -F name=Me example.com',
    {
      form: [
        ['photo', { file: 'me.png' }],
        ['name', { text: 'Me' }],
      ],
    },
  ],
  ['curl --no-buffer -vvk example.com', { noBuffer: true, verbose: 2, insecure: true }],
  ['curl -L --no-location -N example.com', { noBuffer: true }],
  [
    "curl --proto '=https' --tlsv1.2 -sSf example.com",
    { ...quietly, fail: true, proto: some('=https'), 'tlsv1.2': true },
  ],
  [
    "curl -so /dev/null -w '%{http_code}' example.com",
    { silent: true, output: ['/dev/null'], writeOut: some('%{http_code}') },
  ],
  ['curl -C - -O example.com', { continueAt: some('-'), remoteName: 1 }],
  [
    'curl -r -500 --max-redirs -1 -m 2.5 --retry 3 example.com',
    { range: some('-500'), maxRedirs: -1, maxTime: some(2.5), retry: 3 },
  ],
  ['curl -u me:secret -A "" example.com', { user: some('me:secret'), userAgent: some('') }],
  ['curl -o a example.com/a -o b example.com/b', { output: ['a', 'b'], urls: ['example.com/a', 'example.com/b'] }],
] satisfies Lines<typeof curl>)

answers(curl, [
  ['curl -h', help('')],
  ['curl -V', { _tag: 'Version', version: '8.14.0' }],
])

refuses(curl, [
  ['curl -sS', 'missing <urls>'],
  ['curl example.com -o', '--output needs a value'],
  ['curl -H Accept example.com', `--header is not valid: write it as 'Name: text' (got "Accept")`],
  ['curl --heder "A: b" example.com', 'unknown flag --heder', 'Did you mean --header?'],
  ['curl -I -d a=1 example.com', '--data and --head cannot be used together'],
  ['curl -m 5s example.com', '--max-time must be a number (got "5s")'],
  ['curl --usr=me:secret example.com', 'unknown flag --usr', 'Did you mean --user?'],
])

test.run()
