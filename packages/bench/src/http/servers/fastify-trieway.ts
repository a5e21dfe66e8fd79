import { createRequire } from 'node:module'
import DropIn from '@trieway/adapters/find-my-way'

// The workspace needs the real find-my-way too, so this process gets the override by hand.
const require = createRequire(import.meta.url)
const path = createRequire(require.resolve('fastify')).resolve('find-my-way')
let routers = 0
const exports = (options: Parameters<typeof DropIn>[0]): unknown => {
  routers++
  return DropIn(options)
}
require.cache[path] = { id: path, filename: path, loaded: true, exports } as NodeJS.Module

const fastify = await import('./fastify.ts')

export const start: typeof fastify.start = async (routes, headers) => {
  const port = await fastify.start(routes, headers)
  if (routers === 0) throw new Error('Fastify did not take the drop-in.')
  return port
}
