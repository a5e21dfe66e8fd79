/** PostgreSQL's error codes that a client's input can cause. */
import { type Reason, Refusal } from '../resource/store.ts'

const DATA_EXCEPTION_CLASS = '22'
const FOREIGN_KEY_VIOLATION = '23503'

const REASONS: Record<string, Reason | undefined> = {
  23001: 'inUse', // restrict_violation
  23502: 'missing', // not_null_violation
  23505: 'duplicate', // unique_violation
  23514: 'invalid', // check_violation
  '23P01': 'duplicate', // exclusion_violation
  40001: 'changed', // serialization_failure
  '40P01': 'changed', // deadlock_detected
  54000: 'invalid', // program_limit_exceeded: a value too long for its index
}

/** Throws a `Refusal` for such an error, and any other as it is. */
export function refuse(error: unknown, brokenReference: Reason = 'invalid'): never {
  const { code, column }: { code?: unknown; column?: string } = Object(error)
  if (typeof code !== 'string') throw error
  if (code === FOREIGN_KEY_VIOLATION) throw new Refusal(brokenReference)
  const reason = code.startsWith(DATA_EXCEPTION_CLASS) ? 'invalid' : REASONS[code]
  throw reason ? new Refusal(reason, column) : error
}
