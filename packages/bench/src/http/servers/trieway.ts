import { serve } from '@trieway/adapters'
import { App } from '@trieway/core/app'
import { HOSTNAME, labelOf, type Start } from './server.ts'

export const start: Start = async (routes, headers) => {
  const app = new App()
  for (const [name, value] of headers) {
    app.use(async (c, next) => {
      c.setHeader(name, value)
      await next()
    })
  }
  for (const route of routes) {
    const label = labelOf(route)
    app.on(route.method, route.pattern, (c) => ({ route: label, params: c.params }))
  }
  const { url } = await serve(app, { port: 0, hostname: HOSTNAME })
  return Number(new URL(url).port)
}
