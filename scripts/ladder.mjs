// Writes lib/typing/ladder.ts. A rest tuple cannot type one option from those before it, so each count is an overload.
import { writeFileSync } from 'node:fs'

const ladders = [
  {
    summary: 'Takes a name and up to 24 options, each typed from the result of the one before.',
    head: 'CommandLadder',
    rungs: 24,
    types: 'N extends string',
    parameters: 'name: N',
    start: 'NewCommand<N>',
    finish: (/** @type {string} */ last) => `Finished<${last}>`,
    loose: 'Command<N>',
    option: 'CommandOption',
  },
  {
    summary: 'Takes a name and up to 12 options, and makes a flag or positional of the given kind and type.',
    head: 'ParamLadder<Kind extends ParamKind, A>',
    rungs: 12,
    types: 'N extends string',
    parameters: 'name: N',
    start: 'NewParam<Kind, N, A>',
    finish: (/** @type {string} */ last) => last,
    loose: 'LooseParam<Kind, N>',
    option: 'ParamOption',
  },
  {
    summary: 'Takes a name, a value and up to 12 options, and makes a flag or positional of the given kind.',
    head: 'ValueLadder<Kind extends ParamKind>',
    rungs: 12,
    types: 'N extends string, A',
    parameters: 'name: N, value: Value<A>',
    start: 'NewParam<Kind, N, A>',
    finish: (/** @type {string} */ last) => last,
    loose: 'LooseParam<Kind, N>',
    option: 'ParamOption',
  },
]

/** @param {(typeof ladders)[number]} ladder @returns {string} */
const write = ({ summary, head, rungs, types, parameters, start, finish, loose, option }) => {
  const steps = Array.from({ length: rungs }, (_, index) => `T${index + 1}`)
  const overloads = [start, ...steps].map((last, count) => {
    const results = steps.slice(0, count)
    const options = results.map((result, index) => `o${index + 1}: (self: ${steps[index - 1] ?? start}) => ${result}`)
    return `  <${[types, ...results].join(', ')}>(${[parameters, ...options].join(', ')}): ${finish(last)}`
  })
  const spread = `  <${types}, O extends ReadonlyArray<unknown>>(${parameters}, ...options: { [K in keyof O]: ${option} }): Spread<O, ${loose}, ${rungs}>`
  return [`/** ${summary} */`, `export interface ${head} {`, ...overloads, spread, '}'].join('\n')
}

writeFileSync(
  'lib/typing/ladder.ts',
  `// Written by scripts/ladder.mjs: edit that file and run it again.
// biome-ignore-all format: one overload a line
import type { Value } from '../value/value.js'
import type { Command, CommandOption, Finished, NewCommand } from './command.js'
import type { Spread } from './option.js'
import type { LooseParam, NewParam, ParamKind, ParamOption } from './param.js'

${ladders.map(write).join('\n\n')}
`,
)
