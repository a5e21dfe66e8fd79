import { accelerate } from '@trieway/adapters/koa'
import { koaWith } from './koa.ts'
import type { Start } from './server.ts'

export const start: Start = koaWith(accelerate)
