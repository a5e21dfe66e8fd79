import { App } from '@trieway/core/app'
import { resource } from '@trieway/rest/resource'
import * as assert from 'uvu/assert'
import { POSTS, q, type Rule } from '../support/api.ts'

const ROWS = [...'abcdefg'].map((slug) => ({ slug }))

function linksOf(headers: Headers): Record<string, string> {
  const links = (headers.get('link') ?? '').split(',').map((link) => link.split(';'))
  return Object.fromEntries(links.map(([url, rel]) => [rel.slice(6, -1), url.trim().slice(1, -1)]))
}

export function paging(rule: Rule) {
  rule('a page has a default size and a maximum', async ({ seed, mount, slugs }) => {
    await seed(...ROWS)
    mount('/small', { pageSize: 2, maxPageSize: 3 })
    assert.is(await slugs('/small'), 'ab')
    assert.is(await slugs('/small?page=2&pageSize=3'), 'def')
    assert.is(await slugs('/small?page=2&pageSize=999'), 'def')
    assert.is(await slugs('/small?page=999999999'), '')
  })

  rule('Link names the pages around, and X-Total-Count the matches', async ({ seed, call }) => {
    await seed(...ROWS)
    const cases: [string, string, Record<string, number>][] = [
      ['pageSize=3', '7', { first: 1, next: 2, last: 3 }],
      ['pageSize=3&page=2', '7', { first: 1, prev: 1, next: 3, last: 3 }],
      ['pageSize=3&page=3', '7', { first: 1, prev: 2, last: 3 }],
      ['pageSize=3&page=9', '7', { first: 1, prev: 3, last: 3 }],
      ['pageSize=7', '7', { first: 1, last: 1 }],
      [q({ slug: 'z' }), '0', { first: 1, last: 1 }],
    ]
    for (const [query, total, pages] of cases) {
      const { headers } = await call(`GET /posts?${query}`)
      const stem = `/posts?${query.split('&')[0]}&page=`
      assert.is(headers.get('x-total-count'), total)
      assert.equal(
        linksOf(headers),
        Object.fromEntries(Object.entries(pages).map(([rel, page]) => [rel, stem + page])),
      )
    }
  })

  rule('following next under a mount meets each row once, and keeps the query', async (api) => {
    await api.seed(...ROWS)
    const inner = new App()
    resource(api.posts, POSTS).mount(inner, '/posts')
    api.app.mount('/orgs/:org', inner)
    const text = '>; rel="next", <é>\r\n&page=1'
    const rest = `${q({ slug: { $ne: 'c' } })}&sort=-views&pageSize=2&note=${encodeURIComponent(text)}`
    let seen = ''
    for (let path = `/orgs/a,b;%3E%C3%A9/posts?${rest}`; path; ) {
      const url = new URL(path, 'http://example.test')
      assert.is(decodeURIComponent(url.pathname), '/orgs/a,b;>é/posts')
      assert.is(url.searchParams.get('note'), text)
      seen += await api.slugs(path)
      path = linksOf((await api.call(`GET ${path}`)).headers).next
    }
    assert.is(seen, 'abdefg')
  })

  rule('a link never leads to another host', async ({ app, posts, call }) => {
    app.get('/*', resource(posts, POSTS).list)
    const { first } = linksOf((await call('GET //elsewhere.test/x')).headers)
    assert.is(new URL(first, 'http://example.test').host, 'example.test')
  })

  rule('a page that is no positive whole number is a 400', async ({ refused }) => {
    for (const text of ['0', '-1', '1.5', '1e3', 'x', '', '%00', '9'.repeat(20)]) {
      for (const name of ['page', 'pageSize']) await refused(400, `GET /posts?${name}=${text}`)
    }
  })
}
