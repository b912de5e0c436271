import assert from 'node:assert/strict'
import {
  arg,
  asGreedy,
  asLeading,
  asRepeated,
  command,
  flag,
  loadCommands,
  value,
  withAction,
  withArg,
  withCommand,
  withDefaultCommand,
  withFlag,
  withResponseFiles,
} from 'clip-ts'
import { type CheckOptions, checkLines } from 'clip-ts/check'
import { withConfirmation, withPrompts } from 'clip-ts/terminal'
import fc from 'fast-check'
import { test } from 'uvu'
import { ship } from './ship.js'

fc.configureGlobal({ seed: 1 })

/** Each finding as its line and the tags of its errors. */
const found = (text: string, options?: CheckOptions, app: Parameters<typeof checkLines>[0] = ship): Array<string> =>
  checkLines(app, text, options).map(({ line, errors }) => [line, ...errors.map(({ _tag }) => _tag)].join(' '))

const fenced = (code: string, language = 'sh'): string => `\`\`\`${language}\n${code}\n\`\`\`\n`

test('gives the line, the words and the errors of a wrong call', () => {
  assert.deepEqual(checkLines(ship, `# Ship\n\n${fenced('ship status\nship deploy "my app" --froce')}`), [
    {
      line: 5,
      words: ['deploy', 'my app', '--froce'],
      errors: [{ _tag: 'UnknownFlag', command: 'deploy', actual: '--froce', index: 2, suggestions: ['--force'] }],
    },
  ])
})

// Each is tried with a good call and with a wrong one, in a script with and without a first line, and in a block.
const places = [
  'CALL # ship --comment',
  'CALL | grep --color x',
  'echo a | CALL',
  'true && CALL || exit 1',
  'cd x; CALL; ls',
  'CALL &',
  'CALL > out.txt 2>&1',
  'CALL 2>/dev/null <in >>out',
  'CALL &> log',
  'CALL <<< "some text"',
  '>out CALL',
  'A=1 B="x y" C=$(date) CALL',
  'npx CALL',
  'npx -y --package ship-cli CALL',
  'npm exec -- CALL',
  'pnpm exec CALL',
  'pnpm dlx CALL',
  'bunx CALL',
  'timeout -k 5 1m CALL',
  'sudo -u web env A=1 CALL',
  './node_modules/.bin/CALL',
  'if ! CALL; then exit; fi',
  'for x in a b; do CALL; done',
  '(cd x && CALL)',
  'f() { CALL; }',
  'case $1 in a|b) CALL ;; esac',
  'out=$(CALL)',
  'echo "it is $(CALL | wc -l)"',
  'out=`CALL`',
  'cat <(CALL)',
  'echo $((1 << 2)) $(( (1 + 2) * 3 )); CALL',
]
for (const place of places)
  test(`finds the call in: ${place}`, () => {
    for (const [start, end] of [
      ['#!/bin/sh', ''],
      ['set -e', ''],
      ['```bash', '```'],
    ]) {
      const text = (call: string): string => `${start}\n${place.replace('CALL', call)}\n${end}`
      assert.deepEqual(found(text('ship deploy web')), [])
      assert.deepEqual(
        checkLines(ship, text('ship deploy web --bad')).map(({ line, words }) => [line, words]),
        [[2, ['deploy', 'web', '--bad']]],
      )
    }
  })

