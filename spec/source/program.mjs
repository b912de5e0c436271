// A real program for the specs of files and URLs: `program.mjs FORMAT [flags]` prints its input.
import {
  asRepeated,
  command,
  flag,
  print,
  processHost,
  run,
  source,
  withAction,
  withDefault,
  withFlag,
  withSources,
} from 'clip-ts'

const [format, ...argv] = process.argv.slice(2)
const documentAt = (await import(`clip-ts/${format}`))[format]
const config = flag.string('config')
const app = command.new(
  'app',
  withSources(source.config(documentAt(config))),
  withFlag(
    config,
    flag.string('name', withDefault('nobody')),
    flag.integer('max-size', withDefault(0)),
    flag.boolean('force'),
    flag.string('tag', asRepeated),
  ),
  withAction(({ name, maxSize, force, tag }) => print(JSON.stringify([name, maxSize, force, tag]))),
)
process.exitCode = await run(app, argv, processHost())()
