import assert from 'node:assert/strict'
import { value } from 'clip-ts'
import fc from 'fast-check'
import { test } from 'uvu'
import { read, refusal } from '../support/word.js'
import { refuses } from './cases.js'

const now = Date.parse('2025-06-15T23:30Z')

const cases: ReadonlyArray<readonly [timeZone: string | undefined, word: string, instant: string]> = [
  [undefined, '2025-03-04', '2025-03-04T00:00Z'],
  [undefined, '2024-02-29 10:15', '2024-02-29T10:15Z'],
  [undefined, '2025-03-04t10:15:30,5z', '2025-03-04T10:15:30.500Z'],
  [undefined, '2025-03-04T10:15:30.999999999Z', '2025-03-04T10:15:30.999Z'],
  [undefined, '20250304T101530+0100', '2025-03-04T09:15:30Z'],
  [undefined, '0050-01-01', '0050-01-01T00:00Z'],
  [undefined, '11:56', '2025-06-15T11:56Z'],
  ['Asia/Tokyo', '2025-03-04', '2025-03-03T15:00Z'],
  ['Asia/Tokyo', '2025-03-04T10:15Z', '2025-03-04T10:15Z'],
  ['Asia/Tokyo', '2025-03-04 10:15:00 -03:30', '2025-03-04T13:45Z'],
  ['Asia/Tokyo', 'Tue, 4 Mar 2025 10:15:00 +0100 (CET)', '2025-03-04T09:15Z'],
  ['Asia/Tokyo', 'Tue, 04 Mar 2025 10:15:00 GMT', '2025-03-04T10:15Z'],
  ['Asia/Tokyo', '4 mar 2025 10:15 PDT', '2025-03-04T17:15Z'],
  ['Asia/Tokyo', '4 Mar 2025 10:15 EST', '2025-03-04T15:15Z'],
  ['Asia/Tokyo', '4 Mar 2025 10:15', '2025-03-04T01:15Z'],
  // It is already the 16th in Tokyo.
  ['Asia/Tokyo', '9:05:30', '2025-06-16T00:05:30Z'],
  ['Asia/Tokyo', '11:56Z', '2025-06-15T11:56Z'],
  ['Asia/Kathmandu', '2025-03-04T10:15', '2025-03-04T04:30Z'],
  ['+05:30', '2025-03-04T10:15', '2025-03-04T04:45Z'],
  ['Nowhere/Land', '2025-03-04T10:15Z', '2025-03-04T10:15Z'],
  ['America/New_York', '1800-01-01', '1800-01-01T04:56:02Z'],
  ['America/New_York', '2025-03-09T01:59:59', '2025-03-09T06:59:59Z'],
  ['America/New_York', '2025-03-09T03:00', '2025-03-09T07:00Z'],
  // The clocks show these twice, and the first counts.
  ['America/New_York', '2025-11-02T01:30', '2025-11-02T05:30Z'],
  ['Europe/Berlin', '2025-10-26T02:30', '2025-10-26T00:30Z'],
  ['Australia/Lord_Howe', '2025-04-06T01:45', '2025-04-05T14:45Z'],
  ['America/New_York', '2025-11-02T02:00', '2025-11-02T07:00Z'],
  [undefined, '3pm', '2025-06-15T15:00Z'],
  [undefined, '12am', '2025-06-15T00:00Z'],
  [undefined, '12:30 p.m.', '2025-06-15T12:30Z'],
  [undefined, '10:15:30\u202fPM', '2025-06-15T22:15:30Z'],
  [undefined, '3 PM EST', '2025-06-15T20:00Z'],
  [undefined, '2025-3-4', '2025-03-04T00:00Z'],
  [undefined, '2012.06.11 3pm', '2012-06-11T15:00Z'],
  ['Asia/Tokyo', '2012/06/11', '2012-06-10T15:00Z'],
  ['Asia/Tokyo', '2012/6/1 9:05:30', '2012-06-01T00:05:30Z'],
  ['Asia/Tokyo', 'June 11 2012', '2012-06-10T15:00Z'],
  [undefined, 'Sept. 1st, 2012 at 3:04 PM', '2012-09-01T15:04Z'],
  [undefined, '11 June 2012', '2012-06-11T00:00Z'],
  [undefined, '11-Jun-2012 15:04', '2012-06-11T15:04Z'],
  [undefined, 'Monday, June 11, 2012 3:04:05 PM', '2012-06-11T15:04:05Z'],
  [undefined, 'Tue Jul  1 12:00:00 CEST 2025', '2025-07-01T10:00Z'],
  [undefined, 'Tue Jul  1 03:00:00 PM UTC 2025', '2025-07-01T15:00Z'],
  [undefined, 'Tue 01 Jul 2025 03:00:00 PM JST', '2025-07-01T06:00Z'],
  [undefined, 'Tue  1 Jul 12:00:00 -03 2025', '2025-07-01T15:00Z'],
  [undefined, 'Tue Jul 1 12:00:00 2025 +0200', '2025-07-01T10:00Z'],
  [undefined, 'Tue Jul 01 2025 09:00:00 GMT+0900 (Japan Standard Time)', '2025-07-01T00:00Z'],
  ['Asia/Tokyo', 'Tue Jul  1 12:00:00 2025', '2025-07-01T03:00Z'],
  ['Asia/Kolkata', '2025-07-01 12:00 IST', '2025-07-01T06:30Z'],
  ['Europe/Dublin', '2025-07-01 12:00 IST', '2025-07-01T11:00Z'],
  ['Asia/Shanghai', 'Tue Jul  1 12:00:00 CST 2025', '2025-07-01T04:00Z'],
  ['Asia/Shanghai', 'Tue, 1 Jul 2025 12:00:00 CST', '2025-07-01T18:00Z'],
  ['Asia/Tokyo', 'Tue Jul  1 12:00:00 CST 2025', '2025-07-01T18:00Z'],
  // This day began at 01:00.
  ['America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00Z'],
]

