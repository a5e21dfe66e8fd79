import { H3, type HTTPMethod, serve } from 'h3'
import { decodeParams } from '../../contestants/assist.ts'
import { HOSTNAME, labelOf, type Start } from './server.ts'

export const start: Start = async (routes, headers) => {
  const app = new H3()
  for (const [name, value] of headers) {
    app.use(async (event, next) => {
      event.res.headers.set(name, value)
      return await next()
    })
  }
  for (const route of routes) {
    const label = labelOf(route)
    app.on(route.method as HTTPMethod, route.pattern, (event) => {
      const params = event.context.params ?? {}
      decodeParams(params, event.url.pathname)
      return { route: label, params }
    })
  }
  const server = serve(app, { port: 0, hostname: HOSTNAME, silent: true, gracefulShutdown: false })
  return Number(new URL((await server.ready()).url as string).port)
}
