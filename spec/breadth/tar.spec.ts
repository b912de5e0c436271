import { some } from 'fp-ts/lib/Option.js'
import { test } from 'uvu'
import { help } from '../support/results.js'
import * as blanks from './blanks.js'
import { answers, type Lines, reads, refuses } from './support.js'
import { tar } from './tar.js'

const unpack = { extract: true, gzip: true, file: 'a.tgz' }
const pack = { create: true, file: 'a.tar' }

reads(tar, '', blanks.tar, [
  ['tar xzvf a.tgz', { ...unpack, verbose: 1 }],
  ['tar -xzvf a.tgz', { ...unpack, verbose: 1 }],
  ['tar xfz a.tgz', unpack],
  ['tar xzf a.tgz -C /opt --strip-components=1', { ...unpack, directory: ['/opt'], stripComponents: 1 }],
  ['tar -C dir -cf a.tar .', { ...pack, directory: ['dir'], members: ['.'] }],
  ['tar cvfb a.tar 126 src', { ...pack, verbose: 1, blockingFactor: 126, members: ['src'] }],
  ['tar cf - src docs', { create: true, members: ['src', 'docs'] }],
  ['tar x', { extract: true }],
  ['tar tvvf a.tar', { list: true, verbose: 2, file: 'a.tar' }],
  ['tar chf a.tar x', { ...pack, dereference: true, members: ['x'] }],
  [
    "tar --exclude='*.log' --exclude .git -cJf a.txz .",
    { create: true, xz: true, file: 'a.txz', exclude: ['*.log', '.git'], members: ['.'] },
  ],
  ['tar --get --gunzip --file=a.tgz --no-same-owner', { ...unpack, sameOwner: some(false) }],
  ['tar -I "zstd -19" -cf a.tar -T -', { ...pack, useCompressProgram: some('zstd -19'), filesFrom: some('-') }],
  ['tar -xOzf a.tgz package/package.json', { ...unpack, toStdout: true, members: ['package/package.json'] }],
  [
    'tar rpf a.tar --checkpoint -- -odd',
    { append: true, preservePermissions: true, file: 'a.tar', checkpoint: some(10), members: ['-odd'] },
  ],
] satisfies Lines<typeof tar>)

answers(tar, [['tar --help', help('')]])

refuses(tar, [
  ['tar xzf', '--file needs a value'],
  ['tar xf -C out', '--file needs a value', 'If "-C" is the value, write --file=-C'],
  ['tar cxf a.tar', '--create and --extract cannot be used together'],
  ['tar -czjf a.tgz src', '--gzip and --bzip2 cannot be used together'],
  ['tar zf a.tgz', 'missing one of --create, --extract, --list or --append'],
  ['tar cf a.tar -C x one -C y two', 'give --directory only once'],
  ['tar xqf a.tar', 'unknown flag -q'],
  ['tar archive.tgz', 'unknown flag -a'],
  ['tar xf a.tar --strip-component 1', 'unknown flag --strip-component', 'Did you mean --strip-components?'],
])

test.run()
