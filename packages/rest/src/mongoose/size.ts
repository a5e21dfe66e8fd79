/** Mongoose's time is quadratic in the problems that it finds, so it is not shown a huge value. */
import type { Schema } from 'mongoose'
import { Refusal, type Row } from '../resource/store.ts'
import { copy } from '../validate/mongoose/copy.ts'
import { countFields, shapeOf } from '../validate/mongoose/shape.ts'

/** Fields and array items beneath the top level. A `Mixed` value counts for none. */
const MAX_FIELDS = 1000

export function sizeCheckFor(schema: Schema): (values: Row) => void {
  const shape = shapeOf(schema, { pick: undefined, omit: [] })
  const limit = MAX_FIELDS + countFields(shape, {})
  return (values) => {
    const known = copy(shape, values, [], { unknown() {} })
    if (countFields(shape, known) > limit) throw new Refusal('tooBig')
  }
}
