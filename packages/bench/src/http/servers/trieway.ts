import { serve } from '@trieway/adapters'
import { App, before, type Middleware } from '@trieway/core/app'
import type { Route } from '../../tables.ts'
import { type Header, HOSTNAME, labelOf, type Start } from './server.ts'

function nested([name, value]: Header): Middleware {
  return async (c, next) => {
    c.setHeader(name, value)
    await next()
  }
}

function step([name, value]: Header): Middleware {
  return before(async (c) => {
    c.setHeader(name, value)
  })
}

export const start: Start = (routes, headers) => listen(routes, headers.map(nested))
export const withSteps: Start = (routes, headers) => listen(routes, headers.map(step))

async function listen(routes: readonly Route[], middleware: Middleware[]): Promise<number> {
  const app = new App()
  for (const each of middleware) app.use(each)
  for (const route of routes) {
    const label = labelOf(route)
    app.on(route.method, route.pattern, (c) => ({ route: label, params: c.params }))
  }
  const { url } = await serve(app, { port: 0, hostname: HOSTNAME })
  return Number(new URL(url).port)
}
