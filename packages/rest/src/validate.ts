export { ValidationError, type ValidationIssue } from './validate/error.ts'
export { type ValidateOptions, type Validator, validate } from './validate/middleware.ts'
export type { StandardSchema } from './validate/standard.ts'
