import assert from 'node:assert/strict'
import { flag, parse, source } from 'clip-ts'
import { json } from 'clip-ts/json'
import { test } from 'uvu'
import { errorsOf, failed, reading } from './support.js'

const config = flag.string('config')
const app = reading(source.config(json(config)), config, flag.string('name'))

const shows = (given: string, shown: string): void =>
  assert.deepEqual(errorsOf(parse(app, ['--config', `https://example.test/a${given}`])), [
    failed(`https://example.test/a${shown}`, 'not found (status 404)'),
  ])

test('a parameter that is named like a credential is masked', () => {
  const names = 'pwd PW jwt code device_code sessionId sid otp pin bearer client_assertion ticket hmac X-Amz-Signature'
  for (const name of names.split(' ')) shows(`?${name}=s3cret&ref=main`, `?${name}=***&ref=main`)
})

test('it is masked wherever it stands', () => {
  for (const before of ['#access_token', '?a=1#jwt', ';jsessionid', '?a=1;pwd', '?next=https://example.test/?code'])
    shows(`${before}=s3c;r=et`, `${before}=***`)
})

test('other parameters are shown', () => {
  const query = '?ref=token&encoding=utf8&mapping=a&side=b&key#top'
  shows(query, query)
})

test.run()
