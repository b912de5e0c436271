import { readFile } from 'node:fs/promises'

// The class's one import. Taking it from fp-ts would bring in kilobytes that no bundler can prove unused.
const isLeft = "var isLeft = (either) => either._tag === 'Left';"
const parts = [/^var Type = .*?^export \{ Type \};$/ms, /^export var identity = .*$/m]

/**
 * Cuts io-ts down to its `Type` class. The rest builds codecs as it loads, so it cannot be tree-shaken.
 * Importing anything else from io-ts at run time fails the build, as does a release that moves the class.
 * @type {import('esbuild').Plugin}
 */
export const typeClass = {
  name: 'io-ts-type-class',
  setup: (build) => {
    build.onLoad({ filter: /[\\/]io-ts[\\/]es6[\\/]index\.js$/ }, async ({ path }) => {
      const source = await readFile(path, 'utf8')
      const kept = parts.map((part) => {
        const text = source.match(part)?.[0]
        if (!text) throw new Error(`${path} has nothing that matches ${part}`)
        return text.replace('/** @class */', '/* @__PURE__ */')
      })
      return { contents: [isLeft, ...kept].join('\n') }
    })
  },
}
