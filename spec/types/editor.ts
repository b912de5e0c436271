// What an editor shows: TypeScript 5.9 through its language service, and 7 through its language server.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import ts from 'typescript-5'

/** The two parts of a hover. */
export interface Hover {
  readonly signature: string
  readonly documentation: string
}

type Hovering = (file: string, offsets: ReadonlyArray<number>) => Promise<Array<Hover>>

const fromService: Hovering = async (file, offsets) => {
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, types: [] }),
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(ts.sys.readFile(path) ?? ''),
    getCurrentDirectory: () => resolve(file, '..'),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  })
  return offsets.map((offset) => {
    const info = service.getQuickInfoAtPosition(file, offset)
    return {
      signature: ts.displayPartsToString(info?.displayParts),
      documentation: ts.displayPartsToString(info?.documentation),
    }
  })
}

const fromServer: Hovering = async (file, offsets) => {
  const server = spawn(process.execPath, [resolve('node_modules/typescript/bin/tsc'), '--lsp', '--stdio'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  })
  const closed = once(server, 'close')
  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  let answer: (result: { contents?: { value: string } } | null) => void = () => {}
  let unread = Buffer.alloc(0)
  server.stdout.on('data', (chunk: Buffer) => {
    unread = Buffer.concat([unread, chunk])
    for (;;) {
      const [head, length] = /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1')) ?? []
      if (!head || unread.length < head.length + Number(length)) return
      const { id, method, result } = JSON.parse(unread.toString('utf8', head.length, head.length + Number(length)))
      unread = unread.subarray(head.length + Number(length))
      if (!method) answer(result)
      else if (id !== undefined) send({ id, result: null })
    }
  })
  let requests = 0
  const ask = (method: string, params?: object) =>
    new Promise<Parameters<typeof answer>[0]>((resolve, reject) => {
      answer = resolve
      closed.then(() => reject(new Error('the language server ended')))
      send({ id: ++requests, method, params })
    })

  const [uri, text] = [pathToFileURL(file).href, readFileSync(file, 'utf8')]
  const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } }
  await ask('initialize', { processId: null, rootUri: new URL('.', uri).href, capabilities })
  send({ method: 'initialized', params: {} })
  send({
    method: 'textDocument/didOpen',
    params: { textDocument: { uri, languageId: 'typescript', version: 1, text } },
  })
  const hovers: Array<Hover> = []
  for (const offset of offsets) {
    const lines = text.slice(0, offset).split('\n')
    const position = { line: lines.length - 1, character: lines.at(-1)?.length }
    const hover = await ask('textDocument/hover', { textDocument: { uri }, position })
    const [, signature = '', documentation = ''] = /^```\w+\n(.*?)\n```(.*)$/s.exec(hover?.contents?.value ?? '') ?? []
    hovers.push({ signature, documentation: documentation.trim() })
  }
  await ask('shutdown')
  server.stdin.end()
  await closed
  return hovers
}

/** The hovers at some places in a file, for each compiler. */
export const hoversOn = { 5.9: fromService, 7: fromServer }
