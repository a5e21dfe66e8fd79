// tags: heavy
import { readFileSync } from 'node:fs'
import { Router } from '@trieway/core'
import { FrozenRouter } from '@trieway/core/frozen'
import { fromSnapshot, toSnapshot } from '@trieway/core/snapshot'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { checksumOf, Header } from '../../../src/tools/snapshot/format.ts'
import { freeze, makeBusy } from '../../support/routers.ts'
import { allAnswers, REQUESTS, sampleRouter } from './sample.ts'

const READERS = [(bytes) => new FrozenRouter(bytes), fromSnapshot]

function assertAlike(actual, expected) {
  for (const request of REQUESTS) {
    assert.equal(
      allAnswers(actual, request),
      allAnswers(expected, request),
      JSON.stringify(request),
    )
  }
}

function assertRefused(bytes, cause) {
  for (const read of READERS) assert.throws(() => read(bytes), cause)
}

test('the sample requests reach every route of the sample', () => {
  const router = sampleRouter()
  const reached = new Set(REQUESTS.map((request) => router.findRoute(...request)))
  assert.equal(
    router.routes.filter((route) => !reached.has(route)),
    [],
  )
})

test('both readers answer as the router that was saved, cold and busy', () => {
  const settings = [
    {},
    { walker: 'simd' },
    { caseSensitive: false },
    { allowUnsafeRegex: true, generateCode: false },
  ]
  for (const router of settings.map(sampleRouter)) {
    for (const copy of READERS.map((read) => read(toSnapshot(router)))) {
      assertAlike(copy, router)
      assertAlike(makeBusy(copy), router)
    }
  }
})

test('an unsafe regex, an empty router and a key named like a stored RegExp survive', () => {
  const value = JSON.parse('{"source":"a","flags":"","__proto__":1}')
  const where = { source: /(.)\1/ }
  const frozen = freeze(new Router({ allowUnsafeRegex: true }).get('/:source', value, { where }))
  assert.equal([frozen.find('GET', '/aa').value, frozen.find('GET', '/ab')], [value, null])
  assert.equal(freeze(new Router()).explainMiss('GET', '/'), { status: 404 })
})

test('a frozen route is one object, and a match has fresh params', () => {
  const frozen = freeze(new Router().get('/a/:b?', {}))
  assert.is(frozen.findRoute('GET', '/a'), frozen.find('GET', '/a/1').route)
  assert.is.not(frozen.find('GET', '/a/1').params, frozen.find('GET', '/a/1').params)
})

test('the same routes give the same bytes, whatever the router has been through', () => {
  const used = makeBusy(sampleRouter().get('/gone/:x(\\w)/~', 1))
  used.remove('GET', '/gone/:x(\\w)/~')
  assert.equal(toSnapshot(used), toSnapshot(sampleRouter()))
})

test('fromSnapshot gives a whole router, which can be changed and saved again', () => {
  const saved = sampleRouter().replace('POST', '/users/:id(\\d+)', 'posted')
  const router = fromSnapshot(toSnapshot(saved))
  assert.equal([router.routes, router.url('user', { id: 7 })], [saved.routes, '/users/7'])
  assert.equal(toSnapshot(router), toSnapshot(saved))
  router.get('/new', 1).remove('user')
  const frozen = freeze(router)
  assert.equal(
    [frozen.find('GET', '/new').value, frozen.find('GET', '/users/7').value],
    [1, 'by name'],
  )
})

test('what JSON would not give back is an error that names the route', () => {
  const cycle = { inner: [] }
  cycle.inner.push(cycle)
  const values = [
    undefined,
    () => {},
    1n,
    Number.NaN,
    -0,
    Symbol(),
    new Date(),
    new Map(),
    /a/,
    new (class A {})(),
    { a: undefined },
    { [Symbol()]: 1 },
    new Array(1),
    Object.assign([], { a: 1 }),
    { toJSON() {} },
    cycle,
  ]
  const routers = [
    ...values.map((value) => new Router().get('/a', value)),
    new Router().get('/a', 1, { constraints: { version: () => true } }),
    new Router().mount(
      '/a',
      new Router().get(() => null, 1),
    ),
  ]
  for (const router of routers)
    assert.throws(() => toSnapshot(router), /^GET \/a\S* cannot be stored: /)
  assert.throws(
    () => toSnapshot(new Router().get('/', { a: [1, 2n] })),
    /its value.a\[1\] is not JSON/,
  )
  assert.throws(() => toSnapshot({}), /takes a Router/)
})

