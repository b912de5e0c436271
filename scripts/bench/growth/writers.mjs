// Cases that write screens, pages, schemas and command lines.
import { deepStrictEqual, strictEqual } from 'node:assert'
import * as cli from 'clip-ts'
import { withConfig } from 'clip-ts/config'
import { toConfigSchema, toJson, toMan, toMarkdown } from 'clip-ts/docs'
import { asTool, withMcp } from 'clip-ts/mcp'
import { capture } from 'clip-ts/testing'
import { commands, giving, mentions, namesOf, printing, program, strings } from './support.mjs'

/** @typedef {import('./support.mjs').Trial} Trial */

const listing = `${JSON.stringify({ jsonrpc: '2.0', id: 1, method: 'tools/list' })}\n`

/** @type {Record<string, (app: cli.Command) => unknown>} */
const describers = { help: cli.renderHelp, toJson, toMarkdown, toMan, toConfigSchema }

/** @type {Record<string, (names: string[]) => cli.Command>} */
const programs = {
  flags: (names) =>
    program(withConfig('app'), cli.withFlag(...names.map((name) => cli.flag.boolean(name, cli.asNegatable))), printing),
  commands: (names) => program(withConfig('app'), commands(names)),
}

/** @param {(app: cli.Command) => unknown} describe @param {cli.Command} app @param {number} count @returns {Trial} */
const describing = (describe, app, count) => ({
  work: () => describe(app),
  check: (result) => mentions(JSON.stringify(result), count),
})

/** @param {cli.Command} app @returns {Promise<string>} */
const listTools = async (app) => (await capture(app, ['mcp'], { stdin: listing })).stdout

/** @param {string[]} names @returns {cli.Command} */
const sectioned = (names) => program(cli.withFlag(...names.map((name) => cli.flag.string(name, cli.withSection(name)))))

/** @param {cli.Command} app @param {string} command @param {object} input @param {string[]} words @returns {Trial} */
const writing = (app, command, input, words) => ({
  work: () => cli.toArgv(app, { command, input }),
  check: ({ right }) => deepStrictEqual(right, words),
})

/** @param {string[]} names @param {(name: string) => unknown} field @returns {object} */
const inputOf = (names, field = (value) => ({ _tag: 'Some', value })) =>
  Object.fromEntries(names.map((name) => [name, field(name)]))

const prefixed = cli.withSources(cli.source.envPrefix('APP'))

/** @type {import('./support.mjs').Cases} */
export const writers = {
  ...Object.fromEntries(
    Object.entries(describers).flatMap(([writer, describe]) =>
      Object.entries(programs).map(([kind, make]) => [
        `${writer}: ${kind}`,
        (count) => describing(describe, make(namesOf(count)), count),
      ]),
    ),
  ),
  'help: sections': (count) => describing(cli.renderHelp, sectioned(namesOf(count)), count),
  'toMarkdown: sections': (count) => describing(toMarkdown, sectioned(namesOf(count)), count),
  'MCP listing: flags': (count) =>
    describing(listTools, program(withMcp, commands(['one'], strings(namesOf(count)), asTool)), count),
  'MCP listing: commands': (count) => describing(listTools, program(withMcp, commands(namesOf(count), asTool)), count),
  'renderErrors: errors': (count) => {
    const app = program(strings(namesOf(count), cli.asRequired))
    const { left } = cli.parse(app, [])
    return { work: () => cli.renderErrors(app, left), check: (text) => mentions(text, count) }
  },
  'toArgv: flags, all set': (count, names = namesOf(count)) =>
    writing(program(strings(names)), '', inputOf(names), giving(names)),
  'toArgv: flags with sources, all set': (count, names = namesOf(count)) =>
    writing(program(prefixed, strings(names)), '', inputOf(names), giving(names)),
  'toArgv: flags with sources, at their defaults': (count, names = namesOf(count)) =>
    writing(
      program(prefixed, cli.withFlag(...names.map((name) => cli.flag.string(name, cli.withDefault(name))))),
      '',
      inputOf(names, (name) => name),
      giving(names),
    ),
  'toArgv: flags, and an input that is refused': (count, names = namesOf(count)) => {
    const app = program(strings(names, cli.withDefault('x')))
    const input = { ...inputOf(names, () => 'x'), stray: 1 }
    return {
      work: () => cli.toArgv(app, { command: '', input }),
      check: ({ left }) => strictEqual(left[0].message, 'input.stray is not declared'),
    }
  },
  'toArgv: commands': (count, names = namesOf(count)) =>
    writing(program(commands(names)), names[0], inputOf(['tag']), [names[0], '--tag=tag']),
}
