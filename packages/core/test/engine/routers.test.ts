import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { shortened } from '../support/fuzz.ts'
import { answer, WALKERS } from '../support/routers.ts'

test('a table answers alike at every size, as it grows and changes walker', () => {
  for (const walker of ['auto', ...WALKERS]) {
    const router = new Router({ walker })
    assert.equal(answer(router, 'GET', '/'), { status: 404 })
    // Forced, the compiled walker is written anew after every change.
    for (let size = 0; size < shortened(walker === 'compiled' ? 200 : 5000); size++) {
      router.add('GET', `/${size}/a-label-of-more-than-one-block/:id`, size)
      for (const value of [0, size >> 1, size]) {
        const target = `/${value}/a-label-of-more-than-one-block/x`
        assert.equal(answer(router, 'GET', target), { value, params: { id: 'x' } })
      }
    }
  }
})

test('routers that grow and answer in turn do not disturb each other', () => {
  const routers = Array.from(
    { length: 40 },
    (_, i) => new Router({ walker: WALKERS[i % WALKERS.length] }),
  )
  for (let round = 0; round < shortened(100); round++) {
    for (const [i, router] of routers.entries()) {
      router.add('GET', `/shared/${round}/:p${i}`, `${i}.${round}`).add('GET', `/${i}/${round}`, 0)
    }
    for (const [i, router] of routers.entries()) {
      const expected = { value: `${i}.${round >> 1}`, params: { [`p${i}`]: 'x' } }
      assert.equal(answer(router, 'GET', `/shared/${round >> 1}/x`), expected)
      assert.is(router.find('GET', `/${i + 2}/${round}`), null)
    }
  }
})

test('20,000 routers live at once, more than a process has WebAssembly memories', () => {
  for (const walker of ['auto', ...WALKERS]) {
    // Only the SIMD walker has a memory, so a short run needs them all for that one.
    const length = walker === 'simd' ? 20_000 : shortened(20_000)
    const routers = Array.from({ length }, (_, i) => {
      const router = new Router({ walker }).add('GET', `/${i}/:id`, i)
      assert.is(router.findRoute('GET', `/${i}/x`).value, i)
      return router
    })
    for (const [i, router] of routers.entries()) {
      assert.equal(answer(router, 'GET', `/${i}/x`), { value: i, params: { id: 'x' } })
    }
  }
})

test('find and findRoute give the one route object, as it was added', () => {
  for (const walker of WALKERS) {
    const value = {}
    const router = new Router({ walker }).add('GET', '/Users/:id?', value, { name: 'user' })
    const { route } = router.find('HEAD', '/Users/7')
    assert.equal({ ...route }, { method: 'GET', pattern: '/Users/:id?', name: 'user', value })
    assert.is(route.value, value)
    assert.is(router.findRoute('GET', '/Users'), route)
    assert.is(router.findRoute('GET', '/users'), null)
  }
})

test.run()