for (const [TZ, minutesBehind] of [
  ['UTC', 0],
  ['America/Los_Angeles', 480],
  ['Pacific/Kiritimati', -840],
] as const)
  test(`time follows the World's zone while the process is in ${TZ}`, () => {
    const before = process.env.TZ
    process.env.TZ = TZ
    try {
      assert.equal(new Date('2025-01-01').getTimezoneOffset(), minutesBehind)
      for (const [timeZone, word, instant] of cases)
        assert.deepEqual(
          [timeZone, word, read(value.time, word, { now, timeZone })],
          [timeZone, word, new Date(instant)],
        )
    } finally {
      if (before === undefined) delete process.env.TZ
      else process.env.TZ = before
    }
  })

test('whatever a clock shows is read as an instant at which it shows that', () => {
  const zones = fc.constantFrom('America/New_York', 'Europe/London', 'Australia/Lord_Howe', 'Africa/Casablanca')
  const dates = fc.date({ min: new Date('1900-01-01'), max: new Date('2100-01-01'), noInvalidDate: true })
  fc.assert(
    fc.property(zones, dates, (timeZone, date) => {
      // Swedish dates are spelled as in ISO 8601.
      const shown = (instant: Date): string => instant.toLocaleString('sv', { timeZone })
      assert.equal(shown(read(value.time, shown(date), { timeZone })), shown(date))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a time that the clocks skip is refused', () => {
  for (const [timeZone, word] of [
    ['America/New_York', '2025-03-09T02:30'],
    ['Europe/Berlin', '2025-03-30 02:00'],
    ['Australia/Lord_Howe', '2025-10-05T02:15'],
    ['America/Sao_Paulo', '2018-11-04T00:00'],
    ['Pacific/Apia', '2011-12-30'],
  ] as const)
    assert.equal(
      refusal(value.time, word, { timeZone }),
      `must be a time that daylight saving does not skip in ${timeZone}`,
    )
})

refuses(
  'nothing rolls over',
  value.time,
  [
    '2025-02-30',
    '2025-02-29',
    '2025-13-01',
    '2025-00-10',
    '2025-01-01T24:00',
    '2025-01-01T10:60',
    '2025-01-01T23:59:60',
    '25:00',
    '31 Apr 2025',
    '1 Anf 2025',
    'Junk 11 2012',
    'June 31 2012',
    '2012/13/01',
    '13pm',
    '0am',
    '15:00 AM',
  ],
  'must be a date and time that exists',
  { now },
)
refuses('day and month are never guessed', value.time, ['03/04/2025', '3.4.25', '03-04-2025'], /ambiguous/)
refuses('a weekday must fit its date', value.time, ['Mon, 4 Mar 2025 10:15 GMT', 'Mon Mar 4 10:15:00 2025'], /weekday/)
refuses(
  'a zone with several meanings, none of them local, is never guessed',
  value.time,
  ['2025-07-01 12:00 IST'],
  /it names is ambiguous/,
)
refuses('the real clock is never asked for', value.time, ['11:56'], /the current date is unknown/)
refuses('an unknown zone is named', value.time, ['2025-03-04'], /Nowhere\/Land is unknown/, {
  timeZone: 'Nowhere/Land',
})
refuses(
  'time refuses all else',
  value.time,
  [
    '',
    '1',
    '2025',
    '2025-03',
    '2025/03-04',
    '2025-03-04T10',
    'June 11',
    'June 2012',
    'Jun 11 10:15 2012 11:15',
    '2025-0304',
    'tomorrow',
    '1741083300',
    '10:15 XM',
    '2025-03-04T',
    '2025-03-04 10-15',
    '2025-03-04T10:15+25:00',
    '4 Mar 25',
    '4 Mar 2025 10:15 XYZ',
    '+275760-09-13T00:01Z',
  ],
  /^must be a date or time such as/,
  { now },
)

test.run()
