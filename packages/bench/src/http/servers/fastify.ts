import Fastify, { type FastifySchema, type FastifyServerOptions } from 'fastify'
import type { Route } from '../../tables.ts'
import { HOSTNAME, labelOf, type Start } from './server.ts'

const NO_QUERY = {}

interface Variant {
  readonly options?: FastifyServerOptions
  readonly schemaOf?: (route: Route) => FastifySchema
}

export function fastifyWith({ options, schemaOf }: Variant): Start {
  return async (routes, headers) => {
    const app = Fastify({
      logger: false,
      exposeHeadRoutes: false,
      ...options,
      // The job does not include the query, which Fastify would parse unasked.
      routerOptions: { querystringParser: () => NO_QUERY, ...options?.routerOptions },
    })
    // Fastify has hooks in place of middleware.
    for (const [name, value] of headers) {
      app.addHook('onRequest', async (_, reply) => {
        reply.header(name, value)
      })
    }
    for (const route of routes) {
      const label = labelOf(route)
      app.route({
        method: route.method,
        url: route.pattern,
        schema: schemaOf?.(route),
        handler(request, reply) {
          reply.send({ route: label, params: request.params })
        },
      })
    }
    return Number(new URL(await app.listen({ port: 0, host: HOSTNAME })).port)
  }
}

export const start = fastifyWith({})
