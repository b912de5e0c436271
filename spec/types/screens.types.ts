import {
  command,
  flag,
  main,
  withAction,
  withColorFlag,
  withDefaultText,
  withFlag,
  withFooter,
  withHelpLayout,
} from 'clip-ts'

export const app = command.new(
  'app',
  withColorFlag,
  withFlag(flag.string('dir', withDefaultText('here'))),
  withFooter('Bye'),
  withHelpLayout((page, { standard, theme }) => theme.heading(page.name) + standard({ ...page, rules: [] })),
  withAction(({ color, noColor }, { stdin, stdout }) => {
    color satisfies 'auto' | 'always' | 'never'
    noColor satisfies boolean
    return [stdin.isTTY, stdout.color] satisfies Array<boolean | undefined>
  }),
)
main(app, { theme: { note: (text) => text } })

// @ts-expect-error: there is no such role
main(app, { theme: { title: String } })
// @ts-expect-error: a layout gives text
withHelpLayout(() => {})
// @ts-expect-error: a footer is for commands
flag.string('dir', withFooter('Bye'))
// @ts-expect-error: a default text is for flags and positionals
command.new('app', withDefaultText('here'))
// @ts-expect-error: the name is taken
command.new('app', withColorFlag, withFlag(flag.string('color')))
