import assert from 'node:assert/strict'
import { command, flag, parse, withFlag, withoutHelp } from 'clip-ts'
import { complete } from 'clip-ts/completion'
import fc from 'fast-check'
import { test } from 'uvu'
import { app } from './app.js'

const valuesAt = async (words: ReadonlyArray<string>): Promise<Array<string>> =>
  (await complete(app, words)()).map(({ value }) => value)

// A line that ends in a space has an empty last word.
const tables: Record<string, Record<string, string>> = {
  'offers each listed subcommand once': {
    '': 'deploy login files exec completion help',
    de: 'deploy',
    sh: 'ship',
    in: '',
    '--profile deploy l': 'login',
    'completion ': 'bash zsh fish nushell nu',
  },
  'offers only commands after help': {
    'help ': 'deploy login files exec completion',
    'help files ': 'list copy',
    'help deploy ': '',
    '--help l': 'login',
  },
  'offers the flags that the command accepts': {
    '-': '--verbose --profile --help',
    'ship -': '--env --cache --no-cache -f --zone --color --out --pin --tune --help --verbose',
    'deploy --s': '--stage',
    'deploy --no': '--no-cache',
    'deploy --pro': '',
    'deploy --de': '',
    'deploy -e': '-e',
    'deploy -vf': '-vf',
    'deploy -vx': '',
    'deploy --a': '',
    'deploy --help --a': '--advanced',
    'internal --d': '--dump',
  },
  'leaves out a flag that is used up': {
    'deploy -e qa --e': '',
    'deploy stage=qa --e': '',
    'deploy --no-cache --c': '--color',
    'deploy --zone east --z': '--zone',
    '-v deploy -v --v': '--verbose',
    '-h --h': '',
  },
  'leaves out a flag that is excluded': {
    'login --json --': '--token --user --password --help --verbose',
    'login --json=false --y': '--yaml',
    'login --user me --': '--json --yaml --password --help --verbose',
    'login --token t --': '--json --yaml --help --verbose',
  },
  'offers choices however the value is attached': {
    'deploy --env ': 'dev qa prod',
    'deploy -ve p': 'prod',
    'deploy --env -': '',
    'deploy --stage=': '--stage=dev --stage=qa --stage=prod',
    'deploy -eq': '-eqa',
    'deploy -ve=q': '-ve=qa',
    'deploy env=d': 'env=dev',
    'deploy e=d': 'e=dev',
    'deploy en': 'env=',
    'files sort=a': '',
    'deploy --zone east,': 'east,west east,north',
    'deploy --zone=east,west,n': '--zone=east,west,north',
    'deploy --cache=': '--cache=true --cache=false',
    'deploy --color=n': '--color=never',
    'deploy --color ': 'web worker',
    'deploy --cache ': 'web worker',
    'deploy --nope=': '',
  },
  'offers nothing for a secret or a path': { 'deploy --pin ': '', 'deploy --pin=1': '', 'deploy --out ': '' },
  'offers the positional that comes next': {
    'deploy w': 'web worker',
    'deploy web --env qa ': '-1 1',
    'deploy web -1': '-1',
    'deploy web 1 ': '',
    'files copy ': 'a b',
    'files copy a ': 'a b z',
  },
  'offers what a default command takes': {
    'files ': 'list copy help all logs',
    'files --': '--help --verbose --sort',
    'files --sort ': 'age size',
    'files -sa': '-sage',
    'files --sort age ': 'all logs',
    'files -- ': 'all logs',
  },
  'offers only data after -- or the start of a rest': {
    '-- ': '',
    'deploy -- -': '-w',
    'deploy -- env=': '',
    'exec ': 'ls',
    'exec --t': '--tty',
    'exec ls ': 'ls --long',
    'exec ls --': '--long',
  },
  'reads on after a mistake, unless the command is unknown': {
    'deploy --env nope w': 'web worker',
    'deploy --env --cache w': 'web worker',
    'deploy --zzzzzz=1 --e': '--env',
    'nope ': '',
    'constructor --': '',
  },
}

for (const [title, table] of Object.entries(tables))
  for (const [line, expected] of Object.entries(table))
    test(`${title}: "${line}"`, async () => assert.equal((await valuesAt(line.split(' '))).join(' '), expected))

test('a candidate has a summary only where there is one', async () => {
  assert.deepEqual(await complete(app, ['d'])(), [{ value: 'deploy', summary: 'Ship it' }])
  assert.deepEqual(await complete(app, ['deploy', '--e'])(), [{ value: '--env', summary: 'Where to' }])
  assert.deepEqual(await complete(app, ['l'])(), [{ value: 'login' }])
})

test('no words are one empty word', async () => assert.deepEqual(await valuesAt([]), await valuesAt([''])))

test('needs no withCompletion, and offers no help that is turned off', async () => {
  const bare = command.new('bare', withoutHelp, withFlag(flag.boolean('all')))
  assert.deepEqual(await complete(bare, ['-'])(), [{ value: '--all' }])
})

test('gives nothing for what is not a command or not words', async () => {
  assert.deepEqual(await complete(undefined as never, [''])(), [])
  assert.deepEqual(await complete(app, undefined as never)(), [])
})

test('every candidate extends the word, comes once, and is a word that parse has a place for', async () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('', '', '-', '--', '--env=', 'en', '--zone=east,'), fc.nat()), {
    maxLength: 6,
  })
  let accepted = 0
  const law = fc.asyncProperty(steps, async (choices) => {
    const words: Array<string> = []
    for (const [prefix, choice] of choices) {
      const values = await valuesAt([...words, prefix])
      assert.equal(new Set(values).size, values.length)
      for (const value of values) {
        assert.ok(value.startsWith(prefix))
        const result = parse(app, [...words, value])
        const errors = result._tag === 'Left' ? result.left : []
        assert.deepEqual(
          errors.filter(({ _tag }) => /Unknown|Unexpected|Conflict/.test(_tag)),
          [],
        )
        accepted++
      }
      words.push(...values.slice(choice % values.length).slice(0, 1))
    }
  })
  await fc.assert(law, { seed: 5, numRuns: 500 })
  assert.ok(accepted > 1000)
})

test.run()
