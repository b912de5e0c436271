// A typical run of a typical program. What it calls in dist/ is what eager.mjs has compiled on loading.
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

for (const load of [(/** @type {string} */ name) => import(name), require]) {
  const clip = await load('clip-ts')
  const { arg, command, flag, source, value, withArg, withFlag, withShort, withSummary } = clip
  const plain = command.new(
    'app',
    clip.withGlobalFlag(flag.boolean('verbose', withShort('v'), withSummary('Say more'))),
    clip.withCommand(
      command.new(
        'go',
        withFlag(
          flag.new('mode', value.oneOf('a', 'b'), clip.withDefault('a')),
          flag.integer('count'),
          flag.string('tag'),
        ),
        withArg(arg.string('files', clip.asRepeated)),
        clip.withAction(() => clip.print('done')),
      ),
    ),
  )
  process.argv.splice(2, Infinity, 'go', '-v', '--mode', 'b', '--count', '1', 'x', 'y')
  await clip.main(plain)
  // Whoever imports a format uses it, and most often finds no file.
  for (const format of ['json', 'yaml', 'toml', 'dotenv']) {
    const document = (await load(`clip-ts/${format}`))[format]('no-such-file')
    await clip.main(clip.withSources(source.config(document))(plain))
  }
}
