// Random apps are read as tables, and what is said of them is held against the running framework.
import { Recorder, tableOf } from '@trieway/adapters/tables'
import { checkRoutes } from '@trieway/core/inspect'
import fc from 'fast-check'
import { Hono } from 'hono'
import Koa from 'koa'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample, shortened } from '../../../core/test/support/fuzz.ts'
import { EXPRESSES, KOA_ROUTERS, withServer } from './accelerate/support.ts'

const pick = (words) => fc.constantFrom(...words.split(' '))
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' })

// Each framework refuses some of these, and a refused route is left out.
const ODD = String.raw`/ /A /:p? /:p(\d+) /:p{\d+} /* /*w {/:p} /:p.b /:p-:q /a.b`
const path = list(
  fc.oneof({ weight: 5, arbitrary: pick('/a /b /1 /:p /:p') }, pick(ODD)),
  1,
  2,
).map((parts) => parts.map((part, at) => part.replace(/:[pq]|\*w/g, `$&${at}`)).join(''))
const route = fc.record({
  method: pick('get get get post all'),
  path,
  passes: pick('no no no yes'),
})
const flags = fc.record({ strict: fc.boolean(), sensitive: fc.boolean() })
const nested = fc.record({
  kind: pick('router app'),
  at: pick('/ /a /:m /a/b'),
  flags,
  items: list(route, 1, 4),
})
const plans = fc.noBias(
  fc.record({ flags, items: list(fc.oneof({ weight: 3, arbitrary: route }, nested), 4, 9) }),
)

const WORDS = ['a', 'b', '1', 'A', 'x', 'a.b', 'x.b', 'a-b']
const URLS = [[''], WORDS, WORDS.flatMap((a) => WORDS.map((b) => `${a}/${b}`))]
  .flat()
  .flatMap((path) => [`/${path}`, `/a/${path}`, ...(path ? [`/${path}/`] : [])])

/** A handler that notes its name in `seen`. Those that do not pass take no `next`. */
function named(handler, name) {
  return Object.defineProperty(handler, 'name', { value: name })
}

function fill(owner, { items }, name, { handlerFor, mount }) {
  for (const [at, item] of items.entries()) {
    const id = `${name}.${at}`
    try {
      if (item.items) mount(owner, item, (child) => fill(child, item, id, { handlerFor, mount }))
      else owner[item.method](item.path, named(handlerFor(id, item.passes === 'yes'), id))
    } catch {}
  }
  return owner
}

function onExpress(express, plan, seen) {
  const create = (kind, { strict, sensitive }) =>
    kind === 'router'
      ? express.Router({ strict, caseSensitive: sensitive })
      : express().set('strict routing', strict).set('case sensitive routing', sensitive)
  const app = fill(create('app', plan.flags), plan, '', {
    handlerFor: (id, passes) =>
      passes ? (_, __, go) => seen.push(id) && go() : (_, res) => seen.push(id) && res.end(),
    mount: (owner, item, fillIn) => owner.use(item.at, fillIn(create(item.kind, item.flags))),
  })
  return [app, (ask, line) => ask(app, line)]
}

function onKoa(Router, plan, seen) {
  const router = fill(new Router(plan.flags), plan, '', {
    handlerFor: (id, passes) => (passes ? (_, go) => seen.push(id) && go() : () => seen.push(id)),
    mount: (owner, item, fillIn) => owner.use(item.at, fillIn(new Router(item.flags)).routes()),
  })
  const app = new Koa().use(router.routes())
  return [app, (ask, line) => ask(app.callback(), line)]
}

function onHono(plan, seen) {
  const app = fill(new Hono({ strict: plan.flags.strict }), plan, '', {
    handlerFor: (id, passes) =>
      passes ? (_, go) => seen.push(id) && go() : (c) => seen.push(id) && c.body(null),
    mount: (owner, item, fillIn) => owner.route(item.at, fillIn(new Hono())),
  })
  return [app, (_, line) => app.request(line.split(' ')[1], { method: line.split(' ')[0] })]
}

const FRAMEWORKS = [
  ...EXPRESSES.map(([name, express]) => [name, (...given) => onExpress(express, ...given)]),
  ...[KOA_ROUTERS[0], KOA_ROUTERS[2]].map(([name, Router]) => [
    name,
    (...given) => onKoa(Router, ...given),
  ]),
  ['hono', onHono],
]

const idOf = (route) => route.value.names[0]

for (const [name, build] of FRAMEWORKS) {
  test(`${name}: a finding is true of the running app, and a route with none can be reached`, () =>
    withServer(async (ask) => {
      const kinds = { unreachable: 0, shadowed: 0, unknown: 0, all: 0 }
      for (const plan of sample(plans, 25)) {
        const seen = []
        const recorder = new Recorder()
        const [app, send] = build(plan, seen)
        recorder.stop()
        const table = tableOf(app, recorder)
        const findings = checkRoutes(table)
        const routes = table.routes.filter(({ isMiddleware }) => !isMiddleware)
        const isRoute = (id) => routes.some((route) => idOf(route) === id)
        const [ran, ranFirst] = [new Set(), new Set()]
        const lines = URLS.flatMap((url) => [
          `GET ${url}`,
          ...(url.length < 5 ? [`POST ${url}`, `PUT ${url}`] : []),
        ])
        const examples = findings
          .filter(({ example }) => example)
          .map(({ method, example }) => `${method} ${example}`)
        const story = (what) => `${what} in ${fc.stringify(plan)}`
        for (const line of [...lines, ...examples]) {
          await send(ask, line)
          const chain = [...table.explain(...line.split(' ')).matches.keys()]
          const end = chain.findIndex(({ passes }) => passes === 'never') + 1 || chain.length
          assert.equal(chain.slice(0, end).map(idOf), seen, story(line))
          ranFirst.add(seen.find(isRoute))
          for (const id of seen.splice(0)) ran.add(id)
        }
        for (const { kind, route } of findings) {
          kinds[kind]++
          if (kind !== 'unknown')
            assert.not.ok(
              (kind === 'shadowed' ? ranFirst : ran).has(idOf(route)),
              story(`${kind} ${route.pattern}`),
            )
        }
        // The later of two equal routes in one router is dead for sure.
        for (const [at, { method, pattern, value }] of routes.entries()) {
          const isTwin = (other) =>
            other.method === method &&
            other.pattern === pattern &&
            idOf(other).slice(0, -2) === value.names[0].slice(0, -2)
          if (routes.slice(0, at).some(isTwin))
            assert.ok(
              findings.some(({ route }) => route === routes[at]),
              story(pattern),
            )
        }
        kinds.all += routes.length
      }
      const isTelling = kinds.unreachable > shortened(25) / 5 && kinds.unknown < kinds.all / 10
      assert.ok(isTelling, JSON.stringify(kinds))
    }))
}

test.run()
