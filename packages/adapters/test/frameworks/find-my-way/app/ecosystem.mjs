// The plugins that touch routes, and NestJS. It is copied into a project that has the override.
import 'reflect-metadata'
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { test } from 'node:test'
import { Controller, Get, Module, Param } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { FastifyAdapter } from '@nestjs/platform-fastify'
import Fastify from 'fastify'

const require = createRequire(import.meta.url)

function assertOurs(name) {
  const from = createRequire(require.resolve(name))
  assert.equal(from('find-my-way/package.json').name, '@trieway/find-my-way')
}

/** Runs `check` with a listening app that has the plugin, and a route at `/shop/:item`. */
function withPlugin(name, options, prepare, check) {
  test(name, async () => {
    assertOurs('fastify')
    const app = Fastify()
    await app.register(import(name), options)
    prepare?.(app)
    app.get('/shop/:item', async ({ params }) => params.item)
    const url = await app.listen({ host: '127.0.0.1', port: 0 })
    await check(url, app).finally(() => app.close())
  })
}

const guard = (app) => app.use('/shop', (_, response) => response.writeHead(401).end())

withPlugin('@fastify/middie', {}, guard, async (url) => {
  assertOurs('@fastify/middie')
  for (const path of ['/shop/tea', '/%73hop/tea?a', '/shop/a%2Fb']) {
    assert.equal((await fetch(url + path)).status, 401, path)
  }
  assert.equal((await fetch(`${url}/%2573hop/tea`)).status, 404)
})

withPlugin('@fastify/express', {}, guard, async (url) => {
  assert.equal((await fetch(`${url}/shop/tea`)).status, 401)
  assert.equal((await fetch(`${url}/other`)).status, 404)
})

withPlugin('@fastify/cors', {}, undefined, async (url) => {
  const headers = { origin: 'http://a.test', 'access-control-request-method': 'GET' }
  const reply = await fetch(`${url}/shop/tea`, { method: 'OPTIONS', headers })
  assert.deepEqual([reply.status, reply.headers.get('access-control-allow-origin')], [204, '*'])
})

withPlugin(
  '@fastify/static',
  { root: import.meta.dirname, prefix: '/files/' },
  undefined,
  async (url) => {
    assert.match(await (await fetch(`${url}/files/tsconfig%2Ejson`)).text(), /compilerOptions/)
    assert.equal((await fetch(`${url}/files/none`)).status, 404)
  },
)

withPlugin('@fastify/swagger', { openapi: {} }, undefined, async (_, app) => {
  assert.deepEqual(Object.keys(app.swagger().paths), ['/shop/{item}'])
})

const room = (app) =>
  app.get('/rooms/:id', { websocket: true }, (socket, { params }) => socket.send(params.id))

withPlugin('@fastify/websocket', {}, room, async (url) => {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/rooms/a%20b`)
  const [{ data }] = await once(socket, 'message')
  socket.close()
  assert.equal(data, 'a b')
})

test('NestJS', async () => {
  assertOurs('@nestjs/platform-fastify')
  class Items {
    read(id) {
      return id
    }
  }
  class Shop {
    configure(consumer) {
      consumer.apply((_, response) => response.writeHead(401).end()).forRoutes('items/secret')
    }
  }
  Param('id')(Items.prototype, 'read', 0)
  Get(':id')(Items.prototype, 'read', Object.getOwnPropertyDescriptor(Items.prototype, 'read'))
  Controller('items')(Items)
  Module({ controllers: [Items] })(Shop)
  const app = await NestFactory.create(Shop, new FastifyAdapter(), {
    logger: false,
    abortOnError: false,
  })
  await app.listen(0, '127.0.0.1')
  try {
    const url = await app.getUrl()
    assert.equal(await (await fetch(`${url}/items/a%20b`)).text(), 'a b')
    assert.equal((await fetch(`${url}/items/%73ecret`)).status, 401)
  } finally {
    await app.close()
  }
})
