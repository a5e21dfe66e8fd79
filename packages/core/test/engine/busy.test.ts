// tags: heavy
// A busy table answers from flat arrays and generated code, and neither may go stale.
import { Router } from '@trieway/core'
import { fromSnapshot, toSnapshot } from '@trieway/core/snapshot'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { answer, freeze, makeBusy, readTable, routerOf, splitLine } from '../support/routers.ts'

const OPTIONS = [{}, { walker: 'simd' }, { walker: 'typescript' }, { generateCode: false }]

/** A target for a line of a table, and the params that it should give. */
function requestFor(line) {
  const [method, pattern] = splitLine(line)
  const params = {}
  const target = pattern.replace(/:(\w+)/g, (_, name) => {
    params[name] = `~${name}`
    return params[name]
  })
  return { method, target, expected: { value: line, params } }
}

function assertAnswers(router, lines) {
  for (const { method, target, expected } of lines.map(requestFor)) {
    assert.equal(answer(router, method, target), expected)
  }
}

/** Each has a list of names of its own, of up to eight. */
const linesOf = (from, to) =>
  Array.from({ length: to - from }, (_, at) => {
    const names = Array.from({ length: (from + at) % 9 }, (_, n) => `/:p${from + at}_${n}`)
    return `GET /r${from + at}${names.join('')}`
  })

test('every list of names gives its own params, before and after its code is generated', () => {
  const [lines, later] = [linesOf(0, 700), linesOf(700, 720)]
  for (const options of [{}, { generateCode: false }]) {
    const router = routerOf(lines, options)
    const requests = lines.map(requestFor)
    for (const one of [router, freeze(router)]) {
      assertAnswers(one, lines)
      for (let round = 0; round < 250; round++) {
        for (const { method, target } of requests) one.find(method, target)
      }
      assertAnswers(one, lines)
    }
    for (const line of later) router.add(...splitLine(line), line)
    assertAnswers(makeBusy(router), [...lines, ...later])
  }
})

for (const options of OPTIONS) {
  const title = JSON.stringify(options)
  const github = readTable('github').filter((line) => !/[.*]/.test(line))

  test(`replace shows at once, in every form and through a mount (${title})`, () => {
    const child = new Router().get('/a{/:b}{/:c(\\d+)}', 'old')
    const router = makeBusy(routerOf(github, options).mount('/m', child, { map: (v) => `${v}!` }))
    child.replace('GET', '/a{/:b}{/:c(\\d+)}', 'new')
    for (const target of ['/m/a', '/m/a/b', '/m/a/b/1', '/m/a/%41', '/m/./a']) {
      const { value, route } = router.find('HEAD', target)
      assert.equal([value, route.value], ['new!', 'new!'], target)
    }
  })

  test(`remove shows at once, also when it makes the table be built afresh (${title})`, () => {
    const router = routerOf(github, options)
    const kept = [...github]
    while (kept.length > 100) {
      makeBusy(router)
      for (const line of kept.splice(0, 300)) {
        router.remove(...splitLine(line))
        const { method, target } = requestFor(line)
        assert.is.not(router.find(method, target)?.value, line)
      }
      assertAnswers(router, kept)
      assertAnswers(makeBusy(router), kept)
    }
  })
}

test('a busy table answers rightly after the shared memory has grown and moved it', () => {
  const lines = linesOf(0, 100)
  const busy = [makeBusy(routerOf(lines, {})), makeBusy(freeze(routerOf(lines, {})))]
  const others = []
  for (let round = 1; round <= 4; round++) {
    others.push(routerOf(linesOf(0, 2000 * round), { walker: 'simd' }))
    for (const router of busy) assertAnswers(router, lines)
  }
})

test('a snapshot keeps a value that replace gave to one method of a list', () => {
  const router = new Router().add(['GET', 'PUT'], '/a', 'both').replace('PUT', '/a', 'put')
  const copy = makeBusy(fromSnapshot(toSnapshot(router)))
  assert.equal([copy.find('GET', '/a').value, copy.find('PUT', '/a').value], ['both', 'put'])
})

test.run()
