import { Hono } from 'hono'
import { mostSpecificFirst } from '../../contestants/assist.ts'
import { listenOnBunOrDeno, listenOnNode, ON_NODE } from './listen.ts'
import { labelOf, type Start } from './server.ts'

const nodeServer = ON_NODE ? await import('@hono/node-server') : undefined

export function honoWith(create: () => Hono): Start {
  return async (routes, headers) => {
    const app = create()
    for (const [name, value] of headers) {
      app.use(async (c, next) => {
        c.header(name, value)
        await next()
      })
    }
    for (const route of mostSpecificFirst(routes)) {
      const label = labelOf(route)
      app.on(route.method, route.pattern, (c) => c.json({ route: label, params: c.req.param() }))
    }
    if (!nodeServer) return listenOnBunOrDeno(app.fetch)
    return listenOnNode(nodeServer.createAdaptorServer({ fetch: app.fetch }))
  }
}

/** By default Hono takes the fastest of its routers that accepts the table. */
export const start = honoWith(() => new Hono())
