// tags: heavy
import { App, HttpError } from '@trieway/core/app'
import { type StandardSchema, ValidationError, validate } from '@trieway/rest/validate'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import * as v from 'valibot'
import { z } from 'zod'
import { type Site, served } from '../../../../adapters/test/support/wire.ts'

type Validator = ReturnType<typeof validate>

/** Serves a validator before a handler that echoes its values. It gives a way to post to that. */
function echo({ app, url }: Site, validator: Validator, pattern = '/') {
  app.post(pattern, validator, (c) => validator.values(c))
  return async (path: string, body?: BodyInit, headers: Record<string, string> = {}) => {
    const reply = await fetch(url + path, { method: 'POST', body, headers })
    return { status: reply.status, ...(await reply.json()) }
  }
}

const JSON_TYPE = { 'content-type': 'application/json' }
const places = ({ issues }: ValidationError) => issues.map((it) => `${it.location}:${it.path}`)
const isFree = async (name: string) => name !== 'taken'

function check(name: string, body: (site: Site) => Promise<void>): void {
  test(name, served(body))
}

const libraries = {
  Zod: {
    params: z.object({ id: z.coerce.number().int().min(1) }),
    query: z.object({ dry: z.stringbool(), since: z.coerce.date() }),
    headers: z.object({ 'x-key': z.string().regex(/^k\d$/, 'Not a key') }),
    body: z.strictObject({
      kind: z.enum(['a', 'b']),
      items: z.array(z.object({ name: z.string().refine(isFree, 'Taken') })),
    }),
  },
  Valibot: {
    params: v.object({ id: v.pipe(v.string(), v.toNumber(), v.integer(), v.minValue(1)) }),
    query: v.object({
      dry: v.pipe(v.string(), v.parseBoolean()),
      since: v.pipe(v.string(), v.toDate()),
    }),
    headers: v.object({ 'x-key': v.pipe(v.string(), v.regex(/^k\d$/, 'Not a key')) }),
    body: v.strictObjectAsync({
      kind: v.picklist(['a', 'b']),
      items: v.arrayAsync(
        v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, 'Taken')) }),
      ),
    }),
  },
}

for (const [library, schemas] of Object.entries(libraries)) {
  check(`${library}: the handler gets the converted values`, async (site) => {
    const post = echo(site, validate(schemas), '/:id')
    const body = { kind: 'a', items: [{ name: 'tea' }] }
    const headers = { ...JSON_TYPE, 'X-Key': 'k1' }
    assert.equal(await post('/7?dry=false&since=2024-05-01', JSON.stringify(body), headers), {
      status: 200,
      params: { id: 7 },
      query: { dry: false, since: '2024-05-01T00:00:00.000Z' },
      headers: { 'x-key': 'k1' },
      body,
    })
  })

  check(`${library}: each problem is listed with its place, or only the first`, async (site) => {
    const body = JSON.stringify({ kind: 'c', items: [{ name: 'a' }, {}, { name: 'taken' }], x: 1 })
    const headers = { ...JSON_TYPE, 'x-key': 'no' }
    const all = await echo(site, validate(schemas), '/:id')('/0?dry=maybe', body, headers)
    assert.equal([all.status, all.code], [400, 'ValidationFailed'])
    assert.match(all.message, /^params\.id: .+ \(and 7 more\)$/)
    assert.equal(
      places(all).sort(),
      [
        library === 'Zod' ? 'body:' : 'body:x',
        ...['body:items.1.name', 'body:items.2.name', 'body:kind', 'headers:x-key'],
        ...['params:id', 'query:dry', 'query:since'],
      ].sort(),
    )
    assert.equal(all.issues[3], { location: 'headers', path: 'x-key', message: 'Not a key' })

    const post = echo(site, validate(schemas, { firstOnly: true }), '/first/:id')
    assert.equal(places(await post('/first/1?dry=maybe', '{', headers)), ['query:dry'])
  })
}

