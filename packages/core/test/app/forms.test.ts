import { deflateSync, gzipSync } from 'node:zlib'
import { App } from '@trieway/core/app'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample } from '../support/fuzz.ts'

const describe = async ([field, value]) =>
  typeof value === 'string'
    ? [field, value]
    : [field, value.name, [...new Uint8Array(await value.arrayBuffer())]]
const app = new App()
  .post('/form', async (c) => Promise.all([...(await c.form())].map(describe)))
  .post('/text', async (c) => [await c.text()])
  .post('/json', async (c) => [await c.json()])

const bytesOf = (latin1) => Uint8Array.from(latin1, (char: string) => char.charCodeAt(0))

/** What was read, or the status that refused it. */
async function post(path, type, body, more = {}) {
  const headers = { 'content-type': type, ...more }
  const reply = await app.fetch(
    new Request(`http://a.test${path}`, { method: 'POST', headers, body }),
  )
  return reply.ok ? reply.json() : reply.status
}

const TYPE = 'multipart/form-data; boundary="edge"'
const part = (parameters, content = 'x', more = '') =>
  `--edge\r\nContent-Disposition: form-data; ${parameters}\r\n${more}\r\n${content}\r\n`

test('a multipart form is read as its client meant it, or refused', async () => {
  for (const [parts, expected] of [
    ['', []],
    [`preamble\r\n${part('name=a', '--edges\r\n--edge--x')}`, [['a', '--edges\r\n--edge--x']]],
    [part("name=f; filename=e; filename*=utf-8''%C3%A9"), [['f', 'é', [120]]]],
    [part('name="=?utf-8?B?w6k=?="'), [['é', 'x']]],
    [part(String.raw`filename="a; name=b\"; NAME="c%22\"d"`), [['c""d', 'a; name=b\\', [120]]]],
    [part('name=a', '\xe9\x80', 'Content-Type: text/plain; charset=ISO-8859-1\r\n'), [['a', 'é€']]],
    [part('name=a', 'aGk=', 'Content-Transfer-Encoding: base64\r\n'), [['a', 'hi']]],
    [part('name=a', '\xe9'), 400],
    [part('filename=a'), 400],
    ['--edge\r\nContent-Disposition: form-data; name=a\r\n', 400],
  ]) {
    assert.equal(await post('/form', TYPE, bytesOf(`${parts}--edge--\r\n`)), expected, parts)
  }
})

test('a random form comes back whole, and any shorter or damaged one is never an error of ours', async () => {
  const text = fc
    .array(
      fc.constantFrom(
        'a',
        'é',
        '"',
        '\\',
        ';',
        ' ',
        '=',
        '\r',
        '\n',
        '\r\n\r\n',
        '--',
        '--edg',
        '\r\n--edgex',
      ),
    )
    .map((list) => list.join(''))
  const name = text.filter(Boolean)
  const fields = fc.array(fc.tuple(name, text, fc.option(name)), { minLength: 1, maxLength: 4 })
  const quoted = (one) => `"${one.replace(/["\r\n]/g, encodeURIComponent)}"`
  const encode = (one) => new TextEncoder().encode(one)
  for (const [form, at] of sample(fc.tuple(fields, fc.nat()), 300)) {
    const parts = form.map(([field, value, file]) =>
      part(`name=${quoted(field)}${file ? `; filename=${quoted(file)}` : ''}`, value),
    )
    const body = encode(`${parts.join('')}--edge--`)
    const expected = form.map(([field, value, file]) =>
      file ? [field, file, [...encode(value)]] : [field, value],
    )
    assert.equal(await post('/form', TYPE, body), expected)
    assert.is(await post('/form', TYPE, body.slice(0, at % body.length)), 400)
    const damaged = await post('/form', TYPE, body.with(at % body.length, at & 255))
    assert.ok(damaged === 400 || Array.isArray(damaged), `${damaged}`)
  }
})

test('text and JSON are read in the stated charset, and in no other', async () => {
  for (const [path, charset, body, expected] of [
    ['/text', 'utf-16le', 'h\0i\0', ['hi']],
    ['/text', '"Windows-1252"', '\x80', ['€']],
    ['/text', 'us-ascii', '\xc3\xa9', ['Ã©']],
    ['/text', 'utf-16le', 'h\0i', 400],
    ['/text', 'utf-7', '+AOk-', 415],
    ['/json', 'utf-16le', '7\0', [7]],
    ['/json', 'latin1', '"\xc3\xa9"', ['Ã©']],
    ['/json', 'latin1', '"\xe9"', ['é']],
  ]) {
    assert.equal(
      await post(path, `text/plain; charset=${charset}`, bytesOf(body)),
      expected,
      charset,
    )
  }
})

test('a compressed body is whole, or refused', async () => {
  const read = (body, format) => post('/text', 'text/plain', body, { 'content-encoding': format })
  assert.equal(await read(Uint8Array.of(...gzipSync('one '), ...gzipSync('two')), 'gzip'), [
    'one two',
  ])
  for (const [format, compress] of [
    ['gzip', gzipSync],
    ['deflate', deflateSync],
  ]) {
    const whole = compress('amount=1000000; and the rest')
    for (const cut of [1, 4, 12])
      assert.is(await read(whole.subarray(0, -cut), format), 400, format)
  }
})

test.run()
