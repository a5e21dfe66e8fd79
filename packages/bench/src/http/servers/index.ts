import type { Server } from './server.ts'

const NODE = ['node']
const EVERYWHERE = ['node', 'bun', 'deno']

/** A peer on Node that `./<id>.ts` exports as `start`, unless `rest` says otherwise. */
function server(id: string, name: string, rest?: Partial<Server>): Server {
  const module = new URL(`./${id}.js`, import.meta.url).href
  return { id, name, side: 'peer', runtimes: NODE, module, entry: 'start', ...rest }
}

export const SERVERS: readonly Server[] = [
  server('bare', 'Bare server', { side: 'ours', yardstick: 'bare', runtimes: EVERYWHERE }),
  server('trieway', 'Trieway', { side: 'ours', runtimes: EVERYWHERE }),
  server('fastify', 'Fastify', { yardstick: 'fastify' }),
  server('fastify-schema', 'Fastify, response schemas', { yardstick: 'fastify' }),
  server('fastify-trieway', 'Fastify on Trieway'),
  server('0http', '0http, find-my-way router'),
  server('restana', 'restana'),
  server('hono', 'Hono', { runtimes: EVERYWHERE }),
  server('hono-trieway', 'Hono on Trieway', { side: 'ours', runtimes: EVERYWHERE }),
  server('express', 'Express'),
]
