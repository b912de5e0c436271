import assert from 'node:assert/strict'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { createServer, type RequestListener, type Server } from 'node:http'
import { type AddressInfo, connect } from 'node:net'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { flag, type ParseResult, processHost, source, type Warning } from 'clip-ts'
import { json } from 'clip-ts/json'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { type Ended, ends, start } from '../support/child.js'
import { needing } from '../support/machine.js'
import { errorsOf, failed, hostOf, loaded, ran, reading } from './support.js'

const packings: Record<string, [string, (text: string) => Buffer]> = {
  gzip: ['gzip', gzipSync],
  deflate: ['deflate', deflateSync],
  raw: ['deflate', deflateRawSync],
  br: ['br', brotliCompressSync],
  twice: ['gzip, BR', (text) => brotliCompressSync(gzipSync(text))],
}

const requests: Array<string | undefined> = []
const answer: RequestListener = (request, response) => {
  requests.push(request.url)
  const { pathname, searchParams: query } = new URL(request.url ?? '', base)
  const pour = (): void => {
    while (response.write(' '.repeat(65_536)));
  }
  const routes: Record<string, () => unknown> = {
    '/ok': () => response.end('{"name": "Ada"}'),
    '/who': () => response.end(JSON.stringify({ name: request.headers.authorization ?? 'nobody' })),
    '/moved': () => response.writeHead(302, { location: '/ok' }).end(),
    '/away': () => response.writeHead(302, { location: `${other}/who` }).end(),
    '/loop': () => response.writeHead(302, { location: '/loop' }).end(),
    '/empty': () => response.writeHead(204).end(),
    '/broken': () => response.writeHead(500).end('{"name": "wrong"}'),
    '/cut': () => response.writeHead(200, { 'content-length': 99 }).write('{}', () => response.destroy()),
    '/cut-chunks': () => response.write('{}', () => response.destroy()),
    '/cut-closing': () => response.writeHead(200, { connection: 'close' }).write('{}', () => response.socket?.end()),
    '/closing': () => response.writeHead(200, { connection: 'close' }).end('{"name": "Ada"}'),
    '/offered': () => response.end(JSON.stringify({ name: request.headers['accept-encoding'] })),
    '/away-packed': () => response.writeHead(302, { location: `${other}/gzip` }).end(),
    '/there-and-back': () => response.writeHead(302, { location: `${other}/back` }).end(),
    '/back': () => response.writeHead(302, { location: `${base}/gzip` }).end(),
    '/nearby': () => response.writeHead(302, { location: '/who' }).end(),
    '/to-user': () => response.writeHead(302, { location: `${other.replace('//', '//a:b@')}/who` }).end(),
    '/to-blocked': () => response.writeHead(302, { location: blocked }).end(),
    '/chunks': () => response.write('{"name": ', () => response.end('"Ada"}')),
    '/sized-closing': () => response.writeHead(200, { connection: 'close', 'content-length': 2 }).end('{}'),
    '/unframed': () => request.socket.end('HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n{"name": "Ada"}'),
    '/old': () => request.socket.end('HTTP/1.0 200 OK\r\n\r\n{"name": "Ada"}'),
    '/damaged': () => response.writeHead(200, { 'content-encoding': 'gzip' }).end('{"name": "Ada"}'),
    '/cut-packed': () =>
      response.writeHead(200, { 'content-encoding': 'gzip' }).write(gzipSync('{}'), () => response.destroy()),
    '/echo': () =>
      response
        .writeHead(Number(query.get('status') ?? 200), { 'content-type': query.get('type') ?? 'text/plain' })
        .end(Buffer.from(query.get('hex') ?? '', 'hex')),
    '/silent': () => {},
    '/stalled': () => response.write('{'),
    '/endless': () => response.on('drain', pour) && pour(),
    '/packed': () => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(' '.repeat(2 ** 25))),
  }
  const who = JSON.stringify({ name: request.headers.authorization ?? 'nobody' })
  for (const [name, [coding, pack]] of Object.entries(packings)) {
    const send = (body: Buffer): unknown => response.writeHead(200, { 'content-encoding': coding }).end(body)
    routes[`/${name}`] = () => send(pack(who))
    // Without its last byte, what unpacks may be the whole document, so no parser could tell.
    routes[`/${name}/cut`] = () => send(pack(`${who}\n\n`).subarray(0, -1))
  }
  const route = routes[pathname] ?? (() => response.writeHead(404).end('missing'))
  route()
}

