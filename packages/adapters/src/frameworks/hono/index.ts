export { fromHono } from './middleware.ts'
export { TriewayRouter } from './router.ts'
