export { TriewayRouter } from './hono/router.ts'
