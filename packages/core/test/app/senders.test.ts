// Forms as real clients send them.
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const show = async ([name, value]) => [
  name,
  typeof value === 'string' ? value : [value.name, ...new Uint8Array(await value.arrayBuffer())],
]
const app = new App().post('/', async (c) => Promise.all([...(await c.form())].map(show)))

async function post(type, text) {
  const body = Uint8Array.from(text, (char) => char.charCodeAt(0))
  return (
    await app.request('/', { method: 'POST', headers: { 'content-type': type }, body })
  ).json()
}

test('a part may lack a body or a filename, and fold a header', async () => {
  const parts = [
    'name="empty"\r\n',
    'name="bytes"\r\nContent-Type: application/octet-stream\r\n\r\n\xff',
    'name="ascii"\r\nContent-Type: image/png\r\n\r\na',
    'name="json"\r\nContent-Type: application/json\r\n\r\n{}',
    'name="folded";\r\n\tfilename="a.txt"\r\n\r\nb',
  ]
  const text = `${parts.map((part) => `--B\r\nContent-Disposition: form-data; ${part}\r\n`).join('')}--B--`
  assert.equal(await post('multipart/form-data; boundary=B', text), [
    ['empty', ''],
    ['bytes', ['blob', 255]],
    ['ascii', ['blob', 97]],
    ['json', '{}'],
    ['folded', ['a.txt', 98]],
  ])
})

test('a lone percent sign is text, and an escape that is not UTF-8 is named', async () => {
  const type = 'application/x-www-form-urlencoded'
  assert.equal(await post(type, '?a=50% off&b=%%41%4&c=\xc3\xa9%'), [
    ['?a', '50% off'],
    ['b', '%A%4'],
    ['c', 'é%'],
  ])
  assert.match((await post(type, 'a=%E9')).message, 'not valid UTF-8')
})

test.run()
