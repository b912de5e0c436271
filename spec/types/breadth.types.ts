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
import type { ffmpeg } from '../breadth/ffmpeg.js'
import type * as forms from '../breadth/forms-blanks.js'
import type { git } from '../breadth/git.js'
import type { go } from '../breadth/go.js'
import type { http } from '../breadth/httpie.js'
import type { jq } from '../breadth/jq.js'
import type { pytest } from '../breadth/pytest.js'
import type { tar } from '../breadth/tar.js'
import type { terraform } from '../breadth/terraform.js'
import type { vite } from '../breadth/vite.js'
import { gives, type RunOf, same } from './exact.js'
// The fields that each command line expects are checked against its command too.
import '../breadth/curl.spec.js'
import '../breadth/docker.spec.js'
import '../breadth/git.spec.js'
import '../breadth/single-dash.spec.js'
import '../breadth/tar.spec.js'
import '../breadth/words.spec.js'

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
same<RunOf<typeof go, 'build'>['input'], typeof forms.goBuild>()
same<RunOf<typeof go, 'run'>['input'], typeof forms.goRun>()
same<RunOf<typeof go, 'test'>['input'], typeof forms.goTest>()
same<RunOf<typeof terraform, 'plan'>['input'], typeof forms.plan>()
same<RunOf<typeof terraform, 'apply'>['input'], typeof forms.apply>()
same<RunOf<typeof ffmpeg, ''>['input'], typeof forms.ffmpeg>()
same<RunOf<typeof jq, ''>['input'], typeof forms.jq>()
same<RunOf<typeof vite, ''>['input'], typeof forms.vite>()
same<RunOf<typeof vite, 'build'>['input'], typeof forms.viteBuild>()
same<RunOf<typeof pytest, ''>['input'], typeof forms.pytest>()
same<RunOf<typeof http, ''>['input'], typeof forms.http>()
same<RunOf<typeof vite>['command'], '' | 'build' | 'preview'>()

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
