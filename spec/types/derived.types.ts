import * as cli from 'clip-ts'
import { left, right } from 'fp-ts/lib/Either.js'
import { gives, is, type RunOf, same } from './exact.js'

const max = cli.flag.integer('max', cli.asRequired)

export const sized = cli.command.new(
  'sized',
  cli.withFlag(max),
  cli.withDerived('size', ({ max }) => (max > 0 ? right({ bytes: max }) : left('no'))),
  cli.withDerived('label', ({ size }) => `${size.bytes} bytes`),
  cli.withAction((input) => is<{ max: number; size: { bytes: number }; label: string }>()(input)),
)
same<RunOf<typeof sized>['input'], { max: number; size: { bytes: number }; label: string }>()
export const doubling = cli.withDerived('double', (input: { max: number }) => input.max * 2)
gives<{ max: number; double: number }>()(cli.command.new('a', cli.withFlag(max), doubling))

// `toArgv` takes a derived field, and does not ask for it
const app = cli.command.new('app', cli.withFlag(max), doubling, cli.withCommand(sized))
cli.toArgv(app, { command: 'sized', input: { max: 1 }, parents: [{ max: 1 }] })
cli.toArgv(app, {} as RunOf<typeof app>)
// @ts-expect-error the others are still needed
cli.toArgv(app, { command: 'sized', input: { label: '' } })
