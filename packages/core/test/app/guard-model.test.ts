// Nested apps that grow between requests, against a model that scans lists and compares segments.
import { App, before } from '@trieway/core/app'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample } from '../support/fuzz.ts'

/** `:` stands for a parameter, and `#` for one of digits. */
const segments = (maxLength) =>
  fc.array(fc.constantFrom('a', 'a', 'b', 'A', ':', '#'), { maxLength })
const changes = fc.record({
  kind: fc.constantFrom('use', 'use', 'pre', 'mount', 'route', 'route'),
  at: fc.nat(),
  path: segments(2),
  style: fc.constantFrom('nested', 'step', 'async step'),
  action: fc.constantFrom('answer', 'pass', 'reroute'),
})
const spelt = fc.constantFrom(
  'a',
  'a',
  'a',
  'b',
  'b',
  'A',
  '7',
  '%61',
  '%41',
  '.',
  '..',
  '%2e%2e',
  '',
  'a%2Fb',
)
const rounds = fc.array(
  fc.tuple(
    fc.array(changes, { maxLength: 12, size: 'max' }),
    fc.array(fc.array(spelt, { maxLength: 4 }), { minLength: 8 }),
  ),
  { minLength: 1, maxLength: 3 },
)

function resolve(written) {
  const path = []
  for (const segment of written.map(decodeURIComponent)) {
    if (segment === '..') path.pop()
    else if (segment !== '.') path.push(segment)
  }
  const endsInDots = /^(\.|%2e)+$/.test(written.at(-1) ?? '')
  return endsInDots || path.length === 0 ? [...path, ''] : path
}

class Model {
  ran = []
  /** Each app, with its whole prefix. */
  places = []
  routes = []
  #count = 0

  constructor(caseSensitive) {
    this.caseSensitive = caseSensitive
    // A reroute is refused if a better route has the destination's path.
    this.app = new App({
      caseSensitive,
      logError: (error) => error.code === 'BAD_VALUE' || this.ran.push(error),
    })
    this.places.push({ app: this.app, prefix: [], outer: [], inner: [], uses: [], pres: [] })
  }

  change({ kind, at, path, style, action }) {
    const place = this.places[at % this.places.length]
    const id = `${kind}${this.#count++}`
    const whole = [...place.prefix, ...path]
    // Names follow the depth, so that prefixes and routes often share them.
    const source = path
      .map((text, index) => {
        const name = `:p${place.prefix.length + index}`
        return `/${text === ':' ? name : text === '#' ? `${name}(\\d+)` : text}`
      })
      .join('')
    const note = () => void this.ran.push(id)
    const guard =
      style === 'nested'
        ? async (_, next) => note() ?? (await next())
        : before(style === 'step' ? note : async () => note())
    if (kind === 'use') {
      place.app.use(source, guard)
      place.uses.push({ id, prefix: whole })
    } else if (kind === 'pre') {
      place.app.pre(guard)
      place.pres.push(id)
    } else if (kind === 'mount') {
      const inner = {
        app: new App(),
        prefix: whole,
        outer: [...place.outer, place],
        inner: [],
        uses: [],
        pres: [],
      }
      place.app.mount(source, inner.app)
      place.inner.push(inner)
      this.places.push(inner)
    } else this.#addRoute({ id, place, whole }, source || '/', action)
  }

