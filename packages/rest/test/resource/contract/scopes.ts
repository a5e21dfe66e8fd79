import * as assert from 'uvu/assert'
import { type Api, POSTS, q, type Rule, WRITABLE } from '../support/api.ts'

const byTenant = (c: { params: Record<string, string> }) => ({ tenant: c.params.tenant })

function twoTenants({ seed, mount }: Api) {
  mount('/t/:tenant', { scope: async (c) => byTenant(c) })
  return seed({ slug: 'a', tenant: 'red' }, { slug: 'b', tenant: 'blue' }, { slug: 'c' })
}

export function scopes(rule: Rule) {
  rule('a scope binds the list and its count, whatever the filter', async (api) => {
    await twoTenants(api)
    const path = `/t/red?${q({ $or: [{ slug: 'b' }, {}] })}`
    assert.is(await api.slugs(path), 'a')
    assert.is((await api.call(`GET ${path}`)).headers.get('x-total-count'), '1')
  })

  rule('a row outside the scope is missing to every action', async (api) => {
    await twoTenants(api)
    const before = await api.stored('b')
    for (const method of ['GET', 'DELETE']) await api.refused(404, `${method} /t/red/b`)
    for (const body of [{}, { title: 'B' }]) {
      for (const method of ['PATCH', 'PUT']) await api.refused(404, `${method} /t/red/b`, body)
    }
    assert.equal(await api.stored('b'), before)
    assert.is((await api.call('DELETE /t/blue/b')).status, 204)
  })

  rule('a write puts a row in the scope, and cannot take it out', async (api) => {
    const [fields, write] = [POSTS.fields, WRITABLE].map((names) => [...names, 'tenant'])
    api.mount('/t/:tenant', { fields, write, scope: byTenant })
    assert.is((await api.call('POST /t/red', { slug: 'a', title: 'A' })).body.tenant, 'red')
    for (const tenant of ['blue', null]) {
      for (const line of ['POST /t/red', 'PATCH /t/red/a', 'PUT /t/red/a']) {
        await api.refused(400, line, { slug: 'b', title: 'B', tenant })
      }
    }
    for (const body of [{ title: 'B' }, { title: 'C', tenant: 'red' }]) {
      assert.is((await api.call('PUT /t/red/a', body)).body.tenant, 'red')
    }
  })

  rule("a scope's hidden value cannot be guessed by writing it", async (api) => {
    await twoTenants(api)
    api.mount('/w/:tenant', { write: ['tenant'], scope: byTenant })
    const right = await api.refused(400, 'PATCH /w/red/a', { tenant: 'red' })
    assert.is(await api.refused(400, 'PATCH /w/red/a', { tenant: 'blue' }), right)
  })

  rule('a scope may ask for null, and reads numbers from a path', async (api) => {
    await twoTenants(api)
    api.mount('/n/:views', { scope: (c) => ({ tenant: null, views: c.params.views }) })
    assert.is(await api.slugs('/n/0'), 'c')
    assert.is((await api.call('POST /n/5', { slug: 'd', title: 'D' })).body.views, 5)
    await api.refused(404, 'GET /n/x')
    await api.refused(404, 'POST /n/x', { slug: 'e', title: 'E' })
  })

  rule('a scope that gives no proper value fails closed', async (api) => {
    await twoTenants(api)
    const given = [{ tenant: undefined }, { tenant: { $ne: null } }, { tenent: 'red' }, undefined]
    for (const [index, scope] of [...given, null, false, [], new Map()].entries()) {
      api.mount(`/${index}`, { scope: () => scope as never })
      for (const line of [
        'GET /#',
        'GET /#/a',
        'DELETE /#/a',
        'POST /#',
        'PATCH /#/a',
        'PUT /#/a',
      ]) {
        const body = line[0] === 'P' ? { slug: 'z', title: 'Z' } : undefined
        await api.refused(500, line.replace('#', String(index)), body)
        assert.match(String(api.errors.pop()), /TypeError: .*scope/)
      }
    }
    assert.is(await api.slugs('/posts'), 'abc')
  })
}
