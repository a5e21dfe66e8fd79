const { accelerate } = require('@trieway/adapters/express')
const koa = require('@trieway/adapters/koa')

test('both entries load, and index a long stack', () => {
  const router = accelerate(require('express').Router())
  const other = koa.accelerate(new (require('@koa/router').Router)())
  const ran = []
  for (let n = 0; n < 100; n++) {
    router.get(`/${n}`, () => ran.push(n))
    other.get(`/${n}`, () => {})
  }
  router({ url: '/99', method: 'GET' }, {}, () => {})
  expect([ran, other.match('/99', 'GET').path.length]).toEqual([[99], 1])
})
