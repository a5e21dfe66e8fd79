import { validate } from '@trieway/rest/validate'
import * as assert from 'uvu/assert'
import { z } from 'zod'
import { type Rule, WRITABLE } from '../support/api.ts'

const write = [...WRITABLE, 'secret', 'tenant']
const filled = z.object({
  slug: z.string().default('untitled'),
  title: z.string().default('None'),
  views: z.number().default(1),
  secret: z.string().default('none'),
})
const STORED = { slug: 'a', title: 'A', views: 7, secret: 'kept' }
const partOf = ({ slug, title, views, secret }: Record<string, unknown>) => {
  return { slug, title, views, secret }
}

export function defaults(rule: Rule) {
  rule("PATCH writes none of a validator's defaults", async (api) => {
    await api.seed(STORED)
    api.mount('/v', { write, before: { update: validate({ body: filled }) } })
    for (const body of [{ title: 'B' }, {}]) {
      assert.is((await api.call('PATCH /v/a', body)).status, 200)
      assert.equal(partOf(await api.stored('a')), { ...STORED, title: 'B' })
    }
    await api.call('PATCH /v/a', { secret: 'none' })
    assert.is((await api.stored('a')).secret, 'none')
  })

  rule("PUT writes a validator's defaults only to the fields that it resets", async (api) => {
    await api.seed(STORED)
    api.mount('/v', { write, before: { replace: validate({ body: filled }) } })
    assert.is((await api.call('PUT /v/a', { title: 'B' })).body.slug, 'a')
    assert.equal(partOf(await api.stored('a')), { ...STORED, title: 'B', views: 1 })
  })

  rule("a validator's default gives way to the scope", async (api) => {
    const input = validate({ body: filled.extend({ tenant: z.string().default('blue') }) })
    api.mount('/v', { write, before: input, scope: () => ({ tenant: 'red' }) })
    assert.is((await api.call('POST /v', {})).status, 201)
    assert.is((await api.call('PUT /v/untitled', {})).status, 200)
    const { tenant, secret } = await api.stored('untitled')
    assert.equal([tenant, secret], ['red', 'none'])
    await api.refused(400, 'POST /v', { slug: 'b', tenant: 'blue' })
  })

  rule('a field listed as derived is written, though the body does not name it', async (api) => {
    await api.seed(STORED)
    const body = filled
      .omit({ secret: true })
      .extend({ password: z.string().optional() })
      .transform(({ password, ...rest }) => ({ ...rest, secret: password && `#${password}` }))
    api.mount('/v', { write, before: validate({ body }, { derived: ['secret'] }) })
    for (const method of ['PATCH', 'PUT']) {
      await api.call(`${method} /v/a`, { password: method })
      await api.call(`${method} /v/a`, {})
      assert.is((await api.stored('a')).secret, `#${method}`)
    }
    api.mount('/unlisted', { write, before: validate({ body }) })
    const { status, body: error } = await api.call('PATCH /unlisted/a', { password: 'lost' })
    assert.equal([status, error.message.startsWith('Cannot write "password"')], [400, true])
    assert.throws(() => validate({ body }, { derived: 'secret' as never }), /list of keys/)
  })
}
