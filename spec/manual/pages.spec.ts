import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { test } from 'uvu'
import { start } from '../support/child.js'
import { pages } from './pages.js'

const linksOf = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^#)]*)(?:#([^)]*))?\)/g)].map(([link, file, anchor]) => ({
    title: `${page} ${link}`,
    target: file ? join(dirname(page), file) : page,
    anchor,
  }))

const anchorsOf = (path: string) =>
  [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title = '']) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

test('every link leads somewhere inside the package', async () => {
  const { code, stdout, stderr } = await start(['npm', 'pack', '--dry-run', '--json', '--ignore-scripts']).ended
  assert.equal(code, 0, stderr)
  const [{ files }]: [{ files: Array<{ path: string }> }] = JSON.parse(stdout)
  const packed = new Set(files.map(({ path }) => path))
  const broken = pages
    .flatMap(linksOf)
    .filter(({ target, anchor }) => !packed.has(target) || (anchor && !anchorsOf(target).includes(anchor)))
  assert.deepEqual(
    broken.map(({ title }) => title),
    [],
  )
})

test('the README lists every page', () => {
  const listed = ['README.md', ...linksOf('README.md').map(({ target }) => target)]
  assert.deepEqual(
    pages.filter((page) => !listed.includes(page)),
    [],
  )
})

test("the picture shows what the README's program prints", async () => {
  const { code, stdout, stderr } = await start([process.execPath, 'scripts/picture.mjs']).ended
  assert.equal(code, 0, stderr)
  assert.equal(readFileSync('docs/screens.svg', 'utf8'), stdout, 'run: node scripts/picture.mjs > docs/screens.svg')
})

test.run()
