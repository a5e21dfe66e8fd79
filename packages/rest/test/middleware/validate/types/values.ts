// Compiled, never run. A line that must not compile is marked @ts-expect-error.
import { App } from '@trieway/core/app'
import { negotiated, offers } from '@trieway/rest/negotiate'
import { validate } from '@trieway/rest/validate'
import { fromMongoose } from '@trieway/rest/validate/mongoose'
import { model, Schema } from 'mongoose'
import * as v from 'valibot'
import { z } from 'zod'

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(value: Actual, proof: Same<Actual, Expected>) => void

const input = validate({
  params: z.object({ id: z.coerce.number() }),
  query: v.object({ since: v.pipe(v.string(), v.toDate()) }),
  body: z.object({ tags: z.array(z.enum(['a', 'b'])).default([]) }).optional(),
})

const app = new App<{ user: string }>().use('/a', input)
app.post('/:id', { constraints: offers({ version: '1.0.0' }) }, input, (c) => {
  const values = input.values(c)
  is<{ id: number }>()(values.params, true)
  is<Date>()(values.query.since, true)
  is<{ tags: ('a' | 'b')[] } | undefined>()(values.body, true)
  is<string>()(c.params.id, true)
  is<string | undefined>()(negotiated(c).version, true)
  // @ts-expect-error: the check itself can fail
  is<string>()(values.params.id, true)
  // @ts-expect-error: there is no schema for the headers
  values.headers
})

// @ts-expect-error: not a location
validate({ query: z.string(), json: z.string() })
// @ts-expect-error: not a schema
validate({ body: { name: z.string() } })

const order = new Schema({
  title: { type: String, required: true },
  due: { type: Date, required: true },
  items: [{ name: { type: String, required: true }, price: Number }],
})
const Order = model('Order', order)
const picked = validate({ body: fromMongoose(order, { pick: ['due', 'items.name'] }) })
const omitted = validate({ body: fromMongoose(Order, { omit: ['due', 'items.price'] }) })
const whole = validate({ body: fromMongoose(order) })

app.post('/', picked, omitted, whole, (c) => {
  is<{ due: Date; items: { name: string }[] }>()(picked.values(c).body, true)
  is<string>()(whole.values(c).body.title, true)
  const { body } = omitted.values(c)
  is<string>()(body.title, true)
  is<string>()(body.items[0].name, true)
  // @ts-expect-error: left out
  body.due
  // @ts-expect-error: left out
  body.items[0].price
})
