import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer, routerOf } from './support/routers.ts'

setFlagsFromString('--expose-gc')
const collect = runInNewContext('gc')

const IDS = Array.from({ length: 40 }, (_, id) => id)
const lineOf = (round, id) => `GET /${id}/round-${round}/:n(\\d+)/:a-:b`
const simdRouter = (round) =>
  routerOf(
    IDS.map((id) => lineOf(round, id)),
    { walker: 'simd' },
  )

test('a dropped router is collected, and the living ones are unharmed', async () => {
  const living = []
  const dropped = []
  for (let round = 0; round < 10; round++) {
    dropped.push(new WeakRef(simdRouter(round)))
    living.push(simdRouter(round))
    // A WeakRef holds on until its task ends, and finalizers run in a later one.
    await sleep(1)
    collect()
    await sleep(1)
  }
  assert.ok(dropped.some((reference) => reference.deref() === undefined))
  for (const [round, router] of living.entries()) {
    for (const id of IDS) {
      const expected = { value: lineOf(round, id), params: { n: '1', a: 'x', b: 'y' } }
      assert.equal(answer(router, 'GET', `/${id}/round-${round}/1/x-y`), expected)
    }
  }
})

test.run()
