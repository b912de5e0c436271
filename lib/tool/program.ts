// Finds the program in a user's module.
import { writeSync } from 'node:fs'
import { type Command, loadCommands } from 'clip-ts'
import { toJson } from 'clip-ts/docs'
import { isBuilt, realFile } from './files.js'
import { type Imported, importModule } from './import.js'

/** Where a program is. */
export interface Where {
  /** The path of its module. */
  readonly app: string
  readonly export: string | undefined
  readonly name: string | undefined
}

/** A program, and what users call it. */
export interface Named {
  readonly program: Command
  readonly name: string
}

const isCommand = (item: unknown): item is Command => Object(item)._tag === 'Command'

const holds = (parent: unknown, child: unknown): boolean =>
  (parent as { commands?: Array<unknown> }).commands?.some((each) => each === child || holds(each, child)) === true

const pick = (imported: Imported, { app, export: name }: Where): Command => {
  if ('started' in imported) {
    if (name !== undefined) throw new Error(`${app} calls main as it loads. Leave out --export to take that program`)
    if (isCommand(imported.started)) return imported.started
    throw new Error(`${app} calls main with something that is no program`)
  }
  // The exports of CommonJS are the fields of the default export.
  const { default: inner } = imported.exports as { default?: unknown }
  const exported = { ...imported.exports, ...(isCommand(inner) ? {} : Object(inner)) }
  const commands = Object.entries(exported).filter((entry): entry is [string, Command] => isCommand(entry[1]))
  const [, chosen] = commands.find(([key]) => key === (name ?? 'default')) ?? []
  if (chosen) return chosen
  const roots = commands.filter(([, one]) => !commands.some(([, other]) => holds(other, one)))
  const names = commands.map(([key]) => key).join(', ')
  if (!roots[0]) throw new Error(`${app} exports no program. Export the result of command.new`)
  if (name !== undefined) throw new Error(`${app} exports no program named ${name}. It has: ${names}`)
  if (new Set(roots.map(([, one]) => one)).size === 1) return roots[0][1]
  throw new Error(`${app} exports several programs. Pick one with --export: ${roots.map(([key]) => key).join(', ')}`)
}

/**
 * Runs a user's code at a distance. What it prints goes to standard error, and it sees `--help` in place of this
 * command's arguments. If it ends the process, that is reported as an error.
 */
const apart = async <A>(app: string, work: () => Promise<A>): Promise<A> => {
  const { argv, stdout, stderr } = process
  const { write } = stdout
  const ended = (): void => {
    writeSync(2, `Error: ${app} ended the process as it loaded\n`)
    process.exitCode = 2
  }
  process.argv = [...argv.slice(0, 2), '--help']
  stdout.write = stderr.write.bind(stderr)
  process.on('exit', ended)
  try {
    return await work()
  } finally {
    process.off('exit', ended)
    stdout.write = write
  }
}

/** The program of a module, with its lazy commands loaded. It rejects if there is none, or it has mistakes. */
export const programAt = async (where: Where): Promise<Named> => {
  const { app } = where
  const path = realFile(app)
  if (isBuilt(path)) throw new Error(`${app} is a build. Give the module that it was built from`)
  const { program, name } = await apart(app, async () => {
    const imported = await importModule(path).catch((cause: unknown) => {
      throw new Error(`cannot load ${app}: ${Object(cause).message ?? cause}`)
    })
    const root = await loadCommands(pick(imported, where))()
    return { program: root, name: where.name ?? ('started' in imported ? imported.name : undefined) ?? root.name }
  })
  const mistakes = toJson(program, { hidden: true }).errors.map(
    ({ command, message }) => `\n  ${`${name} ${command}`.trim()}: ${message}`,
  )
  if (mistakes.length > 0) throw new Error(`the program of ${app} has mistakes${mistakes.join('')}`)
  return { program, name }
}