check('a repeated key is an array, and a key in `arrays` always is', async (site) => {
  const fields = z.object({ tag: z.array(z.string()), name: z.string() })
  const post = echo(site, validate({ query: fields, body: fields }, { arrays: ['tag'] }))
  assert.equal(await post('/?tag=a&name=n', new URLSearchParams('tag=a&tag=b&tag=c&name=n')), {
    status: 200,
    query: { tag: ['a'], name: 'n' },
    body: { tag: ['a', 'b', 'c'], name: 'n' },
  })
  const twice = 'tag=a&name=n&name=m'
  assert.equal(places(await post(`/?${twice}`, new URLSearchParams(twice))), [
    'query:name',
    'body:name',
  ])
})

check('a multipart form gives its files', async (site) => {
  const body = z.object({ n: z.coerce.number(), file: z.file().transform((file) => file.size) })
  const form = new FormData()
  form.set('n', '2')
  form.set('file', new File(['abc'], 'a.txt'))
  assert.equal((await echo(site, validate({ body }))('/', form)).body, { n: 2, file: 3 })
})

check('a missing body is undefined, and an empty form has no fields', async (site) => {
  const body = z.object({ a: z.string().default('none') })
  const post = echo(site, validate({ body }))
  assert.equal(places(await post('/')), ['body:'])
  assert.equal(places(await post('/', '', JSON_TYPE)), ['body:'])
  assert.equal((await post('/', new URLSearchParams())).body, { a: 'none' })
  const optional = echo(site, validate({ body: body.optional() }), '/optional')
  assert.equal(await optional('/optional'), { status: 200 })
})

check('a body of another type is a 415, and a malformed one a 400', async (site) => {
  const post = echo(site, validate({ body: z.unknown() }, { formats: ['json'] }))
  const rows = [
    ['application/merge-patch+json; charset=utf-8', '{}', 200],
    ['Application/JSON', '{}', 200],
    ['application/json', '{', 400],
    ['application/jsonp', '{}', 415],
    ['text/plain', '{}', 415],
    ['application/x-www-form-urlencoded', 'a=1', 415],
  ] as const
  for (const [type, body, status] of rows) {
    assert.is((await post('/', body, { 'content-type': type })).status, status, type)
  }
  assert.match((await post('/', new Uint8Array([49]))).message, /one of: application\/json$/)
})

check('no schema is shown a __proto__ key, or a bottomless value', async (site) => {
  const post = echo(site, validate({ query: z.any(), body: z.json() }))
  const rows = [
    ['/?__proto__=a', '{}', 'query:__proto__'],
    ['/', '{"a":[{"\\u005f_proto__":{"admin":true}}]}', 'body:a.0.__proto__'],
    ['/', '['.repeat(50_000) + ']'.repeat(50_000), 'body:'],
  ]
  for (const [path, body, place] of rows) {
    assert.equal(places(await post(path, body, JSON_TYPE)), [place])
  }
  assert.equal(places(await post('/', new URLSearchParams('__proto__=a'))), ['body:__proto__'])
})

check('a query has no inherited fields', async (site) => {
  const post = echo(site, validate({ query: z.object({ constructor: z.string().optional() }) }))
  assert.is((await post('/')).status, 200)
  assert.is((await post('/?constructor=a')).query.constructor, 'a')
})

check('a huge number of problems, or a huge one, makes a small reply', async (site) => {
  const schemas = [z.object({ a: z.array(z.string()) }), v.object({ a: v.array(v.string()) })]
  for (const [index, body] of schemas.entries()) {
    const post = echo(site, validate({ body }), `/${index}`)
    const reply = await post(`/${index}`, JSON.stringify({ a: Array(200_000).fill(1) }), JSON_TYPE)
    assert.equal([reply.status, reply.issues?.length, reply.omitted], [400, 100, 199_900])
  }
  const post = echo(site, validate({ body: v.record(v.string(), v.number()) }))
  const long = 'x'.repeat(100_000)
  const reply = await post('/', JSON.stringify({ [long]: long }), JSON_TYPE)
  assert.ok(reply.status === 400 && JSON.stringify(reply).length < 2000)
})

check('onError can reshape a failure, which is not logged', async (site) => {
  site.app.onError((error, c) => {
    if (!(error instanceof ValidationError && error instanceof HttpError)) return undefined
    c.status = 422
    return { fields: places(error) }
  })
  const post = echo(site, validate({ query: z.object({ a: z.string() }) }))
  assert.equal([await post('/'), site.errors], [{ status: 422, fields: ['query:a'] }, []])
})

