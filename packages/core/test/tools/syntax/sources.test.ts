// Each converter against the rules of its source.
import { Router } from '@trieway/core'
import { createRewriter, fromGlob, fromOpenApi, fromRails } from '@trieway/core/syntax'
import fc from 'fast-check'
import { minimatch } from 'minimatch'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll } from '../../support/fuzz.ts'
import { freeze, makeBusy } from '../../support/routers.ts'

test('a glob matches what minimatch does', () => {
  const list = (...words) => fc.array(fc.constantFrom(...words), { maxLength: 2 })
  const side = list('/a', '/*', '/*.js', '/a.js')
  const path = fc.array(fc.constantFrom('/a', '/ba', '/a.js', '/ba.js'), {
    minLength: 1,
    maxLength: 4,
  })
  forAll(fc.tuple(side, side, path), 1500, ([before, after, segments]) => {
    const [glob, target] = [[...before, '/**', ...after].join(''), segments.join('')]
    assert.is(
      new Router().get(fromGlob(glob), 1).find('GET', target) !== null,
      minimatch(target, glob),
      `${glob} ${target}`,
    )
  })
})

test('where "**" stands for no folder, a route of that very path goes first', () => {
  const routes = [
    [fromGlob('/src/**/a.js'), 'glob'],
    ['/src/a.js', 'exact'],
  ]
  for (const options of [undefined, { constraints: { host: 'h' } }]) {
    for (const order of [routes, routes.toReversed()]) {
      const router = new Router()
      for (const route of order) router.get(...route, options)
      for (const one of [router, freeze(router)])
        assert.is(one.find('GET', 'http://h/src/a.js').value, 'exact')
      router.remove('GET', '/src/a.js')
      assert.is(router.find('GET', 'http://h/src/a.js').value, 'glob')
      for (const [pattern] of order) router.remove('GET', pattern)
      assert.is(router.find('GET', 'http://h/src/a.js'), null)
    }
  }
})

test('rewrite rules whose "**" both stand for no folder go by their order', () => {
  assert.is(createRewriter({ 'src/**/a.js': 'one', '**/src/a.js': 'two' })('/src/a.js'), '/one')
})

test('a query, a fragment or a catch-all in an OpenAPI path is refused', () => {
  for (const path of ['/{Bucket}?acl', '/a?b={c}', '/#Action=List', '/{id}#tagKeys'])
    assert.throws(() => fromOpenApi(path), /Cut the path here/, path)
  assert.throws(() => fromOpenApi('/{*path}'), /"\/\*path"/)
  assert.not.throws(() => fromOpenApi('/{a}?/{b}(x?#)?/%3F%23'))
})

test('an OData key holds parameters, and a regex stays a regex', () => {
  const rows = [
    ["/{kind}('{key}')", "/Books('dune')", { kind: 'Books', key: 'dune' }],
    ['/{kind}({key})/x', '/Books(7)/x', { kind: 'Books', key: '7' }],
    ["/{kind}(a={a},b='{b-c}')", "/Books(a=1,b='x')", { kind: 'Books', a: '1', 'b-c': 'x' }],
    ['/{year}(a{2})', '/aa', { year: 'aa' }],
  ]
  for (const [path, target, params] of rows) {
    assert.equal(new Router().get(fromOpenApi(path), 1).find('GET', target)?.params, params)
  }
})

test('a Rails id keeps the dots that its constraint allows', () => {
  const rows = [
    [{ id: /[^/]+/ }, '/john.doe', { id: 'john.doe' }],
    [{ id: /[^/]+/ }, '/john', { id: 'john' }],
    [{ id: /\d+(\.\d+)?/ }, '/1.2', { id: '1.2' }],
    [{ id: /\d+(\.\d+)?/ }, '/1.2.json', { id: '1.2', format: 'json' }],
    [{ id: /[^/]+/, format: ['json'] }, '/john.doe.json', { id: 'john.doe', format: 'json' }],
    [undefined, '/7.json', { id: '7', format: 'json' }],
  ]
  for (const [where, target, params] of rows) {
    const router = new Router().get(fromRails('/:id(.:format)'), 1, { name: 'a', where })
    for (const one of [freeze(router), makeBusy(router)])
      assert.equal(one.find('GET', target).params, params)
    assert.is(router.url('a', params), target)
  }
})

test('url() takes a whole file name, or an id and a format, as Rails does', () => {
  const router = new Router()
    .get(fromRails('/blobs/*filename(.:format)'), 1, { name: 'blob' })
    .get(fromRails('/users/:id(.:format)'), 1, { name: 'user', where: { id: /[^/]+/ } })
  assert.is(router.url('blob', { filename: 'a/photo.png' }), '/blobs/a/photo.png')
  assert.is(router.url('user', { id: 'a', format: 'json' }), '/users/a.json')
})

test.run()
