import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { Router } from '@trieway/core'
import { FrozenRouter } from '@trieway/core/frozen'
import { toSnapshot } from '@trieway/core/snapshot'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer, routerOf } from '../support/routers.ts'

setFlagsFromString('--expose-gc')
const gc = runInNewContext('gc')

/** The one memory that holds the arena of every router on the SIMD walker. */
let memory: WebAssembly.Memory
WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
  construct(Memory, args) {
    memory = Reflect.construct(Memory, args)
    return memory
  },
})

const ROUNDS = 30
const IDS = Array.from({ length: 40 }, (_, id) => id)
const lineOf = (tag, id) => `GET /${id}/${tag}/:n(\\d+)/:a`

function simdRouter(tag, walker = 'simd') {
  const lines = IDS.map((id) => lineOf(tag, id))
  return routerOf(lines, { walker })
}

const snapshot = toSnapshot(simdRouter('batch'))
const makeBatch = () =>
  Array.from({ length: 10 }, () => [simdRouter('batch'), new FrozenRouter(snapshot)]).flat()

async function collect() {
  // A WeakRef holds on until its task ends.
  await sleep(1)
  gc()
}

function assertUnharmed(living) {
  for (const [tag, router] of living) {
    for (const id of IDS) {
      const expected = { value: lineOf(tag, id), params: { n: '1', a: 'x' } }
      assert.equal(answer(router, 'GET', `/${id}/${tag}/1/x`), expected)
      assert.equal(answer(router, 'GET', `/${id}/${tag}/n/x`), { status: 404 })
    }
  }
}

test('the arenas of dropped routers are reclaimed, and the living ones are unharmed', async () => {
  const living = new Map()
  for (let round = 0; round < ROUNDS; round++) {
    makeBatch()
    // It lies behind the dropped batch, so it moves when the gap is closed.
    const tag = `round-${round}`
    living.set(tag, simdRouter(tag, round % 2 ? 'simd' : 'frozen simd'))
    await collect()
    assertUnharmed(living)
  }
  const afterDropping = memory.buffer.byteLength

  // As many routers again, kept this time, show how much room the dropped ones had.
  const kept = Array.from({ length: ROUNDS }, makeBatch).flat()
  const afterKeeping = memory.buffer.byteLength
  assert.ok(
    afterDropping < afterKeeping / 5,
    `${afterDropping} bytes after dropping ${kept.length} routers, ${afterKeeping} after keeping as many`,
  )
  assertUnharmed(living)
  assertUnharmed(kept.map((router) => ['batch', router]))
  assert.is(living.get('round-1').walker, 'simd')
})

test('small routers that come and go within one task leave nothing in the memory', () => {
  new Router().get('/', 0)
  const before = memory.buffer.byteLength
  for (let count = 0; count < 100_000; count++) {
    const router = new Router()
    for (let index = 0; index < 8; index++) router.get(`/${index}/:id`, count)
    assert.is(router.find('GET', '/7/x').value, count)
  }
  assert.ok(memory.buffer.byteLength <= before * 1.25 + 65_536)
})

test('a router that has been unmounted or replaced is collected, with its values', async () => {
  const parent = new Router()
  function mountAndDrop(prefix, drop) {
    const value = {}
    const child = new Router()
      .get('/:id', value)
      .get('/b', value, { name: prefix, constraints: { host: 'a' } })
    parent.mount(prefix, child)
    for (let lookups = 0; lookups < 20_000; lookups++) parent.find('GET', `${prefix}/1`)
    drop(child)
    return [new WeakRef(child), new WeakRef(value)]
  }
  const references = [
    ...mountAndDrop('/a', (child) => parent.unmount(child)),
    ...mountAndDrop('/b', (child) =>
      parent.mount('/b', new Router().get('/', 1), { replace: child }),
    ),
  ]
  const countLiving = () => references.filter((one) => one.deref()).length
  // V8 holds what a function refers to while it optimises that in the background.
  for (let round = 0; round < 100 && countLiving() > 0; round++) await collect()
  assert.equal([countLiving(), parent.routes.length], [0, 1])
})

test('large routers that come and go within one task take a bounded part of the memory', () => {
  const patterns = Array.from(
    { length: 100 },
    (_, index) => `/${index}/:a${'/long-segment'.repeat(40)}`,
  )
  for (let count = 0; count < 500; count++) {
    const router = new Router()
    for (const pattern of patterns) router.get(pattern, count)
    assert.is(router.find('GET', patterns[99]).value, count)
  }
  assert.ok(memory.buffer.byteLength < 100e6, `${memory.buffer.byteLength} bytes`)
})

test.run()
