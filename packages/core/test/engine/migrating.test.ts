/** The ports that docs/guides/migrating.md gives only as a table. */
import { Router } from '@trieway/core'
import { createRewriter, fromGlob, fromOpenApi, toRegExp } from '@trieway/core/syntax'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

test('routes from Journey can be ported', () => {
  const signedIn = (request) => request.headers.authorization !== undefined

  const router = new Router()
  router.get(/^\/invoices\/(\d{4})-(\d+)$/, 'invoice')
  router.group('/shop', (shop) => {
    shop.add(['POST', 'PUT'], '/cart', 'saved cart', { constraints: { signedIn } })
    shop.add(['POST', 'PUT'], '/cart', 'guest cart')
  })

  assert.equal(router.find('GET', '/invoices/2031-17').params, { 0: '2031', 1: '17' })
  assert.equal(
    router.find('PUT', '/shop/cart', { headers: { authorization: 'Bearer a' } }).value,
    'saved cart',
  )
  assert.equal(router.find('PUT', '/shop/cart', { headers: {} }).value, 'guest cart')
})

test('routes from Choreographer can be ported', () => {
  const router = new Router({ caseSensitive: false })
  router.get(fromGlob('/wikis/*/files/**'), (wiki, file) => `${file} of ${wiki}`)

  const { value: handler, params } = router.find('HEAD', '/Wikis/Tea/files/img/pot.png')
  assert.equal(handler(...Object.values(params)), 'img/pot.png of Tea')
  assert.equal(router.explainMiss('GET', '/wikis'), { status: 404 })
})

test('routes from protolus-router can be ported', () => {
  const rewrite = createRewriter('articles/*/# = "articles?name=*&page=*"', { passThrough: true })
  const shortLinks = new Map([['/t', { to: '/articles/tea/1' }]])

  const router = new Router()
    .add('public', '/articles', 'article')
    .add(['public', 'staff'], (path) => shortLinks.get(path), 'short link')
    .add('staff', /^\/drafts\/(?<id>\d+)$/, 'draft')

  assert.equal(rewrite('/articles/tea/2'), '/articles?name=tea&page=2')
  assert.equal(router.find('public', rewrite('/articles/tea/2')).value, 'article')
  assert.equal(router.find('public', rewrite('/t')).params, { to: '/articles/tea/1' })
  assert.equal(router.find('staff', rewrite('/drafts/9')).params, { id: '9' })
})

test('routes from iopa-router can be ported', () => {
  const coap = (request) => request.scheme === 'coap'

  const router = new Router()
    .get(fromOpenApi('/{floor}?/lamps/{n}([0-9]+)'), 'lamp')
    .get(`${fromOpenApi('/maps/{x}x{y}')}/*wildcard`, 'map')
    .add('iPATCH', fromOpenApi('/lamps/{n}'), 'dim', { constraints: { coap } })

  assert.equal(router.find('GET', '/lamps/3').params, { n: '3' })
  assert.equal(router.find('GET', '/maps/64x48/attic/east').params, {
    x: '64',
    y: '48',
    wildcard: 'attic/east',
  })
  assert.equal(router.find('iPATCH', '/lamps/3', { scheme: 'coap' }).value, 'dim')
  assert.equal(router.find('iPATCH', '/lamps/3', { scheme: 'http' }), null)
})

test('routes from regexparam can be ported', () => {
  const { keys, pattern } = toRegExp('/albums/:id/:track?{/}')
  assert.equal(keys, ['id', 'track'])
  assert.equal(new RegExp(pattern, 'iu').exec('/Albums/7/').slice(1), ['7', undefined])

  const router = new Router().get('/albums/:id/:track?', 'play', { name: 'play' })
  assert.equal(router.url('play', { id: 7, track: 'so what' }), '/albums/7/so%20what')
})

test.run()
