/** Mongoose's time is quadratic in the problems that it finds, so it is not shown a huge value. */
import type { Schema } from 'mongoose'
import { isRecord } from '../../is-record.ts'
import { copy } from '../../middleware/validate/mongoose/copy.ts'
import { countFields, type Shape, shapeOf } from '../../middleware/validate/mongoose/shape.ts'
import { Refusal, type Row } from '../store.ts'

/** Fields and array items beneath the top level. A `Mixed` value counts for none. */
const MAX_FIELDS = 1000

export function sizeCheckFor(schema: Schema): (values: Row) => void {
  const shape = shapeOf(schema, { pick: undefined, omit: [] })
  const limit = MAX_FIELDS + countFields(shape, {})
  return (values) => {
    if (sizeOf(shape, values) > limit) throw new Refusal('tooBig')
  }
}

/** Mongoose is given the keys that the shape lacks too: aliases, virtuals, a discriminator's fields. */
function sizeOf(shape: Shape, value: unknown): number {
  let others = 0
  const known = copy(shape, value, [], {
    unknown(path, given, holder) {
      const target = holder.kind === 'object' && holder.aliased(String(path.at(-1)))
      others += target ? sizeOf(target, given) : countAll(given)
    },
  })
  return others + countFields(shape, known)
}

function countAll(value: unknown): number {
  if (!Array.isArray(value) && !isRecord(value)) return 0
  return Object.values(value).reduce<number>((sum, item) => sum + 1 + countAll(item), 0)
}
