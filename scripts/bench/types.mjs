// What large programs cost the type checker. Each program also proves that its types are exact.
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, compilers } from '../compilers.mjs'

const prelude = `import { type Command, command, flag, main, type Parsed, parse, print, withAction, withCommand, withDefault,
  withFlag, withGlobalFlag, withShort, withSummary } from 'clip-ts'
import { pipe } from 'fp-ts/lib/function.js'
import type { Option } from 'fp-ts/lib/Option.js'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Run<App extends Command> = Extract<Parsed<App>, { _tag: 'Run' }>`

/** @template A @param {number} length @param {(index: number) => A} make @returns {A[]} */
const times = (length, make) => Array.from({ length }, (_, index) => make(index))

/** @typedef {{ code: string, field: string }} Sample A flag as it is written, and as it is in the input. */

/** No two flags have the same name, so the compiler can reuse little. @param {number} owner @param {number} index @returns {Sample} */
const sample = (owner, index) => {
  const [name, key] = [`'flag-${owner}-n${index}'`, `flag${owner}N${index}`]
  const second = index < 26 ? `withShort('${String.fromCharCode(97 + index)}')` : 'withDefault(true)'
  if (index % 3 === 0) return { code: `flag.boolean(${name}, ${second}, withSummary('A'))`, field: `${key}: boolean` }
  if (index % 3 === 1) return { code: `flag.string(${name}, withSummary('A'))`, field: `${key}: Option<string>` }
  return { code: `flag.integer(${name}, withDefault(1))`, field: `${key}: number` }
}

/** @param {Sample[]} flags @returns {string} */
const fieldsOf = (flags) => flags.map(({ field }) => field).join('; ')

/** @param {Sample[]} flags @returns {string} */
const together = (flags) => `withFlag(${flags.map(({ code }) => code).join(', ')})`

/** @param {Sample[]} flags @returns {string} */
const apart = (flags) => flags.map((one) => together([one])).join(', ')

/** @param {number} owner @returns {string} */
const action = (owner) => `withAction((input) => print(String(input.flag${owner}N1)))`

/** @param {string} path @param {string} fields @returns {string} */
const ending = (path, fields) => `
const result = parse(app, [])
if (result._tag === 'Right' && result.right._tag === 'Run' && result.right.command === '${path}') {
  const { input } = result.right
  true satisfies Same<typeof input, { ${fields} }>
} else if (result._tag === 'Right') true satisfies '${path}' extends Run<typeof app>['command'] ? true : false
main(app)`

/** @param {number} count @param {(flags: Sample[]) => string} declare @returns {string} */
const many = (count, declare) => {
  const flagsOf = (/** @type {number} */ owner) => times(10, (index) => sample(owner, index))
  const last = count - 1
  return `${times(count, (n) => `const c${n} = command.new('c${n}', withSummary('A'), ${declare(flagsOf(n))}, ${action(n)})`).join('\n')}
const app = command.new('app', withGlobalFlag(flag.boolean('verbose')), withCommand(${times(count, (n) => `c${n}`)}))
${ending(`c${last}`, `verbose: boolean; ${fieldsOf(flagsOf(last))}`)}`
}

const wideFlags = times(200, (index) => sample(0, index))

/** @param {string} start @param {string} option @returns {string} */
const wide = (start, option) => `const app = pipe(${start}, ${option})${ending('', fieldsOf(wideFlags))}`

/** Ten options to each of twenty calls of `pipe`. @returns {string} */
const widePiped = () =>
  times(20, (call) => apart(wideFlags.slice(call * 10, call * 10 + 10))).reduce(
    (inner, options) => `pipe(${inner}, ${options})`,
    "command.new('app')",
  )

/** @returns {string} */
const deep = () => {
  const levels = times(7, (level) => times(3, (index) => sample(level, index * 3 + 1)))
  const tree = levels.reduceRight(
    (below, flags, level) =>
      `command.new('c${level}', withGlobalFlag(${flags.map(({ code }) => code)}), ${below ? `withCommand(${below})` : action(level)})`,
    '',
  )
  return `const app = ${tree}${ending('c1 c2 c3 c4 c5 c6', fieldsOf(levels.flat()))}
true satisfies Same<Run<typeof app>['parents'][5], { ${fieldsOf(levels.slice(0, 6).flat())} }>`
}

/** The source of each program, by its title. @type {Record<string, string>} */
export const programs = Object.fromEntries([
  ...[50, 100, 200].map((count) => [`${count} commands, one withFlag a flag`, many(count, apart)]),
  ...[50, 100, 200].map((count) => [`${count} commands, one withFlag each`, many(count, together)]),
  ['200 flags in one withFlag', wide(`command.new('app', ${together(wideFlags)})`, action(0))],
  ['200 flags through pipe', wide(widePiped(), action(0))],
  ['6 levels', deep()],
])

/**
 * How many instantiations a program takes where clip-ts is installed. It rejects if a type is not exact.
 * @param {string} folder @param {import('../compilers.mjs').Compiler} compiler @param {string} title @returns {Promise<number>}
 */
export const instantiations = async (folder, compiler, title) => {
  const project = join(folder, 'types', `${compiler} ${title}`)
  const compilerOptions = {
    strict: true,
    module: 'nodenext',
    lib: ['es2022', 'dom'],
    types: [],
    skipLibCheck: true,
    noEmit: true,
  }
  mkdirSync(project, { recursive: true })
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  writeFileSync(join(project, 'program.mts'), `${prelude}\n${programs[title]}\n`)
  const output = await compile(compiler, project, { counting: true })
  const count = output.match(/^Instantiations:\s+(\d+)$/m)?.[1]
  if (!count || output.includes('error TS')) throw new Error(`${title}, on TypeScript ${compiler}:\n${output}`)
  return Number(count)
}

/** One row for each program, with its instantiations on each compiler. @param {string} folder @returns {Promise<object[]>} */
export const types = async (folder) => {
  const rows = []
  for (const program of Object.keys(programs)) {
    const counts = await Promise.all(compilers.map((compiler) => instantiations(folder, compiler, program)))
    rows.push({
      program,
      ...Object.fromEntries(compilers.map((compiler, at) => [`TypeScript ${compiler}`, counts[at]])),
    })
  }
  return rows
}
