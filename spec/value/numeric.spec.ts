import { value } from 'clip-ts'
import { test } from 'uvu'
import { refuses, takes } from './cases.js'

const notNumbers = [
  '',
  ' ',
  ' 1',
  '1 ',
  '1\n',
  '-',
  '.',
  'e3',
  '1e',
  '0x10',
  '12px',
  '1_000',
  '1,5',
  'NaN',
  'Infinity',
  '１',
]
const tooLarge = 'must be an integer no larger in size than 9007199254740991'

takes('integer reads whole decimals', value.integer, [
  ['500', 500],
  ['-3', -3],
  ['+3', 3],
  ['010', 10],
  ['-0', 0],
  ['-9007199254740991', -9007199254740991],
])
refuses('integer refuses all else', value.integer, [...notNumbers, '5.6', '5.0', '1e3'], 'must be an integer')
refuses('integer never rounds', value.integer, ['9007199254740992', '-9007199254740993', '9'.repeat(400)], tooLarge)

takes('truncatedInteger cuts towards zero, without rounding first', value.truncatedInteger, [
  ['5.679', 5],
  ['-5.679', -5],
  ['-0.5', 0],
  ['.5', 0],
  ['1.5e3', 1500],
  ['1234e-2', 12],
  ['1e-400', 0],
  ['0e999', 0],
  ['0.99999999999999999999', 0],
  ['9007199254740990.9', 9007199254740990],
])
refuses('truncatedInteger refuses what is no number', value.truncatedInteger, notNumbers, 'must be a number')
refuses('truncatedInteger never rounds', value.truncatedInteger, ['1e16', '1e999', '9007199254740993.5'], tooLarge)

takes('number reads decimals and exponents', value.number, [
  ['1.5', 1.5],
  ['-.5', -0.5],
  ['5.', 5],
  ['+2E-3', 0.002],
  ['010', 10],
  ['-0', -0],
  ['0.0e5', 0],
  ['1e300', 1e300],
  ['9007199254740992', 2 ** 53],
])
refuses('number refuses all else', value.number, notNumbers, 'must be a number')
refuses('number refuses an overflow', value.number, ['1e999', '-1e999', '9'.repeat(400)], /no larger/)
refuses('number refuses an underflow', value.number, ['1e-999', `0.${'0'.repeat(400)}1`], /no smaller/)
refuses('number refuses an integer that it would round', value.number, ['9007199254740993'], /held exactly/)

takes('bigint is exact', value.bigint, [
  ['12345678901234567890123', 12345678901234567890123n],
  ['-3', -3n],
  ['+010', 10n],
])
refuses(
  'bigint refuses all but whole decimals',
  value.bigint,
  [...notNumbers, '1.5', '1e3', '1n'],
  'must be an integer',
)

takes('binary has an optional prefix', value.binary, [
  ['0b1001001', 73],
  ['1001001', 73],
  ['0B0', 0],
])
takes('octal has an optional prefix', value.octal, [
  ['0o25', 21],
  ['025', 21],
  ['25', 21],
  ['0', 0],
])
takes('hex has an optional prefix', value.hex, [
  ['ff', 255],
  ['0xFF', 255],
  ['0X10', 16],
  ['1e3', 483],
])
refuses('binary refuses other digits', value.binary, ['', '0b', '102', '-1', '0x1'], /a binary number/)
refuses('octal refuses other digits', value.octal, ['', '0o', '78', '-1', '0x1'], /an octal number/)
refuses('hex refuses other digits', value.hex, ['', '0x', 'fg', '-1', '#fff', '1.8'], /a hexadecimal number/)
refuses('hex never rounds', value.hex, ['20000000000001'], tooLarge)

test.run()
