import { Router } from '@trieway/core'
import { FrozenRouter } from '@trieway/core/frozen'
import { fromSnapshot, toSnapshot } from '@trieway/core/snapshot'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

const withSnapshots = (router) => [
  router,
  new FrozenRouter(toSnapshot(router)),
  fromSnapshot(toSnapshot(router)),
]

test('a route that spells a path out wins it from one that drops an optional part, until it is removed', () => {
  for (const [whole, optional, url] of [
    ['/about', '/about{/*path}', '/about'],
    ['/', '/:server?', '/'],
    ['/a/:id', '/a/:key{.:format}', '/a/7'],
  ])
    for (const patterns of [
      [whole, optional],
      [optional, whole],
    ])
      for (const method of ['GET', '*', 'PURGE'])
        for (const options of [undefined, { constraints: { host: '*.a.test' } }]) {
          const router = new Router()
          for (const pattern of patterns) router.add(method, pattern, pattern, options)
          const request = [method === 'GET' ? 'HEAD' : 'PURGE', url, { host: 'x.a.test' }]
          for (const one of withSnapshots(router)) assert.is(one.find(...request).value, whole)
          assert.equal(
            router.findAll(...request).map(({ value }) => value),
            [whole, optional],
          )
          router.remove(method, whole, options)
          assert.is(router.find(...request).value, optional)
        }
})

test('the method and the host count first, and two that drop a part still conflict', () => {
  const on = (host) => ({ constraints: { host } })
  const router = new Router()
    .get('/a{/:x}', 'get')
    .all('/a', 'all')
    .get('{/*"0"}', 'exact', on('a.test'))
    .get('/', 'any', on('*.test'))
  for (const one of withSnapshots(router))
    assert.equal(
      [one.find('GET', '/a').value, one.find('GET', '/', { host: 'a.test' }).value],
      ['get', 'exact'],
    )
  assert.throws(() => router.get('/a{.json}', 0), /conflicts/)
})

test.run()
