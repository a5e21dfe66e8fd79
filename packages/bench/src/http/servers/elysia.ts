import { Elysia } from 'elysia'
import { keysOf } from '../../tables.ts'
import type { Params } from '../../workloads/workload.ts'
import { HOSTNAME, labelOf, type Start } from './server.ts'

/** Elysia has hooks in place of middleware, and compiles them into each route. */
export const start: Start = async (routes, headers) => {
  const app = new Elysia({ precompile: true })
  for (const [name, value] of headers) {
    app.onBeforeHandle(async ({ set }) => {
      set.headers[name] = value
    })
  }
  for (const route of routes) {
    const label = labelOf(route)
    const keys = keysOf(route.pattern)
    app.route(route.method, route.pattern, (context) => {
      const params: Params = context.params ?? {}
      // It decodes all but an escaped slash.
      for (const key of keys) {
        if (params[key].includes('%2F')) params[key] = params[key].replaceAll('%2F', '/')
      }
      return { route: label, params }
    })
  }
  return app.listen({ port: 0, hostname: HOSTNAME }).server?.port as number
}
