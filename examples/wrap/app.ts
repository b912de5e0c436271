import {
  arg,
  asRepeated,
  command,
  flag,
  value,
  withAction,
  withArg,
  withDefault,
  withExample,
  withFlag,
  withPlaceholder,
  withSummary,
  withUnknownFlags,
} from 'clip-ts'
import { runChild } from './child.js'

/** Starts another program with changed variables, and stands in for it until it ends. */
export const app = command.new(
  'wrap',
  withSummary('Run a program with changed variables'),
  withFlag(
    flag.new('set', value.pair(value.string), asRepeated, withSummary('Set a variable')),
    flag.string('unset', asRepeated, withPlaceholder('name'), withSummary('Leave out an inherited variable')),
    flag.string('program', withDefault('node'), withSummary('What to run')),
  ),
  withUnknownFlags,
  withArg(arg.rest('words', withSummary('What the program gets'))),
  withExample(['--inspect', '--set', 'PORT=8080', 'server.js']),
  withAction(({ set, unset, program, words }) => {
    const inherited = Object.entries(process.env).filter(([name]) => !unset.includes(name))
    return runChild(program, words, Object.fromEntries([...inherited, ...set]))
  }),
)
