import { accelerate } from '@trieway/adapters/express'
import { flatWith, inFilesWith } from './express.ts'
import type { Start } from './server.ts'

export const start: Start = flatWith(accelerate)
export const inFiles: Start = inFilesWith(accelerate)
