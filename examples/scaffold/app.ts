import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import {
  arg,
  asRepeated,
  command,
  flag,
  print,
  value,
  withAction,
  withArg,
  withDefault,
  withFlag,
  withSources,
  withSummary,
} from 'clip-ts'
import { progress, prompt, withConfirmation, withPrompts } from 'clip-ts/terminal'
import * as RTE from 'fp-ts/lib/ReaderTaskEither.js'
import { filesOf, type Project } from './templates.js'

const packageName = value.refine(
  value.string,
  (name) => /^[a-z][a-z\d-]*$/.test(name),
  'a name in lower case, like my-app',
)

const overwriting = (project: Project): string | undefined => {
  const taken = filesOf(project).flatMap(([path]) => (existsSync(join(project.name, path)) ? path : []))
  return taken.length > 0 ? `Overwrite ${taken.join(', ')} in ${project.name}?` : undefined
}

const copy = (folder: string, files: Array<[string, string]>) =>
  progress(
    'Copying files',
    async (step) => {
      for (const [path, text] of files) {
        await mkdir(dirname(join(folder, path)), { recursive: true })
        await writeFile(join(folder, path), text)
        step()
      }
    },
    { total: files.length },
  )

/** A project scaffolder, which asks for whatever the command line leaves out. */
export const app = command.new(
  'scaffold',
  withSummary('Start a new project'),
  withPrompts,
  withArg(arg.new('name', packageName, withSummary('Name of the project and its folder'))),
  withFlag(
    flag.new(
      'template',
      value.oneOf('library', 'cli'),
      withDefault('library'),
      withSummary('What to build'),
      withSources(prompt('What are you building?')),
    ),
    flag.new(
      'extra',
      value.oneOf('readme', 'tests', 'editorconfig'),
      asRepeated,
      withDefault(['readme']),
      withSummary('More files'),
      withSources(prompt('What else should it have?')),
    ),
    flag.boolean('private', withSummary('Keep it from being published'), withSources(prompt('Is it private?'))),
  ),
  withConfirmation(overwriting),
  withAction((project) => RTE.flatMap(copy(project.name, filesOf(project)), () => print(`Created ${project.name}`))),
)
