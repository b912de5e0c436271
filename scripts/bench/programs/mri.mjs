import mri from 'mri'

// mri has no commands and checks nothing. It writes to its options, so each parse needs new ones.
const build = () => () => ({
  alias: { v: 'verbose', r: 'retries', f: 'force' },
  boolean: ['verbose', 'force'],
  string: ['env', 'tag'],
  default: { env: 'dev', retries: 3 },
})

const read = (options, words) => {
  const { _, verbose = false, env, retries, tag = [], force = false } = mri(words, options())
  return { verbose, env, retries, tag, force, target: _[1], files: _.slice(2) }
}

const start = () => console.log(JSON.stringify(read(build(), process.argv.slice(2))))

export { build, read, start }
