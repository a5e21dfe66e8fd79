// tags: heavy
import { Router } from '@trieway/core'
import { App } from '@trieway/core/app'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { ALL_WALKERS, answer, routerOf } from '../support/routers.ts'

for (const walker of ALL_WALKERS) {
  test(`allowEmptyParams lets a value be empty, if its regex does (${walker})`, () => {
    const rows = [
      ['/a/:x', '/a/', { x: '' }],
      ['/a/:x/b', '/a//b?q', { x: '' }],
      ['/v:x.json', '/v.json', { x: '' }],
      ['/:x-:y', '/-', { x: '', y: '' }],
      ['/a/:x(\\d*)', '/a/', { x: '' }],
      ['/a/:x(\\d+)', '/a/', undefined],
      ['/a/:x', '/a', undefined],
    ]
    for (const [pattern, target, params] of rows) {
      const router = routerOf([`GET ${pattern}`], { walker, allowEmptyParams: true })
      assert.equal(answer(router, 'GET', target).params, params, pattern)
    }
  })

  test(`without resolveDots a dot segment is text or a value (${walker})`, () => {
    const router = routerOf(['GET /a/../b', 'GET /:x', 'GET /b'], { walker, resolveDots: false })
    assert.is(answer(router, 'GET', '/a/%2e./b').value, 'GET /a/../b')
    assert.equal(answer(router, 'GET', '/..').params, { x: '..' })
    assert.equal(answer(router, 'GET', '/x/../b'), { status: 404 })
    const named = routerOf([], { resolveDots: false }).get('/u/:x', 0, { name: 'u' })
    assert.throws(() => named.url('u', { x: '..' }), /dot segment/)
  })

  test(`without escapesMatchReserved an escaped delimiter is never text (${walker})`, () => {
    for (const char of '$&+,:;=@') {
      const text = `GET /a\\${char}b`
      const escaped = `/%61${encodeURIComponent(char)}b`
      const table = [text, 'GET /:x(a.b)']
      const router = routerOf(table, { walker, escapesMatchReserved: false })
      assert.is(answer(router, 'GET', `/%61${char}b`).value, text)
      assert.equal(answer(router, 'GET', escaped).params, { x: `a${char}b` })
      assert.is(answer(routerOf(table, { walker }), 'GET', escaped).value, text)
    }
  })
}

test('an App keeps resolving dots and decoding escapes', () => {
  assert.throws(() => new App({ escapesMatchReserved: false }), /around a guard/)
  assert.throws(() => new App({ resolveDots: false }), /around a guard/)
})

test('a value keeps its dots before a format, however the pattern is spelt', () => {
  const paramsOf = (pattern, where = { id: /[^/]+/ }) =>
    new Router().get(pattern, 1, { where }).find('GET', '/john.doe').params
  for (const pattern of [
    '/:id{.:f}',
    '/:"id"{.:f}',
    '/:id{.:"f"}?',
    '/:id{\\.:f}',
    '{/:id{.:f}}',
  ]) {
    assert.equal(paramsOf(pattern), { id: 'john.doe' }, pattern)
  }
  const split = { id: 'john', f: 'doe' }
  assert.equal(paramsOf('/:id([^/]+){.:f}', {}), split)
  assert.equal(paramsOf('/:id{.:f(\\w+)}'), split)
  assert.equal(paramsOf('/:id.:f'), split)
})

test.run()
