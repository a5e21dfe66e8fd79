// Random apps are built twice, with and without accelerate(). Nothing may differ but the layers tried.
import { accelerate } from '@trieway/adapters/express'
import { accelerate as accelerateKoa } from '@trieway/adapters/koa'
import fc from 'fast-check'
import Koa from 'koa'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample, shortened } from '../../../../core/test/support/fuzz.ts'
import { countTries, EXPRESSES, KOA_ROUTERS, pad, withServer } from './support.ts'

const pick = (words) => fc.constantFrom(...words.split(' '))
const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' })
const mostly = (usual, odd) => fc.oneof({ weight: 5, arbitrary: usual }, odd)
const joined = (item, most) => list(item, 1, most).map((parts) => parts.join(''))

// Each version refuses some of these, and a refused layer is left out of both twins.
const ODD_PARTS = String.raw`/ // /. /.. /a.b /%61 /é /a:x /:x.:y /:x-b /:x? /:x?b /:x* /:x+ /:x(\d+) /:x(.*) /:x([a-z0-9-]{1,2})
  /* /*w /a*w /(.*) /a? ? /?b /a+ /a{2} /[ab] /(a|b) /(a/)?b |/b |b {/b} {/:x} {/*w} {b} {/b}b {.:y} /\a /:"x/y" $ b`
