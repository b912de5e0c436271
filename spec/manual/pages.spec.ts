import assert from 'node:assert/strict'
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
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

// In a copy without scripts: npm 10 runs `prepare` despite the flag, which would rebuild dist under the other specs.
const packedFiles = async (): Promise<Set<string>> => {
  const cwd = mkdtempSync(join(tmpdir(), 'clip-ts-pack-'))
  process.on('exit', () => rmSync(cwd, { recursive: true, force: true }))
  for (const path of readdirSync('.').filter((path) => !['.git', '.conda', 'node_modules'].includes(path)))
    cpSync(path, join(cwd, path), { recursive: true, filter: (inner) => !inner.endsWith('node_modules') })
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  const { code, stdout, stderr } = await start(['npm', 'pack', '--dry-run', '--json', '--ignore-scripts'], { cwd })
    .ended
  assert.equal(code, 0, stderr)
  const [{ files }]: [{ files: Array<{ path: string }> }] = JSON.parse(stdout)
  return new Set(files.map(({ path }) => path))
}

test('every link leads somewhere inside the package', async () => {
  const packed = await packedFiles()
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
