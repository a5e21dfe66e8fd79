// A rule holds on every way to a row, and a success has done what was asked.
import { fromHono } from '@trieway/adapters/hono'
import { UnauthorizedError } from '@trieway/core/app'
import { resource } from '@trieway/rest/resource'
import { validate } from '@trieway/rest/validate'
import { compress } from 'hono/compress'
import { etag } from 'hono/etag'
import * as assert from 'uvu/assert'
import * as v from 'valibot'
import { z } from 'zod'
import { type Rule, WRITABLE } from '../support/api.ts'

const refuse = () => new UnauthorizedError()

export function rules(rule: Rule) {
  rule("PUT and PATCH take each other's rules, unless they have their own", async (api) => {
    await api.seed({ slug: 'a' })
    api.mount('/one', { before: { update: refuse } })
    api.mount('/other', { before: { replace: refuse } })
    api.mount('/own', { before: { update: refuse, replace: [] }, after: { update: () => ['cut'] } })
    await api.refused(401, 'PUT /one/a', { title: 'B' })
    await api.refused(401, 'PATCH /other/a', { title: 'B' })
    assert.is((await api.stored('a')).title, 'a')
    assert.equal((await api.call('PUT /own/a', { title: 'B' })).body, ['cut'])
  })

  rule('a resource with rules for reading cannot be populated from', async (api) => {
    const relate = (options) => {
      const from = resource(api.users, { fields: ['id', 'name'], ...options })
      api.mount('/related', { populate: { author: { from, by: 'authorId' } } })
    }
    for (const given of [refuse, { read: refuse }, { list: refuse }, { all: [refuse] }]) {
      assert.throws(() => relate({ before: given }), /"before" or "after"/)
      assert.throws(() => relate({ after: given }), /"before" or "after"/)
    }
    relate({ before: { create: refuse } })
    assert.equal((await api.call('GET /related?populate=author')).body, [])
  })

  rule('a field named in the plain query is a 400, unless the scope reads it', async (api) => {
    await api.seed({ slug: 'a' }, { slug: 'b' })
    assert.match(await api.refused(400, 'GET /posts?title=a'), 'q={"title"')
    await api.refused(400, 'GET /posts?views[gt]=1')
    assert.match(await api.refused(400, 'GET /posts?meta=1'), 'Cannot filter by "meta"')
    assert.is(await api.slugs('/posts?secret=1&utm_source=x'), 'ab')
    api.mount('/scoped', { scope: (c) => ({ title: c.query.get('title') }) })
    assert.is(await api.slugs('/scoped?title=b'), 'b')
  })

  rule('a writable field that a validator drops is a 400, unless it is unchanged', async (api) => {
    await api.seed({ slug: 'a', summary: 'Kept', secret: 'hush' })
    const before = validate({ body: z.object({ slug: z.string().optional(), title: z.string() }) })
    api.mount('/cut', { before, write: [...WRITABLE, 'secret'] })
    for (const line of ['POST /cut', 'PATCH /cut/a', 'PUT /cut/a']) {
      for (const more of [{ summary: 'New' }, { secret: 'hush' }]) {
        const message = await api.refused(400, line, { slug: 'b', title: 'B', ...more })
        assert.match(message, `cannot set "${Object.keys(more)}"`)
      }
    }
    const { body } = await api.call('PUT /cut/a', { title: 'B', summary: 'Kept' })
    assert.equal([body.title, body.summary], ['B', 'Kept'])
  })

  rule(
    'a PATCH that would leave a derived field stale fails, and a default is kept out',
    async (api) => {
      const title = z.string()
      const summarize = (body) => ({ ...body, summary: `On ${body.title}` })
      const deriving = [
        z.object({ title }).transform(summarize),
        z.strictObject({ title }).transform(summarize),
        z.object({ title, summary: title.optional() }).transform(summarize),
        z.looseObject({ title }).transform((body) => ({ ...body, secret: crypto.randomUUID() })),
        v.pipe(v.strictObject({ title: v.string() }), v.transform(summarize)),
      ]
      const defaulting = [
        z.object({ title, summary: title.default('None'), secret: title.default('None') }),
        z.strictObject({ title, draft: z.stringbool().default(true) }),
        v.strictObject({ title: v.string(), summary: v.optional(v.string(), 'None') }),
      ]
      await api.seed({ slug: 'a', summary: 'Old', secret: 'hush' })
      let count = 0
      function patch(body, options?) {
        api.mount(`/r${++count}`, {
          before: validate({ body }, options),
          write: [...WRITABLE, 'secret'],
        })
        return api.call(`PATCH /r${count}/a`, { title: `T${count}` })
      }
      for (const body of deriving) {
        assert.is((await patch(body)).status, 500)
        assert.match(String(api.errors.pop()), /derived: \['(summary|secret)'\]/)
      }
      assert.is((await api.stored('a')).title, 'a')
      for (const body of defaulting) assert.is((await patch(body)).body.title, `T${count}`)
      assert.is((await patch(deriving[0], { derived: [] })).body.summary, 'Old')
      const { draft, secret } = await api.stored('a')
      assert.equal([draft, secret], [false, 'hush'])
      assert.is((await patch(deriving[0], { derived: ['summary'] })).body.summary, `On T${count}`)
    },
  )

  rule("a 304 is for the reply as the app's own middleware leaves it", async (api) => {
    await api.seed({ slug: 'a', meta: ['long '.repeat(400)] })
    let unread = 0
    const wrap = async (_, next) => ({ data: await next(), unread })
    const stacks = [
      [wrap],
      [async (_, next) => void Object.assign(await next(), { unread })],
      [async (_, next) => Response.json([await next(), unread])],
      [fromHono(etag()), wrap],
      [fromHono(compress()), wrap],
    ]
    for (const [at, stack] of stacks.entries()) {
      api.app.use(`/s${at}`, ...stack)
      api.mount(`/s${at}`)
      const tag = (await api.call(`GET /s${at}/a`)).headers.get('etag')
      const revalidate = () => api.call(`GET /s${at}/a`, undefined, { 'if-none-match': tag })
      const same = await revalidate()
      assert.equal([same.status, same.headers.get('etag')], [304, tag], `stack ${at}`)
      unread++
      assert.is((await revalidate()).status, 200, `stack ${at}`)
      assert.is(
        (await api.call(`PATCH /s${at}/a`, { views: unread }, { 'if-match': tag })).status,
        200,
      )
    }
  })
}
