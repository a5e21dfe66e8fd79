/** The errors of PostgreSQL and SQLite that a client's input can cause. */
import { type Reason, Refusal } from '../store.ts'

interface Failure {
  code?: unknown
  errcode?: unknown
  column?: string
  routine?: string
  message?: unknown
}

const DATA_EXCEPTION_CLASS = '22'
const SQLITE_CONSTRAINT_TRIGGER = 1811

const BY_CODE: Record<string, Reason | undefined> = {
  23001: 'inUse', // restrict_violation
  23502: 'missing', // not_null_violation
  23505: 'duplicate', // unique_violation
  23514: 'invalid', // check_violation
  '23P01': 'duplicate', // exclusion_violation
  40001: 'changed', // serialization_failure
  '40P01': 'changed', // deadlock_detected
  '428C9': 'invalid', // generated_always
  44000: 'invalid', // with_check_option_violation
  54000: 'invalid', // program_limit_exceeded: a value too long for its index
}

/** SQLite's drivers agree only on its messages. */
const BY_MESSAGE: [RegExp, Reason][] = [
  [/^UNIQUE constraint failed/, 'duplicate'],
  [/^NOT NULL constraint failed: [^.]*\.(.*)/, 'missing'],
  [/^(?:CHECK constraint failed|datatype mismatch|cannot store \w+ value)/, 'invalid'],
]

/** What libSQL and D1 put around them, such as `D1_ERROR: …: SQLITE_CONSTRAINT`. */
const WRAPPING = /^(?:(?:[A-Z\d]+_[A-Z_]+|SQLite error|Error): )+|: SQLITE_[A-Z_]+\b.*$/g

/** Throws a `Refusal` for such an error, and any other as it is. */
export function refuse(error: unknown, action: 'read' | 'write' | 'delete'): never {
  const { code, errcode, column, routine, message: whole }: Failure = Object(error)
  const message = String(whole).replace(WRAPPING, '')
  if (code === '23503' || /^FOREIGN KEY constraint failed/.test(message)) {
    throw new Refusal(action === 'delete' ? 'inUse' : 'invalid')
  }
  const reason = String(code).startsWith(DATA_EXCEPTION_CLASS) ? 'invalid' : BY_CODE[String(code)]
  if (reason) throw new Refusal(reason, column)
  for (const [pattern, itsReason] of BY_MESSAGE) {
    const found = pattern.exec(message)
    if (found) throw new Refusal(itsReason, found[1])
  }
  // A trigger may raise any code that it likes.
  const isRaised =
    routine === 'exec_stmt_raise' ||
    /\bSQLITE_CONSTRAINT/.test(`${code} ${whole}`) ||
    errcode === SQLITE_CONSTRAINT_TRIGGER
  throw isRaised && action !== 'read' ? new Refusal('refused') : error
}
