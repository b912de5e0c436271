import assert from 'node:assert/strict'
import { none, some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help, runOf } from '../support/results.js'
import * as blanks from './blanks.js'
import { type commit, git, type log, type remoteAdd, type stashPop, type stashPush } from './git.js'
import { answers, type Lines, reads, refuses, wordsOf } from './support.js'

reads(git, 'commit', blanks.commit, [
  ['git commit', {}],
  ['git commit -am "Mend the build"', { all: true, message: ['Mend the build'] }],
  ['git commit -m Title -m "And a body"', { message: ['Title', 'And a body'] }],
  ['git commit -m"no space"', { message: ['no space'] }],
  ['git commit -m "- a list item"', { message: ['- a list item'] }],
  ['git commit -m "--amend is documented"', { message: ['--amend is documented'] }],
  ['git commit --amend --no-edit', { amend: true, edit: some(false) }],
  ['git commit --allow-empty -nm ""', { allowEmpty: true, noVerify: true, message: [''] }],
  ['git commit -S -m signed', { gpgSign: some(''), message: ['signed'] }],
  ['git commit -sS0A46826A -F -', { signoff: true, gpgSign: some('0A46826A'), file: some('-') }],
  ['git commit -S README.md', { gpgSign: some(''), paths: ['README.md'] }],
  ['git -C lib commit -C HEAD@{1}', { reuseMessage: some('HEAD@{1}') }],
  ['git commit --fixup=HEAD~2 -uno -vv', { fixup: some('HEAD~2'), untrackedFiles: 'no', verbose: 2 }],
  ['git commit --author="A <a@example.com>" -u', { author: some('A <a@example.com>'), untrackedFiles: 'all' }],
  ['git commit a.ts -m both -- -b.ts', { message: ['both'], paths: ['a.ts', '-b.ts'] }],
] satisfies Lines<typeof commit>)

reads(git, 'log', blanks.log, [
  ['git log -5', { maxCount: some(5) }],
  ['git log -n5', { maxCount: some(5) }],
  ['git log -n 5 --skip 10', { maxCount: some(5), skip: some(10) }],
  ['git log --oneline -20 main', { oneline: true, maxCount: some(20), revisions: ['main'] }],
  ['git --no-pager log -1 --format=%H', { maxCount: some(1), format: some('%H') }],
  ['git log --oneline --graph --decorate --all', { oneline: true, graph: true, decorate: 'short', all: true }],
  ['git log --decorate=full', { decorate: 'full' }],
  ['git log --decorate main', { decorate: 'short', revisions: ['main'] }],
  ['git log --decorate --no-decorate', { decorate: false }],
  ['git log main..dev -- lib docs', { revisions: ['main..dev'], paths: ['lib', 'docs'] }],
  ['git log dev ^main --no-merges', { revisions: ['dev', '^main'], noMerges: true }],
  ['git log --follow -p -- README.md', { follow: true, patch: true, paths: ['README.md'] }],
  ['git log main --', { revisions: ['main'] }],
  ['git log -- -5 --all', { paths: ['-5', '--all'] }],
  ["git log --pretty=format:'%h %s' --reverse", { pretty: some('format:%h %s'), reverse: true }],
  ['git log --since="2 weeks ago" --before yesterday', { since: some('2 weeks ago'), until: some('yesterday') }],
  ['git log -i --grep=fix --grep typo --author=me', { regexpIgnoreCase: true, grep: ['fix', 'typo'], author: ['me'] }],
  ['git log -SparseNode --stat', { S: some('parseNode'), stat: true }],
  ['git log -L 10,20:lib/index.ts', { L: ['10,20:lib/index.ts'] }],
] satisfies Lines<typeof log>)

const url = 'git@example.com:team/app.git'

reads(git, 'remote add', blanks.remoteAdd, [
  [`git remote add origin ${url}`, { name: 'origin', url }],
  [
    `git remote add -f -t main -t dev --no-tags up ${url}`,
    { fetch: true, track: ['main', 'dev'], tags: some(false), name: 'up', url },
  ],
  ['git remote -v add --mirror=push backup ../backup', { mirror: some('push'), name: 'backup', url: '../backup' }],
] satisfies Lines<typeof remoteAdd>)

reads(git, 'remote', {}, [['git remote -v', { verbose: true }]])
reads(git, 'remote remove', {}, [['git remote rm origin', { name: 'origin' }]])

reads(git, 'stash push', blanks.stashPush, [
  ['git stash', {}],
  ['git stash -u', { includeUntracked: true }],
  ['git stash -um "half done"', { includeUntracked: true, message: some('half done') }],
  ['git stash -m pop', { message: some('pop') }],
  ['git stash -- file', { paths: ['file'] }],
  ['git stash -- list', { paths: ['list'] }],
  ['git stash push -k lib/a.ts', { keepIndex: true, paths: ['lib/a.ts'] }],
] satisfies Lines<typeof stashPush>)

reads(git, 'stash pop', blanks.stashPop, [
  ['git stash pop', {}],
  ['git stash pop --index stash@{2}', { index: true, stash: 'stash@{2}' }],
] satisfies Lines<typeof stashPop>)

// git refuses the first and looks at the disk for the second. Here each has one meaning by the usual grammar.
reads(git, 'stash push', blanks.stashPush, [['git stash pip', { paths: ['pip'] }]])
reads(git, 'log', blanks.log, [['git log README.md', { revisions: ['README.md'] }]])

reads(git, 'stash list', {}, [['git stash list', {}]])

test("keeps git's own flags apart from those of its command", () => {
  const line = 'git -C a -C b -c user.name="A B" -c core.bare -P commit -C HEAD'
  const { parents, input } = runOf(git, wordsOf(line), { env: { GIT_DIR: '.repo' } })
  const c = [
    ['user.name', some('A B')],
    ['core.bare', none],
  ]
  assert.deepEqual(parents, [{ ...blanks.git, C: ['a', 'b'], c, noPager: true, gitDir: some('.repo') }])
  assert.deepEqual(input, { ...blanks.commit, reuseMessage: some('HEAD') })
})

answers(git, [
  ['git', help('')],
  ['git help remote add', help('remote add')],
  ['git commit -h', help('commit')],
  ['git stash --help', help('stash')],
  ['git -v', { _tag: 'Version', version: '2.50.0' }],
])

refuses(git, [
  ['git comit -m x', 'unknown command "comit"', 'Did you mean commit?'],
  ['git commit --ammend', 'unknown flag --ammend', 'Did you mean --amend?'],
  ['git commit -amend', 'unknown flag -amend', 'Did you mean --amend or -am=end?'],
  ['git commit -m', '--message needs a value'],
  ['git commit -m --amend', '--message needs a value', 'If "--amend" is the value, write --message=--amend'],
  ['git commit -m x -F notes', '--message and --file cannot be used together'],
  ['git log --no-pager', 'unknown flag --no-pager', "--no-pager is a flag of 'git': put it before 'log'"],
  ['git log -n five', '--max-count must be an integer (got "five")'],
  ['git log --author -5', '--author needs a value', 'If "-5" is the value, write --author=-5'],
  ['git log -oneline', 'unknown flag -oneline', 'Did you mean --oneline?'],
  ['git log --decorate=ful', '--decorate must be one of: short, full, auto, no (got "ful")', 'Did you mean full?'],
  ['git log --no-decorate=no', 'unexpected argument "--no-decorate=no"'],
  ['git remote add origin', 'missing <url>'],
  ['git remote ad origin x', 'unknown command "ad"', 'Did you mean add?'],
  ['git stash pop 1 2', 'unexpected argument "2"'],
])

test.run()