const silent = [
  'echo ship --bad',
  'echo "a; ship --bad"',
  'shipper --bad',
  'npm install ship --bad',
  'command -v ship',
  'npx -p ship other --bad',
  '# ship --bad',
  'ship() { other --bad; }',
  'names=(ship --bad)',
  'case $1 in\n  ship|boat) ls ;;\nesac',
  'cat <<-"END"\n\tship --bad\n\tEND',
  "echo 'one\nship --bad'",
  'ship deploy "never closed --bad',
  'ship deploy web --bad # clip-ts-ignore',
  'ship deploy web --env $ENV -n "$N" --pin=$PIN',
  `ship deploy web --env \${ENV:-dev} -n$N`,
  `ship deploy web --env=\${{ inputs.env }} -n {{ count }}`,
  'ship deploy $(cat target name) -n `cat n`',
  'ship deploy <target> --env <your env> -n "<n>"',
  'ship deploy TARGET --env ENV -n N',
  'ship deploy web --env dev|prod',
  'ship deploy --env {dev,prod} web',
  'ship deploy [options] <target>',
  'ship deploy ...',
  'ship <command> --force',
  'ship $COMMAND web --force',
  'ship $FLAGS deploy web',
  'ship deploy web --$FLAG x',
  'ship deploy web $FLAGS',
  'ship deploy $FLAGS web',
  'ship deploy web "$FLAG"',
  'ship deploy web --force=$FORCE --dry-run',
  'ship scale "$@"',
  'ship scale 1 --zone $ZONE',
  'ls | xargs -n 1 ship deploy',
  'SHIP_ENV=$ENV ship deploy web',
  'ship deploy web -n <1-10> --pin <_pin> --env <$ENV>',
  'ship deploy web --env=…',
  'ship deploy web // sends it',
  'ship status    Show what runs',
  'ship deploy web ^\n  --force',
  'ship() { command ship deploy "$@"; }\nship web',
  'alias ship="ship deploy"\nship web',
  'ship deploy \\\n  web \\\n  --bad # clip-ts-ignore',
  '# clip-ts-ignore\nship deplyo',
  '> ship status\nship ready',
  '> ship@1.0.0 build\n> tsc',
  'ship login',
  'ship deploy --help',
  'ship --version',
]
for (const code of silent) test(`is silent about: ${code}`, () => assert.deepEqual(found(fenced(code)), []))

const wrong = {
  'ship deplyo web': 'UnknownCommand',
  'npx ship@latest deplyo': 'UnknownCommand',
  'npx @acme/ship deplyo': 'UnknownCommand',
  'ship deploy': 'MissingArg',
  'ship status --bad    Show what runs': 'UnknownFlag',
  'ship() { command ship deplyo; }': 'UnknownCommand',
  '> ship deploy \\\n> web --bad': 'UnknownFlag',
  'ship deploy web --env': 'MissingValue',
  'ship deploy $TARGET --env qa': 'InvalidValue',
  'ship deploy web --env PROD': 'InvalidValue',
  "ship deploy web --env '$ENV'": 'InvalidValue',
  'ship deploy web --env \\$ENV': 'InvalidValue',
  'ship deploy web -n $N --pin x': 'InvalidValue',
  'SHIP_ENV=qa ship deploy web': 'InvalidValue',
  'ship deploy <target> --bad=$X': 'UnknownFlag',
  'ship $FLAGS deploy web --bad': 'UnknownFlag',
  'ship deploy --bad [options]': 'UnknownFlag',
  'ship status <target>': 'UnexpectedArg',
  'ship deploy $TARGET --force --dry-run': 'Conflict',
  'ship scale "$SIZE"': 'MissingFlag',
  'ship scale 1 --zone us': 'CheckFailed',
}
for (const [code, tag] of Object.entries(wrong))
  test(`reports ${tag} for: ${code}`, () => assert.deepEqual(found(fenced(code)), [`2 ${tag}`]))

test('an index counts in the words that are given back', () => {
  const [
    {
      words,
      errors: [error],
    } = assert.fail(),
  ] = checkLines(ship, 'ship $FLAGS deploy web --bad')
  assert.equal(words[Object(error).index], '--bad')
})

test('a continued call is on the line where it starts, with any line ends', () => {
  const text = 'ls &&\n  ship deploy \\\n    web \\ # where\n    --bad\nship deploy \\\n web\n'
  for (const end of ['\n', '\r\n']) assert.deepEqual(found(text.replaceAll('\n', end)), ['2 UnknownFlag'])
})

test('reads on after a here-document, and after a quote that is never closed', () => {
  assert.deepEqual(found("#!/bin/sh\ncat <<END\n$ ship --bad\nEND\necho it's\nship deplyo"), ['6 UnknownCommand'])
})

