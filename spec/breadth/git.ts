// A slice of git's grammar.
import {
  arg,
  asAfterDashes,
  asNegatable,
  asNumberShorthand,
  asOptional,
  asRepeated,
  command,
  flag,
  source,
  value,
  withAction,
  withAlias,
  withArg,
  withCommand,
  withDefault,
  withDefaultCommand,
  withExample,
  withExclusive,
  withFlag,
  withImplicit,
  withPlaceholder,
  withShort,
  withSources,
  withSummary,
  withVersion,
} from 'clip-ts'
import { type Either, right } from 'fp-ts/lib/Either.js'
import { assignment } from './support.js'

const quiet = flag.boolean('quiet', withShort('q'), withSummary('Report only failures'))
const patch = flag.boolean('patch', withShort('p'), withSummary('Choose the changes hunk by hunk'))
const paths = arg.string('paths', asRepeated, withSummary('Only these files'))

export const commit = command.new(
  'commit',
  withSummary('Save the staged changes'),
  withFlag(
    flag.boolean('all', withShort('a'), withSummary('First stage every tracked file')),
    flag.string('message', withShort('m'), asRepeated, withSummary('One paragraph of the message')),
    flag.string('file', withShort('F'), withSummary('Read the message from a file, or - for standard input')),
    flag.string('reuse-message', withShort('C'), withPlaceholder('commit'), withSummary('Copy an earlier message')),
    flag.string('fixup', withPlaceholder('commit'), withSummary('Mark it as a correction of that commit')),
    flag.boolean('amend', withSummary('Replace the latest commit')),
    flag.boolean('edit', withShort('e'), asNegatable, asOptional, withSummary('Open the message in an editor')),
    flag.boolean('no-verify', withShort('n'), withSummary('Skip the hooks')),
    flag.boolean('signoff', withShort('s'), withSummary('Add a sign-off line')),
    flag.string('gpg-sign', withShort('S'), withImplicit(''), withPlaceholder('key'), withSummary('Sign the commit')),
    flag.string('author', withSummary('Credit somebody else')),
    flag.boolean('allow-empty', withSummary('Commit although nothing changed')),
    flag.new(
      'untracked-files',
      value.oneOf('no', 'normal', 'all'),
      withShort('u'),
      withImplicit('all'),
      withDefault('normal'),
      withSummary('Which new files to list'),
    ),
    flag.count('verbose', withShort('v'), withSummary('Show the diff in the editor')),
    patch,
    quiet,
  ),
  withExclusive('message', 'file', 'reuse-message'),
  withArg(paths),
  withExample(['-am', 'Mend the build']),
)

// With false among its values, a flag that takes a word can be negated.
const decoration = value.transform(
  value.oneOf('short', 'full', 'auto', 'no'),
  (style): Either<string, 'short' | 'full' | 'auto' | false> => right(style === 'no' ? false : style),
  (style) => style || 'no',
)

