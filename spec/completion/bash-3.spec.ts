// Bash 3.2, which macOS ships, has neither `compopt` nor COMP_TYPE. A later bash imitates it here.
import { test } from 'uvu'
import { cases, needingShell, specifyCases } from './typing.js'

const startup = 'enable -n compopt; source <(sed s/COMP_TYPE/NO_SUCH_VARIABLE/ ~/script)'

specifyCases(needingShell('bash'), 'bash without compopt', { shell: 'bash', startup }, [
  ...cases,
  ['app deploy --text b\t', 'deploy', '--text', 'b'],
  ['app deploy --title \t\tx', 'deploy', '--title', 'x'],
  ['app deploy <pack\t', 'deploy'],
])

test.run()
