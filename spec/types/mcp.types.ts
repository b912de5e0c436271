import { command, type DepsOf, flag, type InputOf, main, withAction, withCommand, withFlag } from 'clip-ts'
import { toConfigSchema } from 'clip-ts/docs'
import { asTool, withMcp } from 'clip-ts/mcp'
import { flow } from 'fp-ts/lib/function.js'
import { is, type RunOf, same } from './exact.js'

const loud = withFlag(flag.boolean('loud'))
const act = withAction(() => (_: { readonly db: string }) => async () => {})
const plain = command.new('greet', loud, act)
const marked = command.new('greet', flow(asTool, loud), act)
same<InputOf<typeof marked>, InputOf<typeof plain>>()

const bare = command.new('app', withCommand(plain))
const app = command.new('app', withCommand(marked), withMcp)
same<RunOf<typeof app>, RunOf<typeof bare>>()
same<DepsOf<typeof app>, DepsOf<typeof bare>>()

main(app, { deps: { db: 'x' } })
// @ts-expect-error the tools need their dependencies
main(app)

// @ts-expect-error it is for commands
withFlag(flag.string('name', asTool))
// @ts-expect-error it is for commands
withFlag(flag.string('name', withMcp))
// @ts-expect-error it is passed uncalled
command.new('app', withMcp())

is<unknown>()(toConfigSchema(app, { name: 'other' }).properties)
