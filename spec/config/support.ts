import { type Command, command, flag, type World, withAction, withCommand, withDefault, withFlag } from 'clip-ts'
import { runOf } from '../support/results.js'

/** A program `ship` with these options, whose command `deploy` has `--retries` and `--region`. */
export const shipWith = (...options: Array<(self: never) => unknown>): Command =>
  options.reduce(
    (self, option) => option(self as never) as Command,
    command.new(
      'ship',
      withCommand(
        command.new(
          'deploy',
          withFlag(flag.integer('retries', withDefault(3)), flag.string('region', withDefault('eu'))),
          withAction(({ retries, region }, { stdout }) => stdout.write(`${retries} ${region}\n`)),
        ),
      ),
    ) as Command,
  )

/** A machine whose user works two folders down in a project. */
export const machine = (files: World['files'], rest: World = {}): World => ({
  cwd: '/home/me/project/a/b',
  home: '/home/me',
  files,
  ...rest,
})

/** The retries of `ship deploy`, and the path or name that they came from. */
export const retriesOf = (app: Command, world: World, line = 'deploy'): [unknown, string] => {
  const { input, origins } = runOf(app, line, world)
  const origin = origins.retries
  return [
    input.retries,
    origin?._tag === 'Config' ? origin.path : origin?._tag === 'Env' ? origin.name : `${origin?._tag}`,
  ]
}
