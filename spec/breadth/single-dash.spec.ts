// go, terraform and ffmpeg.
import assert from 'node:assert/strict'
import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help, runOf } from '../support/results.js'
import { ffmpeg } from './ffmpeg.js'
import * as blanks from './forms-blanks.js'
import { type build, go, type goTest, type run } from './go.js'
import { answers, type Lines, reads, refuses } from './support.js'
import { type apply, type plan, terraform } from './terraform.js'

reads(go, 'build', blanks.goBuild, [
  ['go build -race -v ./...', { race: true, v: true, packages: ['./...'] }],
  ['go build -o bin/app -ldflags "-s -w" .', { o: some('bin/app'), ldflags: some('-s -w'), packages: ['.'] }],
  ['go build -ldflags -v -a', { ldflags: some('-v'), a: true }],
  ['go build --tags=netgo,osusergo -mod vendor -race=false', { tags: ['netgo', 'osusergo'], mod: some('vendor') }],
] satisfies Lines<typeof build>)
reads(go, 'build', blanks.goBuild, [['go -C tools build', { C: some('tools') }]])
reads(go, 'run', blanks.goRun, [
  ['go run -race . -v -port 80', { race: true, arguments: ['-v', '-port', '80'] }],
] satisfies Lines<typeof run>)
reads(go, 'test', blanks.goTest, [
  [
    'go test ./... -run TestParse -count=3 -timeout 30s',
    { packages: ['./...'], run: some('TestParse'), count: 3, timeout: 30_000 },
  ],
  ['go test . -update -v', { packages: ['.', '-update'], v: true }],
] satisfies Lines<typeof goTest>)
answers(go, [
  ['go help build', help('build')],
  ['go test -help', help('test')],
  ['go build -h', help('build')],
])
refuses(go, [
  ['go build -rcae', 'unknown flag -rcae', 'Did you mean -race?'],
  ['go build -av', 'unknown flag -av'],
  ['go build -o -race', '-o needs a value', 'If "-race" is the value, write -o=-race'],
  ['go build -mod=vendr', '-mod must be one of: readonly, vendor, mod (got "vendr")', 'Did you mean vendor?'],
  ['go run -race', 'missing <package>'],
])

reads(terraform, 'plan', blanks.plan, [
  ['terraform -chdir=envs/prod plan -out=tfplan -input=false', { out: some('tfplan'), input: false }],
  [
    "terraform plan -var 'region=eu' -var=size=2 -var-file a.tfvars",
    {
      var: [
        ['region', 'eu'],
        ['size', '2'],
      ],
      varFile: ['a.tfvars'],
    },
  ],
] satisfies Lines<typeof plan>)
reads(terraform, 'apply', blanks.apply, [
  ['terraform apply -auto-approve -no-color tfplan', { autoApprove: true, noColor: true, plan: some('tfplan') }],
  ['terraform apply --target=module.db', { target: ['module.db'] }],
] satisfies Lines<typeof apply>)
answers(terraform, [
  ['terraform -version', { _tag: 'Version', version: '1.9.0' }],
  ['terraform -help plan', help('plan')],
])
refuses(terraform, [
  ['terraform plan -chdir=x', 'unknown flag -chdir', "-chdir is a flag of 'terraform': put it before 'plan'"],
  ['terraform apply -auto-aprove', 'unknown flag -auto-aprove', 'Did you mean -auto-approve?'],
  ['terraform plan -input false', 'unexpected argument "false"'],
])
test('terraform env is the former name of workspace', () => {
  const { command, warnings } = runOf(terraform, 'env list')
  assert.deepEqual([command, warnings.map(({ _tag }) => _tag)], ['workspace list', ['Deprecated']])
})

reads(ffmpeg, '', blanks.ffmpeg, [
  ['ffmpeg -i in.mp4 -vn -acodec copy out.aac', { vn: true, acodec: some('copy'), output: 'out.aac' }],
  ['ffmpeg -y -v error -hide_banner -i in.mp4 out.mp4', { y: true, loglevel: some('error'), hide_banner: true }],
  [
    'ffmpeg -i in.mp4 -c:v libx264 -c:a aac -vf scale=640:-1 out.mp4',
    { vcodec: some('libx264'), acodec: some('aac'), vf: some('scale=640:-1') },
  ],
  [
    'ffmpeg -i - -i b.wav -map 0 -map -0:a -c copy -',
    { i: ['-', 'b.wav'], map: ['0', '-0:a'], codec: some('copy'), output: '-' },
  ],
] satisfies Lines<typeof ffmpeg>)
refuses(ffmpeg, [
  ['ffmpeg -i in.mp4 -c:x copy out.mp4', 'unknown flag -c:x', 'Did you mean -c:v or -c:a?'],
  ['ffmpeg -y -n -i in.mp4 out.mp4', '-y and -n cannot be used together'],
  ['ffmpeg out.mp4', 'missing -i'],
])

test.run()
