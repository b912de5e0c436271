import { resolve } from 'node:path'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'

export const program = resolve('spec/mcp/program.mjs')

/** The SDK's client, connected to the program as a real process. */
export const connect = async ({ words = ['mcp'], env = {}, cwd = '.' } = {}) => {
  const args = [program, ...words]
  const transport = new StdioClientTransport({ command: process.execPath, args, env, cwd, stderr: 'pipe' })
  const client = new Client({ name: 'spec', version: '1' })
  /** What the client could not read as a message. */
  const errors: Array<Error> = []
  client.onerror = (error) => errors.push(error)
  let stderr = ''
  transport.stderr?.on('data', (chunk) => {
    stderr += chunk
  })
  const says = (text: string) =>
    new Promise<void>((resolve, reject) => {
      const check = () => stderr.includes(text) && resolve()
      transport.stderr?.on('data', check).on('end', () => reject(new Error(`ended before "${text}": ${stderr}`)))
      check()
    })
  await client.connect(transport)
  const call = (name: string, args: Record<string, unknown> = {}) => client.callTool({ name, arguments: args })
  const tool = async (name: string) => (await client.listTools()).tools.find((one) => one.name === name)
  return { client, transport, errors, says, call, tool }
}

export type Connected = Awaited<ReturnType<typeof connect>>

/** Uses a server of its own, and stops it. */
export const using = async (options: Parameters<typeof connect>[0], use: (server: Connected) => Promise<void>) => {
  const server = await connect(options)
  await use(server).finally(() => server.client.close())
}

/** A successful result of these texts. */
export const answered = (...texts: Array<string>) => ({ content: texts.map((text) => ({ type: 'text', text })) })

/** A tool error of these texts. */
export const refused = (...texts: Array<string>) => ({ ...answered(...texts), isError: true })
