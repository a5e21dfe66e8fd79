import { App } from '@trieway/core/app'
import { offers } from '@trieway/rest/negotiate'
import { toOpenApi } from '@trieway/rest/openapi'
import { resource } from '@trieway/rest/resource'
import { validate } from '@trieway/rest/validate'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import * as v from 'valibot'
import { z } from 'zod'
import { entriesOfDocument } from '../../../cli/dist/openapi/routes.js'
import { sqlStores } from '../resource/support/sql-stores.ts'
import { DRIVERS, openSqlite } from '../resource/support/sqlite.ts'
import { bodyOf, describe, ok, parameter, replyOf } from './support.ts'

test('each form of each route is there under its whole path, and the command reads them back', async () => {
  const teams = new App()
    .get('/teams/:id(\\d+){.:format}', { name: 'team' }, ok)
    .put('/teams/:key', ok)
  const app = new App()
    .mount('/orgs/:org', teams)
    .mount('/my', teams)
    .get('/städte \\{1\\}/:a\\(x', ok)
    .get('/files/*', ok)
  const { paths, document, warnings } = await describe(app)
  const read = entriesOfDocument('a.json', JSON.stringify(document), { realUrls: true }).map(
    ({ route }) => `${route.method} ${route.pattern} ${route.value}`,
  )
  assert.equal(warnings, [])
  assert.equal(read, [
    'GET /orgs/:org/teams/:id.:format team',
    'GET /orgs/:org/teams/:id team_2',
    'PUT /orgs/:org/teams/:id PUT /orgs/{org}/teams/{id}',
    'GET /my/teams/:id.:format team_3',
    'GET /my/teams/:id team_4',
    'PUT /my/teams/:id PUT /my/teams/{id}',
    'GET /städte \\{1\\}/:a\\(x GET /st%C3%A4dte%20%7B1%7D/{a}%28x',
    'GET /files/*rest([^]+) GET /files/{rest}',
  ])
  const { get, put } = paths['/my/teams/{id}']
  assert.equal(
    [get, put].map((one) => parameter(one, 'id').schema),
    [{ type: 'string', pattern: '^\\d+$' }, { type: 'string' }],
  )
})

test('what OpenAPI cannot say is named in a warning, and a hidden route is not', async () => {
  const app = new App()
    .all('/a/:x', ok)
    .get('/a/:id(\\d+)', { name: 'own' }, ok)
    .get('/a/:word([a-z]+)', ok)
  app
    .get(/\/re/, ok)
    .on('COPY', '/copy', ok)
    .get(/\/secret/, { meta: { openapi: false } }, ok)
  app.post(
    '/b',
    validate({
      body: z.object({ at: z.date() }),
      query: v.object({}),
      headers: z.record(z.string(), z.string()),
    }),
    ok,
  )
  const { paths, warnings } = await describe(app)
  assert.equal(
    [Object.keys(paths), Object.keys(paths['/a/{id}']).length, paths['/a/{id}'].get.operationId],
    [['/a/{id}', '/b'], 8, 'own'],
  )
  const named = ['GET /a/:word', 'GET </\\/re/>', 'COPY /copy', 'POST /b query', 'POST /b headers']
  assert.equal(
    warnings.map((line, at) => line.includes(named[at]) || line),
    named.map(() => true),
  )
  assert.match(await toOpenApi(app, {}).catch(String), 'info')
})

const zodTree = z.object({
  name: z.string(),
  get children() {
    return z.array(zodTree)
  },
})
const valibotTree = v.object({ name: v.string(), children: v.array(v.lazy(() => valibotTree)) })
const LIBRARIES = {
  Zod: {
    params: z.object({ key: z.string().min(2) }),
    query: z.object({ sort: z.enum(['a', 'b']), page: z.string().optional() }),
    body: zodTree,
    other: z.object({ tree: zodTree, default: z.literal('x') }).optional(),
  },
  Valibot: Object.fromEntries(
    Object.entries({
      params: v.object({ key: v.pipe(v.string(), v.minLength(2)) }),
      query: v.object({ sort: v.picklist(['a', 'b']), page: v.optional(v.string()) }),
      body: valibotTree,
      other: v.optional(v.object({ tree: valibotTree, default: v.literal('x') })),
    }).map(([name, schema]) => [name, toStandardJsonSchema(schema)]),
  ),
}

