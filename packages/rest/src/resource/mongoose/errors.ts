/** The errors of Mongoose and MongoDB that a client's input can cause. */
import { type Problem, throwFailures } from '../../validator-errors.ts'
import { Refusal } from '../store.ts'
import type { Layout } from './fields.ts'

const DUPLICATE_KEY = 11000
const IMMUTABLE_FIELD = 66
const FAILED_VALIDATION = 121

const MISFITS = ['CastError', 'StrictModeError', 'ObjectExpectedError', 'ObjectParameterError']

interface Failure {
  name?: string
  code?: unknown
  errors?: Record<string, Problem & { kind?: string }>
}

/** A `Refusal` for such an error, and any other as it is. */
export function translate(error: unknown, layout: Layout): unknown {
  const { name = '', code, errors }: Failure = Object(error)
  if (code === DUPLICATE_KEY) return new Refusal('duplicate')
  if (name === 'VersionError') return new Refusal('changed')
  if (name === 'ValidationError' && errors) {
    throwFailures(errors)
    const [path = '', problem] = Object.entries(errors)[0] ?? []
    const isMissing = problem?.kind === 'required' && !path.includes('.')
    return new Refusal(isMissing ? 'missing' : 'invalid', layout.nameOf(path))
  }
  const isInvalid = code === IMMUTABLE_FIELD || code === FAILED_VALIDATION || MISFITS.includes(name)
  return isInvalid ? new Refusal('invalid') : error
}