const servers: Array<Server> = []
const listen = async (server: Server = createServer(answer)): Promise<string> => {
  server.listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
const [base, other] = [await listen(), await listen()]
// The Fetch standard blocks this port, so nothing is sent to it.
const blocked = 'http://127.0.0.1:10080/'
test.after(() => {
  for (const server of servers) server.close().closeAllConnections()
})

const host = hostOf({ readUrl: processHost().readUrl })
const flags = [flag.string('name'), flag.string('note')]
const get = (url: string): Promise<ParseResult> => loaded(reading(source.config(json(url)), ...flags), [], host)
const readText = (url: string): Promise<ParseResult> => loaded(reading(source.file(url), flag.string('name')), [], host)

const doubt = (url: string, how: string): Warning => ({
  _tag: 'GuessedEncoding',
  command: '',
  source: url,
  message: `it came ${how}, so it may be cut short`,
})

/** The name that a URL gives, and the warnings about it. */
const read = async (url: string): Promise<[unknown, Array<Warning>]> => {
  const { input, warnings } = ran(await get(url))
  return [input.name, warnings]
}

const cutShort = 'the answer is cut short or damaged'
const wantsCredentials = 'a proxy wants credentials (status 407)'

test('a document is fetched once', async () => {
  const { input, origins } = ran(await get(`${base}/ok`))
  assert.deepEqual([input.name, origins.name], [some('Ada'), { _tag: 'Config', path: `${base}/ok`, key: 'name' }])
  assert.deepEqual(requests, ['/ok'])
})

test('a redirect is followed', async () => {
  assert.deepEqual(ran(await get(`${base}/moved`)).input.name, some('Ada'))
})

test('404 is a missing file, and no content is an empty one', async () => {
  for (const path of ['/missing', '/empty']) assert.deepEqual(ran(await get(base + path)).input.name, none)
  const config = flag.string('config')
  const named = await loaded(reading(source.config(json(config)), config, ...flags), [`--config=${base}/missing`], host)
  assert.deepEqual(errorsOf(named), [failed(`${base}/missing`, 'not found (status 404)')])
})

test('credentials are sent as Basic auth, to that server only, and shown nowhere', async () => {
  const withUser = base.replace('//', '//zoë:p%40ss%@')
  const { input, origins } = ran(await get(`${withUser}/who`))
  assert.deepEqual(input.name, some(`Basic ${Buffer.from('zoë:p@ss%').toString('base64')}`))
  assert.deepEqual(origins.name, { _tag: 'Config', path: `${base}/who`, key: 'name' })
  assert.deepEqual(ran(await get(`${withUser}/away`)).input.name, some('nobody'))
  assert.deepEqual(errorsOf(await get(`${withUser}/broken`)), [
    failed(`${base}/broken`, 'the server answered with status 500'),
  ])
})

test('any other failure is an error with its cause', async () => {
  const cases = [
    ['/loop', /redirect/],
    ['/cut', /cut short/],
    ['/cut-chunks', /cut short/],
    ['/cut-packed', /cut short/],
    ['/damaged', /damaged/],
    ['/echo?status=407', /^a proxy wants credentials \(status 407\)$/],
    ['/to-blocked', /^fetch blocks this port$/],
    ['/to-user', /^it redirects to a URL with credentials$/],
    ['/packed', /^it is larger than the limit of 16 MiB$/],
    ['/silent', /^no complete answer within 10 seconds$/],
    ['/stalled', /^no complete answer within 10 seconds$/],
  ] as const
  await Promise.all(
    cases.map(async ([path, cause]) => {
      const [error, ...more] = errorsOf(await get(base + path))
      assert.ok(error?._tag === 'SourceFailed' && error.source === base + path && more.length === 0)
      assert.match(error.message, cause)
    }),
  )
})

test('a program refuses an endless body under a memory cap, and ends', async () => {
  const argv = ['--max-old-space-size=64', 'spec/source/program.mjs', 'json', `--config=${base}/endless`]
  const { code, stderr } = await start([process.execPath, ...argv]).ended
  assert.deepEqual([code, stderr.split('\n')[0]], [2, `Error: ${base}/endless: it is larger than the limit of 16 MiB`])
})

test('a body is asked for uncompressed, and may end with its connection', async () => {
  assert.deepEqual(ran(await get(`${base}/offered`)).input.name, some('identity;q=1'))
  assert.deepEqual(ran(await get(`${base}/closing`)).input.name, some('Ada'))
})

test('a body whose end is checked gives no warning', async () => {
  for (const path of ['/ok', '/chunks', '/sized-closing', '/empty'])
    assert.deepEqual(ran(await get(base + path)).warnings, [], path)
})

test('a body that ends with its connection is read with a warning', async () => {
  for (const url of ['/closing', '/unframed', '/old'].map((path) => base + path))
    assert.deepEqual(await read(url), [some('Ada'), [doubt(url, 'without a length')]])
})

/** Some releases of Node notice these cuts, and the others must warn. */
const assertNotSilent = async (url: string, how: string): Promise<void> => {
  const result = await readText(url)
  if (result._tag === 'Left') assert.deepEqual(result.left, [failed(url, cutShort)])
  else assert.deepEqual(ran(result).warnings, [doubt(url, how)])
}

test('chunks that are cut short on a connection that closes never pass in silence', () =>
  assertNotSilent(`${base}/cut-closing`, 'without a length'))

for (const name of Object.keys(packings))
  test(`a body that comes compressed anyway is fetched once, and read with a warning: ${name}`, async () => {
    const url = `${base}/${name}`
    requests.length = 0
    assert.deepEqual(await read(url), [some('nobody'), [doubt(url, 'compressed')]])
    assert.deepEqual(requests, [`/${name}`])
    await assertNotSilent(`${url}/cut`, 'compressed')
  })

test('for a compressed body too, credentials go to their own server only', async () => {
  const withUser = base.replace('//', '//a:b@')
  assert.deepEqual(ran(await get(`${withUser}/gzip`)).input.name, some(`Basic ${btoa('a:b')}`))
  assert.deepEqual(ran(await get(`${withUser}/away-packed`)).input.name, some('nobody'))
})

test('credentials outlast a redirect within the origin, but not one that leaves it and comes back', async () => {
  const withUser = base.replace('//', '//a:%u20ac%zz%41@')
  assert.deepEqual(ran(await get(`${withUser}/nearby`)).input.name, some(`Basic ${btoa('a:%u20ac%zzA')}`))
  assert.deepEqual(ran(await get(`${withUser}/there-and-back`)).input.name, some('nobody'))
})

test('only a status that brings a whole document is read', async () => {
  const urlOf = (status: number): string =>
    `${base}/echo?status=${status}&hex=${Buffer.from('{"name": "Ada"}').toString('hex')}`
  for (const status of [200, 201, 203, 226]) assert.deepEqual(await read(urlOf(status)), [some('Ada'), []])
  const message = 'it came with status 202, so it may not be the file itself'
  const doubt = { _tag: 'GuessedEncoding', command: '', source: urlOf(202), message }
  assert.deepEqual(await read(urlOf(202)), [some('Ada'), [doubt]])
  for (const status of [206, 300, 304])
    assert.deepEqual(errorsOf(await get(urlOf(status))), [
      failed(urlOf(status), `the server answered with status ${status}`),
    ])
})

test('a connection that cannot be made is an error with its cause', async () => {
  assert.deepEqual(errorsOf(await get(blocked)), [failed(blocked, 'fetch blocks this port')])
  const plain = `${base.replace('http', 'https')}/ok`
  await assert.rejects(async () => host.readUrl?.(plain), { message: /^TLS failed: [a-z ]+$/ })
})

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1')
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le')
const served = (bytes: Buffer, parameter: string): string =>
  `${base}/echo?${new URLSearchParams({ type: `text/plain; ${parameter}`, hex: bytes.toString('hex') })}`

const declared: Array<[string, Buffer, string]> = [
  ['charset=iso-8859-2', latin1('\xa3\xf3d\xbc'), 'Łódź'],
  ['a=b; CHARSET="Windows-1251"; c=d', latin1('\xcc\xe8\xf0'), 'Мир'],
  ['charset=Shift_JIS', latin1('\x93\xfa\x96\x7b'), '日本'],
  ['charset=iso-2022-jp', latin1('\x1b$BF|K\\\x1b(B'), '日本'],
  ['charset=utf-16be', utf16('日本').swap16(), '日本'],
]

test('a declared charset is honoured', async () => {
  for (const [parameter, bytes, text] of declared) {
    const { input, warnings } = ran(await readText(served(bytes, parameter)))
    assert.deepEqual([input.name, warnings], [some(text), []], parameter)
  }
})

test('Unicode is read as Unicode, whatever is declared', async () => {
  const text = 'zoë\ufffd'
  const forms = [text, `\ufeff${text}`].flatMap((form) => [Buffer.from(form), utf16(form), utf16(form).swap16()])
  for (const label of ['iso-8859-1', 'us-ascii', 'utf-8', 'utf-16', 'koi8-r', 'binary'])
    for (const bytes of forms) {
      const { input, warnings } = ran(await readText(served(bytes, `charset=${label}`)))
      assert.deepEqual([input.name, warnings], [some(text), []], `${label} ${bytes.toString('hex')}`)
    }
})

test('a body that contradicts its byte-order mark is refused, whatever is declared', async () => {
  const url = served(latin1('\xef\xbb\xbfa\xe9'), 'charset=windows-1251')
  assert.deepEqual(errorsOf(await readText(url)), [failed(url, 'it is not valid UTF-8; save it as UTF-8')])
})

test('what fits no other charset is read as Windows-1252, with a warning', async () => {
  for (const label of ['iso-8859-1', 'windows-1252', 'us-ascii', 'utf-8', 'iso-8859-2', 'shift_jis', 'binary', '']) {
    const url = served(latin1('\x80 caf\xe9'), `charset=${label}`)
    const { input, warnings } = ran(await readText(url))
    assert.deepEqual([input.name, warnings], [some('€ café'), [{ _tag: 'GuessedEncoding', command: '', source: url }]])
  }
})

/** Runs `body` while the program has a `fetch` of its own. */
const withFetch = async (replacement: typeof fetch, body: () => Promise<void>): Promise<void> => {
  const original = globalThis.fetch
  globalThis.fetch = replacement
  await body().finally(() => {
    globalThis.fetch = original
  })
}

test('a replaced fetch is the only client', async () => {
  const headers = { 'content-encoding': 'gzip' }
  const url = `${base}/gzip`
  requests.length = 0
  await withFetch(
    async () => new Response('{"name": "Eve"}', { headers }),
    async () => assert.deepEqual(await read(url), [some('Eve'), [doubt(url, 'compressed')]]),
  )
  assert.deepEqual(requests, [])
})

test('an answer without the headers of HTTP/1, as from HTTP/2 or a mock, gives no warning', async () => {
  const secure = base.replace('http', 'https')
  for (const url of ['', secure])
    await withFetch(
      async () => Object.defineProperty(new Response('{"name": "Eve"}'), 'url', { value: url }),
      async () => assert.deepEqual(await read(secure), [some('Eve'), []]),
    )
})

test('a cause with a code and no message, as when no address of a name answers, is told by its code', () => {
  const cause = Object.assign(new AggregateError([]), { code: 'ECONNREFUSED' })
  return withFetch(
    () => Promise.reject(new TypeError('fetch failed', { cause })),
    async () => assert.deepEqual(errorsOf(await get(base)), [failed(base, 'ECONNREFUSED')]),
  )
})

// The proxy takes every tunnel to `other`, so the server that a URL names is reached only by a request that goes around it.
const proxy = await listen(
  createServer().on('connect', ({ headers }, client) => {
    if (headers['proxy-authorization'] !== `Basic ${btoa('me:pw')}`) return client.end('HTTP/1.1 407 Who\r\n\r\n')
    const server = connect(Number(new URL(other).port), '127.0.0.1')
    client.write('HTTP/1.1 200 OK\r\n\r\n')
    client.on('error', () => server.destroy())
    server.on('error', () => client.destroy())
    client.pipe(server).pipe(client)
  }),
)

const node24 = '.conda/node-24/bin/node'
const withNode24 = needing('Node 24', existsSync(node24))

const runBehind = (through: string, url: string): Promise<Ended> => {
  const env = { NODE_USE_ENV_PROXY: '1', NODE_NO_WARNINGS: '1', http_proxy: through, no_proxy: '', NO_PROXY: '' }
  return start([node24, 'spec/source/program.mjs', 'json', `--config=${url}`], { env }).ended
}

withNode24('no request goes around a proxy', async () => {
  const reached: Array<string | undefined> = []
  const hidden = await listen(createServer(({ url }, response) => response.end(String(reached.push(url)))))
  const ended = await runBehind(proxy.replace('//', '//me:pw@'), `${hidden.replace('//', '//a:b@')}/gzip`)
  const warning = `Warning: ${hidden}/gzip: it came compressed, so it may be cut short\n`
  assert.deepEqual([ended, reached], [ends(0, `["Basic ${btoa('a:b')}",0,false,[]]\n`, warning), []])
})

withNode24('a proxy that refuses a tunnel for want of credentials is named', async () => {
  const { code, stderr } = await runBehind(proxy, `${base}/ok`)
  assert.deepEqual([code, stderr.split('\n')[0]], [2, `Error: ${base}/ok: ${wantsCredentials}`])
})

test.run()