test('in a transcript, only what follows a prompt is a call', () => {
  const lines = [
    '$ ship status',
    "ship --bad isn't a call",
    'me@box:~$ ship deploy \\',
    '> web --bad',
    '$ ls |',
    '> ship x',
  ]
  for (const language of ['console', 'sh', ''])
    assert.deepEqual(found(fenced(lines.join('\n'), language)), ['4 UnknownFlag', '7 UnknownCommand'])
})

test('a call that is shown with its own error fails on purpose, and one with another error does not', () => {
  const shown = (output: string): Array<string> => found(fenced(`$ ship deploy web --bad\n${output}`, 'console'))
  assert.deepEqual(shown("Error: unknown option '--bad'"), [])
  assert.deepEqual(shown('Error: the server is down'), ['2 UnknownFlag'])
  assert.deepEqual(shown("$ other --bad\nError: unknown option '--bad'"), ['2 UnknownFlag'])
})

test('a comment on a line of its own exempts the block that follows, and no more', () => {
  for (const block of ['- `ship a`\n- `ship b`\n\n', fenced('ship a\n\nship b')]) {
    const text = `<!-- clip-ts-ignore -->\n\n${block}\`ship c\``
    assert.deepEqual(
      checkLines(ship, text).map(({ words }) => words),
      [['c']],
    )
  }
})

test('inline code may stop short, but what it says has to be right', () => {
  assert.deepEqual(found('Run `ship`, `ship deploy`, `ship scale 1` or `ship deploy --env`, in `src/ship x`.'), [])
  assert.deepEqual(
    found('Run `ship deplyo`,\nor ``ship deploy\n--bad``.\n\n| `ship status \\| wc -l` | `$ ship deploy` |'),
    ['1 UnknownCommand', '2 UnknownFlag', '5 MissingArg'],
  )
})

test('finds blocks in lists and quotes, with tildes, and by indentation', () => {
  const text = '1. Do\n\n   ```sh\n   ship a\n   ```\n\n> ~~~ {.bash}\n>\n> ship b\n> ~~~\n\n    ship c\n'
  assert.deepEqual(found(text), ['4 UnknownCommand', '9 UnknownCommand', '12 UnknownCommand'])
})

test('prose, output and other languages hold no calls', () => {
  const prose = '# Ship\n\nship is a tool for deploying\n\nship deploy sends your build.\n'
  const output = 'ship 1.2.3\nUsage: ship <command>\n  ship status    Show what runs\nship = 3'
  for (const text of [prose, prose + fenced('ls'), fenced(output, ''), fenced('ship --bad', 'js')])
    assert.deepEqual(found(text), [])
  assert.deepEqual(found('ls # not `ship --bad`\n'), [])
})

const workflow = `name: ship it
jobs:
  release:
    steps:
      - name: ship to production
        run: ship deploy \${{ matrix.app }} --bad
      - run: |
          npm ci

          npx ship deplyo
      - run: >-
          ls &&
          ship deploy web
          --env qa
      - run: "ship deploy 'a b'"
    script:
      - ship status
      - 'ship status now'
    command: [ship, deploy, web]
`

test('finds the scripts of a CI file, also in a block', () => {
  const tags = ['UnknownFlag', 'UnknownCommand', 'InvalidValue', 'UnexpectedArg']
  const on = (...lines: Array<number>): Array<string> => lines.map((line, at) => `${line} ${tags[at]}`)
  assert.deepEqual(found(workflow), on(6, 10, 13, 18))
  assert.deepEqual(found(fenced(workflow, 'yaml')), on(7, 11, 14, 19))
})

test('finds the scripts of a package.json, and of a CI file that is no YAML', () => {
  assert.deepEqual(found('{\n  "name": "ship x",\n  "scripts": {\n    "go": "tsc && ship x"\n  }\n}'), [
    '4 UnknownCommand',
  ])
  assert.deepEqual(found('{% if a %}\n- run: ship x\n{% end %}', { format: 'yaml' }), ['2 UnknownCommand'])
})

