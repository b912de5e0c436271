// Cases that look for mistakes: in a definition, between two versions, and in the calls of a text.
import { deepStrictEqual, strictEqual } from 'node:assert'
import { asSecret, lint, withAbbreviations, withDefault, withExclusive } from 'clip-ts'
import { checkLines, diff } from 'clip-ts/check'
import { withConfig } from 'clip-ts/config'
import { toJson } from 'clip-ts/docs'
import { commands, half, namesOf, printing, program, strings } from './support.mjs'

/** @typedef {import('./support.mjs').Trial} Trial */
/** @typedef {import('clip-ts').Command} Command */

/** @param {Command} app @returns {Trial} */
const linting = (app) => ({ work: () => lint(app), check: (problems) => deepStrictEqual(problems, []) })

/** A new version that keeps half of the names. @param {(names: string[]) => any} adding @param {number} count @returns {Trial} */
const halving = (adding, count) => {
  const [before, after] = [namesOf(count), half(namesOf(count))].map((names) => toJson(program(adding(names))))
  return {
    work: () => diff(before, after),
    check: (changes) => strictEqual(changes.filter(({ breaking }) => breaking).length, count / 2),
  }
}

/** Two versions with one breaking change, which a line shows. @param {...Command} apps @returns {Trial} */
const breakingOnce = (...apps) => {
  const [before, after] = apps.map((app) => toJson(app))
  return {
    work: () => diff(before, after),
    check: (changes) => strictEqual(changes.filter(({ breaking, words }) => breaking && words).length, 1),
  }
}

/** @param {Command} app @param {string} format @param {string} text @param {number} count @returns {Trial} */
const finding = (app, format, text, count) => ({
  work: () => checkLines(app, text, { format }),
  check: (wrong) => strictEqual(new Set(wrong.map(({ line }) => line)).size, count),
})

const small = program(commands(['deploy']))

/** @param {number} count @param {(call: string) => string} place @returns {string} */
const calls = (count, place) =>
  namesOf(count)
    .map((name) => place(`app deploy --${name}`))
    .join('\n')

/** @type {import('./support.mjs').Cases} */
export const checks = {
  'lint: flags': (count) => linting(program(withConfig('app'), strings(namesOf(count)), printing)),
  'lint: commands': (count) => linting(program(withConfig('app'), commands(namesOf(count)))),
  'diff: flags, all with new defaults': (count) => {
    const [before, after] = ['a', 'b'].map((word) => toJson(program(strings(namesOf(count), withDefault(word)))))
    return { work: () => diff(before, after), check: ({ length }) => strictEqual(length, count) }
  },
  'diff: flags, half of them removed': (count) => halving(strings, count),
  'diff: commands, half of them removed': (count) => halving(commands, count),
  'diff: a new rule over all flags': (count, names = namesOf(count)) =>
    breakingOnce(program(strings(names), printing), program(strings(names), withExclusive(...names), printing)),
  'diff: flags that may be cut short, and a new one': (count, names = namesOf(count).map((name) => `${name}-old`)) =>
    breakingOnce(
      ...[names, [...names, 'item000000-new']].map((all) => program(withAbbreviations, strings(all), printing)),
    ),
  'checkLines: wrong calls in one run block': (count) =>
    finding(small, 'yaml', `steps:\n  - run: |\n${calls(count, (call) => `      ${call}`)}\n`, count),
  'checkLines: wrong calls in Markdown': (count) =>
    finding(
      small,
      'markdown',
      calls(count, (call) => `Run \`${call}\` now.\n`),
      count,
    ),
  'checkLines: wrong calls in a script': (count) => finding(small, 'script', calls(count, String), count),
  'checkLines: a wrong call of each command': (count, names = namesOf(count)) =>
    finding(program(commands(names)), 'script', names.map((name) => `app ${name} --wrong`).join('\n'), count),
  'checkLines: the same, in a program with a secret': (count, names = namesOf(count)) =>
    finding(
      program(commands(names), strings(['token'], asSecret)),
      'script',
      names.map((name) => `app ${name} --wrong`).join('\n'),
      count,
    ),
}
