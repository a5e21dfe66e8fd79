// Layers that overlap in time, on a clock of the test's own, against a model in which they take turns.
import { App, before, HttpError, provide } from '@trieway/core/app'
import fc from 'fast-check'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { sample } from '../support/fuzz.ts'

const PAGES = ['a/x', 'a/y', 'b/x', 'b/y']

/** Each way to say no, with the status that it gives. */
const STYLES = {
  throws: [401, (ask) => async (c, next) => ((await ask(c)) ? next() : new HttpError(401))],
  message: [500, (ask) => async (c, next) => next((await ask(c)) ? null : 'No')],
  false: [403, (ask) => before(async (c) => ((await ask(c)) ? undefined : false))],
  status: [
    402,
    (ask) => before(async (c) => void ((await ask(c)) || Object.assign(c, { status: 402 }))),
  ],
  redirect: [
    302,
    (ask, key) => provide(key, async (c) => void ((await ask(c)) || c.redirect('/in'))),
  ],
  response: [
    429,
    (ask, key) => provide(key, async (c) => (await ask(c)) || new Response('', { status: 429 })),
  ],
}

const page = fc.constantFrom(...PAGES)
const ticks = fc.integer({ min: 1, max: 4 })
const guard = fc.record({
  prefix: fc.constantFrom('', '/a', '/b', '/:section'),
  style: fc.constantFrom(...Object.keys(STYLES)),
  ticks,
  refuses: fc.subarray(PAGES, { maxLength: 2 }),
})
/** Gives up after its time, and then answers or reroutes. */
const timeout = fc.record({ ticks: fc.nat(10), to: fc.option(page, { nil: undefined }) })
const stories = fc.record({
  outer: fc.array(guard, { maxLength: 1 }),
  timeout,
  inner: fc.array(guard, { minLength: 1, maxLength: 3 }),
  // A handler reroutes only to a later page, so there is no loop.
  handlers: fc.array(fc.record({ ticks, skips: fc.nat(6) }), { minLength: 4, maxLength: 4 }),
  start: page,
})

class Clock {
  #now = 0
  #waiting = []

  wait(ticks) {
    return new Promise((wake) => this.#waiting.push({ at: this.#now + ticks, wake }))
  }

  async runOut() {
    for (;;) {
      for (let turn = 0; turn < 200; turn++) await null
      const due = this.#waiting.sort((a, b) => a.at - b.at).shift()
      if (!due) return
      this.#now = due.at
      due.wake()
    }
  }
}

const nextPage = ({ handlers }, name) => {
  const at = PAGES.indexOf(name)
  return handlers[at].skips > 0 ? PAGES[at + handlers[at].skips] : undefined
}

async function play(story) {
  const clock = new Clock()
  const ran = []
  const app = new App({ logError() {} })
  // A slow layer around all, so that layers which were given up on have time to do harm.
  app.pre(async (_, next) => {
    const [{ value, reason }] = await Promise.allSettled([next()])
    await clock.wait(100)
    return reason ?? value
  })
  function addGuard({ prefix, style, ticks, refuses }, key) {
    async function ask(c) {
      await clock.wait(ticks)
      const name = c.route.meta.name
      const isOneRoute = c.path === `/${name}` && (c.params.section ?? name[0]) === name[0]
      if (!isOneRoute) ran.push('a guard saw two routes')
      return !refuses.includes(name)
    }
    app.use(prefix, STYLES[style][1](ask, key))
  }
  for (const one of story.outer) addGuard(one, 'outer')
  const { ticks, to } = story.timeout
  app.use(async (c, next) => {
    if (c.state.isTimed) return next()
    c.state.isTimed = true
    const first = next()
    const isLate = await Promise.race([
      first.then(() => false),
      clock.wait(ticks + 0.5).then(() => true),
    ])
    return !isLate ? first : to ? c.reroute(to) : new Response('', { status: 503 })
  })
  for (const [at, one] of story.inner.entries()) addGuard(one, `inner${at}`)
  for (const [at, name] of PAGES.entries()) {
    app.get(`/${name}`, { name, meta: { name } }, async (c) => {
      await clock.wait(story.handlers[at].ticks)
      ran.push(name)
      if (nextPage(story, name)) return c.reroute(nextPage(story, name))
      c.status = 210 + at
      c.setHeader('page', name)
      return name
    })
  }
  const reply = app.request(`/${story.start}`)
  await clock.runOut()
  const { status, headers } = await reply
  return { status, page: headers.get('page'), ran: ran.sort() }
}

/** One line of layers, from the guards that are left of a page's to its reply. */
function follow(story, name, guards, ran, passed = []) {
  let time = 0
  for (const one of guards) {
    if (!['', '/:section', `/${name[0]}`].includes(one.prefix)) continue
    if (passed.includes(one)) continue
    time += one.ticks
    if (one.refuses.includes(name)) return { status: STYLES[one.style][0], page: null, time }
  }
  const at = PAGES.indexOf(name)
  time += story.handlers[at].ticks
  ran.push(name)
  if (!nextPage(story, name)) return { status: 210 + at, page: name, time }
  const later = follow(story, nextPage(story, name), [...story.outer, ...story.inner], ran)
  return { ...later, time: time + later.time }
}

function expected(story) {
  const { outer, inner, timeout, start } = story
  const ran = []
  const refusing = outer.find(
    ({ prefix, refuses }) =>
      ['', '/:section', `/${start[0]}`].includes(prefix) && refuses.includes(start),
  )
  if (refusing) return { status: STYLES[refusing.style][0], page: null, ran, isLate: false }
  let end = follow(story, start, inner, ran)
  const isLate = end.time > timeout.ticks
  // A guard that has passed this very route need not run again.
  if (isLate && timeout.to)
    end = follow(story, timeout.to, [...outer, ...inner], ran, timeout.to === start ? outer : [])
  else if (isLate) end = { status: 503, page: null }
  return { status: end.status, page: end.page, ran: ran.sort(), isLate }
}

test('behind a timeout, just the handlers run whose own guards agreed, and the reply is of one line', async () => {
  const seen = { late: 0, refused: 0, twice: 0 }
  for (const story of sample(stories, 1200)) {
    const { isLate, ...outcome } = expected(story)
    assert.equal(await play(story), outcome, JSON.stringify(story))
    seen.late += isLate
    seen.refused += isLate && outcome.ran.length === 0
    seen.twice += isLate && outcome.ran.length > 1
  }
  assert.ok(Math.min(...Object.values(seen)) > 5, JSON.stringify(seen))
})

test.run()
