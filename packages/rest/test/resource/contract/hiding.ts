import { resource } from '@trieway/rest/resource'
import * as assert from 'uvu/assert'
import { type Api, q, type Rule, WRITABLE } from '../support/api.ts'

/** Posts at `/full` with their people, of whom a request sees only the team that it names. */
async function withPeople({ users, mount, seed }: Api) {
  const add = async (name: string, team: string) =>
    (await users.insert({ name, team, password: 'hash' }, ['id'])).id
  const [one, two, three] = [
    await add('one', 'red'),
    await add('two', 'blue'),
    await add('three', 'red'),
  ]
  const from = resource(users, {
    fields: ['id', 'name'],
    scope: (c) => ({ team: c.query.get('team') ?? undefined }),
  })
  const populate = { author: { from, by: 'authorId' }, readers: { from, by: 'readers' } }
  mount('/full', { populate })
  await seed(
    { slug: 'a', authorId: one, readers: [three, two, { a: 1 }, one] },
    { slug: 'b', authorId: two },
    { slug: 'c' },
  )
  return { one: { id: one, name: 'one' }, three: { id: three, name: 'three' } }
}

export function hiding(rule: Rule) {
  rule('no reply has a hidden field', async ({ seed, mount, call, stored }) => {
    await seed({ slug: 'a', secret: 'hush' })
    mount('/open', { write: [...WRITABLE, 'secret'] })
    const replies = [
      await call('GET /open'),
      await call('GET /open/a?select=-title'),
      await call('POST /open', { slug: 'b', title: 'B', secret: 'hush' }),
      await call('PATCH /open/a', { title: 'A' }),
      await call('PUT /open/a', { title: 'A' }),
      await call('POST /open', { slug: 'a', title: 'A' }),
      await call('PATCH /open/a', { views: -1 }),
      await call('PATCH /open/a', { other: 1 }),
    ]
    assert.equal(
      replies.map(({ status }) => status),
      [200, 200, 201, 200, 200, 409, 400, 400],
    )
    for (const { text } of replies) assert.not.match(text, /hush|secret|tenant|_id|__v/)
    for (const slug of 'ab') assert.is((await stored(slug)).secret, 'hush')
  })

  rule('a hidden field is refused in the words for an unknown one', async ({ seed, refused }) => {
    await seed({ slug: 'a', secret: 'hush' })
    const probes: ((name: string) => [string, unknown?])[] = [
      (name) => [`GET /posts?${q({ [name]: 'hush' })}`],
      (name) => [`GET /posts?${q({ $or: [{ [name]: { $gt: 1 } }] })}`],
      (name) => [`GET /posts?sort=-${name}`],
      (name) => [`GET /posts?select=${name}`],
      (name) => [`GET /posts/a?select=-${name}`],
      (name) => [`GET /posts/a?select=%2B${name}`],
      (name) => [`GET /posts/a?populate=${name}`],
      (name) => [`PATCH /posts/a?select=${name}`, {}],
      (name) => ['PATCH /posts/a', { [name]: 'hush' }],
    ]
    for (const probe of probes) {
      const hidden = await refused(400, ...probe('secret'))
      assert.is(hidden.replace('secret', 'absent'), await refused(400, ...probe('absent')))
    }
  })

  rule('select keeps fields or drops them', async ({ seed, call, refused }) => {
    await seed({ slug: 'a' })
    assert.equal((await call('GET /posts?select=title,views')).body, [{ title: 'a', views: 0 }])
    const allBut = WRITABLE.map((name) => `-${name}`)
    assert.equal(Object.keys((await call(`GET /posts/a?select=${allBut}`)).body), ['id'])
    await refused(400, 'GET /posts?select=title,-views')
  })

  rule("populate shows related rows by their own resource's fields and scope", async (api) => {
    const { one, three } = await withPeople(api)
    const query = 'team=red&select=slug&populate=author,readers'
    const first = { slug: 'a', author: one, readers: [three, one] }
    assert.equal((await api.call(`GET /full?${query}`)).body, [
      first,
      { slug: 'b', author: null, readers: null },
      { slug: 'c', author: null, readers: null },
    ])
    assert.equal((await api.call(`PATCH /full/a?${query}`, { views: 1 })).body, first)
    for (const probe of [
      'populate=author.password',
      'select=author.password',
      'sort=author.name',
    ]) {
      await api.refused(400, `GET /full?team=red&${probe}`)
    }
  })

  rule("a populated array stops at the related resource's largest page", async (api) => {
    const { one } = await withPeople(api)
    const readers = Array(5000).fill(one.id)
    const { body } = await api.call('PATCH /full/a?team=red&populate=readers', { readers })
    assert.equal(body.readers, Array(100).fill(one))
  })

  rule('a related scope that fails stops the write', async (api) => {
    await withPeople(api)
    await api.refused(500, 'PATCH /full/a?populate=author', { views: 1 })
    assert.is(api.errors.splice(0).length, 1)
    assert.is((await api.stored('a')).views, 0)
  })
}
