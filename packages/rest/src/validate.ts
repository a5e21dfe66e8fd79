export type { StandardSchema } from './validate/standard.ts'
