import { Router, type RouterOptions } from '@trieway/core'
import { App } from '@trieway/core/app'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { forAll, shortened } from '../support/fuzz.ts'
import { answer, WALKERS } from '../support/routers.ts'
import { countSteps } from '../support/steps.ts'

/** Too long for the SIMD walker, which hands these targets on. linear.node.test.ts counts its steps. */
const LONG = 60_000
type TargetOf = (length: number) => string

const runOf =
  (unit: string, head = '/'): TargetOf =>
  (length) =>
    head + unit.repeat(length / unit.length)

const NEAR_MISSES: [string, TargetOf][] = [
  ['/:a-:b-:c.x', runOf('-')],
  ['/:a-:b-:c.x', runOf('é-')],
  ['/:a(\\w+):b(\\w+)!', runOf('x')],
  ['/:a:b(\\w+):c(\\w+)!', runOf('x')],
  ['/*w/a/:b.x', runOf('/a', '')],
  ['/*w/:a-:b-:c.x', runOf(`/${'-'.repeat(999)}`, '')],
  ['/:q((x+)+y)', runOf('x')],
  ['/:a/b', runOf('%25')],
  ['/a/b', runOf('/a/..', '')],
]

const OPTIONS: RouterOptions[] = [
  {},
  { maxParamLength: 100 },
  { caseSensitive: false, ignoreTrailingSlash: true, ignoreDuplicateSlashes: true },
  { allowEmptyParams: true, resolveDots: false, escapesMatchReserved: false },
]

/** Four times the length may take four times the steps. A square would take sixteen. */
function assertLinear(work: (length: number) => void, story: string): void {
  const most = Math.max(shortened(LONG), 12_000)
  const [short, long] = [most / 4, most].map((length) => countSteps(() => work(length)))
  assert.ok(short > 0 && long < short * 5, `${story}: ${short} steps, then ${long}`)
}

test('a near miss takes steps in proportion to its length, with every option', () => {
  for (const [index, options] of OPTIONS.entries()) {
    for (const [pattern, targetOf] of NEAR_MISSES) {
      const router = new Router({ ...options, walker: WALKERS[index % WALKERS.length] }).get(
        pattern,
        1,
      )
      assertLinear(
        (length) => {
          assert.equal(answer(router, 'GET', targetOf(length)), { status: 404 })
          assert.equal(router.findAll('GET', targetOf(length)), [])
        },
        `${pattern} ${JSON.stringify(options)}`,
      )
    }
  }
})

test('maxParamLength does not multiply the steps', () => {
  for (const [pattern, targetOf] of NEAR_MISSES.slice(0, 6)) {
    const router = new Router({ maxParamLength: 10_000 }).get(pattern, 1)
    const steps = countSteps(() => assert.is(router.find('GET', targetOf(LONG)), null))
    assert.ok(steps < LONG * 100, `${pattern}: ${steps}`)
  }
})

test('under maxParamLength, long values end where a RegExp with those counts ends them', () => {
  const parameters = fc.constantFrom(
    ['', '[^/]', '?'],
    ['([ab]+)', '[ab]', ''],
    ['([a-]+)', '[a-]', ''],
  )
  const parts = fc.array(fc.tuple(parameters, fc.constantFrom('', '-', 'a')), {
    minLength: 3,
    maxLength: 4,
  })
  const run = fc.tuple(fc.constantFrom('a', '-', 'a-', 'b'), fc.integer({ min: 1, max: 50 }))
  const cases = fc.tuple(parts, fc.array(run, { minLength: 2, maxLength: 5 }), fc.boolean())
  const limit = 50
  forAll(cases, 400, ([parts, runs, allowEmptyParams]) => {
    const pattern = parts.map(([[regex], text], i) => `:"${i}"${regex}${text}`).join('')
    const source = parts.map(([[regex, atom, lazy], text]) => {
      return `(${atom}{${Number(!allowEmptyParams || regex !== '')},${limit}}${lazy})${text}`
    })
    const segment = runs.map(([unit, count]) => unit.repeat(count)).join('')
    const found = new RegExp(`^${source.join('')}$`, 'u').exec(segment)
    const router = new Router({ maxParamLength: limit, allowEmptyParams })
    const match = router.get(`/${pattern}`, 1).find('GET', `/${segment}`)
    assert.equal(match?.params ?? null, found && { ...found.slice(1) })
  })
})

test('a long match under maxParamLength keeps to the shortest and longest values', () => {
  const rows: [string, string, number[]][] = [
    ['/:a-:b-:c.x', `/${'-'.repeat(2900)}.x`, [898, 1000, 1000]],
    ['/:a-:b(-+):c.x', `/${'-'.repeat(2900)}.x`, [899, 1000, 1000]],
    ['/:a:b:c', `/${'😀'.repeat(1400)}`, [800, 1000, 1000]],
  ]
  for (const [pattern, target, lengths] of rows) {
    const { params } = new Router({ maxParamLength: 1000 }).get(pattern, 1).find('GET', target)
    assert.equal(
      Object.values(params).map((value) => value.length),
      lengths,
      pattern,
    )
  }
})

test('host constraints and mounted RegExp routes are linear, on a miss and on a match', () => {
  const router = new Router()
    .get('/:a-:b-:c.x', 'host', { constraints: { host: ':h-:i-:j.test' } })
    .mount('/:m-:n', new Router().get(/\/(?:(x+)+y|(?<rest>x+))/, 'regexp'))
  assertLinear((length) => {
    const xs = 'x'.repeat(length)
    assert.equal(router.find('GET', `/a-b/${xs}`).params, { m: 'a', n: 'b', rest: xs })
    assert.is(router.find('GET', `/a-b/${xs}!`), null)
    const target = `/${'-'.repeat(length)}.x`
    assert.is(router.find('GET', target, { host: '-'.repeat(250) }), null)
    assert.is(router.find('GET', target, { host: 'a-b-c.test' }).value, 'host')
  }, 'constraints and matchers')
})

test("an App's guards are linear, and still guard", async () => {
  const app = new App({ maxParamLength: 1000 })
  app.use('/:a-:b-:c.x', () => new Response(null, { status: 401 }))
  app.get('/*', () => 'open')
  const replies: (Response | Promise<Response>)[] = []
  assertLinear((length) => {
    const dashes = '-'.repeat(length)
    for (const path of [dashes, `${dashes}.x/f`, `${'%25'.repeat(length / 3)}`]) {
      replies.push(app.fetch(new Request(`http://example.test/${path}`)))
    }
  }, 'guards')
  const statuses = (await Promise.all(replies)).map(({ status }) => status)
  assert.equal(statuses, [200, 401, 200, 200, 401, 200])
})

test.run()
