import { resource } from '@trieway/rest/resource'
import { validate } from '@trieway/rest/validate'
import * as assert from 'uvu/assert'
import { z } from 'zod'
import { POSTS, type Rule } from '../support/api.ts'

const FULL = {
  slug: 'é/ ?',
  title: 'Grüße 🌍',
  summary: '$title',
  views: 7,
  rating: 0.1,
  draft: true,
  at: '2030-01-31T12:00:00.123Z',
  token: '0a1b2c3d-0000-4000-8000-00000000000f',
  meta: { tags: ['a', 1, null], deep: { er: true } },
  authorId: null,
  readers: [],
}
const DEFAULTS = {
  ...Object.fromEntries(Object.keys(FULL).map((name) => [name, null])),
  views: 0,
  draft: false,
}

export function writes(rule: Rule) {
  rule('a created row is read back at its Location, and listed', async ({ call }) => {
    const { status, headers, body } = await call('POST /posts', FULL)
    assert.is(status, 201)
    assert.equal(body, { id: body.id, ...FULL })
    assert.equal((await call(`GET ${headers.get('location')}`)).body, body)
    assert.equal((await call('GET /posts')).body, [body])
  })

  rule('a field left out of a POST has its default, or null', async ({ call }) => {
    const { body } = await call('POST /posts?select=-id', { slug: 'a', title: 'A' })
    assert.equal(body, { ...DEFAULTS, slug: 'a', title: 'A' })
  })

  rule('a JSON field holds any JSON value', async ({ call, seed }) => {
    await seed({ slug: 'a' })
    for (const meta of ['text', '{"a":1}', 1, false, [[1], { a: 2 }], { b: 1 }, null]) {
      assert.equal((await call('PATCH /posts/a', { meta })).body.meta, meta)
      assert.equal((await call('GET /posts/a')).body.meta, meta)
    }
  })

  rule('PATCH changes only the fields that it names', async ({ call }) => {
    const { body } = await call('POST /posts', { ...FULL, slug: 'a' })
    const changes = { slug: 'b', summary: null, views: 8 }
    assert.equal((await call('PATCH /posts/a', changes)).body, { ...body, ...changes })
    assert.equal((await call('PATCH /posts/b', {})).body, { ...body, ...changes })
  })

  rule('PUT resets the fields that it leaves out, but for the key', async (api) => {
    const { id } = (await api.call('POST /posts', { ...FULL, slug: 'a' })).body
    const expected = { ...DEFAULTS, id, slug: 'a', title: 'New' }
    assert.equal((await api.call('PUT /posts/a', { title: 'New' })).body, expected)
    assert.is(await api.refused(400, 'PUT /posts/a', { views: 1 }), '"title" is required')
    assert.equal((await api.call('GET /posts/a')).body, expected)
  })

  rule('PUT takes back a row as GET gave it, but no change to a read-only field', async (api) => {
    const { body } = await api.call('POST /posts', { ...FULL, slug: 'a' })
    api.mount('/titles', { write: ['title'] })
    assert.equal((await api.call('PUT /posts/a', body)).body, body)
    const renamed = { ...body, title: 'B' }
    assert.equal((await api.call('PUT /titles/a', renamed)).body, renamed)
    assert.match(await api.refused(400, 'PUT /titles/a', { ...body, views: 8 }), 'write "views"')
    assert.equal((await api.call('GET /posts/a')).body, renamed)
  })

  rule('DELETE removes one row', async ({ call, seed, slugs }) => {
    await seed({ slug: 'a' }, { slug: 'b' })
    const { status, text } = await call('DELETE /posts/a')
    assert.equal([status, text], [204, ''])
    assert.is(await slugs('/posts'), 'b')
  })

  rule('a key that rows share reaches only the first', async ({ call, seed, mount, slugs }) => {
    await seed({ slug: 'a', title: 'same' }, { slug: 'b', title: 'same' })
    mount('/titles', { key: 'title' })
    assert.is((await call('GET /titles/same')).body.slug, 'a')
    await call('PATCH /titles/same', { views: 1 })
    assert.is(await slugs('/posts?q={"views":1}'), 'a')
    await call('DELETE /titles/same')
    assert.is(await slugs('/posts'), 'b')
  })

  rule('a missing row or an impossible key is a 404', async ({ call, mount, refused }) => {
    mount('/ids', { key: 'id' })
    mount('/views', { key: 'views' })
    const { id } = (await call('POST /posts', { slug: 'a', title: 'A' })).body
    assert.is((await call(`GET /ids/${id}`)).body.slug, 'a')
    const ids = ['x', `0${id}`, '1.5', '99999999999', '9'.repeat(30), 'f'.repeat(24), '{"$ne":0}']
    for (const path of [
      '/posts/A',
      '/posts/a%00',
      '/views/99999999999',
      ...ids.map((text) => `/ids/${text}`),
    ]) {
      for (const method of ['GET', 'DELETE']) await refused(404, `${method} ${path}`)
      for (const method of ['PATCH', 'PUT']) await refused(404, `${method} ${path}`, { title: 'B' })
    }
  })

  rule('a duplicate is a 409, and changes nothing', async ({ seed, refused, slugs }) => {
    await seed({ slug: 'a' }, { slug: 'b' })
    await refused(409, 'POST /posts', { slug: 'a', title: 'A' })
    await refused(409, 'PATCH /posts/b', { slug: 'a' })
    assert.is(await slugs('/posts'), 'ab')
  })

  rule('a body of the wrong form or type is a 400, and changes nothing', async (api) => {
    await api.seed({ slug: 'a' })
    const before = (await api.call('GET /posts')).body
    const deep = JSON.parse(`${'['.repeat(17)}${']'.repeat(17)}`)
    const wrong = {
      id: [1],
      $set: [{ title: 'x' }],
      'meta.a': [1],
      slug: ['', '..'],
      title: [null, 1, ['a'], { $ne: null }, 'a\0', '\udc00'],
      views: ['1', 1.5, 2 ** 31, 2 ** 53, -1, { $inc: 1 }],
      draft: ['yes', 1],
      at: [1, '2030-13-01'],
      token: ['x'],
      authorId: ['x'],
      meta: [{ a: '\0' }, { '\0': 1 }, { $gt: 1 }, { _bsontype: 'Code' }, [{ 'a.b': 1 }], deep],
    }
    for (const [name, values] of Object.entries(wrong)) {
      for (const value of values) {
        const body = { slug: 'b', title: 'B', [name]: value }
        for (const line of ['POST /posts', 'PATCH /posts/a']) await api.refused(400, line, body)
      }
    }
    const texts = ['', '{', 'null', '[]', '{"rating":1e999}', '{"__proto__":{"views":1}}']
    for (const text of texts) await api.refused(400, 'PATCH /posts/a', text)
    assert.is(await api.refused(400, 'POST /posts', { slug: 'b' }), '"title" is required')
    assert.equal((await api.call('GET /posts')).body, before)
  })

  rule("a validator's values are written in place of the body", async (api) => {
    const body = z.object({
      slug: z.string().toLowerCase(),
      title: z.string().default('None'),
      views: z.coerce.number(),
      at: z.coerce.date(),
    })
    const [checkBody, checkQuery] = [validate({ body }), validate({ query: z.object({}) })]
    api.mount('/within', { before: { create: [checkBody, checkQuery] } })
    api.app.patch('/beside/:id', checkBody, resource(api.posts, POSTS).update)
    const select = '?select=slug,title,views,at,draft'
    const expected = {
      slug: 'a',
      title: 'None',
      views: 7,
      at: '1970-01-01T00:00:00.005Z',
      draft: false,
    }

    const sent = { slug: 'A', views: '7', at: 5, secret: 'x' }
    assert.equal((await api.call(`POST /within${select}`, sent)).body, expected)
    const changed = await api.call(`PATCH /beside/a${select}`, { ...sent, views: '8' })
    assert.equal(changed.body, { ...expected, views: 8 })
    // The resource's own checks still hold.
    await api.refused(400, 'PATCH /beside/a', { ...sent, title: '\0' })
  })

  rule('a resource without write is mounted for reading alone', async (api) => {
    resource(api.posts, { fields: ['id'] }).mount(api.app, '/shown')
    api.mount('/some', { actions: ['create'] })
    assert.is((await api.call('DELETE /shown/1')).headers.get('allow'), 'GET, HEAD')
    await api.refused(405, 'POST /shown', {})
    await api.refused(405, 'GET /some')
  })
}
