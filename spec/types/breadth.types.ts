import {
  arg,
  asAfterDashes,
  asNumberShorthand,
  asOptional,
  asRepeated,
  asRequired,
  command,
  flag,
  type InputOf,
  withArg,
  withArgs,
  withFlagsFirst,
} from 'clip-ts'
import type { ReadonlyNonEmptyArray } from 'fp-ts/lib/ReadonlyNonEmptyArray.js'
import type * as blanks from '../breadth/blanks.js'
import type { curl } from '../breadth/curl.js'
import type { docker } from '../breadth/docker.js'
import type { git } from '../breadth/git.js'
import type { tar } from '../breadth/tar.js'
import { gives, type RunOf, same } from './exact.js'
// The fields that each command line expects are checked against its command too.
import '../breadth/curl.spec.js'
import '../breadth/docker.spec.js'
import '../breadth/git.spec.js'
import '../breadth/tar.spec.js'

type Git = typeof git

same<
  RunOf<Git>['command'],
  'commit' | 'log' | 'remote' | 'remote add' | 'remote remove' | 'stash push' | 'stash pop' | 'stash list'
>()
same<RunOf<Git, 'commit'>['parents'][0], typeof blanks.git>()
same<RunOf<Git, 'commit'>['input'], typeof blanks.commit>()
same<RunOf<Git, 'log'>['input'], typeof blanks.log>()
same<RunOf<Git, 'remote add'>['input'], typeof blanks.remoteAdd>()
same<RunOf<Git, 'stash push'>['input'], typeof blanks.stashPush>()
same<RunOf<Git, 'stash pop'>['input'], typeof blanks.stashPop>()
same<RunOf<typeof docker, 'run'>['input'], typeof blanks.run>()
same<RunOf<typeof docker, 'container run'>['input'], typeof blanks.run>()
same<InputOf<typeof tar>, typeof blanks.tar>()
same<InputOf<typeof curl>, typeof blanks.curl>()

// What comes after `--` may follow any other positional
const program = arg.string('program', asAfterDashes, asRepeated, asRequired)
gives<ReadonlyNonEmptyArray<string>>()(program)
command.new('a', withArgs(), withArg(program))
command.new('a', withArg(arg.string('pod', asOptional), program))

// @ts-expect-error only a positional comes after `--`
flag.string('a', asAfterDashes)
// @ts-expect-error an option of commands
flag.string('a', withFlagsFirst)
// @ts-expect-error an option of flags
command.new('a', asNumberShorthand)
