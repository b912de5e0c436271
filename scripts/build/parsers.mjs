import { readFile } from 'node:fs/promises'

/** @type {Array<{ filter: RegExp, pattern: RegExp, replacement: string | ((match: string) => string) }>} */
const patches = [
  // dotenv requires fs, path and os as it loads, and cannot be tree-shaken. Only the scanner behind
  // `parse(text, { fast: true })` is kept: the default pattern takes quadratic time on blank lines.
  {
    filter: /[\\/]dotenv[\\/]dist[\\/]index\.cjs$/,
    pattern: /^.*?([\w$]+=new Uint8Array\(256\).*?)function [\w$]+\(\w,\w\)\{return [^?]+\.fast\)\?([\w$]+)\(.*$/s,
    replacement: 'var $1\nexport const parse = $2',
  },
  // js-yaml builds its schemas as it loads. Only the event parser is kept, which is a third of it.
  {
    filter: /[\\/]js-yaml[\\/]dist[\\/]js-yaml\.mjs$/,
    pattern: /^\/\/#region src\/(?!common\/|parser\/(?:events|parser)).*?^\/\/#endregion$|^export \{.*/gms,
    replacement: (match) =>
      match.startsWith('export') ? 'export { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException }' : '',
  },
  // smol-toml keeps no source text, so `1.10` would be `1.1`. Once it has checked a number, boolean or date,
  // it is made to give a symbol that holds the text.
  {
    filter: /[\\/]smol-toml[\\/]dist[\\/]extract\.js$/,
    pattern: /^export function extractValue\(ctx, end\) \{$/m,
    replacement: `$&
      const start = ctx.p
      const value = extractTypedValue(ctx, end)
      return '[{"\\''.includes(ctx.s[start]) ? value : Symbol(ctx.s.slice(start, ctx.p))
    }
    function extractTypedValue(ctx, end) {`,
  },
  // Its `maxDepth` does not count the parts of a dotted key, each of which makes a table.
  {
    filter: /[\\/]smol-toml[\\/]dist[\\/]struct\.js$/,
    pattern: /else if \(c === 0x2e \/\* \. \*\/\) \{$/m,
    replacement: `$& if (parsed.length > ctx.d) TomlError.x('excessively nested key', ctx);`,
  },
]

/**
 * Adapts the inlined parsers of config files. A release that moves the patched code fails the build.
 * @type {import('esbuild').Plugin}
 */
export const parsers = {
  name: 'parsers',
  setup: (build) => {
    for (const { filter, pattern, replacement } of patches)
      build.onLoad({ filter }, async ({ path }) => {
        const source = await readFile(path, 'utf8')
        if (source.search(pattern) < 0) throw new Error(`${path} has nothing that matches ${pattern}`)
        return { contents: source.replace(pattern, replacement) }
      })
  },
}