check('a schema that throws is a 500, and one that gives no reason a 400', async (site) => {
  const schemaOf = (validate: () => never | { issues: [] }): StandardSchema => ({
    '~standard': { version: 1, vendor: 'test', validate },
  })
  const broken = validate({ query: schemaOf(() => JSON.parse('{')) })
  assert.is((await echo(site, broken, '/a')('/a')).status, 500)
  const mute = validate({ query: schemaOf(() => ({ issues: [] })) })
  assert.is((await echo(site, mute, '/b')('/b')).message, 'query: Invalid')
})

check("each request has its own values, and only a validator's that has run", async (site) => {
  const input = validate({ query: z.object({ n: z.coerce.number() }) })
  const wait = (_: unknown, next: () => unknown) =>
    new Promise((go) => setTimeout(go, 20)).then(next)
  site.app.use('/a', input).get('/:any', wait, (c) => input.values(c).query.n)
  const get = async (path: string) => (await fetch(site.url + path)).json()
  assert.equal(await Promise.all([get('/a?n=1'), get('/a?n=2')]), [1, 2])
  assert.is((await get('/b?n=1')).code, 'InternalServerError')
  assert.match(String(site.errors), 'List it before the handler')
})

test('a wrong set-up is refused with its reason', () => {
  const body = z.string()
  const rows: [unknown, unknown, RegExp][] = [
    [body, {}, /what the schema is for/],
    [undefined, {}, /takes an object/],
    [{}, {}, /at least one/],
    [{ json: body }, {}, /Unknown key "json"/],
    [{ body: { name: body } }, {}, /"body" must be a Standard Schema/],
    [{ body: undefined }, {}, /"body" must be a Standard Schema/],
    [{ body }, { first: true }, /Unknown key "first"/],
    [{ body }, { arrays: 'tag' }, /list of keys/],
    [{ body }, { formats: ['xml'] }, /"json", "form"/],
  ]
  for (const [schemas, options, reason] of rows) {
    assert.throws(() => validate(schemas as never, options as never), reason)
  }
})

test('a validator under a prefix gives its values, whatever the route calls its parameters', async () => {
  const paging = validate({ query: z.object({ limit: z.coerce.number() }) })
  const app = new App().use('/users/:id', paging).get('/users/me', (c) => paging.values(c).query)
  assert.equal(await (await app.request('/users/me?limit=5')).json(), { limit: 5 })
})

const typed = {
  Zod: z.object({
    tags: z.array(z.string()),
    ids: z.array(z.int()),
    on: z.boolean(),
    Word: z.string(),
  }),
  Valibot: v.object({
    tags: v.array(v.string()),
    ids: v.array(v.number()),
    on: v.boolean(),
    Word: v.string(),
  }),
}

for (const [library, schema] of Object.entries(typed)) {
  check(
    `${library}: text is read as the list, number or boolean that the schema asks for`,
    async (site) => {
      const post = echo(site, validate({ query: schema, headers: schema, body: schema }))
      const fields = { tags: 'a', ids: '7', on: 'false', Word: '1' }
      const form = new URLSearchParams(fields)
      const value = { tags: ['a'], ids: [7], on: false, Word: '1' }
      assert.equal(await post(`/?${form}`, form, { ...fields, ids: '7, 8' }), {
        status: 200,
        query: value,
        headers: { ...value, ids: [7, 8] },
        body: value,
      })
      const bad = await post(`/?${form}&ids=0x1`, JSON.stringify(fields), {
        ...fields,
        ...JSON_TYPE,
        on: 'no',
      })
      assert.equal(places(bad), ['query:ids.1', 'headers:on', 'body:tags', 'body:ids', 'body:on'])
    },
  )
}

check('a file input that was left empty is absent, and an empty file is not', async (site) => {
  const size = z
    .file()
    .transform((file) => file.size)
    .optional()
  const post = echo(site, validate({ body: z.object({ none: size, empty: size }) }))
  const part = (name, filename) =>
    `--x\r\nContent-Disposition: form-data; name="${name}"; filename="${filename}"\r\n\r\n\r\n`
  const type = { 'content-type': 'multipart/form-data; boundary=x' }
  const { body } = await post('/', `${part('none', '')}${part('empty', 'a.txt')}--x--`, type)
  assert.equal(body, { empty: 0 })
})

test.run()
