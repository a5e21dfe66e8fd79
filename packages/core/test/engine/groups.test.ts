import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer } from '../support/routers.ts'

const linesOf = (router) => router.routes.map(({ method, pattern }) => `${method} ${pattern}`)

test('each verb adds its method', () => {
  const router = new Router()
  for (const verb of ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'all']) {
    assert.is(router[verb]('/x', verb), router)
    assert.is(router.find(verb.toUpperCase(), '/x').value, verb)
  }
})

test('a prefix and a pattern join at a slash', () => {
  const rows = [
    ['/api', '/users', '/api/users'],
    ['/api/', '/users/', '/api/users/'],
    ['/api', '/', '/api'],
    ['/api', '*', '/api/*'],
    ['/:org', '{/:id}', '/:org{/:id}'],
    ['/', '/x', '/x'],
    ['', '/', '/'],
  ]
  for (const [prefix, pattern, full] of rows) {
    const router = new Router()
    router.group(prefix).get(pattern, 0)
    assert.is(router.routes[0].pattern, full)
  }
})

test('a bad prefix, or what is a pattern only once joined, is refused', () => {
  const router = new Router()
  assert.throws(() => router.group('/api').get('users', 0), /starts with/)
  assert.throws(() => router.group('api'), /starts with/)
  assert.throws(() => router.group('/files/*'), /no wildcard/)
  assert.throws(() => router.group('/:id').group('/:id'), /used twice/)
  assert.throws(() => router.mount('/x', router.group('/y')), /Expected a Router/)
})

test('groups nest, and their parameters add up', () => {
  const router = new Router()
  router.group('/orgs/:org', (org) => {
    org
      .get('/', 'org')
      .group('/teams/:team', (team) => team.get('/:n', 'member', { where: { org: ['a'] } }))
  })
  assert.equal(answer(router, 'GET', '/orgs/a/teams/b/1').params, { org: 'a', team: 'b', n: '1' })
  assert.equal(answer(router, 'GET', '/orgs/z/teams/b/1'), { status: 404 })
  assert.is(router.find('GET', '/orgs/z').value, 'org')
})

test('a mount follows later changes at any depth, and a merge does not', () => {
  const [top, middle, inner, merged] = [new Router(), new Router(), new Router(), new Router()]
  inner.get('/a', 'a', { name: 'a' })
  top.mount('/:lang', middle.mount('/m', inner))
  merged.merge(inner)
  inner.get('/b', 'b').replace('a', 'A')
  assert.equal(answer(top, 'GET', '/en/m/a'), { value: 'A', params: { lang: 'en' } })
  assert.is(top.url('a', { lang: 'de' }), '/de/m/a')
  inner.remove('a')
  assert.equal(linesOf(top), ['GET /:lang/m/b'])
  assert.equal([linesOf(merged), merged.find('GET', '/a').value], [['GET /a'], 'a'])
})

test('a router is mounted twice if its names get a prefix', () => {
  const users = new Router().get('/:id', 0, { name: 'user' })
  const router = new Router().mount('/v1', users)
  assert.throws(() => router.mount('/v2', users), /"user" belongs to/)
  router.mount('/v2', users, { namePrefix: 'v2.' })
  assert.equal(
    [router.url('user', { id: 1 }), router.url('v2.user', { id: 1 })],
    ['/v1/1', '/v2/1'],
  )
})

test('a conflict in any router leaves all of them as they were', () => {
  const child = new Router().get('/a', 0).get('/b', 0)
  const crowded = new Router().get('/p/b', 0).get('/q/c', 0)
  assert.throws(() => crowded.mount('/p', child), /conflicts/)
  const roomy = new Router().mount('/', child)
  crowded.mount('/q', child)
  assert.throws(() => child.get('/c', 0), /GET \/q\/c conflicts/)
  assert.equal(
    [linesOf(child), linesOf(roomy)],
    [
      ['GET /a', 'GET /b'],
      ['GET /a', 'GET /b'],
    ],
  )
  assert.equal(linesOf(crowded), ['GET /p/b', 'GET /q/c', 'GET /q/a', 'GET /q/b'])
})

test('a router cannot lie within itself', () => {
  const [a, b] = [new Router(), new Router()]
  a.mount('/b', b)
  assert.throws(() => b.mount('/a', a), /within itself/)
  assert.throws(() => a.mount('/a', a), /within itself/)
})

test('a mounted route keeps its where, its constraints and its list of methods', () => {
  const options = { where: { n: /\d/ }, constraints: { host: ':t.test' } }
  const child = new Router().add(['GET', 'HEAD'], '/:n', 0, options)
  const router = new Router().mount('/x', child)
  const paramsOf = (url, host) => router.findAll('HEAD', url, { host }).map((match) => match.params)
  assert.equal(paramsOf('/x/1', 'a.test'), [{ n: '1', t: 'a' }])
  assert.equal([paramsOf('/x/a', 'a.test'), paramsOf('/x/1', 'other')], [[], []])
  assert.throws(() => router.mount('/:t', child), /host has a "t" too/)
})

test('a route that a parent has removed stays removed when its own router replaces it', () => {
  const inner = new Router().get('/x', 1)
  const middle = new Router().mount('/c', inner)
  const top = new Router().mount('/b', middle, { map: (value) => -value })
  inner.replace('GET', '/x', 2)
  assert.is(top.find('GET', '/b/c/x').value, -2)
  middle.remove('GET', '/c/x')
  inner.replace('GET', '/x', 3)
  assert.equal([top.routes, inner.find('GET', '/x').value], [[], 3])
})

test.run()
