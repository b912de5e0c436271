// Writes lib/core/typing/ladder.ts. A rest tuple cannot type one option from those before it, so each count is an overload.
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

/** @typedef {[name: string, inputAndTraits: string | undefined, contract: string]} Constructor `new` takes a value instead. */

/** @type {Record<'Flag' | 'Arg', ReadonlyArray<Constructor>>} */
const constructors = {
  Flag: [
    [
      'new',
      undefined,
      'A flag that takes a word and decodes it with any value, io-ts codec or decoder: `Option<A>` in the input.',
    ],
    ['string', "Option<string>, 'optional'", 'A flag that takes any word.'],
    ['integer', "Option<number>, 'optional'", 'A flag that takes a whole number.'],
    ['number', "Option<number>, 'optional'", 'A flag that takes a finite number.'],
    ['boolean', "boolean, 'switch'", 'A flag that takes no word: true when given, else false.'],
    ['count', "number, 'switch' | 'count'", 'A flag that counts how often it is given: `-vvv` is 3.'],
  ],
  Arg: [
    ['new', undefined, 'A required positional, decoded with any value, io-ts codec or decoder.'],
    ['string', 'string, never', 'A required positional that is any word.'],
    ['integer', 'number, never', 'A required positional that is a whole number.'],
    ['number', 'number, never', 'A required positional that is a finite number.'],
    [
      'rest',
      "ReadonlyArray<string>, 'repeated' | 'rest'",
      'Every word from its first on, untouched, flags and `--` included.',
    ],
  ],
}

/** @param {'Flag' | 'Arg'} kind @param {string} noun @param {string} fromValue @returns {[Ladder, Ladder]} */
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
      parameters: ['value: Value<A> | Decoder<A>'],
      start: fromValue,
    },
  ]
}

/** @type {Ladder} */
const commandLadder = {
  summary: 'Takes a name and up to 24 options, each typed from the result of the one before.',
  head: 'CommandLadder',
  rungs: 24,
  types: ['N extends string'],
  parameters: [],
  faults: (result) => `CommandFaults<${result}>`,
  start: 'NewCommand<N>',
  unchecked: 'Command<N, Record<string, any>, unknown, never, unknown, never, any, any>',
  finish: 'Finished',
  option: 'CommandOption',
  loose: 'Command<N>',
}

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
    count === 0 && finish === 'Settled' ? start : `${finish}<${last}>`,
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

/** @param {string} summary @param {string} head @param {ReadonlyArray<string>} members @returns {string} */
const declare = (summary, head, members) =>
  [`/** ${summary} */`, `export interface ${head} {`, ...members, '}'].join('\n')

/**
 * The overload without options. On a call, TypeScript 5 shows the comment of the first overload and not that of the
 * property, so each constructor has its own.
 * @param {Ladder} ladder @param {string} contract @returns {Array<string>}
 */
const first = (ladder, contract) => [`  /** ${contract} */`, rung(ladder, 0)]

/** @param {Ladder} ladder @returns {Array<string>} */
const others = (ladder) => [
  ...Array.from({ length: ladder.rungs }, (_, index) => rung(ladder, index + 1)),
  spread(ladder),
]

/** @param {'Flag' | 'Arg'} kind @param {string} noun @param {string} fromValue @returns {Array<string>} */
const family = (kind, noun, fromValue) => {
  const [plain, valued] = paramLadders(kind, noun, fromValue)
  const typeOf = (/** @type {string} */ name) => `${name.replace(/^./, (letter) => letter.toUpperCase())}${kind}`
  return [
    ...[plain, valued].map((ladder) => declare(ladder.summary, ladder.head, others(ladder))),
    ...constructors[kind].map(([name, start, contract]) =>
      declare(
        `The type of \`${kind.toLowerCase()}.${name}\`.`,
        `${typeOf(name)} extends ${start ? `${kind}Ladder<${start}>` : valued.head}`,
        first(start ? { ...plain, start: `${kind}<N, ${start}>` } : valued, contract),
      ),
    ),
    declare(
      `The constructors of a ${noun}.`,
      `${kind}Constructors`,
      constructors[kind].flatMap(([name, , contract]) => [
        `  /** ${contract} */`,
        `  readonly ${name}: ${typeOf(name)}`,
      ]),
    ),
  ]
}

const interfaces = [
  declare(commandLadder.summary, commandLadder.head, [
    ...first(commandLadder, 'Makes a frozen command from its name and options, applied from left to right.'),
    ...others(commandLadder),
  ]),
  ...family('Flag', 'flag', "Flag<N, Option<A>, 'optional'>"),
  ...family('Arg', 'positional', 'Arg<N, A, never>'),
]

writeFileSync(
  'lib/core/typing/ladder.ts',
  `// Written by scripts/ladder.mjs: edit that file and run it again.
// biome-ignore-all format: one overload a line
// biome-ignore-all lint/suspicious/noExplicitAny: a definition that was refused causes no second error where it is read
import type { Option } from 'fp-ts/lib/Option.js'
import type { Value } from '../model/value.js'
import type { Decoder } from '../value/decoder.js'
import type { Command, CommandFaults, CommandOption, Finished, NewCommand } from './command.js'
import type { Refusing } from './mistake.js'
import type { Beyond, TooMany } from './option.js'
import type { Arg, ConstructorFaults, Flag, ParamOption, Settled } from './param.js'

${interfaces.join('\n\n')}
`,
)
