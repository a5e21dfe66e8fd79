import { resource } from '@trieway/rest/resource'
import { validate } from '@trieway/rest/validate'
import fc from 'fast-check'
import * as assert from 'uvu/assert'
import { z } from 'zod'
import { sample } from '../../../../core/test/support/fuzz.ts'
import type { Rule } from '../support/api.ts'

export function roundTrips(rule: Rule) {
  rule(
    'PUT takes back what GET gave: populated, and past a validator that lists less',
    async (api) => {
      const ids = []
      for (const team of 'aab')
        ids.push((await api.users.insert({ name: 'N', password: 'x', team }, ['id'])).id)
      const from = resource(api.users, {
        fields: ['id', 'name'],
        scope: () => ({ team: 'a' }),
        maxPageSize: 2,
      })
      const populate = {
        readers: { from, by: 'readers' },
        authorId: { from, by: 'authorId' },
        author: { from, by: 'authorId' },
      }
      api.mount('/plain', { populate })
      api.mount('/checked', {
        populate,
        before: { replace: validate({ body: z.object({ title: z.string() }) }) },
      })
      const id = fc.constantFrom(...ids)
      const rows = fc.record({
        authorId: fc.option(id),
        readers: fc.option(fc.array(id, { maxLength: 3 })),
        summary: fc.constant('kept'),
      })
      const cases = fc.tuple(
        rows,
        fc.subarray(Object.keys(populate)),
        fc.constantFrom('plain', 'checked', 'plain'),
      )
      for (const [index, [row, names, base]] of sample(cases, 30).entries()) {
        await api.seed({ slug: `s${index}`, ...row })
        const [path, before] = [`/${base}/s${index}`, await api.stored(`s${index}`)]
        const { body } = await api.call(`GET ${path}?populate=${names}`)
        const { status, text } = await api.call(`PUT ${path}`, { ...body, title: 'New' })
        assert.is(status, 200, text)
        assert.equal(await api.stored(`s${index}`), { ...before, title: 'New' }, `${path} ${names}`)
      }

      await api.seed({ slug: 'edited', readers: [ids[0]] })
      assert.match(
        await api.refused(400, 'PATCH /plain/edited', { readers: [{ id: ids[1] }] }),
        'send the keys',
      )
      assert.equal(
        (await api.call('PUT /plain/edited', { title: 'T', readers: [] })).body.readers,
        [],
      )
    },
  )
}
