import { TriewayRouter } from '@trieway/adapters/hono'
import { Hono } from 'hono'
import { honoWith } from './hono.ts'

export const start = honoWith(() => new Hono({ router: new TriewayRouter() }))
