export { fromHono } from './hono/middleware.ts'
export { TriewayRouter } from './hono/router.ts'
