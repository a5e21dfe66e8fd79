import { accelerate } from '@trieway/adapters/koa'
import Koa from 'koa'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { warningsOf } from '../../../../core/test/support/warnings.ts'
import { countTries, EXPRESSES, KOA_ROUTERS, pad } from './support.ts'

for (const [name, Router] of KOA_ROUTERS) {
  const [someLayer] = pad(new Router()).stack

  /** Checks the paths of the layers that match, and that few were tried. */
  async function assertQuick(router, path, expected) {
    const tries = await countTries(someLayer, () => {
      assert.equal(
        router.match(path, 'GET').path.map((layer) => layer.path),
        expected,
      )
    })
    assert.ok(tries < 5, `${tries} layers were tried for ${path}`)
  }

  test(`${name}: it may be called before or after routes are added, and twice`, async () => {
    for (const router of [
      pad(accelerate(new Router())),
      accelerate(accelerate(pad(new Router()))),
    ]) {
      await assertQuick(router, '/PAD7/%20/', ['/pad7/:id'])
      assert.is(router.stack.length, 100)
    }
  })

  test(`${name}: a nested router is covered, and its parent alone is changed`, async () => {
    const child = pad(new Router())
    const parent = accelerate(new Router()).use('/in', child.routes())
    await assertQuick(parent, '/in/pad7/x', ['/in/pad7/:id'])
    assert.is(child.match, Router.prototype.match)
  })

  test(`${name}: a later prefix, and a layer put in another's place, count at once`, async () => {
    const router = accelerate(pad(new Router()))
    await assertQuick(router, '/pad7/x', ['/pad7/:id'])
    assert.is(router.prefix('/v2').match('/v2/pad7/x', 'GET').path.length, 1)
    await assertQuick(router, '/v2/pad7/x', ['/v2/pad7/:id'])
    router.stack[3] = new Router().use('/v2', () => {}).stack[0]
    await assertQuick(router, '/v2/pad7/x', ['/v2', '/v2/pad7/:id'])
  })

  test(`${name}: a match that is not the router's own is left alone`, () => {
    const alias = (path) => path.replace('/alias', '/pad7')
    class Aliased extends Router {
      match(path, method) {
        return super.match(alias(path), method)
      }
    }
    const patched = new Router()
    patched.match = (path, method) => Router.prototype.match.call(patched, alias(path), method)
    for (const router of [new Aliased(), patched])
      assert.is(pad(accelerate(router)).match('/alias/x', 'GET').route, true)
  })

  test(`${name}: a short stack is left to the router`, async () => {
    const router = accelerate(pad(new Router(), 20))
    assert.is(await countTries(someLayer, () => router.match('/pad1/x', 'GET')), 20)
  })
}

const [[, Router]] = KOA_ROUTERS

test('insides that are not known get one warning, and no change', () => {
  for (const stack of [new Map(), [{ test() {} }]]) {
    const router = Object.assign(new Router(), { stack })
    const keys = Reflect.ownKeys(router)
    const warnings = warningsOf(() => assert.is(accelerate(accelerate(router)), router))
    assert.equal(
      warnings.map((text) => text.includes('knows @koa/router')),
      [true],
    )
    assert.equal(Reflect.ownKeys(router), keys)
  }
})

test('anything else is a TypeError that says what is taken', () => {
  for (const given of [
    undefined,
    {},
    Router,
    new Router().routes(),
    new Koa(),
    EXPRESSES[0][1](),
  ]) {
    assert.throws(
      () => accelerate(given),
      (error) => error instanceof TypeError && /takes a Router/.test(error.message),
    )
  }
})

test.run()