for (const [library, { params, query, body, other }] of Object.entries(LIBRARIES)) {
  test(`${library}: validators give parameters and bodies, recursive ones too, also from use()`, async () => {
    const app = new App().use('/t', validate({ query })).get('/t/:id', ok).get('/:other', ok)
    app.with(validate({ params })).put('/t/:key', validate({ body }, { formats: ['json'] }), ok)
    const { paths, warnings, follow } = await describe(
      app.post('/o', validate({ body: other }), ok),
    )
    const [{ put }, { post }] = [paths['/t/{id}'], paths['/o']]
    assert.equal(warnings, [])
    assert.equal(
      put.parameters.map((one) => [one.in, one.name, one.required]),
      [
        ['path', 'id', true],
        ['query', 'sort', true],
        ['query', 'page', false],
      ],
    )
    assert.equal(
      [parameter(put, 'id').schema.minLength, paths['/{other}'].get.parameters.length],
      [2, 1],
    )
    assert.equal(
      [put, post].map(({ requestBody }) => [
        requestBody.required,
        Object.keys(requestBody.content).length,
      ]),
      [
        [true, 1],
        [false, 1],
      ],
    )
    const resolved = (schema) => (schema.$ref ? follow(schema) : schema)
    for (const tree of [bodyOf(put), bodyOf(post).properties.tree]) {
      const child = (schema) => resolved(resolved(schema).properties.children.items)
      assert.equal(child(child(tree)).required, ['name', 'children'])
    }
  })
}

test('meta adds to an operation, and the routes that offers tells apart become one', async () => {
  const user = z.object({ name: z.string() }).meta({ id: 'User' })
  const openapi = {
    summary: 'Me',
    tags: ['Users'],
    security: [{ key: [] }],
    responses: { 200: z.array(user), 401: { description: 'Who?' } },
  }
  const app = new App().get('/me', { meta: { openapi } }, ok)
  for (const [version, reply] of [
    ['1.0.0', z.number()],
    ['2.0.0', z.object({ user })],
  ]) {
    app.get(
      '/v',
      { constraints: offers({ version }), meta: { openapi: { responses: { 200: reply } } } },
      ok,
    )
  }
  const securitySchemes = { key: { type: 'http', scheme: 'bearer' } }
  const { paths, components } = await describe(app, { components: { securitySchemes } })
  const { responses, ...fields } = paths['/me'].get
  assert.equal(
    [fields, responses[401]],
    [{ summary: 'Me', tags: ['Users'], security: [{ key: [] }] }, { description: 'Who?' }],
  )
  assert.equal(
    [components.securitySchemes, Object.keys(components.schemas)],
    [securitySchemes, ['User', 'Problem']],
  )
  assert.equal(
    replyOf(paths['/v'].get).anyOf.map(({ type }) => type),
    ['number', 'object'],
  )
  assert.is(parameter(paths['/v'].get, 'Accept-Version').required, false)
})

test('a resource describes itself, and nothing that it hides', async () => {
  const { users, posts } = sqlStores(openSqlite(DRIVERS['node-sqlite3-wasm']).db)
  const from = resource(users, { fields: ['id', 'name'], write: ['name', 'password'] })
  const options = {
    fields: ['id', 'title', 'at', 'authorId'],
    filter: { title: ['$eq'] },
    sort: ['at'],
    write: ['title'],
    scope: () => ({ tenant: 'a' }),
  }
  const app = new App()
  from.mount(app, '/users')
  resource(posts, {
    ...options,
    populate: { author: { from, by: 'authorId' } },
    meta: { openapi: { tags: ['P'] } },
  }).mount(app, '/posts')
  app.get(
    '/paged',
    resource(posts, { ...options, wrap: (items, { total }) => ({ items, total }) }).list,
  )
  app.get(
    '/counted',
    resource(posts, { ...options, wrap: (items) => ({ count: items.length }) }).list,
  )
  const { paths, document } = await describe(app)
  assert.not.match(JSON.stringify(document), /password|team|secret|tenant|slug/)

  const [list, row] = [paths['/posts'].get, paths['/posts/{id}']]
  assert.equal(
    [list.tags, list.parameters.map(({ name }) => name)],
    [['P'], ['q', 'sort', 'page', 'pageSize', 'select', 'populate']],
  )
  assert.match(parameter(list, 'q').description, '`title`: $eq')
  const { properties } = replyOf(row.get)
  assert.equal(
    [properties.at, properties.author.anyOf[0].required],
    [{ type: ['string', 'null'], format: 'date-time' }, ['id', 'name']],
  )
  assert.equal(
    [row.patch, row.delete].map(({ responses }) => Object.keys(responses).join()),
    ['200,400,404,409,412,415', '204,400,404,409,412'],
  )
  assert.equal(
    [bodyOf(row.patch), bodyOf(paths['/users'].post).additionalProperties],
    [
      { type: 'object', properties: { title: { type: 'string' } }, additionalProperties: false },
      true,
    ],
  )
  assert.equal(replyOf(paths['/paged'].get).required, ['items', 'total'])
  assert.equal(paths['/counted'].get.responses[200].content, { '*/*': { schema: {} } })
})

test('a path is that of the route which spells it out, and not of one that drops a part', async () => {
  const app = new App()
    .get('/a{/:x}', { name: 'optional' }, Date)
    .get('/a', { name: 'whole' }, Date)
  const { paths } = await toOpenApi(app, { info: { title: 'A', version: '1' } })
  assert.equal(
    [paths['/a'].get.operationId, paths['/a/{x}'].get.operationId],
    ['whole', 'optional'],
  )
})

test.run()
