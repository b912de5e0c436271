import { value } from 'clip-ts'
import { test } from 'uvu'
import { refuses, takes } from './cases.js'

const home = '/home/me'

takes(
  'a leading ~ is the home folder',
  value.path,
  [
    ['~', home],
    ['~/', '/home/me/'],
    ['~/a b', '/home/me/a b'],
  ],
  { home },
)
takes(
  'the home folder may be the root',
  value.path,
  [
    ['~', '/'],
    ['~/a', '/a'],
  ],
  { home: '/' },
)
takes(
  'a Windows home takes either slash',
  value.path,
  [
    ['~\\a', 'C:\\me\\a'],
    ['~/a', 'C:\\me/a'],
  ],
  { home: 'C:\\me' },
)
takes(
  'any other path is left as typed',
  value.path,
  ['a/../b/', './a', '/a//b', '~other/a', 'a/~', '~\\a', '-'].map((word) => [word, word]),
  { home },
)
takes(
  'a relative path in a config file starts from its folder',
  value.path,
  [
    ['a', '/etc/app/a'],
    ['./a', '/etc/app/a'],
    ['../a', '/etc/a'],
    ['../../../a', '/a'],
    ['.', '/etc/app'],
    ['/a', '/a'],
    ['~/a', '/home/me/a'],
  ],
  { home, folder: '/etc/app' },
)
takes(
  'a config file on Windows follows its rules',
  value.path,
  [
    ['a/b', 'C:\\app\\a\\b'],
    ['..\\..\\a', 'C:\\a'],
    ['D:\\a', 'D:\\a'],
    ['\\\\host\\share', '\\\\host\\share'],
  ],
  { folder: 'C:\\app' },
)
refuses(
  'the real home is never asked for',
  value.path,
  ['~', '~/a'],
  'must be a full path, as the home folder is unknown',
)
refuses('no file has an empty name or a NUL in it', value.path, ['', 'a\0b'], 'must be a path')

test.run()
