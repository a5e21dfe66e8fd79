// A request that is built from the document passes, and its reply fits the document.
import { App } from '@trieway/core/app'
import { validate } from '@trieway/rest/validate'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import fc from 'fast-check'
import { generateSync } from 'json-schema-faker'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import * as v from 'valibot'
import { z } from 'zod'
import { shortened } from '../../../core/test/support/fuzz.ts'
import { describe } from './support.ts'

const LIBRARIES = [
  {
    lib: z,
    wrap: (schema) => schema,
    texts: [
      z.enum(['a', 'b']),
      z.string().regex(/^[\w-.]{3}-$/),
      z.uuid(),
      z.int().min(1).max(9),
      z.boolean(),
      z.coerce.date(),
    ],
    number: z.coerce.number(),
    file: z.file().mime(['image/png', 'image/gif']),
    named: z.object({ city: z.string(), zip: z.int().default(1) }).meta({ id: 'Place' }),
  },
  {
    lib: v,
    wrap: toStandardJsonSchema,
    texts: [
      v.picklist(['a', 'b']),
      v.pipe(v.string(), v.regex(/^[\w-.]{3}-$/)),
      v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(9)),
      v.boolean(),
    ],
    number: v.number(),
    file: v.pipe(v.file(), v.mimeType(['image/png', 'image/gif'])),
    named: v.object({ city: v.string(), zip: v.optional(v.number(), 1) }),
  },
]

function routesOf({ lib, wrap, texts, number, file, named }) {
  const pick = (...choices) => fc.constantFrom(...choices)
  const orOptional = (some) =>
    fc.oneof(
      some,
      some.map((one) => lib.optional(one)),
    )
  const orList = (some) =>
    fc.oneof(
      some,
      some.map((one) => lib.array(one)),
    )
  const objectOf = (keys, value) =>
    fc
      .dictionary(pick(...keys), orOptional(value), { minKeys: 1, noNullPrototype: true })
      .map((shape) => lib.object(shape))
  const text = orList(pick(...texts))
  const json = fc.oneof(
    text,
    orList(pick(named)),
    objectOf(['x'], text),
    text.map((one) => lib.nullable(one)),
  )
  const png = new File(['x'], 'a.png', { type: 'image/png' })
  return fc.record({
    path: pick(
      [String.raw`/:id([\w-.]{4}x)`, {}],
      [String.raw`/:id(\d+)`, {}, lib.object({ id: number })],
      ['/:id', { where: { id: ['16', '32'] } }, lib.object({ id: number })],
    ),
    outer: pick(undefined, lib.object({ tenant: texts[0] })),
    query: objectOf(['a', 'b'], text).map((own) =>
      lib.object({ ...(own.shape ?? own.entries), tenant: lib.optional(lib.string()) }),
    ),
    headers: objectOf(['X-One', 'x-two'], text),
    body: fc.oneof(
      objectOf(['a', 'b'], json),
      objectOf(['a', 'b'], fc.oneof(text, orList(pick(file)))),
      orList(pick(named)),
    ),
    reply: pick(
      [lib.string(), 'text'],
      [file, png],
      [lib.nullable(lib.string()), null],
      [lib.union([lib.string(), named]), 'text'],
      [lib.object({ at: lib.date(), named }), { at: new Date(0), named: { city: 'Bern', zip: 1 } }],
    ),
    wrap: fc.constant(wrap),
  })
}

function appOf(routes) {
  const app = new App()
  for (const [at, { path, outer, reply, wrap, ...parts }] of routes.entries()) {
    const [pattern, options, params] = path
    const schemas = Object.entries({ ...parts, ...(params && { params }) }).map(([part, one]) => [
      part,
      wrap(one),
    ])
    if (outer) app.use(`/r${at}`, validate({ query: wrap(outer) }))
    const meta = { openapi: { responses: { 200: wrap(reply[0]) } } }
    app.post(
      `/r${at}${pattern}`,
      { ...options, meta },
      validate(Object.fromEntries(schemas)),
      () => reply[1],
    )
  }
  return app
}

/** As OpenAPI's default styles have it. */
function requestOf(template, { parameters, requestBody }, type, sample) {
  const query = new URLSearchParams()
  const headers = new Headers()
  let path = template
  for (const { name, in: place, required, schema } of parameters) {
    const value = sample({
      type: 'object',
      properties: { it: schema },
      required: required ? ['it'] : [],
      additionalProperties: false,
    }).it
    const items = [value ?? []].flat()
    if (place === 'path') path = path.replace(`{${name}}`, encodeURIComponent(value))
    else if (place === 'query') for (const item of items) query.append(name, item)
    else if (items.length > 0) headers.set(name, items.join())
  }
  const { schema } = requestBody.content[type]
  const body =
    type === 'application/json' ? JSON.stringify(sample(schema)) : formOf(type, schema, sample)
  if (typeof body === 'string') headers.set('content-type', type)
  return new Request(`http://example.test${path}?${query}`, { method: 'POST', headers, body })
}

function formOf(type, schema, sample) {
  const form = type === 'multipart/form-data' ? new FormData() : new URLSearchParams()
  for (const [name, value] of Object.entries(sample(schema))) {
    const field = schema.properties?.[name]
    const { format, anyOf } = field?.items ?? field ?? {}
    for (const item of [value].flat()) {
      form.append(
        name,
        format === 'binary' ? new File(['x'], 'a', { type: anyOf[1].contentMediaType }) : item,
      )
    }
  }
  return form
}

/** The generator and the validator both look for references under `$defs`. */
function whole(schema, { schemas }) {
  return JSON.parse(
    JSON.stringify({ ...schema, $defs: schemas }).replaceAll('#/components/schemas/', '#/$defs/'),
  )
}

const ajv = addFormats(new Ajv({ strict: false }))

async function assertFits(reply, { responses }, components) {
  const [type] = reply.headers.get('content-type').split(';')
  const listed = responses[reply.status].content[type]
  assert.ok(listed, `${type} is not listed for ${reply.status}`)
  const body = type === 'application/json' ? await reply.json() : await reply.text()
  assert.ok(ajv.validate(whole(listed.schema, components), body), ajv.errorsText())
}

for (const library of LIBRARIES) {
  test(`${library.lib === z ? 'Zod' : 'Valibot'}: random routes take what their document describes`, async () => {
    const tables = fc.sample(fc.array(routesOf(library), { minLength: 3, maxLength: 3 }), {
      seed: 20261231,
      numRuns: shortened(40),
    })
    let seed = 0
    for (const routes of tables) {
      const app = appOf(routes)
      const { paths, components, warnings } = await describe(app)
      assert.equal(warnings, [])
      const sample = (schema) => generateSync(whole(schema, components), { seed: ++seed })
      for (const [path, { post }] of Object.entries(paths)) {
        for (const type of Object.keys(post.requestBody.content)) {
          const request = requestOf(path, post, type, sample)
          const reply = await app.fetch(request)
          assert.is(
            reply.status,
            200,
            `${type} ${request.url} ${await reply.clone().text()} ${JSON.stringify(post)}`,
          )
          await assertFits(reply, post, components)
          const refusal = await app.request(request.url, { method: 'POST' })
          assert.is(refusal.status, 400)
          await assertFits(refusal, post, components)
        }
      }
    }
  })
}

test.run()