test('any buffer or view is read, and is neither changed nor relied on afterwards', () => {
  const bytes = toSnapshot(sampleRouter({ walker: 'simd' }))
  const shared = new SharedArrayBuffer(bytes.length)
  const padded = new Uint8Array(bytes.length + 8).subarray(3, -5)
  for (const [given, view] of [
    [shared, new Uint8Array(shared)],
    [padded, padded],
    ...[bytes.slice()].map((copy) => [copy.buffer, copy]),
  ]) {
    for (const read of READERS) {
      view.set(bytes)
      const router = read(given)
      assert.equal(view, bytes)
      view.fill(0)
      assertAlike(router, sampleRouter())
    }
  }
  for (const wrong of [undefined, 'routes.bin', 1e9, [1]]) assertRefused(wrong, /is a Uint8Array/)
})

test('a file that is cut short, changed in one bit or newer is refused with the cause', () => {
  const bytes = toSnapshot(new Router().get('/a/:b', 1))
  for (let length = 0; length < bytes.length; length++)
    assertRefused(bytes.subarray(0, length), /cut short/)
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    const changed = bytes.slice()
    changed[bit >> 3] ^= 1 << (bit & 7)
    assertRefused(changed, bit >> 5 === Header.LENGTH ? /cut short|too long/ : /damaged/)
  }
  assertRefused(Uint8Array.of(...bytes, 0), /too long/)
  assertRefused(new TextEncoder().encode('GET /a'), /no snapshot/)
  assertRefused(bytes.with(Header.VERSION * 4, 2), /version 2: it is from a newer release/)
})

test('a tree of another layout is refused by FrozenRouter, and rebuilt by fromSnapshot', () => {
  const words = new Int32Array(toSnapshot(sampleRouter()).buffer)
  words[Header.LAYOUT]++
  words.fill(0, words[Header.STARTS])
  words[Header.CHECKSUM] = checksumOf(words)
  assert.throws(() => new FrozenRouter(words), /toSnapshot\(fromSnapshot/)
  assertAlike(fromSnapshot(words), sampleRouter())
})

test('the committed file of format version 1 opens whole', () => {
  const bytes = new Uint8Array(readFileSync(new URL('version-1.bin', import.meta.url)))
  for (const read of READERS) assertAlike(read(bytes), sampleRouter())
  assert.equal(fromSnapshot(bytes).routes, sampleRouter().routes)
})

test("a stored route in another router's spelling opens with the answers that it had", () => {
  const bytes = new Uint8Array(readFileSync(new URL('version-1-doubtful.bin', import.meta.url)))
  const rows = [
    ['GET', '/teams/7-id', 1, { team: '7' }],
    ['GET', '/users/[id]', 2, {}],
    ['GET', '/st%25C3%25A4dte', 3, {}],
    ['get', '/', 4, {}],
    ['GET', 'http://other.com/', 5, { example: 'other' }],
    ['GET', '/<a>/7', 6, { 0: '7' }],
  ]
  for (const stored of [bytes, toSnapshot(fromSnapshot(bytes))]) {
    for (const router of READERS.map((read) => read(stored))) {
      for (const [method, url, ...expected] of rows) {
        const { value, params } = router.find(method, url)
        assert.equal([value, params], expected, url)
      }
    }
  }
  assert.throws(() => fromSnapshot(bytes).get('/[more]', 7), /another router/)
})

test('the globs of a stored snapshot give way as they did, also once it is written again', () => {
  const stored = readFileSync(new URL('version-1-globs.bin', import.meta.url))
  for (const bytes of [stored, toSnapshot(fromSnapshot(stored))]) {
    for (const router of [new FrozenRouter(bytes), fromSnapshot(bytes)]) {
      const values = ['/src/a.js', '/b', '/c', '/d'].map(
        (url) => router.find('GET', url, { host: 'a.test' }).value,
      )
      assert.equal(values, ['first', 'optional', 'whole', 'optional'])
    }
  }
})

test.run()