test('takes the format and the name that it is told', () => {
  assert.deepEqual(found('ship is here', { format: 'script' }), ['1 UnknownCommand'])
  assert.deepEqual(found('ship --bad', { format: 'markdown' }), [])
  assert.deepEqual(found('ship x\nboat x', { name: 'boat' }), ['2 UnknownCommand'])
})

test('a variable where a subcommand may stand does not pick the default one', () => {
  const app = command.new(
    'ship',
    withCommand(command.new('run', withArg(arg.string('file'))), command.new('stop', withFlag(flag.boolean('now')))),
    withDefaultCommand('run'),
  )
  assert.deepEqual(found('ship $WHAT --now\nship file --now', {}, app), ['2 UnknownFlag'])
})

test('placeholders fit leading positionals, tuples and greedy flags, and a response file may hold anything', () => {
  const start = command.new(
    'start',
    withFlag(flag.new('at', value.tuple(value.integer, value.integer)), flag.integer('ids', asRepeated, asGreedy)),
  )
  const app = command.new('ship', withResponseFiles, withArg(arg.new('url', value.url, asLeading)), withCommand(start))
  assert.deepEqual(found('ship <url> start --at 1 $Y --ids 1 2 $ID\nship @args\nship $URL $WHAT --x', {}, app), [])
  assert.deepEqual(found('ship $URL start --bad\nship <url> start --at 1 y', {}, app), [
    '1 UnknownFlag',
    '2 InvalidValue',
  ])
})

test('a file may exist, and a person may answer, where the line is run', () => {
  const app = command.new(
    'ship',
    withArg(arg.new('file', value.file), arg.integer('size')),
    withPrompts,
    withConfirmation('Sure?'),
  )
  assert.deepEqual(found('ship a.txt\nship a.txt 1\nship a.txt x', {}, app), ['3 InvalidValue'])
})

test('runs no action and loads no command, and says when one is not loaded', async () => {
  let calls = 0
  const later = command.new(
    'later',
    withAction(() => void calls++),
  )
  const app = command.new('ship', withCommand(command.lazy('later', async () => later)))
  assert.deepEqual(found('ship later\nship later --bad', {}, app), ['1 SourceFailed', '2 SourceFailed'])
  assert.deepEqual(found('ship later\nship later --bad', {}, await loadCommands(app)()), ['2 UnknownFlag'])
  assert.equal(calls, 0)
})

test('any text is read to its end, however broken or deep', () => {
  const pieces = [
    'ship ',
    'deploy ',
    '--bad',
    '\n',
    '\n',
    ' ',
    '```',
    '$ ',
    '$(',
    '<<',
    'run: ',
    '- ',
    ...'`"\'\\()<>|&;$#{}',
  ]
  const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))
  fc.assert(
    fc.property(texts, (text) => {
      for (const { line } of checkLines(ship, text)) assert.ok(line >= 1 && line <= text.split('\n').length)
    }),
    { numRuns: 1000 },
  )
  assert.deepEqual(found(`#!/bin/sh\nship x\n${'$('.repeat(20_000)}`), ['2 UnknownCommand'])
})

test('inline code that names a release is no call', () => {
  assert.deepEqual(found('Needs `ship v2`, `ship 2.x` or `ship >= 2.0`.', { format: 'markdown' }), [])
})

test('finds the calls in a block of a Dockerfile', () => {
  assert.deepEqual(found(fenced('FROM ship\nRUN ship deplyo', 'dockerfile')), ['3 UnknownCommand'])
})

test('a script of a package.json, and a command whose words are under another key, may stop short', () => {
  const app = command.new('ship', withArg(arg.string('target')))
  assert.deepEqual(found('{ "scripts": { "a": "ship",\n"b": "ship --bad" } }', {}, app), ['2 UnknownFlag'])
  assert.deepEqual(found('a:\n  command: ship\n  args: [web]\nb:\n  run: ship', {}, app), ['5 MissingArg'])
})

test.run()
