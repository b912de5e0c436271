// A page that loads the installed files as they are, through an import map.
import { spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import type { Ended } from '../../../spec/support/child.js'
import { entryPoints } from '../../../spec/support/manifest.js'
import type { Program } from './programs.js'

/** The path of Chromium, or an empty text. */
export const browserPath = spawnSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).stdout.trim()

const pageOf = (condition: 'default' | 'module'): string => {
  const imports = entryPoints.map((entry) => [entry.name, join('/node_modules/clip-ts', entry.import[condition])])
  return `<script type="importmap">${JSON.stringify({ imports: Object.fromEntries(imports) })}</script>`
}

/** How each line of a program ends in Chromium, with the files that package.json names under this condition. */
export const inBrowser = async (
  { lines, files }: Program,
  project: string,
  condition: 'default' | 'module',
): Promise<Array<Ended>> => {
  const server = createServer(({ url = '/' }, response) =>
    url === '/'
      ? response.writeHead(200, { 'content-type': 'text/html' }).end(pageOf(condition))
      : readFile(join(project, url)).then(
          (bytes) => response.writeHead(200, { 'content-type': 'text/javascript' }).end(bytes),
          () => response.writeHead(404).end(),
        ),
  ).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const browser = await chromium.launch({ executablePath: browserPath, args: ['--disable-quic'] })
  try {
    const page = await browser.newPage()
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`)
    const words = JSON.stringify(lines.map(([line]) => line.split(' ')))
    return await page.evaluate(`Promise.all([import('/app.mjs'), import('clip-ts/testing')]).then(([{ app }, { capture }]) =>
      Promise.all(${words}.map((argv) => capture(app, argv, ${JSON.stringify({ files })}))))`)
  } finally {
    await browser.close()
    server.close()
  }
}
