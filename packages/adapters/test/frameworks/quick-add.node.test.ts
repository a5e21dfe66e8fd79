import { accelerate } from '@trieway/adapters/express'
import findMyWay from '@trieway/adapters/find-my-way'
import { TriewayRouter } from '@trieway/adapters/hono'
import { App } from '@trieway/core/app'
import express from 'express'
import { test } from 'uvu'
import * as assert from 'uvu/assert'

/** How many routes the adder in WebAssembly has taken. */
let taken = 0
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct(Instance, args) {
    const { exports } = Reflect.construct(Instance, args)
    function add() {
      const answer = exports.add()
      if (answer > 0) taken++
      return answer
    }
    return { exports: { ...exports, add } }
  },
})

const PATTERNS = Array.from({ length: 100 }, (_, index) => `/r${index}/:id/items`)
const handler = () => {}

const PROGRAMS = {
  App() {
    const app = new App()
    for (const pattern of PATTERNS) app.get(pattern, handler)
  },
  "Hono's router"() {
    const router = new TriewayRouter()
    for (const pattern of PATTERNS) router.add('GET', pattern, handler)
    router.match('GET', '/r7/x/items')
  },
  "Fastify's router"() {
    const router = findMyWay()
    for (const pattern of PATTERNS) router.on('GET', pattern, handler)
  },
  'an accelerated router of Express'() {
    const router = accelerate(express.Router())
    for (const pattern of PATTERNS) router.get(pattern, handler)
    router({ method: 'GET', url: '/r7/x/items' }, {}, handler)
  },
}

for (const [title, program] of Object.entries(PROGRAMS)) {
  test(`${title} adds its plain routes in WebAssembly`, () => {
    taken = 0
    program()
    assert.is(taken, PATTERNS.length)
  })
}

test.run()
