import { resource } from '@trieway/rest/resource'
import * as assert from 'uvu/assert'
import { type Api, POSTS, type Rule } from '../support/api.ts'

const tagOf = async ({ call }: Api, path = '/posts/a') =>
  (await call(`GET ${path}`)).headers.get('etag') as string

export function tags(rule: Rule) {
  rule("a row's ETag changes with its visible fields, and with no hidden one", async (api) => {
    const created = await api.call('POST /posts', { slug: 'a', title: 'A' })
    const first = await tagOf(api)
    assert.match(first, /^"[\w+/]+"$/)
    assert.equal(
      [created.headers.get('etag'), await tagOf(api, '/posts/a?select=slug')],
      [first, first],
    )
    api.mount('/open', { write: ['secret'] })
    await api.call('PATCH /open/a', { secret: 'hush' })
    assert.is(await tagOf(api), first)
    const changed = await api.call('PATCH /posts/a', { meta: [1] })
    assert.is.not(await tagOf(api), first)
    assert.is(await tagOf(api), changed.headers.get('etag'))
  })

  rule('a stale If-Match is a 412 and changes nothing, and a current one writes', async (api) => {
    await api.seed({ slug: 'a' })
    const old = await tagOf(api)
    await api.call('PATCH /posts/a', { views: 1 })
    for (const method of ['PATCH', 'PUT', 'DELETE']) {
      const write = (tag: string) =>
        api.call(`${method} /posts/a`, { title: method }, { 'if-match': tag })
      const current = await tagOf(api)
      for (const tag of [old, `W/${old}`, current.slice(1, -1)])
        assert.is((await write(tag)).status, 412, tag)
      assert.is(await tagOf(api), current)
      assert.is((await write(`${old}, ${current}`)).status, method === 'DELETE' ? 204 : 200)
    }
    assert.is((await api.call('DELETE /posts/a', undefined, { 'if-match': '*' })).status, 404)
  })

  rule(
    'a tag changes with all that the reply shows, and its row alone counts for a write',
    async (api) => {
      const user = await api.users.insert({ name: 'Ada', password: 'x', team: 'a' }, ['id'])
      await api.seed({ slug: 'a', authorId: user.id })
      let likes = 0
      const users = resource(api.users, { fields: ['id', 'name'], write: ['name'] })
      users.mount(api.app, '/users')
      api.mount('/after', { after: (row) => ({ ...row, likes }) })
      api.mount('/wrap', { wrap: (data) => ({ data, likes }) })
      api.mount('/around', { before: async (_, next) => [await next(), likes] })
      api.mount('/related', { populate: { author: { from: users, by: 'authorId' } } })
      for (const path of ['/after/a', '/wrap/a', '/around/a', '/related/a?populate=author']) {
        const tag = await tagOf(api, path)
        const revalidate = () =>
          api.call(`GET ${path}`, undefined, { 'if-none-match': `"other", W/${tag}` })
        const same = await revalidate()
        assert.equal([same.status, same.headers.get('etag')], [304, tag], path)
        await api.call(`PATCH /users/${user.id}`, { name: `Ada ${++likes}` })
        assert.is((await revalidate()).status, 200, path)
        const write = async (given) =>
          (await api.call(`PATCH ${path}`, { views: likes }, { 'if-match': given })).status
        assert.equal(
          [await write(`W/${tag.slice(0, -1)}-gzip"`), await write(tag)],
          [200, 412],
          path,
        )
      }
    },
  )

  rule('a write that If-None-Match rules out is a 412', async (api) => {
    await api.seed({ slug: 'a' })
    for (const method of ['PATCH', 'PUT', 'DELETE']) {
      const write = async (tag) =>
        (await api.call(`${method} /posts/a`, { title: method }, { 'if-none-match': tag })).status
      const current = await tagOf(api)
      assert.equal(
        [await write('*'), await write(`"x", W/${current}`), await tagOf(api)],
        [412, 412, current],
      )
      assert.is(await write('"x"'), method === 'DELETE' ? 204 : 200)
    }
  })

  rule('of two writers who have read one version, one wins', async (api) => {
    for (const method of ['PATCH', 'PUT', 'DELETE']) {
      await api.seed({ slug: method })
      const path = `/posts/${method}`
      const headers = { 'if-match': await tagOf(api, path) }
      // The rival comes after this request's tag was checked, and before its write.
      const { load } = api.posts
      api.posts.load = async (...given) => {
        api.posts.load = load
        const loaded = await load(...given)
        assert.is((await api.call(`PATCH ${path}`, { summary: 'rival' }, headers)).status, 200)
        return loaded
      }
      assert.is((await api.call(`${method} ${path}`, { title: 'lost' }, headers)).status, 412)
      const { title, summary } = await api.stored(method)
      assert.equal([title, summary], [method, 'rival'])
    }
  })

  rule("a wrapped store's own update and delete are called, and keep to If-Match", async (api) => {
    await api.seed({ slug: 'a' })
    const calls: string[] = []
    const logged =
      (name) =>
      async (...given) => {
        if (calls.push(name) === 1) await api.call('PATCH /posts/a', { views: 1 })
        return api.posts[name](...given)
      }
    resource({ ...api.posts, update: logged('update'), delete: logged('delete') }, POSTS).mount(
      api.app,
      '/w',
    )
    const stale = { 'if-match': await tagOf(api) }
    assert.is((await api.call('PATCH /w/a', { views: 2 }, stale)).status, 412)
    assert.is((await api.call('PATCH /w/a', { views: 3 })).body.views, 3)
    assert.is((await api.call('DELETE /w/a')).status, 204)
    assert.equal(calls, ['update', 'update', 'delete'])
  })

  rule('racing increments, each repeated after a 412, all count', async (api) => {
    await api.seed({ slug: 'a' })
    async function increment() {
      const { body, headers } = await api.call('GET /posts/a')
      const tag = { 'if-match': headers.get('etag') as string }
      const { status } = await api.call('PATCH /posts/a', { views: body.views + 1 }, tag)
      return status === 412 ? increment() : status
    }
    assert.equal(await Promise.all(Array.from({ length: 8 }, increment)), Array(8).fill(200))
    assert.is((await api.stored('a')).views, 8)
  })
}
