import { accelerate, serverOptions } from '@trieway/adapters/express'
import { expressWith } from './express.ts'
import type { Start } from './server.ts'

export const start: Start = expressWith((app) => serverOptions(accelerate(app)))

export const indexAlone: Start = expressWith((app) => {
  accelerate(app)
  return {}
})
