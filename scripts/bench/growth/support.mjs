// The programs and checks that the cases of growth share.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { command, flag, withAction, withCommand, withFlag, withSummary } from 'clip-ts'
import { capture } from 'clip-ts/testing'

/** @typedef {import('clip-ts').Command} Command */
/** @typedef {{ work: () => any, check: (result: any) => void }} Trial Only `work` is measured. */
/** @typedef {Record<string, (count: number) => Trial>} Cases */

/** Names of one length, so that ten times as many make ten times the text. @param {number} count @returns {string[]} */
export const namesOf = (count, prefix = 'item') =>
  Array.from({ length: count }, (_, index) => `${prefix}${String(index).padStart(6, '0')}`)

/** Every second item. @template A @param {A[]} items @returns {A[]} */
export const half = (items) => items.filter((_, index) => index % 2 === 0)

/** The option that adds a string flag of each name. @param {string[]} names @param {...any} options @returns {any} */
export const strings = (names, ...options) =>
  withFlag(...names.map((name) => flag.string(name, withSummary('Set a thing'), ...options)))

/** The words that give each flag its own name as its value. @param {string[]} names @returns {string[]} */
export const giving = (names) => names.map((name) => `--${name}=${name}`)

/** An action that prints its input as JSON. */
export const printing = withAction((input) => (context) => () => context.stdout.write(JSON.stringify(input)))

/** The option that adds a command of each name, with a flag `--tag`. @param {string[]} names @param {...any} options @returns {any} */
export const commands = (names, ...options) =>
  withCommand(
    ...names.map((name) => command.new(name, withSummary('Do a thing'), strings(['tag']), printing, ...options)),
  )

/** A program named `app`. @param {...any} options @returns {Command} */
export const program = (...options) => command.new('app', ...options)

/** Checks that these flags, and no others, have their own names as values. @param {object} input @param {string[]} names @returns {void} */
export const holds = (input, names) =>
  deepStrictEqual(
    Object.entries(input).flatMap(([key, field]) => (field?.value === key ? key : [])),
    names,
  )

/** Checks that a text has each of the names that `namesOf` makes. @param {string} text @param {number} count @returns {void} */
export const mentions = (text, count) => strictEqual(new Set(text.match(/item\d{6}/g)).size, count)

/**
 * A whole run of a program that prints its input, which has to succeed.
 * @param {Command} app @param {string[]} argv @param {object} world @param {(input: any) => void} check @returns {Trial}
 */
export const running = (app, argv, world, check) => ({
  work: () => capture(app, argv, world),
  check: ({ code, stdout, stderr }) => {
    strictEqual(code, 0, stderr)
    check(JSON.parse(stdout))
  },
})
