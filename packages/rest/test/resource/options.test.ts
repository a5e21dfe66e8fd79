import { UnauthorizedError } from '@trieway/core/app'
import { mongooseStore } from '@trieway/rest/mongoose'
import { type ResourceOptions, resource } from '@trieway/rest/resource'
import { Schema } from 'mongoose'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { type Rule, withApi } from './support/api.ts'
import { openMongo } from './support/mongo.ts'

const { connection, close } = await openMongo()
test.after(close)

const schema = new Schema({
  slug: String,
  title: String,
  summary: String,
  views: Number,
  rating: Number,
  draft: Boolean,
  at: Date,
  token: String,
  meta: {},
  authorId: String,
  readers: {},
  secret: String,
})
const Post = connection.model('Post', schema)
const posts = mongooseStore(Post)
const stores = { posts, users: posts, clear: () => Post.deleteMany({}) }
const rule: Rule = (name, body) => test(name, withApi(stores, body))

const SMALL = {
  fields: ['slug', 'title'],
  write: ['slug', 'title'],
  filter: [],
  sort: [],
  key: 'slug',
}

rule('before, the action, after and wrap run in that order', async ({ mount, call }) => {
  const order: string[] = []
  const note = (name: string) => (_c: unknown, next: () => unknown) => order.push(name) && next()
  mount('/notes', {
    ...SMALL,
    before: { create: [note('create 1'), note('create 2')], all: note('all'), list: note('list') },
    after: { all: () => void order.push('after'), create: (row) => ({ ...row, isNew: true }) },
    wrap: (data, paging) => ({ data, ...paging }),
  })
  const row = { slug: 'a', title: 'A' }
  assert.equal((await call('POST /notes', row)).body, { data: { ...row, isNew: true } })
  assert.equal(order, ['all', 'create 1', 'create 2', 'after'])
  assert.equal((await call('GET /notes')).body, { data: [row], page: 1, pageSize: 20, total: 1 })
  assert.is((await call('DELETE /notes/a')).status, 204)
})

rule('an action on a route of its own keeps its middleware', async (api) => {
  await api.seed({ slug: 'a' })
  const notes = resource(posts, {
    ...SMALL,
    param: 'name',
    before: { delete: () => new UnauthorizedError() },
  })
  api.app
    .get('/:name.json', notes.read)
    .post('/:name/remove', notes.delete)
    .get('/lost', notes.read)
  assert.equal((await api.call('GET /a.json')).body, { slug: 'a', title: 'a' })
  await api.refused(401, 'POST /a/remove')
  assert.is(await api.slugs('/posts'), 'a')
  await api.refused(500, 'GET /lost')
  assert.match(String(api.errors.pop()), 'The route has no ":name"')
})

rule('a resource mounts at the root, and answers HEAD', async ({ mount, call }) => {
  mount('/', SMALL)
  assert.is((await call('POST /', { slug: 'a' })).headers.get('location'), '/a')
  assert.is((await call('GET /a')).body.slug, 'a')
  assert.is((await call('HEAD /')).headers.get('x-total-count'), '1')
})

rule('a body that is not declared JSON is a 415', async ({ call, slugs }) => {
  const reply = await call('POST /posts', { slug: 'a' }, { 'content-type': 'text/plain' })
  assert.is(reply.status, 415)
  assert.is(await slugs('/posts'), '')
})

test('a mistake in the options fails at once', () => {
  const users = resource(posts, { fields: ['id'] })
  const cases: [options: object, message: RegExp][] = [
    [{ fields: undefined }, /the "fields" that clients see/],
    [{ fields: ['slug', 'titel'] }, /"fields" is one of .*not "titel"/],
    [{ write: ['titel'] }, /"write" is one of/],
    [{ scopes: () => ({}) }, /An option .*not "scopes"/],
    [{ scope: undefined }, /"scope" is a function/],
    [{ before: undefined }, /"before" takes middleware/],
    [{ before: { remove: () => {} } }, /A key of "before"/],
    [{ before: { delete: undefined } }, /"before" takes functions/],
    [{ actions: ['remove'] }, /"actions" is one of/],
    [{ filter: ['secret'] }, /filter by .*must be in "fields"/],
    [{ filter: { title: ['$regex'] } }, /An operator for "title"/],
    [{ filter: { title: false } }, /true, or a list/],
    [{ fields: ['slug', 'meta'], sort: ['meta'] }, /not JSON/],
    [{ defaultSort: '-secret' }, /sort by .*must be in "fields"/],
    [{ key: 'secret' }, /The key .*must be in "fields"/],
    [{ populate: { author: { from: users, by: 'authorId' } } }, /"by" is one of/],
    [{ populate: { author: { from: posts, by: 'slug' } } }, /must be a resource/],
    [{ populate: { author: { from: resource(posts, SMALL), by: 'slug' } } }, /its primary key/],
    [{ pageSize: 0 }, /whole numbers/],
    [{ pageSize: 5, maxPageSize: 4 }, /not 5 and 4/],
  ]
  for (const [options, message] of cases) {
    const given = { ...SMALL, ...options } as ResourceOptions
    assert.throws(() => resource(posts, given), message, String(message))
  }
})

test.run()
