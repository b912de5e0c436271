// Writes lib/typing/ladder.ts. A rest tuple cannot type one option from those before it, so each count is an overload.
import { writeFileSync } from 'node:fs'

/**
 * @typedef {object} Ladder
 * @property {string} summary
 * @property {string} head The name of the interface, with its type parameters.
 * @property {number} rungs How many options are typed exactly.
 * @property {ReadonlyArray<string>} types The type parameters before those of the options.
 * @property {ReadonlyArray<string>} parameters Those between the name and the options.
 * @property {(result: string) => string} faults The faults of a result, which are reported at the name.
 * @property {string} start What the first option receives.
 * @property {string} unchecked The result while options are not yet checked or after one failed, which hides no error.
 * @property {string} finish The type that turns the last option's result into that of the call.
 * @property {string} option The type of a spread option.
 * @property {string} loose The result of spread options.
 */

/** @param {'Flag' | 'Arg'} kind @param {string} noun @param {string} fromValue @returns {Array<Ladder>} */
const paramLadders = (kind, noun, fromValue) => {
  const shared = {
    rungs: 12,
    faults: (/** @type {string} */ result) => `ConstructorFaults<N, ${result}>`,
    unchecked: `${kind}<N, any, never>`,
    finish: 'Settled',
    option: 'ParamOption',
    loose: `${kind}<N>`,
  }
  return [
    {
      ...shared,
      summary: `Takes a name and up to 12 options, and makes a ${noun} that starts with this input and these traits.`,
      head: `${kind}Ladder<Input, Traits>`,
      types: ['N extends string'],
      parameters: [],
      start: `${kind}<N, Input, Traits>`,
    },
    {
      ...shared,
      summary: `Takes a name, a value and up to 12 options, and makes a ${noun}.`,
      head: `${kind}ValueLadder`,
      types: ['N extends string', 'A'],
      parameters: ['value: Value<A>'],
      start: fromValue,
    },
  ]
}

/** @type {ReadonlyArray<Ladder>} */
const ladders = [
  {
    summary: 'Takes a name and up to 24 options, each typed from the result of the one before.',
    head: 'CommandLadder',
    rungs: 24,
    types: ['N extends string'],
    parameters: [],
    faults: (result) => `CommandFaults<${result}>`,
    start: 'NewCommand<N>',
    unchecked: 'Command<N, Record<string, any>, unknown, never>',
    finish: 'Finished',
    option: 'CommandOption',
    loose: 'Command<N>',
  },
  ...paramLadders('Flag', 'flag', "Flag<N, Option<A>, 'optional'>"),
  ...paramLadders('Arg', 'positional', 'Arg<N, A, never>'),
]

/** @param {ReadonlyArray<string>} types @param {ReadonlyArray<string>} parameters @param {string} result @returns {string} */
const overload = (types, parameters, result) => `  <${types.join(', ')}>(${parameters.join(', ')}): ${result}`

/** @param {Ladder} ladder @param {number} count @returns {string} */
const rung = ({ types, parameters, faults, start, unchecked, finish }, count) => {
  const results = Array.from({ length: count }, (_, index) => `T${index + 1}`)
  const last = results.at(-1) ?? start
  return overload(
    [...types, ...results.map((result) => (result === last ? `${result} = ${unchecked}` : result))],
    [
      `name: N & Refusing<${faults(last)}>`,
      ...parameters,
      ...results.map((result, index) => `o${index + 1}: (self: ${results[index - 1] ?? start}) => ${result}`),
    ],
    count === 0 ? start : `${finish}<${last}>`,
  )
}

/** @param {Ladder} ladder @returns {string} */
const spread = ({ types, parameters, faults, start, rungs, option, loose }) =>
  overload(
    [...types, 'O extends ReadonlyArray<unknown>'],
    [
      `name: N & Refusing<${faults(start)} | TooMany<O, ${rungs}>>`,
      ...parameters,
      `...options: Beyond<O, ${rungs}, ${option}>`,
    ],
    loose,
  )

/** @param {Ladder} ladder @returns {string} */
const write = (ladder) => {
  const rungs = Array.from({ length: ladder.rungs + 1 }, (_, count) => rung(ladder, count))
  return [`/** ${ladder.summary} */`, `export interface ${ladder.head} {`, ...rungs, spread(ladder), '}'].join('\n')
}

writeFileSync(
  'lib/typing/ladder.ts',
  `// Written by scripts/ladder.mjs: edit that file and run it again.
// biome-ignore-all format: one overload a line
// biome-ignore-all lint/suspicious/noExplicitAny: a definition that was refused causes no second error where it is read
import type { Option } from 'fp-ts/lib/Option.js'
import type { Value } from '../value/value.js'
import type { Command, CommandFaults, CommandOption, Finished, NewCommand } from './command.js'
import type { Refusing } from './mistake.js'
import type { Beyond, TooMany } from './option.js'
import type { Arg, ConstructorFaults, Flag, ParamOption, Settled } from './param.js'

${ladders.map(write).join('\n\n')}
`,
)
