import { open, realpath, stat } from 'node:fs/promises'
import { type IncomingMessage, type ServerResponse, STATUS_CODES } from 'node:http'
import { extname, isAbsolute, join, relative, sep } from 'node:path'
import { pipeline } from 'node:stream/promises'
import type { Config } from './config.js'

const mediaTypes = new Map([
  ['.css', 'text/css; charset=utf-8'],
  ['.html', 'text/html; charset=utf-8'],
  ['.jpg', 'image/jpeg'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.json', 'application/json'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.txt', 'text/plain; charset=utf-8'],
])

/** The real path behind a name, unless it is missing or, with links followed, hidden or outside the folder. */
const locate = async (folder: string, name: string): Promise<string | undefined> => {
  try {
    const root = await realpath(folder)
    const path = await realpath(join(root, name))
    const inside = relative(root, path)
    // A path outside starts with `..`, or on Windows with another drive.
    return isAbsolute(inside) || inside.split(sep).some((part) => part.startsWith('.')) ? undefined : path
  } catch {
    return undefined
  }
}

const decode = (text: string): string | undefined => {
  try {
    return decodeURIComponent(text)
  } catch {
    return undefined
  }
}

/** Answers a request with a file of the folder, or with the status that says why not. It never rejects. */
export const respond = async (config: Config, request: IncomingMessage, response: ServerResponse): Promise<void> => {
  const refuse = (status: number, headers: Record<string, string> = {}): void => {
    response.writeHead(status, headers).end(`${STATUS_CODES[status]}\n`)
  }
  if (request.method !== 'GET' && request.method !== 'HEAD') return refuse(405, { allow: 'GET, HEAD' })
  const [target = ''] = (request.url ?? '').split('?')
  const name = decode(target)
  if (name === undefined) return refuse(400)
  const path = await locate(config.folder, name.endsWith('/') ? name + config.index : name)
  if (path === undefined) return refuse(404)
  try {
    const facts = await stat(path)
    // Relative links in a folder's page only work from an address that ends with a slash.
    if (facts.isDirectory() && !name.endsWith('/')) return refuse(301, { location: `./${target.split('/').at(-1)}/` })
    if (!facts.isFile()) return refuse(404)
    const file = await open(path)
    response.writeHead(200, {
      'content-type': mediaTypes.get(extname(path).toLowerCase()) ?? 'application/octet-stream',
      'content-length': facts.size,
      'cache-control': `max-age=${Math.floor(config.cache.maxAge / 1000)}`,
    })
    await pipeline(file.createReadStream(), response)
  } catch {
    if (!response.headersSent) refuse(500)
  }
}
