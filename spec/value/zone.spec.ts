import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { value } from 'clip-ts'
import { test } from 'uvu'
import { ends, start } from '../support/child.js'
import { needing } from '../support/machine.js'
import { read } from '../support/word.js'

const words = ['2025-01-01T12:00', '2025-07-01T12:00']
const inZone = (TZ: string | undefined, ...args: Array<string>) =>
  start([process.execPath, ...args], { env: { TZ } }).ended

test('a POSIX zone is as many hours behind UTC as it says', async () => {
  for (const [TZ, hour] of [
    ['JST-9', '03'],
    ['GMT+3', '15'],
    ['', '12'],
  ])
    assert.deepEqual(
      await inZone(TZ, 'spec/value/zone.mjs', ...words),
      ends(0, `["2025-01-01T${hour}:00:00.000Z","2025-07-01T${hour}:00:00.000Z"]\n`),
    )
})

for (const TZ of [
  undefined,
  'Europe/Berlin',
  ':Australia/Lord_Howe',
  'posix/Europe/Berlin',
  ':/usr/share/zoneinfo/Asia/Kolkata',
  '/usr/share/zoneinfo/Europe/Berlin',
  'EST5EDT',
  'EST5',
  'GMT-3',
  'UTC+3',
  'Etc/GMT+3',
  'IST-5:30',
  '<+03>-3',
  'CET-1CEST,M3.5.0,M10.5.0/3',
  'PST',
  'JST',
  'Nowhere/Land',
  ':',
])
  test(`under TZ=${TZ}, a time is what Date makes of it`, async () => {
    const script = `console.log(JSON.stringify(${JSON.stringify(words)}.map((word) => new Date(word))))`
    assert.deepEqual(await inZone(TZ, 'spec/value/zone.mjs', ...words), await inZone(TZ, '-e', script))
  })

const hasDate = `${spawnSync('date', ['--version']).stdout}`.includes('GNU') && existsSync('/usr/share/zoneinfo/Asia')

needing('GNU date and tzdata', hasDate)('what date prints is read as that instant, in every zone', () => {
  const instants = ['2025-01-15T12:34:56Z', '2025-07-01T00:00:00Z'].map((word) => new Date(word))
  const zones = Intl.supportedValuesOf('timeZone').filter((name) => existsSync(`/usr/share/zoneinfo/${name}`))
  assert.ok(zones.length > 300)
  for (const timeZone of zones) {
    const printed = execFileSync('date', ['--file=-'], {
      input: instants.map((instant) => instant.toISOString()).join('\n'),
      env: { PATH: process.env.PATH, TZ: timeZone },
      encoding: 'utf8',
    })
    const lines = printed.trimEnd().split('\n')
    assert.deepEqual([timeZone, lines.map((line) => read(value.time, line, { timeZone }))], [timeZone, instants])
  }
})

test.run()
