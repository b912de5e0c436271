const nothing = './scripts/build/nothing.cjs'

/** The esbuild settings that copy other packages into dist/ at the least cost at start-up. */
export const inlining = {
  platform: 'neutral',
  // Only the es6 build of fp-ts can be tree-shaken.
  mainFields: ['module', 'main'],
  alias: {
    'fp-ts/lib': 'fp-ts/es6',
    'io-ts': './scripts/build/io-ts.mjs',
    fs: nothing,
    os: nothing,
    path: nothing,
    url: nothing,
  },
  // Inlined code must not see the process, as picocolors would on loading. The real host uses `globalThis.process`.
  define: { process: 'undefined' },
  // V8 compiles the classes of a regular expression literal while it parses the file; a constructor call waits.
  supported: { 'regexp-unicode-property-escapes': false },
}
