import { TriewayRouter } from '@trieway/adapters/hono'
import type { Answer, Build } from './contestant.ts'
import { asHonoCalls } from './hono-app.ts'

export const triewayHono: Build<Answer> = (routes) => asHonoCalls(new TriewayRouter(), routes)
