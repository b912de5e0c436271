import {
  type ArgvError,
  arg,
  asRequired,
  type Command,
  command,
  flag,
  type Invocation,
  parse,
  toArgv,
  value,
  withArg,
  withCommand,
  withDefault,
  withFlag,
  withGlobalFlag,
  withVariants,
} from 'clip-ts'
import type { Either } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'

const copy = command.new('copy', withArg(arg.string('file')))
const login = command.new(
  'login',
  withFlag(flag.new('stage', value.oneOf('dev', 'qa'), withDefault('dev'))),
  withVariants('auth', { token: [flag.string('token', asRequired)], nobody: [] }),
)
const app = command.new(
  'app',
  withGlobalFlag(flag.count('verbose')),
  withFlag(flag.string('profile')),
  withCommand(command.new('files', withCommand(copy)), login),
)

const input = { verbose: 0, file: 'a' }
const root = { verbose: 0, profile: some('p') }

export const words: Either<ReadonlyNonEmptyArray<ArgvError>, Array<string>> = toArgv(app, {
  command: 'files copy',
  input,
})
toArgv(app, { command: 'files copy', input, parents: [root, { verbose: 0 }] })
toArgv(app, { command: 'login', input: { verbose: 0, stage: 'qa', auth: { _tag: 'token', token: 't' } } })
toArgv(copy, { command: '', input: { file: 'a' } })

const parsed = parse(app, [])
if (parsed._tag === 'Right' && parsed.right._tag === 'Run') {
  toArgv(app, parsed.right)
  if (parsed.right.command === 'login') toArgv(app, { ...parsed.right, input: { ...parsed.right.input, stage: 'qa' } })
}

export const wrapped = <C extends Command>(program: C, invocation: Invocation<C>) => toArgv(program, invocation)
declare const loose: Command
toArgv(loose, { command: 'any thing', input: { any: none } })

// @ts-expect-error there is no such command
toArgv(app, { command: 'files cpy', input })
// @ts-expect-error a group without an action does not run
toArgv(app, { command: 'files', input: { verbose: 0 } })
// @ts-expect-error the input is that of another command
toArgv(app, { command: 'login', input })
// @ts-expect-error a global flag is part of the input
toArgv(app, { command: 'files copy', input: { file: 'a' } })
// @ts-expect-error the stage is not one of the choices
toArgv(app, { command: 'login', input: { verbose: 0, stage: 'prod', auth: { _tag: 'nobody' } } })
// @ts-expect-error the variant lacks its flag
toArgv(app, { command: 'login', input: { verbose: 0, stage: 'qa', auth: { _tag: 'token' } } })
// @ts-expect-error there is one input for each parent
toArgv(app, { command: 'files copy', input, parents: [root] })
