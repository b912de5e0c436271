import {
  type Candidate,
  command,
  flag,
  type InputOf,
  type Parsed,
  withAction,
  withCommand,
  withFlag,
  withSummary,
} from 'clip-ts'
import { complete, completionScript, withCompletion } from 'clip-ts/completion'
import { flow, pipe } from 'fp-ts/lib/function.js'
import type { Task } from 'fp-ts/lib/Task.js'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

const loud = withFlag(flag.boolean('loud'))
const child = withCommand(command.new('child', withFlag(flag.count('v'))))
const kept = withCompletion()

const plain = command.new('app', loud, child)
const uncalled = command.new('app', loud, withCompletion, child)
const called = command.new('app', loud, withCompletion(), child)
const first = command.new('app', withCompletion, loud, child)
const last = command.new('app', loud, child, withCompletion())
const fromConst = command.new('app', loud, kept, child)
const bundled = command.new('app', loud, flow(withSummary('An app'), withCompletion, withCompletion()), child)
const piped = pipe(plain, withCompletion, withCompletion())
const applied = withCompletion(plain)

export const unchanged: [
  Same<typeof uncalled, typeof plain>,
  Same<typeof called, typeof plain>,
  Same<typeof first, typeof plain>,
  Same<typeof last, typeof plain>,
  Same<typeof fromConst, typeof plain>,
  Same<typeof bundled, typeof plain>,
  Same<typeof piped, typeof plain>,
  Same<typeof applied, typeof plain>,
  Same<Parsed<typeof uncalled>, Parsed<typeof plain>>,
] = [true, true, true, true, true, true, true, true, true]

command.new(
  'app',
  loud,
  withCompletion,
  withCompletion(),
  withAction((input) => {
    const inferred: Same<typeof input, InputOf<typeof plain>> = true
    return inferred
  }),
)

export const candidates: Task<ReadonlyArray<Candidate>> = complete(called, ['--l'], { env: {} })
export const script: string = completionScript(called, 'fish', { name: 'other' })

// @ts-expect-error there is no script for this shell
completionScript(called, 'csh')
// @ts-expect-error it is an option of commands
withFlag(flag.boolean('loud', withCompletion))
// @ts-expect-error it is an option of commands
withFlag(flag.boolean('loud', withCompletion()))