export const log = command.new(
  'log',
  withSummary('List commits'),
  withFlag(
    flag.integer(
      'max-count',
      withShort('n'),
      asNumberShorthand,
      withPlaceholder('number'),
      withSummary('Stop after so many'),
    ),
    flag.integer('skip', withSummary('Leave out the first so many')),
    flag.boolean('oneline', withSummary('One line for each commit')),
    flag.boolean('graph', withSummary('Draw the branches')),
    flag.boolean('all', withSummary('Start from every ref')),
    flag.new(
      'decorate',
      decoration,
      asNegatable,
      withImplicit('short'),
      withDefault('auto'),
      withSummary('Name the refs'),
    ),
    flag.string(
      'pretty',
      withImplicit('medium'),
      withPlaceholder('format'),
      withSummary('A named layout or a template'),
    ),
    flag.string('format', withSummary('A template for each commit')),
    flag.string('author', asRepeated, withSummary('Only commits by a matching author')),
    flag.string('grep', asRepeated, withSummary('Only commits with a matching message')),
    flag.boolean('regexp-ignore-case', withShort('i'), withSummary('Match either case')),
    flag.string('since', withAlias('after'), withSummary('Only newer commits')),
    flag.string('until', withAlias('before'), withSummary('Only older commits')),
    flag.string('S', withPlaceholder('text'), withSummary('Only commits that add or remove this text')),
    flag.string('L', asRepeated, withPlaceholder('lines:file'), withSummary('Trace some lines')),
    flag.boolean('patch', withShort('p'), withShort('u'), withSummary('Show each diff')),
    flag.boolean('stat', withSummary('Count the changed lines')),
    flag.boolean('follow', withSummary('Go on past renames')),
    flag.boolean('merges', withSummary('Only merges')),
    flag.boolean('no-merges', withSummary('Leave merges out')),
    flag.boolean('reverse', withSummary('Oldest first')),
  ),
  withArg(
    arg.string('revisions', asRepeated, withSummary('Where to start, or a range')),
    arg.string('paths', asRepeated, asAfterDashes, withSummary('Only commits that touch these')),
  ),
  withExample(['-5', 'main..dev', '--', 'lib']),
)

export const remoteAdd = command.new(
  'add',
  withSummary('Give another repository a name'),
  withFlag(
    flag.boolean('fetch', withShort('f'), withSummary('Fetch from it at once')),
    flag.string('track', withShort('t'), asRepeated, withPlaceholder('branch'), withSummary('Follow only this branch')),
    flag.string('master', withShort('m'), withPlaceholder('branch'), withSummary('Its main branch')),
    flag.boolean('tags', asNegatable, asOptional, withSummary('Fetch all of its tags, or none')),
    flag.new('mirror', value.oneOf('fetch', 'push', 'both'), withImplicit('both'), withSummary('Keep an exact copy')),
  ),
  withArg(arg.string('name'), arg.string('url')),
)

export const remote = command.new(
  'remote',
  withSummary('List or change the known repositories'),
  withFlag(flag.boolean('verbose', withShort('v'), withSummary('Also show addresses'))),
  withCommand(
    remoteAdd,
    command.new('remove', withAlias('rm'), withSummary('Forget one'), withArg(arg.string('name'))),
  ),
  withAction(() => undefined),
)

export const stashPush = command.new(
  'push',
  withSummary('Put the changes aside'),
  withFlag(
    flag.string('message', withShort('m'), withSummary('Describe the entry')),
    flag.boolean('include-untracked', withShort('u'), withSummary('Take new files too')),
    flag.boolean('all', withShort('a'), withSummary('Take new and ignored files too')),
    flag.boolean('keep-index', withShort('k'), asNegatable, withSummary('Leave what is staged in place')),
    flag.boolean('staged', withShort('S'), withSummary('Take only what is staged')),
    patch,
    quiet,
  ),
  withArg(paths),
)

export const stashPop = command.new(
  'pop',
  withSummary('Bring an entry back'),
  withFlag(flag.boolean('index', withSummary('Stage again what was staged')), quiet),
  withArg(arg.string('stash', withDefault('stash@{0}'))),
)

const stash = command.new(
  'stash',
  withSummary('Keep unfinished changes for later'),
  withCommand(stashPush, stashPop, command.new('list', withSummary('Show the entries'))),
  withDefaultCommand('push'),
)

export const git = command.new(
  'git',
  withVersion('2.50.0', withShort('v')),
  withFlag(
    flag.string('C', asRepeated, withPlaceholder('path'), withSummary('Change to this folder first')),
    flag.new('c', assignment, asRepeated, withSummary('Override a setting')),
    flag.string('git-dir', withSources(source.env('GIT_DIR')), withSummary('Where the repository is')),
    flag.string('work-tree', withSummary('Where the files are')),
    flag.boolean('no-pager', withShort('P'), withSummary('Print straight to the terminal')),
  ),
  withCommand(commit, log, remote, stash),
)
