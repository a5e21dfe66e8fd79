import type { Server } from './server.ts'

const NODE = ['node']
const EVERYWHERE = ['node', 'bun', 'deno']
const IN_FILES = { isInFiles: true }
const FRAMEWORK = { yardstick: 'framework', hasMiddleware: true } as const

/** A peer on Node that `./<id>.ts` exports as `start`, unless `rest` says otherwise. */
function server(id: string, name: string, rest?: Partial<Server>): Server {
  const module = new URL(`./${id}.js`, import.meta.url).href
  return { id, name, side: 'peer', runtimes: NODE, module, entry: 'start', ...rest }
}

export const SERVERS: readonly Server[] = [
  server('bare', 'Bare server', { side: 'ours', yardstick: 'bare', runtimes: EVERYWHERE }),
  server('trieway', 'Trieway', { side: 'ours', runtimes: EVERYWHERE, hasMiddleware: true }),
  server('trieway', 'Trieway, steps', {
    id: 'trieway-steps',
    entry: 'withSteps',
    side: 'ours',
    runtimes: EVERYWHERE,
    hasMiddleware: true,
    needsMiddleware: true,
  }),
  server('fastify', 'Fastify', FRAMEWORK),
  server('fastify-schema', 'Fastify, response schemas', FRAMEWORK),
  server('fastify-trieway', 'Fastify on Trieway'),
  server('0http', '0http, find-my-way router'),
  server('restana', 'restana'),
  server('elysia', 'Elysia', { ...FRAMEWORK, runtimes: ['bun'] }),
  server('h3', 'h3', { ...FRAMEWORK, runtimes: EVERYWHERE }),
  server('hono', 'Hono', { ...FRAMEWORK, runtimes: EVERYWHERE }),
  server('hono-trieway', 'Hono on Trieway', { side: 'ours', runtimes: EVERYWHERE }),
  server('express', 'Express'),
  server('express-trieway', 'Express, accelerated', { side: 'ours' }),
  server('express', 'Express in routers', { ...IN_FILES, id: 'express-files', entry: 'inFiles' }),
  server('express-trieway', 'Express in routers, accelerated', {
    ...IN_FILES,
    id: 'express-files-trieway',
    entry: 'inFiles',
    side: 'ours',
  }),
  server('nest', 'NestJS', IN_FILES),
  server('nest', 'NestJS, accelerated', {
    ...IN_FILES,
    id: 'nest-trieway',
    entry: 'accelerated',
    side: 'ours',
  }),
  server('koa', 'Koa'),
  server('koa-trieway', 'Koa, accelerated', { side: 'ours' }),
]
