import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

/** @typedef {{ url: string, functions: Array<{ ranges: Array<{ startOffset: number, endOffset: number, count: number }> }> }} Script */

/** V8's record of which functions warm-up.mjs calls. @returns {Script[]} */
const coverage = () => {
  const folder = mkdtempSync(join(tmpdir(), 'clip-ts-coverage-'))
  try {
    execFileSync(process.execPath, ['scripts/build/warm-up.mjs'], { env: { NODE_V8_COVERAGE: folder } })
    return readdirSync(folder).flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')).result)
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/**
 * V8 skims a function on loading and parses it again on its first call, unless it stands in parentheses. This puts them
 * around the functions in dist/ that nearly every run calls. It changes no behaviour.
 * @returns {void}
 */
export const markEager = () => {
  for (const { url, functions } of coverage()) {
    if (!url.startsWith(pathToFileURL('dist/').href)) continue
    const path = fileURLToPath(url)
    const units = readFileSync(path, 'utf8').split('')
    for (const { startOffset, endOffset, count } of functions.map(({ ranges }) => ranges[0])) {
      // An anonymous function is an expression, so the parentheses are always allowed.
      if (count === 0 || !/^(async )?function\(/.test(units.slice(startOffset, startOffset + 15).join(''))) continue
      units[startOffset - 1] += '('
      units[endOffset - 1] += ')'
    }
    writeFileSync(path, units.join(''))
  }
}
