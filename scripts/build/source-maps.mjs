import { readFileSync, writeFileSync } from 'node:fs'

/**
 * Makes the source maps of a build hold in the installed package. lib/ is shipped, so a map only points at it. The
 * inlined packages are not, so a map keeps their text, under a name that is no path on the user's machine.
 * @param {import('esbuild').Metafile} metafile
 * @returns {void}
 */
export const settleMaps = (metafile) => {
  for (const path of Object.keys(metafile.outputs).filter((output) => output.endsWith('.map'))) {
    /** @type {{ sources: string[], sourcesContent: Array<string | null> }} */
    const map = JSON.parse(readFileSync(path, 'utf8'))
    map.sources.forEach((source, index) => {
      if (/^(\.\.\/)+lib\//.test(source)) map.sourcesContent[index] = null
      else map.sources[index] = `inlined/${source.replace(/^.*node_modules\/|^(\.\.\/)+/, '')}`
    })
    writeFileSync(path, JSON.stringify(map))
  }
}
