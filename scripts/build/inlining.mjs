import { parsers } from './parsers.mjs'
import { typeClass } from './type-class.mjs'

/** The esbuild settings that copy the used parts of other packages into dist/ at the least cost at start-up. */
export const inlining = {
  platform: 'neutral',
  // Only the es6 builds of fp-ts and io-ts can be tree-shaken.
  mainFields: ['module', 'main'],
  alias: { 'fp-ts/lib': 'fp-ts/es6' },
  plugins: [parsers, typeClass],
  // Inlined code must not see the process, as picocolors would on loading. The real host uses `globalThis.process`.
  define: { process: 'undefined' },
  // V8 compiles the classes of a regular expression literal while it parses the file; a constructor call waits.
  supported: { 'regexp-unicode-property-escapes': false },
}
