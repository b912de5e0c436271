import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import { flag, type ParseResult, processHost, source } from 'clip-ts'
import { json } from 'clip-ts/json'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { start } from '../support/child.js'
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
  const route = routes[request.url ?? ''] ?? (() => response.writeHead(404).end('missing'))
  route()
}

const servers: Array<Server> = []
const listen = async (): Promise<string> => {
  const server = createServer(answer).listen(0, '127.0.0.1')
  servers.push(server)
  await once(server, 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}
const [base, other] = [await listen(), await listen()]
test.after(() => {
  for (const server of servers) server.close().closeAllConnections()
})

const host = hostOf({ readUrl: processHost().readUrl })
const flags = [flag.string('name'), flag.string('note')]
const get = (url: string): Promise<ParseResult> => loaded(reading(source.config(json(url)), ...flags), [], host)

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
    ['/cut', /closed|length/],
    ['/cut-chunks', /closed/],
    ['/cut-closing', /cut short|closed|terminated|EOF/],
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
  assert.deepEqual(ran(await get(`${base}/offered`)).input.name, some('identity'))
  assert.deepEqual(ran(await get(`${base}/closing`)).input.name, some('Ada'))
})

for (const name of Object.keys(packings))
  test(`a body that comes compressed anyway is read whole or not at all: ${name}`, async () => {
    assert.deepEqual(ran(await get(`${base}/${name}`)).input.name, some('nobody'))
    const cut = `${base}/${name}/cut`
    assert.deepEqual(errorsOf(await get(cut)), [failed(cut, 'the answer is cut short or damaged')])
  })

test('for a compressed body too, credentials go to their own server only', async () => {
  const withUser = base.replace('//', '//a:b@')
  assert.deepEqual(ran(await get(`${withUser}/gzip`)).input.name, some(`Basic ${btoa('a:b')}`))
  assert.deepEqual(ran(await get(`${withUser}/away-packed`)).input.name, some('nobody'))
})

test.run()
