import { capture } from 'clip-ts/testing'

/** The result of one request to the MCP server of a program, on the machine that `options` describe. */
export const request = async (app: never, method: string, params: object, options = {}) => {
  const stdin = `${JSON.stringify({ jsonrpc: '2.0', id: 1, method, params })}\n`
  const { stdout, stderr } = await capture(app, ['mcp'], { ...options, stdin })
  return { ...JSON.parse(stdout).result, stderr }
}
