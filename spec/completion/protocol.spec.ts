// Scripts that users have installed send these requests and read these answers. Add cases, but never change one.
import assert from 'node:assert/strict'
import { arg, command, flag, source, value, withArg, withCompleter, withFlag, withSources } from 'clip-ts'
import { withCompletion } from 'clip-ts/completion'
import { capture } from 'clip-ts/testing'
import { test } from 'uvu'

const app = command.new(
  'app',
  withCompletion,
  withFlag(
    flag.new('out', value.path),
    flag.string(
      'name',
      withCompleter(() => [{ value: 'a b', summary: 'Two\n\twords' }, 'a$c', 'dir/', 'x\ny']),
    ),
    flag.new('home', value.path, withSources(source.env('APP_HOME'))),
  ),
  withArg(
    arg.string(
      'place',
      withCompleter((_, { home }) => [(home as { value: string }).value]),
    ),
  ),
)

const exchanges: ReadonlyArray<[request: Array<string>, ...lines: Array<string>]> = [
  [['words', '--o'], 'lead\t', 'word\t--out\t'],
  [['words', '--name='], 'lead\t--name=', 'word\ta b\tTwo words', 'word\ta$c\t', 'part\tdir/\t'],
  [['words', '--out', 'pa'], 'lead\t', 'files'],
  [['words', '--out=pa'], 'lead\t--out=', 'files'],
  [['words', '--help', '--', ''], 'lead\t', 'word\t/me/app\t'],
  [['words', 'a', 'b', ''], 'lead\t'],
  [['bash', 'app --o', '--o', '9'], 'word\t--out'],
  [['bash', 'app --name=a', 'a', '63'], 'word\ta\\ b', 'word\ta\\$c'],
  [['bash', 'app --name=a', 'a', '9'], 'word\ta\\ b', 'word\ta\\$c', 'word\ta'],
  [['bash', 'app --name "a$', 'a$', '9'], 'word\ta\\$c'],
  [['bash', 'app --name d', 'd', '9'], 'part\tdir/'],
  [['bash', 'app --out=pa', 'pa', '9'], 'files'],
  [['bash', 'app --out a:b\\ c', 'b\\ c', '9'], 'glob\tb\\ c\ta:b c'],
  [['bash', 'app > pa', 'pa', '9'], 'files'],
  [['bash', 'app', 'app', '9']],
  [['bash', 'app --name=', '=', '63'], 'word\ta\\ b', 'word\ta\\$c', 'part\tdir/'],
  [['bash', 'app --name "a$', '"a$', '9'], 'word\ta\\$c'],
  [['bash', 'app --o', '--other', '9'], 'word\t--out'],
  [['bash', 'app --name=a', 'a', ''], 'word\ta\\ b', 'word\ta\\$c', 'word\ta'],
  [['bash', 'app --out :', ':', '9'], 'files'],
  [['bash', 'app --out :', ':', '9', ' =:'], 'glob\t\t:'],
  [['bash', 'app --out :', ':', '9', ' ='], 'files'],
  [['nushell', '--name="a '], 'lead\t--name=', 'word\ta b\tTwo words'],
  [['nushell', "'--name'", '"a\\u{24}'], 'lead\t', 'word\ta$c\t'],
  [['nushell', '--out=`my docs/`re'], 'lead\t--out=', 'files\tmy docs/\tre'],
  [['nushell', '--out', '"\\u{110000}\\'], 'lead\t', 'files\t\tu{110000}'],
]

for (const [request, ...lines] of exchanges)
  test(`version 1 answers ${JSON.stringify(request)}`, async () =>
    assert.deepEqual(
      await capture(app, ['--clip-complete', '1', '--', ...request], { env: { APP_HOME: '~/app' }, home: '/me' }),
      { code: 0, stdout: `\nclip-complete\n${lines.map((line) => `${line}\n`).join('')}end\n`, stderr: '' },
    ))

for (const request of [['2', '--', 'words', ''], ['1', '--', 'tcsh', ''], ['1'], []])
  test(`refuses the request ${JSON.stringify(request)}`, async () =>
    assert.deepEqual(await capture(app, ['--clip-complete', ...request]), {
      code: 1,
      stdout: '',
      stderr: 'Error: unknown completion request: install the completion script again\n',
    }))

test.run()
