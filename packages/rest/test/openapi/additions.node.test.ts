// What the user adds to a document, and what is named in it.
import { App } from '@trieway/core/app'
import { validate } from '@trieway/rest/validate'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import * as v from 'valibot'
import { z } from 'zod'
import { bodyOf, describe, ok, parameter, replyOf } from './support.ts'

const saying = (openapi) => ({ meta: { openapi } })
const component = (name) => ({ $ref: `#/components/schemas/${name}` })

test('what is added to a path, a parameter, a body or a reply keeps what is generated', async () => {
  const checked = validate({
    query: z.object({ q: z.string().min(2) }),
    body: z.object({ a: z.int() }),
  })
  const openapi = {
    parameters: [{ name: 'q', in: 'query', required: false, description: 'Words' }],
    requestBody: { description: 'The note' },
    responses: { 400: z.object({ own: z.string() }) },
  }
  const app = new App().put('/notes/:id', saying(openapi), checked, ok).get('/notes/:id', ok)
  const paths = {
    '/notes/{key}': { summary: 'A note', put: { summary: 'Change' } },
    '/more': { summary: 'More' },
  }
  const document = await describe(app, { paths })
  const { summary, put, get } = document.paths['/notes/{key}']
  assert.equal(Object.keys(document.paths), ['/notes/{key}', '/more'])
  assert.equal([summary, put.summary, get.parameters[0].name], ['A note', 'Change', 'key'])
  assert.equal(parameter(put, 'q'), {
    ...openapi.parameters[0],
    required: true,
    schema: { type: 'string', minLength: 2 },
  })
  assert.equal([put.requestBody.description, bodyOf(put).required], ['The note', ['a']])
  const [generated, own] = replyOf(put, 400).anyOf
  assert.equal([generated, own.required], [component('Problem'), ['own']])
})

test('an operation lists each parameter of its path once, and no other', async () => {
  const id = (name) => ({
    name,
    in: 'path',
    required: true,
    description: 'Which',
    schema: { type: 'string' },
  })
  const app = new App()
    .get('/notes/:id?', saying({ parameters: [id('id')] }), ok)
    .put('/notes/:key', saying({ parameters: [id('key')] }), ok)
    .delete('/notes/:id', saying({ parameters: [{ $ref: '#/components/parameters/Id' }] }), ok)
  const { paths } = await describe(app, { components: { parameters: { Id: id('id') } } })
  assert.is(paths['/notes'].get.parameters, undefined)
  for (const { parameters } of Object.values(paths['/notes/{id}']))
    assert.equal(parameters, [id('id')])
})

test('a named schema is one component, and a second only where its input differs', async () => {
  const address = z.object({ city: z.string() }).meta({ id: 'Address' })
  const user = z
    .object({
      address,
      get boss() {
        return user.optional()
      },
    })
    .meta({ id: 'User' })
  const page = z.object({ size: z.int().default(1) }).meta({ id: 'Page' })
  const app = new App().get('/page', saying({ responses: { 200: page } }), ok)
  for (const [at, schema] of [user, z.array(user), z.object({ address, user }), page].entries()) {
    app.post(`/${at}`, saying({ responses: { 200: schema } }), validate({ body: schema }), ok)
  }
  const { components } = await describe(app)
  assert.equal(Object.keys(components.schemas).sort(), [
    'Address',
    'Page',
    'PageInput',
    'Problem',
    'User',
  ])
})

test("a Standard Schema is converted wherever it stands, and the user's own reference is kept", async () => {
  const money = z.object({ cents: z.int() })
  const content = {
    'application/json': { schema: z.object({ price: z.any().meta(component('Money')) }) },
  }
  const reply = { description: 'It', content, headers: { 'X-Left': { schema: z.boolean() } } }
  const parameters = [{ name: 'a', in: 'cookie', schema: z.boolean() }]
  const app = new App().post(
    '/',
    saying({ parameters, requestBody: { content }, responses: { 200: reply, 201: money } }),
    ok,
  )
  const { document, paths, components } = await describe(app, {
    components: { schemas: { Money: money }, responses: { Other: reply } },
    webhooks: { paid: { post: { requestBody: { content }, responses: { 200: reply } } } },
  })
  const { post } = paths['/']
  assert.not.match(JSON.stringify(document), '"def"')
  assert.equal(
    [bodyOf(post).properties.price, replyOf(post).properties.price, replyOf(post, 201)],
    Array(3).fill(component('Money')),
  )
  assert.equal(
    [components.schemas.Money.required, post.parameters[0].schema],
    [['cents'], { type: 'boolean' }],
  )
})

test('a validated Authorization is a security requirement, unless the user gives one', async () => {
  const needing = (Authorization) => validate({ headers: z.object({ Authorization }) })
  const bearer = needing(z.string().startsWith('Bearer '))
  const app = new App()
    .get('/bearer', bearer, ok)
    .get('/any', needing(z.string().optional()), ok)
    .get('/own', saying({ security: [{ own: [] }] }), bearer, ok)
  const { paths, components } = await describe(app)
  assert.equal(
    Object.values(paths).map(({ get }) => [get.parameters, get.security]),
    [
      [[], [{ Bearer: [] }]],
      [[], [{ Authorization: [] }, {}]],
      [[], [{ own: [] }]],
    ],
  )
  assert.equal(components.securitySchemes, {
    Bearer: { type: 'http', scheme: 'bearer' },
    Authorization: { type: 'apiKey', in: 'header', name: 'Authorization' },
  })
})

test('a body is listed under the types that can carry it, and a 204 under none', async () => {
  const all = 'application/json,application/x-www-form-urlencoded,multipart/form-data'
  const rows = [
    [z.looseObject({ name: z.string(), count: z.int() }), all],
    [z.object({ photo: z.file().nullable() }), 'multipart/form-data'],
    [z.object({ photo: z.file().optional(), inner: z.object({}) }), 'application/json'],
    [z.object({ size: z.literal([16, 32]) }), 'application/json'],
    [z.record(z.string(), z.object({})), 'application/json'],
  ]
  for (const [body, types] of rows) {
    const app = new App().post(
      '/',
      saying({ responses: { 204: z.void() } }),
      validate({ body }),
      ok,
    )
    const { requestBody, responses } = (await describe(app)).paths['/'].post
    assert.equal(
      [Object.keys(requestBody.content).join(), responses[204].content],
      [types, undefined],
    )
  }
})

test('parameters that a request needs and the document would lack are an error', async () => {
  const either = z.union([z.object({ id: z.string() }), z.object({ name: z.string() })])
  const cases = [
    { query: v.object({ team: v.string() }) },
    { headers: v.object({ 'x-key': v.string() }) },
    { query: either },
  ]
  for (const schemas of cases) {
    const app = new App().get('/notes', validate(schemas), ok)
    const error = await describe(app).then(() => 'no error', String)
    assert.match(error, `GET /notes needs ${Object.keys(schemas)}`)
    const parameters = [{ name: 'team', in: 'query', required: true, schema: { type: 'string' } }]
    const { paths } = await describe(
      new App().get('/', saying({ parameters }), validate(schemas), ok),
    )
    assert.equal(paths['/'].get.parameters, parameters)
  }
})

test.run()
