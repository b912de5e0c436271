// The program that the specs run in a terminal.
import { existsSync, writeFileSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import * as cli from 'clip-ts'
import { progress, prompt, withConfirmation, withPrompts } from 'clip-ts/terminal'

const { arg, asRepeated, asRequired, asSecret, flag, value, withAction, withArg, withDefault, withFlag } = cli
const asks = (message) => cli.withSources(prompt(message))
const echo = withAction((input) => cli.print(JSON.stringify(input)))

/** Waits until the spec makes a file. */
const gate = async (name) => {
  while (!existsSync(name)) await setTimeout(10)
}

const commands = {
  port: [withPrompts, withFlag(flag.new('port', value.integer, asRequired, cli.withSummary('Port'))), echo],
  all: [
    withArg(arg.new('name', value.string, asks('Name?'))),
    withFlag(
      flag.new('size', value.oneOf('s', 'm', 'l'), withDefault('m'), asks('Size?')),
      flag.new('extra', value.oneOf('ham', 'egg', 'kale'), asRepeated, asks('Extras?')),
      flag.boolean('hot', asks('Hot?')),
      flag.string('pin', asRequired, asSecret, asks('PIN?')),
      flag.string('note', asRepeated, asks('Notes?')),
      flag.new('tip', value.integer, withDefault(10), asks('Tip?')),
    ),
    echo,
  ],
  paint: [cli.withColorFlag, withFlag(flag.string('to', asks('To?'))), echo],
  odd: [withFlag(flag.new('pick', value.oneOf('a\x1b[2Jb', 'c'), asks('Pick\x1b]0;x\x07'))), echo],
  cat: [
    withFlag(flag.string('to', withDefault('all'), asks('To?'))),
    withAction(({ to }) => async (context) => {
      console.log('reading')
      console.log(to, JSON.stringify((await cli.readStdin(context)()).right))
    }),
  ],
  drop: [withConfirmation('Drop it?'), withAction(() => cli.print('dropped'))],
  logs: [
    withAction((_, { stdout }) => {
      stdout.write('before: ')
      const copy = async (step) => {
        step()
        await gate('one')
        console.log('from console.log')
        console.error('from console.error')
        stdout.write('half ')
        await setTimeout(200)
        stdout.write('a line\n')
        step()
        await gate('two')
        step(2)
      }
      return progress('Copying', copy, { total: 4 })
    }),
  ],
  nested: [
    withAction(() =>
      progress('A label that is far too long for a narrow window', () =>
        progress('内側の仕事です', () => gate('one'), { total: 100 }),
      ),
    ),
  ],
  stuck: [withAction(() => progress('Waiting', () => gate('never')))],
  tidy: [
    withAction((_, { signal }) => progress('Waiting', () => setTimeout(1e6, 0, { signal }))),
    cli.withAfter(() => cli.print('tidied')),
  ],
  exits: [withAction(() => progress('Waiting', () => process.exit(3)))],
}

writeFileSync('pid', `${process.pid}`)
await cli.main(
  cli.command.new(
    'app',
    cli.withCommand(...Object.entries(commands).map(([name, options]) => cli.command.new(name, ...options))),
  ),
  process.env.THEMED && { theme: { placeholder: (text) => `\x1b[35m${text}\x1b[39m` } },
)
