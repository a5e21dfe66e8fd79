// tags: heavy
// The work of a lookup or a removal does not grow with the number of hosts. It is counted, not timed.
import { Router } from '@trieway/core'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { freeze } from '../support/routers.ts'
import { countSteps } from '../support/steps.ts'

/** A pattern and a host that it matches, in which `#` stands for a tenant's number. */
const KINDS = [
  ['t#.com', 'T#.com:80'],
  ['*.t#.com', 'a.b.t#.com'],
  [':sub.t#.com', 'a.t#.com'],
  [':n(\\d+).t#.com', '7.t#.com'],
  ['t#.*rest', 't#.co.uk'],
  ['*.t#.:tld', 'a.t#.com'],
  ['www*more.t#.com', 'www2.a.t#.com'],
  [':"env"-t#.example.com', 'dev-t#.example.com'],
  ['t#-:env.example.com', 't#-dev.example.com'],
  [':"a"-t#-:b.example.com', 'x-t#-y.example.com'],
]

const on = (pattern, n) => ({ constraints: { host: pattern.replace('#', n) } })

function routerOf(pattern, hosts, path = '/') {
  const router = new Router()
  for (let n = 1000; n < 1000 + hosts; n++) router.get(path, n, on(pattern, n))
  return router
}

test('a lookup among 2,000 hosts reads about as much as one among 100', () => {
  for (const [pattern, host] of KINDS) {
    for (const open of [(router) => router, freeze]) {
      const [few, many] = [100, 2000].map((hosts) => {
        const router = open(routerOf(pattern, hosts))
        const find = (n) => router.find('GET', '/', { host: host.replace('#', n) })?.value
        assert.equal([find(1000), find(999 + hosts), find(999)], [1000, 999 + hosts, undefined])
        return countSteps(() => [find(1050), find(999)])
      })
      assert.ok(many < few * 1.5, `${pattern}: ${few} steps, then ${many}`)
    }
  }
})

test('a host that is added or removed between lookups counts at once', () => {
  for (const [pattern, host] of KINDS) {
    const router = routerOf(pattern, 100)
    const find = () => router.find('GET', '/', { host: host.replace('#', 5) })?.value
    assert.is(find(), undefined)
    router.get('/', 'new', on(pattern, 5))
    assert.is(find(), 'new', pattern)
    router.remove('GET', '/', on(pattern, 5))
    assert.is(find(), undefined)
  }
})

/** How many of a router's routes some work looks at. */
function countRoutesRead(router, work) {
  const read = new Set()
  for (const route of router.routes) {
    const { method } = route
    Object.defineProperty(route, 'method', { get: () => read.add(route) && method })
  }
  work()
  return read.size
}

test("removing one host's route looks at no other host's", () => {
  for (const [pattern] of KINDS) {
    const router = routerOf(pattern, 200)
    const remove = () => assert.ok(router.remove('GET', '/', on(pattern, 1100)))
    assert.is(countRoutesRead(router, remove), 1, pattern)
  }
})

test('a RegExp route on many hosts is tried once', () => {
  const router = routerOf('t#.com', 200, /\/a/)
  const find = () => assert.is(router.find('GET', '/a', { host: 't1100.com' }).value, 1100)
  find()
  assert.ok(countRoutesRead(router, find) <= 2)
  assert.ok(countSteps(() => router.find('GET', '/b')) < 50)
})

test.run()
