export { ValidationError, type ValidationIssue } from './error.ts'
export { type ValidateOptions, type Validator, validate } from './middleware.ts'
export type { StandardSchema } from './standard.ts'
