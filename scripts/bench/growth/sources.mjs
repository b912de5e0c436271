// Cases that read variables and files, in whole runs, so that all the rounds of loading count.
import { strictEqual } from 'node:assert'
import * as cli from 'clip-ts'
import { withConfig, withEnvFile, withExplain } from 'clip-ts/config'
import { dotenv } from 'clip-ts/dotenv'
import { json } from 'clip-ts/json'
import { capture } from 'clip-ts/testing'
import { toml } from 'clip-ts/toml'
import { yaml } from 'clip-ts/yaml'
import { commands, half, holds, mentions, namesOf, printing, program, running, strings } from './support.mjs'

/** @typedef {import('./support.mjs').Cases} Cases */
/** @typedef {{ at: (path: string) => cli.Document, keys: (names: string[]) => string, tables?: (names: string[]) => string }} Format */

/** @param {(name: string) => string} line @returns {(names: string[]) => string} */
const each = (line) => (names) => names.map((name) => `${line(name)}\n`).join('')

/** @param {(name: string) => unknown} field @returns {(names: string[]) => string} */
const object = (field) => (names) =>
  JSON.stringify(Object.fromEntries(names.map((name) => [name, field(name)])), null, 2)

/** How each format gives keys their own names as values, and gives commands tables. @type {Record<string, Format>} */
const formats = {
  json: { at: json, keys: object((name) => name), tables: object((tag) => ({ tag })) },
  yaml: { at: yaml, keys: each((name) => `${name}: ${name}`), tables: each((name) => `${name}:\n  tag: ${name}`) },
  toml: { at: toml, keys: each((name) => `${name} = "${name}"`), tables: each((name) => `[${name}]\ntag = "${name}"`) },
  dotenv: { at: dotenv, keys: each((name) => `${name.toUpperCase()}=${name}`) },
}

/** @param {[string, Format]} entry @returns {Cases} */
const casesOf = ([format, { at, keys, tables }]) => {
  const reading = cli.withSources(cli.source.config(at('/settings')))
  /** @param {string[]} names @param {string[]} strays @returns {import('./support.mjs').Trial} */
  const flat = (names, strays) =>
    running(
      program(reading, strings(names), printing),
      [],
      { files: { '/settings': keys([...strays, ...names]) } },
      (input) => holds(input, names),
    )
  return {
    [`${format}: keys that flags read`]: (count) => flat(namesOf(count), []),
    [`${format}: as many keys that nothing reads`]: (count) => flat(namesOf(count), namesOf(count, 'other')),
    ...(tables && {
      [`${format}: a table for each command`]: (count, names = namesOf(count)) =>
        running(program(reading, commands(names)), [names[0]], { files: { '/settings': tables(names) } }, ({ tag }) =>
          strictEqual(tag.value, names[0]),
        ),
    }),
  }
}

const prefixed = cli.withSources(cli.source.envPrefix('APP'))
const expanding = withEnvFile('/.env', { expand: true })

/** @param {string} name @returns {string} */
const variable = (name) => `APP_${name.toUpperCase()}`

/** @param {string} name @returns {string} */
const reference = (name) => `\${${name}}`

/** @param {string[]} names @param {(name: string) => string} key @returns {Record<string, string>} */
const record = (names, key) => Object.fromEntries(names.map((name) => [key(name), name]))

/** @type {Cases} */
export const sources = {
  'variables: flags, half of them set': (count, names = namesOf(count)) =>
    running(program(prefixed, strings(names), printing), [], { env: record(half(names), variable) }, (input) =>
      holds(input, half(names)),
    ),
  'variables: the same, by parse': (count, names = namesOf(count)) => {
    const app = program(prefixed, strings(names))
    const env = record(half(names), variable)
    return { work: () => cli.parse(app, [], { env }), check: ({ right }) => holds(right.input, half(names)) }
  },
  'variables: flags under one rule': (count, names = namesOf(count)) =>
    running(
      program(prefixed, strings(names), cli.withExclusive(...names), printing),
      [],
      { env: record([names[0]], variable) },
      (input) => holds(input, [names[0]]),
    ),
  ...Object.assign({}, ...Object.entries(formats).map(casesOf)),
  'files: a repeated --config': (count, names = namesOf(count)) =>
    running(
      program(withConfig('app'), strings(['tag']), printing),
      names.map((name) => `--config=/${name}.json`),
      { files: Object.fromEntries(names.map((tag) => [`/${tag}.json`, JSON.stringify({ tag })])) },
      ({ tag }) => strictEqual(tag.value, names.at(-1)),
    ),
  'files: a source.file for each flag, half of them there': (count, names = namesOf(count)) =>
    running(
      program(
        cli.withFlag(...names.map((name) => cli.flag.string(name, cli.withSources(cli.source.file(name))))),
        printing,
      ),
      [],
      { files: record(half(names), (name) => name) },
      (input) => holds(input, half(names)),
    ),
  'files: words for value.file': (count, names = namesOf(count)) =>
    running(
      program(cli.withArg(cli.arg.new('paths', cli.value.file, cli.asRepeated)), printing),
      names,
      { files: record(names, (name) => name) },
      ({ paths }) => strictEqual(paths.length, count),
    ),
  '.env: references in one value': (count, names = namesOf(count)) =>
    running(
      program(expanding, prefixed, strings(['tag']), printing),
      [],
      { files: { '/.env': `APP_TAG=${names.map(reference).join('')}\n` }, env: record(names, (name) => name) },
      ({ tag }) => strictEqual(tag.value, names.join('')),
    ),
  '.env: values with a reference': (count, names = namesOf(count)) =>
    running(
      program(expanding, prefixed, strings(names), printing),
      [],
      { files: { '/.env': each((name) => `${name}=${name}\n${variable(name)}=${reference(name)}`)(names) } },
      (input) => holds(input, names),
    ),
  '--explain: flags': (count, names = namesOf(count)) => {
    const app = program(withExplain, prefixed, strings(names), printing)
    const env = record(half(names), variable)
    return { work: () => capture(app, ['--explain'], { env }), check: ({ stdout }) => mentions(stdout, count) }
  },
}