const text = joined(
  mostly(pick('/a /b /ab /A /1 /:p'), fc.constantFrom(...ODD_PARTS.split(/\s+/))),
  3,
).map((path) => {
  let count = 0
  return path.replace(/:([pxy])\b/g, (_, name) => `:${name}${count++}`)
})
const REGEXPS = [
  /^\/a\/(\d+)$/,
  /\/b/,
  /^\/a|b$/,
  /^\/A\/?$/i,
  /^\/ab?/,
  /^\/a(?:\/|$)/,
  /^\/a\/*b/,
  /^(?:\/a|\/b)$/,
  /^(?:\/a)?\/b$/,
  /^\/a$/m,
]
const single = mostly(text, fc.constantFrom('', '*', ...REGEXPS))
const path = mostly(single, list(single, 1, 3))

const target = fc
  .tuple(
    mostly(fc.constant(''), pick('http://h http://h/a')),
    joined(
      mostly(
        pick('/a /b /ab /A /1'),
        pick('/ /. /.. /aa /a.b /%61 /%2F /% /%zz /%C3%A9 /a-b /a\\b /1b /a;b'),
      ),
      4,
    ),
    mostly(fc.constant(''), pick('? ?a=/b #/b / //')),
  )
  .map((parts) => parts.join(''))
const method = pick('GET GET GET POST HEAD OPTIONS')
const requests = list(
  fc.tuple(method, target).map((parts) => parts.join(' ')),
  25,
  25,
)

const action = mostly(
  fc.constant('next'),
  pick('end later route router throw rewrite method splice'),
)
const flags = fc.record({ strict: fc.boolean(), sensitive: fc.boolean(), merge: fc.boolean() })
const leaf = fc.record({
  kind: pick('get get get post all use use error param'),
  path,
  action,
  target,
})
const nest = (inner) =>
  fc.record({
    kind: pick('router router app'),
    path: fc.oneof(path, pick('/ /a /A/ /a/b /:p0')),
    flags,
    layers: list(inner, 0, 8),
    isLong: fc.boolean(),
  })
const plans = fc.noBias(
  fc.record({
    flags,
    layers: list(fc.oneof({ weight: 3, arbitrary: leaf }, nest(mostly(leaf, nest(leaf)))), 10, 30),
    isEarly: fc.boolean(),
    requests,
  }),
)

function attempt(add) {
  try {
    add()
  } catch {}
}

/** Spreads padding among the layers, so that there is something to skip between any two. */
function addAll(router, { layers, isLong = true }, name, add) {
  for (const [at, layer] of layers.entries()) {
    attempt(() => add(layer, `${name}.${at}`))
    if (isLong && at % 4 === 1) router.get(`/between${at}`, () => {})
  }
  if (isLong) pad(router, 160)
}

function expressApp(express, plan, log, speedUp) {
  function create(kind, { strict, sensitive, merge }) {
    if (kind === 'router')
      return express.Router({ strict, caseSensitive: sensitive, mergeParams: merge })
    const app = express()
    if (plan.isEarly && !create.root) speedUp(app)
    create.root = true
    return app.set('strict routing', strict).set('case sensitive routing', sensitive)
  }
  function fill(router, inner, name) {
    addAll(router, inner, name, (layer, id) => {
      const { kind, path, action, target } = layer
      const run = (req, res, next) => {
        log.push([id, req.method, req.url, req.baseUrl, { ...req.params }, String(req.route?.path)])
        if (action === 'end') return res.end(id)
        if (action === 'later') return setImmediate(next)
        if (action === 'throw') throw new Error(id)
        if (action === 'rewrite') req.url = target
        if (action === 'method') req.method = 'POST'
        if (action === 'splice') {
          const { stack } = router.stack ? router : (router._router ?? router.router)
          stack.splice(-20, 0, ...stack.splice(3, 1))
        }
        return next(action === 'route' || action === 'router' ? action : undefined)
      }
      if (layer.layers) router.use(path, fill(create(kind, layer.flags), layer, id))
      else if (kind === 'error') router.use(path, (_, req, res, next) => run(req, res, next))
      else if (kind === 'param') router.param('p0', run)
      else router[kind](path, run)
    })
    return router
  }
  const app = fill(create('app', plan.flags), plan, '')
  app.use((error, _req, res, _next) => res.status(error.status ?? 500).end(error.message))
  return plan.isEarly ? app : speedUp(app)
}

function koaApp(Router, plan, log, speedUp) {
  function build(inner, name) {
    const { strict, sensitive, merge } = inner.flags
    const router = new Router({ strict, sensitive, exclusive: merge && strict })
    if (plan.isEarly) speedUp(router)
    addAll(router, inner, name, (layer, id) => {
      const { kind, path, action, target } = layer
      const run = (c, next) => {
        log.push([id, c.path, { ...c.params }, c.matched.map((one) => String(one.path))])
        if (action === 'end') c.body = id
        if (action === 'rewrite') c.url = target
        if (action === 'splice') router.stack.reverse()
        if (action === 'router' && name === '' && log.length === 1)
          attempt(() => router.prefix('/a'))
        return action === 'end' ? undefined : next()
      }
      if (layer.layers) router.use(path, build(layer, id).routes())
      else if (kind === 'param') router.param('p0', (_, c, next) => run(c, next))
      else if (kind === 'error') router.use(run)
      else router[kind](path, run)
    })
    return router
  }
  const router = speedUp(build(plan, ''))
  const app = new Koa().use(router.routes()).use(router.routes()).use(router.allowedMethods())
  return app.on('error', (error) => log.push(error.message)).callback()
}

async function compareTwins(build, speedUp, someLayer, runs) {
  const tries = [0, 0]
  let ran = 0
  await withServer(async (ask) => {
    for (const plan of sample(plans, runs)) {
      const twins = [(given) => given, speedUp].map((treat) => {
        const log = []
        return { log, app: build(plan, log, treat) }
      })
      for (const line of plan.requests) {
        const seen = []
        for (const [which, { app, log }] of twins.entries()) {
          tries[which] += await countTries(someLayer, async () => {
            seen.push({ ...(await ask(app, line)), log: log.splice(0) })
          })
        }
        const story = fc.stringify({ line, seen, plan: { ...plan, requests: undefined } })
        assert.equal(seen[1], seen[0], story)
        ran += seen[0].log.length
      }
    }
  })
  assert.ok(ran > shortened(runs) * 10, `Only ${ran} layers ran.`)
  assert.ok(tries[1] < tries[0] * 0.6, `${tries[1]} layers were tried, against ${tries[0]}.`)
}

for (const [name, express] of EXPRESSES) {
  test(`an accelerated app does just what its twin does, on ${name}`, () =>
    compareTwins(
      (...given) => expressApp(express, ...given),
      accelerate,
      pad(express.Router()).stack[0],
      80,
    ))
}

for (const [name, Router] of KOA_ROUTERS) {
  test(`an accelerated router does just what its twin does, on ${name}`, () =>
    compareTwins(
      (...given) => koaApp(Router, ...given),
      accelerateKoa,
      pad(new Router()).stack[0],
      30,
    ))
}

test.run()
