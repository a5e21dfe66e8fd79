/** What a client is told when the database says no. */
import { BadRequestError, ConflictError, type HttpError } from '@trieway/core/app'
import type { Plan } from './plan.ts'
import type { Refusal } from './store.ts'

/** The message names a field only if the client can see or write it. */
export function explain({ reason, field = '' }: Refusal, plan: Plan): HttpError {
  const isKnown = plan.visible.includes(field) || plan.writable.has(field)
  const subject = isKnown ? `"${field}"` : 'A value'
  switch (reason) {
    case 'duplicate':
      return new ConflictError('A value that must be unique is taken')
    case 'inUse':
      return new ConflictError('Other rows refer to this one')
    case 'changed':
      return new ConflictError('Another request changed the row. Try again')
    case 'ambiguous':
      return new ConflictError('Several rows have this key, so none was changed')
    case 'refused':
      return new BadRequestError('The database refused the change')
    case 'tooBig':
      return new BadRequestError('The body has too many nested fields and items')
    case 'missing':
      return new BadRequestError(`${subject} is required`)
    case 'invalid':
      return new BadRequestError(`${subject} is not valid`)
  }
}