  #addRoute(route, source, action) {
    const destination = action === 'reroute' && this.routes.findLast(({ isEnd }) => isEnd)
    const handler = (c, next) => {
      this.ran.push(route.id)
      if (action === 'pass') return next()
      if (!destination) return 'answer'
      const names = destination.whole.flatMap((text, at) => (/[:#]/.test(text) ? `p${at}` : []))
      return c.reroute(destination.id, Object.fromEntries(names.map((name) => [name, '7'])))
    }
    try {
      route.place.app.get(source, { name: route.id }, handler)
    } catch (error) {
      return assert.is(error.code, 'CONFLICT')
    }
    this.routes.push({ ...route, action, destination, isEnd: action === 'answer' })
  }

  covers(prefix, path) {
    const fold = (text) => (this.caseSensitive ? text : text.toLowerCase())
    return prefix.every((text, at) => {
      const value = path[at] ?? ''
      return text === ':'
        ? value !== ''
        : text === '#'
          ? /^\d+$/.test(value)
          : fold(text) === fold(value)
    })
  }

  placesOver(path, place = this.places[0]) {
    return this.covers(place.prefix, path)
      ? [place, ...place.inner.flatMap((inner) => this.placesOver(path, inner))]
      : []
  }

  /** Which routes ran is the router's business, and is taken as given. */
  expected(start, handlers) {
    let path = start
    const list = this.placesOver(path).flatMap(({ pres }) => pres)
    const passed = new Set()
    const meet = (places) => {
      for (const { id, prefix } of places.flatMap(({ uses }) => uses)) {
        const captured = `${id} ${path.filter((_, at) => /[:#]/.test(prefix[at] ?? ''))}`
        if (this.covers(prefix, path) && !passed.has(captured)) list.push(id)
        if (this.covers(prefix, path)) passed.add(captured)
      }
    }
    const routes = handlers.map((id) => this.routes.find((route) => route.id === id))
    for (const { id, place, destination } of routes) {
      meet([...place.outer, place])
      list.push(id)
      if (destination) path = destination.whole.map((text) => (/[:#]/.test(text) ? '7' : text))
    }
    if (routes.length === 0 || routes.at(-1).action === 'pass') meet(this.placesOver(path))
    return list
  }

  /** Whether a server that ignores case and extra slashes would find it under a guard that it has not met. */
  isAmbiguous(path) {
    const loose = path.flatMap((segment) => segment.toLowerCase().split('/')).filter(Boolean)
    return this.places
      .flatMap(({ uses, pres, prefix }) => [
        ...uses.map((use) => use.prefix),
        ...pres.map(() => prefix),
      ])
      .some(
        (prefix) =>
          this.covers(
            prefix.map((text) => text.toLowerCase()),
            loose,
          ) && !this.covers(prefix, path),
      )
  }
}

test('a request meets just the guards that a plain model gives, in its order, wherever it is sent on', async () => {
  const seen = { guarded: 0, passed: 0, rerouted: 0, ambiguous: 0 }
  for (const [caseSensitive, script] of sample(fc.tuple(fc.boolean(), rounds), 500)) {
    const model = new Model(caseSensitive)
    let url: unknown
    model.app.pre((c, next) => {
      try {
        url = c.request.url
      } catch (error) {
        url = error.status
      }
      return next()
    })
    for (const [changes, requests] of script) {
      for (const change of changes) model.change(change)
      for (const written of requests) {
        const target = `/${written.join('/')}`
        const request = new Request('http://example.test/')
        model.ran = []
        await model.app.handle({
          method: 'GET',
          target,
          header() {},
          scheme: () => 'http',
          request: () => request,
          send() {},
        })
        const handlers = model.ran.filter((id) => /^route/.test(id))
        const path = resolve(written)
        const story = JSON.stringify({ caseSensitive, target, script })
        assert.equal(model.ran, model.expected(path, handlers), story)
        assert.is(url === 400, model.isAmbiguous(path), story)
        seen.guarded += handlers.length > 0 && model.ran.length > handlers.length
        seen.passed += handlers.length > 1
        seen.rerouted += model.routes.some(
          ({ id, destination }) => destination && handlers.includes(id),
        )
        seen.ambiguous += url === 400
      }
    }
  }
  assert.ok(Math.min(...Object.values(seen)) > 20, JSON.stringify(seen))
})

test("a mount's pre runs for the target as it is by then, once and in order", async () => {
  const ran = []
  const site = (name, to) =>
    new App().pre((c, next) => {
      ran.push(name)
      c.target = to
      return next()
    })
  const app = new App()
    .mount('/a', site('a', '/b'))
    .mount('/b', site('b', '/c/d'))
    .get('/a', () => 'end')
  app.mount('/b', site('left', '/b')).mount('/c', new App().mount('/d', site('d', '/a')))
  assert.is(await (await app.request('/a')).text(), 'end')
  assert.equal(ran, ['a', 'b', 'd'])
})

test.run()
