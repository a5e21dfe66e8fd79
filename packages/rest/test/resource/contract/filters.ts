import * as assert from 'uvu/assert'
import { q, type Rule } from '../support/api.ts'

const TOKEN = '0a1b2c3d-0000-4000-8000-00000000000f'
const ROWS = [
  { slug: 'a', title: 'apple', summary: 'x', views: 10, rating: 1.5, at: new Date('2030-01-01') },
  { slug: 'b', title: 'Banana', summary: null, views: 2, rating: -1, draft: true, token: TOKEN },
  { slug: 'c', title: 'Äpfel', summary: '', views: 2, at: new Date('2030-01-01T00:00:00.001Z') },
  { slug: 'd', title: '100%_.*', views: 0, rating: 0, at: new Date('1969-07-20T20:17:00Z') },
]

export function filters(rule: Rule) {
  const table = (name: string, cases: [filter: unknown, slugs: string][]) =>
    rule(name, async ({ seed, slugs }) => {
      await seed(...ROWS)
      for (const [filter, expected] of cases) {
        assert.is(await slugs(`/posts?${q(filter)}`), expected, JSON.stringify(filter))
      }
    })

  table('each operator picks its rows', [
    [{}, 'abcd'],
    [{ views: 2 }, 'bc'],
    [{ views: { $eq: 2 }, draft: false }, 'c'],
    [{ views: { $ne: 2 } }, 'ad'],
    [{ views: { $gt: 0, $lt: 10 } }, 'bc'],
    [{ rating: { $gte: 0, $lte: 1.5 } }, 'ad'],
    [{ slug: { $in: ['d', 'a', 'z'] } }, 'ad'],
    [{ slug: { $nin: ['d', 'a'] } }, 'bc'],
    [{ slug: { $in: [] } }, ''],
    [{ slug: { $nin: [] } }, 'abcd'],
    [{ token: TOKEN.toUpperCase() }, 'b'],
    [{ $or: [{ draft: true }, { $and: [{ views: 2 }, { slug: 'c' }] }] }, 'bc'],
    [{ $or: [{ slug: 'a' }, { slug: 'b' }], views: 2 }, 'b'],
    [{ $or: [{}] }, 'abcd'],
  ])

  table('null equals only null, and has no order', [
    [{ summary: null }, 'bd'],
    [{ summary: { $ne: null } }, 'ac'],
    [{ summary: { $ne: 'x' } }, 'bcd'],
    [{ summary: { $in: [null, 'x'] } }, 'abd'],
    [{ summary: { $nin: [null, 'x'] } }, 'c'],
    [{ summary: { $contains: '' } }, 'ac'],
    [{ rating: { $lt: 1 } }, 'bd'],
    [{ at: { $ne: '2030-01-01' } }, 'bcd'],
  ])

  table('text is compared as it is, case and all', [
    [{ title: 'banana' }, ''],
    [{ title: { $contains: 'pf' } }, 'c'],
    [{ title: { $contains: 'A' } }, ''],
    [{ title: { $startsWith: 'a' } }, 'a'],
    [{ title: { $startsWith: 'Äp', $contains: 'l' } }, 'c'],
    [{ title: { $lt: 'a' } }, 'bd'],
  ])

  table("a client's text is never a pattern, a path or SQL", [
    [{ title: { $contains: '%' } }, 'd'],
    [{ title: { $contains: '_' } }, 'd'],
    [{ title: { $contains: '.*' } }, 'd'],
    [{ title: { $startsWith: '(\\' } }, ''],
    [{ title: { $startsWith: '$title' } }, ''],
    [{ title: '$title' }, ''],
    [{ title: "' or ''='" }, ''],
  ])

  table('dates are instants, to the millisecond', [
    [{ at: '2030-01-01' }, 'a'],
    [{ at: '2030-01-01T02:00+02:00' }, 'a'],
    [{ at: { $gt: '2030-01-01' } }, 'c'],
    [{ at: { $lte: '2030-01-01' } }, 'ad'],
    [{ at: { $gte: '0001-01-01', $lte: '9999-12-31T23:59:59.999Z' } }, 'acd'],
  ])

  table("a number beyond its column's range is still compared", [
    [{ views: 2 ** 40 }, ''],
    [{ views: { $lt: 2 ** 40 } }, 'abcd'],
    [{ views: { $gte: 2 ** 40 } }, ''],
    [{ views: { $gt: -(2 ** 40) } }, 'abcd'],
  ])

  rule('a sort puts null first, goes by code point, and leaves ties by id', async (api) => {
    await api.seed(...ROWS)
    api.mount('/best', { defaultSort: '-rating' })
    const cases = {
      '/posts?sort=title': 'dbac',
      '/posts?sort=-title': 'cabd',
      '/posts?sort=summary': 'bdca',
      '/posts?sort=-summary': 'acbd',
      '/posts?sort=-views': 'abcd',
      '/posts?sort=-views,draft': 'acbd',
      '/posts?sort=views+-slug+-views': 'dcba',
      '/posts?sort=at': 'bdac',
      '/best': 'adbc',
      '/best?sort=slug': 'abcd',
    }
    for (const [path, order] of Object.entries(cases)) assert.is(await api.slugs(path), order, path)
  })

  rule('a filter of the wrong form or type is a 400', async ({ refused }) => {
    const filters = [
      ...[null, [], 'a', 1],
      { $where: 'true' },
      { $expr: { $eq: [1, 1] } },
      { $or: [] },
      { $or: { slug: 'a' } },
      { $and: [1] },
      { 'meta.a': 1 },
      { meta: null },
      { constructor: 1 },
      { id: 'x' },
      ...[{}, [], 1, 'a\0', '\ud800', { $regex: 'a' }, { $eq: { $ne: null } }].map((title) => ({
        title,
      })),
      ...[{ $in: 'a' }, { $in: [{ $ne: null }] }, { $gt: null }].map((slug) => ({ slug })),
      ...['1', 1.5, 2 ** 53, { $contains: '1' }].map((views) => ({ views })),
      ...[0, 'true', { $gt: false }].map((draft) => ({ draft })),
      ...[0, 'soon', '2030-02-30', '2030-01-01T10:00', '0000-01-01'].map((at) => ({ at })),
      { token: 'x' },
    ]
    for (const filter of filters) await refused(400, `GET /posts?${q(filter)}`)
    for (const text of ['{', '{"__proto__":{"slug":"a"}}', '{"rating":1e999}', '{}&q={}']) {
      await refused(400, `GET /posts?q=${text}`)
    }
  })

  rule('a filter is bounded in depth, conditions and size', async ({ refused, slugs }) => {
    const nested = (depth: number): object => (depth > 1 ? { $or: [nested(depth - 1)] } : {})
    const pairs = (length: number) => ({ $or: Array(length).fill({ views: { $gt: 1, $lt: 2 } }) })
    const list = (length: number) => ({ views: { $in: Array(length).fill(1) } })
    for (const fit of [nested(4), pairs(16), list(100)])
      assert.is(await slugs(`/posts?${q(fit)}`), '')
    assert.match(await refused(400, `GET /posts?${q(nested(5))}`), '4 levels')
    assert.match(await refused(400, `GET /posts?${q(pairs(17))}`), '32 conditions')
    assert.match(await refused(400, `GET /posts?${q(list(101))}`), '100 values')
    assert.match(await refused(400, `GET /posts?${q({ title: 'a'.repeat(3000) })}`), '3000')
  })

  rule('only the listed fields and operators are allowed', async (api) => {
    await api.seed(...ROWS)
    api.mount('/few', { filter: { title: ['$eq'], views: true }, sort: ['views'] })
    assert.is(await api.slugs(`/few?${q({ title: 'apple', views: { $gt: 1 } })}&sort=views`), 'a')
    assert.is(
      await api.refused(400, `GET /few?${q({ title: { $ne: 'a' } })}`),
      'Cannot test "title" with "$ne". Allowed: $eq',
    )
    await api.refused(400, `GET /few?${q({ $or: [{ slug: 'a' }] })}`)
    await api.refused(400, 'GET /few?sort=title')
  })
}
