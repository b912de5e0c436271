import { value } from 'clip-ts'
import * as t from 'io-ts'
import { DateFromISOString, withMessage } from 'io-ts-types'
import { test } from 'uvu'
import { refuses, takes } from './cases.js'

const server = t.intersection([
  t.type({ port: t.number }),
  t.partial({ mode: t.union([t.literal('a'), t.literal('b')]) }),
])
const config = value.json(t.type({ servers: t.array(server) }, 'Config'))

takes('json reads any JSON', value.json(), [
  ['{"a":[1,-2.5e3,null,true]}', { a: [1, -2500, null, true] }],
  ['null', null],
  ['["\\"9007199254740993", "\\\\", 9007199254740991]', ['"9007199254740993', '\\', 9007199254740991]],
])
takes('json converts through its codec', value.json(t.array(DateFromISOString)), [
  ['["1970-01-01T00:00Z"]', [new Date(0)]],
])
takes(
  'a built-in inside the codec sees the World',
  value.json(t.type({ to: value.path })),
  [['{"to":"~"}', { to: '/me' }]],
  { home: '/me' },
)

refuses('bad syntax is explained', value.json(), ['', '{a:1}', '[1,]'], /^is not valid: .*JSON/)
refuses(
  'an integer is never rounded',
  value.json(),
  ['9007199254740993', '{"\\\\":[-12345678901234567890]}'],
  /held exactly/,
)
refuses('a number never becomes infinite', value.json(), ['[1e999]'], /no larger/)
refuses('a wrong whole names the type', config, ['5'], 'must be JSON that holds a valid Config')
refuses(
  'a wrong part is named by its path',
  config,
  ['{"servers":[{"port":1},{"port":"x"}]}', '{"servers":[{"port":1},{}]}'],
  'is not valid: servers.1.port must be a valid number',
)
refuses(
  'a union adds nothing to the path',
  config,
  ['{"servers":[{"port":1,"mode":"c"}]}'],
  'is not valid: servers.0.mode must be one of: a, b',
)
refuses(
  "a part's own message follows its path",
  value.json(t.type({ age: withMessage(t.number, () => 'give a number') })),
  ['{}'],
  'is not valid: age: give a number',
)

test.run()
