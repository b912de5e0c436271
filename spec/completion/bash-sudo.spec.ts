// After `sudo`, bash-completion calls the script itself, with other words than bash would pass.
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { test } from 'uvu'
import { hasScript, needing } from '../support/machine.js'
import { type Case, cases, specifyCases } from './typing.js'

const library = '/usr/share/bash-completion/bash_completion'
const spec = needing('bash-completion and script of util-linux', existsSync(library) && hasScript())

// Only Tab is under test, so Enter needs no rights.
const startup = (script: string): string => `source ${library}; sudo() { "$@"; }; source ${script}`
const afterSudo = ([keys, ...words]: Case): Case => [`sudo ${keys}`, ...words]

const signs: ReadonlyArray<Case> = [
  ['app deploy --folder=\t', 'deploy', '--folder=src/'],
  ['app db:\ts\t', 'db:seed'],
  ['app deploy --text a7:\t', 'deploy', '--text', 'a7:x=y@z'],
  ['app deploy --out k:\ti\t', 'deploy', '--out', 'k:v/inner.txt'],
  ['app deploy --text="a1 t\t', 'deploy', '--text=a1 two words'],
  [`app deploy --form x${'\x02'.repeat(2)}\t`, 'deploy', '--format', 'x'],
  ['app depX\x02\t', 'deployX'],
]

specifyCases(
  spec,
  'sudo',
  { shell: 'bash', startup: startup('~/script') },
  [...signs, ...cases.filter(([keys]) => !keys.startsWith('true;'))].map(afterSudo),
)

specifyCases(
  spec,
  'sudo, with the script of release 1.0',
  { shell: 'bash', startup: startup(`'${fileURLToPath(new URL('fixtures/app-1.0.bash', import.meta.url))}'`) },
  [...signs, ...signs.map(afterSudo)],
)

test.run()
